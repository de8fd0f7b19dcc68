import type { Secp256k1 } from 'secp-kit';
import { type Contender, memoryInUse, type Plan, race } from '../measure.js';
import { openKernel, type Path } from '../paths.js';
import {
  addonLoop,
  areRight,
  hostileTransaction,
  receiverOn,
  scanMany,
  type Transaction,
  transactions,
} from '../protocols/scans.js';
import { exchanges, sessions } from '../protocols/sessions.js';
import { against, figure, table } from '../report.js';
import type { Findings, Handles } from '../section.js';

const GOALS: Record<Path, { session: number; xdh: number; scan?: number }> = {
  ifma: { session: 40, xdh: 15, scan: 7 },
  wide64: { session: 40, xdh: 15, scan: 1.8 },
  wasm: { session: 20, xdh: 10, scan: 0.9 },
  pure: { session: 1, xdh: 1 },
};

const MILLION = 1_000_000;

async function speedUp(contenders: readonly Contender[], atLeast: number, plan: Plan): Promise<string> {
  const time = await race(contenders, plan);
  return `${against(time('peer') / time('ours'), { atLeast })}, ${figure(time('ours'))} µs`;
}

/** The time for a transaction with 100 labels, and then with 100,000 as a multiple of that. */
async function withLabels(secp: Secp256k1): Promise<string[]> {
  const contenders = [scanMany('some', receiverOn(secp, 100)), scanMany('many', receiverOn(secp, 100_000))];
  const time = await race(contenders, { rounds: 5, milliseconds: 50 });
  return [`${figure(time('some'))} µs`, against(time('many') / time('some'), undefined)];
}

/** The time for each of a million transactions as a multiple of that for 2,048, and the memory held near the end. */
async function atScale(secp: Secp256k1): Promise<string[]> {
  const [receiver, few] = [receiverOn(secp), transactions()];
  const items = Array.from({ length: MILLION }, (_, index) => few[index % few.length] as Transaction);
  const before = await race([scanMany('few', receiver)], { rounds: 5, milliseconds: 50 });

  // The last item is read when all but its own chunk is done.
  const { tweak, outputs } = items.pop() as Transaction;
  let atEnd = NaN;
  items.push({
    outputs,
    get tweak() {
      atEnd = memoryInUse();
      return tweak;
    },
  });
  const [atStart, start] = [memoryInUse(), performance.now()];
  const results = receiver.scanMany(items);
  const time = (1000 * (performance.now() - start)) / MILLION;
  if (!areRight(results)) throw new Error('A large scan gave a wrong answer.');
  return [against(time / before('few'), undefined), `${figure((atEnd - atStart) / MILLION)} bytes`];
}

function hostileSeconds(secp: Secp256k1): number {
  const [receiver, transaction] = [receiverOn(secp), hostileTransaction()];
  const start = performance.now();
  const found = receiver.scan(transaction).unwrap();
  if (found.length !== 2323) throw new Error('The hostile transaction was scanned wrongly.');
  return (performance.now() - start) / 1000;
}

const ROWS = [
  'MuSig2, a 3-of-3 session, against @scure/btc-signer',
  'ElligatorSwift `xdh`, against @scure/btc-signer',
  '`scanMany`, 2,048 transactions, against a loop on the addon',
  'A transaction, with 100 labels',
  'With 100,000 labels, against 100',
  'A transaction among a million, against among 2,048',
  'Memory for each of the million, its result included',
];

/** The protocols on each path of the provider `kernel`, and on `pure`. */
export async function protocols(handles: Handles): Promise<Findings> {
  const columns = new Map<string, string[]>();
  for (const [path, handle] of handles) {
    const secp = path === 'pure' ? handle : openKernel(path);
    if (!secp) continue;
    const { session, xdh, scan } = GOALS[path];
    const cells = [
      await speedUp(sessions(secp), session, { rounds: 25, milliseconds: 100 }),
      await speedUp(exchanges(secp), xdh, { rounds: path === 'pure' ? 201 : 31, milliseconds: 20 }),
    ];
    if (scan !== undefined) {
      const contenders = [scanMany('ours', receiverOn(secp)), addonLoop('peer')];
      cells.push(await speedUp(contenders, scan, { rounds: 15, milliseconds: 60 }), ...(await withLabels(secp)));
      if (columns.size === 0) cells.push(...(await atScale(secp))); // On the fastest path alone: it takes a while.
    }
    columns.set(path === 'pure' ? '`pure`' : `\`kernel\`, ${path}`, cells);
  }
  const rows = ROWS.map((title, i) => [title, ...[...columns.values()].map((cells) => cells[i] ?? '')]);
  const parts = [table(['', ...columns.keys()], rows)];
  const native = handles.get('ifma') ?? handles.get('wide64');
  if (native) {
    const seconds = against(hostileSeconds(native), { atMost: 2 }, ' s');
    parts.push(`On \`native\`, a transaction with 23,000 outputs and 2,323 matches takes ${seconds}.`);
  }
  return { markdown: parts.join('\n\n') };
}
