import type { Secp256k1 } from 'secp-kit';
import { batchOf, itemsOf, VALID, verifyMany } from '../batches.js';
import { memoryInUse, race } from '../measure.js';
import { titleOf } from '../paths.js';
import { against, figure, table } from '../report.js';
import type { Findings, Handles } from '../section.js';

const [SMALL, LARGE, LIMIT] = [10_000, 1_000_000, 4_194_304];

function bytesPerItem(secp: Secp256k1): number {
  const items = itemsOf(VALID.schnorrVerify, LARGE);
  const before = memoryInUse();
  const batch = batchOf(secp, items); // It holds what `verifyMany` holds while it runs.
  return (memoryInUse() - before) / Math.min(batch.size, items.length);
}

function refusalTime(secp: Secp256k1): number {
  const items = itemsOf(VALID.schnorrVerify, LIMIT + 1);
  const start = performance.now();
  const result = secp.verifyMany(items);
  if (result.ok || result.error.code !== 'limit-exceeded') throw new Error('A batch past the limit was not refused.');
  return performance.now() - start;
}

/** Very large Schnorr batches. */
export async function scale(handles: Handles): Promise<Findings> {
  const rows: string[][] = [];
  for (const [path, secp] of handles) {
    const large = path === 'pure' ? 10 * SMALL : LARGE; // A million would take a quarter of an hour.
    const time = await race(
      [verifyMany('small', secp, VALID.schnorrVerify, SMALL), verifyMany('large', secp, VALID.schnorrVerify, large)],
      { rounds: path === 'ifma' ? 3 : 1, milliseconds: 0 },
    );
    rows.push([
      titleOf(path),
      figure(time('small')),
      `${figure(time('large'))} at ${large.toLocaleString('en')}`,
      against(time('large') / time('small'), undefined),
      against(bytesPerItem(secp), { atMost: 300 }, ''),
      `${figure(refusalTime(secp))} ms`,
    ]);
  }
  const header = [
    'Path',
    'µs per item at 10,000',
    'In a large batch',
    'Ratio',
    'Bytes per item',
    'Refusal past the limit',
  ];
  return { markdown: table(header, rows) };
}
