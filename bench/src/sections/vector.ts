import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { table } from '../report.js';
import type { Findings, Handles } from '../section.js';
import { COLUMNS, measureUnit, type Unit } from '../vector-unit.js';

/** Node 20 lacks relaxed SIMD. `npm ci --prefix checks/tools` installs a newer one here. */
const NEWER_NODE = join(import.meta.dirname, '../../../checks/tools/node_modules/node/bin/node');

async function rowOf(unit: Unit): Promise<string[]> {
  const notRun = COLUMNS.map(() => 'not run');
  const cells = await measureUnit(unit);
  if (cells || unit !== 'simd' || !existsSync(NEWER_NODE)) return [unit, ...(cells ?? notRun)];
  const args = [...process.execArgv, join(import.meta.dirname, '../vector-unit.ts')];
  const child = JSON.parse(execFileSync(NEWER_NODE, args, { encoding: 'utf8' })) as {
    version: string;
    cells?: string[];
  };
  return [`simd, on Node ${child.version}`, ...(child.cells ?? notRun)];
}

/** 4,096 items on each vector unit that computes in doubles, against a peer's loop and the same path's scalar code. */
export async function vector(handles: Handles): Promise<Findings> {
  const rows: string[][] = [];
  if (handles.has('wide64')) rows.push(await rowOf('avx512'), await rowOf('avx2'));
  if (handles.has('wasm')) rows.push(await rowOf('simd'));
  return { markdown: table(['Vector unit', ...COLUMNS], rows) };
}
