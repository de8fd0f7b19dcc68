import { ONE_ITEM_ON_IFMA } from '../kernel-goals.js';
import { KEY_OPERATIONS } from '../key-operations.js';
import { type LoopName, openLibrary } from '../libsecp256k1.js';
import { race } from '../measure.js';
import { type Operation, OPERATIONS, ourLoop, peerLoop, PEERS } from '../operations.js';
import { kernelHandles } from '../paths.js';
import { against, figure, table } from '../report.js';
import type { Findings, Handles } from '../section.js';

const LIBRARY = 'libsecp256k1';

const CALLS: Record<LoopName, Operation> = {
  publicKey: OPERATIONS.publicKey,
  ecdsaSign: OPERATIONS.ecdsaSign,
  schnorrSign: OPERATIONS.schnorrSign,
  ecdh: OPERATIONS.ecdh,
  ecdsaVerify: OPERATIONS.ecdsaVerify,
  schnorrVerify: OPERATIONS.schnorrVerify,
  recover: OPERATIONS.recover,
  tweakCheck: OPERATIONS.tweakCheck,
  tweakMul: KEY_OPERATIONS.tweakMul,
};

/** Single calls of the provider `kernel`, beside current libsecp256k1 and the fastest npm peer of the same race. */
export async function libsecp256k1(handles: Handles): Promise<Findings> {
  const library = await openLibrary();
  if (!library) return { markdown: 'Not measured, since `LIBSECP256K1` named no installed copy of the library.' };
  const columns = kernelHandles(handles.keys());
  const rows: string[][] = [];
  for (const [call, operation] of Object.entries(CALLS) as [LoopName, Operation][]) {
    const peers = PEERS.flatMap((peer) => peerLoop(peer, operation));
    const ours = columns.map(({ path, secp }) => ourLoop(path, secp, operation));
    const time = await race([...peers, library.loop(LIBRARY, call, operation), ...ours], {
      rounds: 31,
      milliseconds: 6,
    });
    const fastest = peers.map(({ name }) => name).reduce((a, b) => (time(a) <= time(b) ? a : b));
    const cells = columns.map(({ path }) => {
      const ratio = against(time(LIBRARY) / time(path), path === 'ifma' ? ONE_ITEM_ON_IFMA[call] : undefined);
      return `${ratio} C, ${figure(time(fastest) / time(path))}× npm, ${figure(time(path))} µs`;
    });
    rows.push([operation.title, `${figure(time(LIBRARY))} µs`, `${fastest}, ${figure(time(fastest))} µs`, ...cells]);
  }
  const header = [
    '`kernel`',
    `C: ${LIBRARY} ${library.version}`,
    'npm: the fastest',
    ...columns.map(({ path }) => path),
  ];
  return { markdown: table(header, rows) };
}
