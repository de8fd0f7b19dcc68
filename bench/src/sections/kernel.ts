import { ecdhMany } from '../batches.js';
import { speedUp } from '../goals.js';
import { ECDH_MANY, SINGLE_CALLS } from '../kernel-goals.js';
import { OPERATIONS, ourLoop } from '../operations.js';
import { kernelHandles } from '../paths.js';
import { table } from '../report.js';
import type { Findings, Handles } from '../section.js';

/** Whole public calls of the provider `kernel` on each path, against the fastest peer of its kind. */
export async function kernel(handles: Handles): Promise<Findings> {
  const columns = kernelHandles(handles.keys());
  const rows: string[][] = [];
  for (const [operation, native, wasm] of SINGLE_CALLS) {
    const row = [operation.title];
    for (const { path, secp } of columns) {
      const goal = path === 'wasm' ? wasm : native;
      row.push(await speedUp(ourLoop('ours', secp, operation), operation, goal, { rounds: 31, milliseconds: 8 }));
    }
    rows.push(row);
  }
  const many = ['`ecdhMany`, 1,024 keys'];
  for (const { path, secp } of columns) {
    const plan = { rounds: 15, milliseconds: 50 };
    many.push(await speedUp(ecdhMany('ours', secp, 1024), OPERATIONS.ecdh, ECDH_MANY[path], plan));
  }
  return { markdown: table(['`kernel`', ...columns.map(({ path }) => path)], [...rows, many]) };
}
