import { Secp256k1 } from 'secp-kit';
import { race } from '../measure.js';
import { OPERATIONS, ourLoop, type Peer, peerLoop, PEERS } from '../operations.js';
import { against, figure, table, type Target } from '../report.js';
import type { Findings, Handles } from '../section.js';

type Name = keyof typeof OPERATIONS;

/** The library that does an operation for a provider. */
function engineOf(id: string, name: Name): Peer {
  if (id === 'native') return 'addon';
  return id === 'wasm' && name !== 'ecdh' ? 'tiny' : 'noble';
}

function overheadTarget(name: Name): Target {
  if (name === 'tweakCheck') return undefined;
  return { atMost: name === 'ecdsaVerifyParsed' ? 1 : 1.07 };
}

/** The addon has no Schnorr, so native is held against bcrypto. */
const BCRYPTO_TARGETS: Partial<Record<Name, Target>> = {
  schnorrSign: { atLeast: 1.2 },
  schnorrVerify: { atLeast: 0.75 },
};

/** Every single call on every provider, beside every peer. */
export async function single(handles: Handles): Promise<Findings> {
  const ids = [...new Set([...handles.values()].map(({ id }) => id))];
  const [times, ratios]: [string[][], string[][]] = [[], []];
  for (const name of Object.keys(OPERATIONS) as Name[]) {
    const operation = OPERATIONS[name];
    // Each provider runs next to its engine.
    const contenders = PEERS.flatMap((peer) => [
      ...peerLoop(peer, operation),
      ...ids
        .filter((id) => engineOf(id, name) === peer)
        .map((id) => ourLoop(id, Secp256k1.getById(id).unwrap(), operation)),
    ]);
    const time = await race(contenders, { rounds: 31, milliseconds: 12 });
    const ratioOf = (id: string): string =>
      id === 'native' && BCRYPTO_TARGETS[name]
        ? `speed of bcrypto: ${against(time('bcrypto') / time(id), BCRYPTO_TARGETS[name])}`
        : against(time(id) / time(engineOf(id, name)), overheadTarget(name));
    times.push([operation.title, ...[...ids, ...PEERS].map((contender) => figure(time(contender)))]);
    ratios.push([operation.title, ...ids.map(ratioOf)]);
  }
  const tables = [table(['µs per call', ...ids, ...PEERS], times), table(['Our time ÷ raw engine’s', ...ids], ratios)];
  return { markdown: tables.join('\n\n') };
}
