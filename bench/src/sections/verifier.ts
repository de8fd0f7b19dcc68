import { speedUp } from '../goals.js';
import { OPERATIONS, ourLoop } from '../operations.js';
import { open, titleOf } from '../paths.js';
import { table } from '../report.js';
import type { Findings, Handles } from '../section.js';

const WORK = [OPERATIONS.ecdsaVerify, OPERATIONS.schnorrVerify, OPERATIONS.recover];

/** Single calls with `verifier: 'kernel'`. */
export async function verifier(handles: Handles): Promise<Findings> {
  const rows: string[][] = [];
  for (const path of handles.keys()) {
    const secp = open(path, { verifier: 'kernel' });
    if (!secp || path === 'pure') continue; // `pure` has no kernel.
    const row = [titleOf(path)];
    for (const work of WORK) {
      const goal = path === 'wasm' ? (['tiny', 3] as const) : (['bcrypto', 1.2] as const);
      row.push(await speedUp(ourLoop('ours', secp, work), work, goal, { rounds: 15, milliseconds: 12 }));
    }
    rows.push(row);
  }
  return { markdown: table(['Path', ...WORK.map(({ title }) => title)], rows) };
}
