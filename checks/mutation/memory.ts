/** What a run keeps for the next: logs of calls, their answers, and verdicts. */
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { PACKAGE } from '../../packages/kernel/scripts/toolchain.mjs';

/** Delete this folder to start afresh. */
const MEMORY = join(PACKAGE, 'node_modules', '.cache', 'mutation');

export const hashOf = (...parts: unknown[]): string =>
  createHash('sha256').update(JSON.stringify(parts)).digest('hex').slice(0, 24);

/** Writes JSON, and returns its path. The file gets its name only when it is complete, since a run may be stopped. */
export function remember(name: string, value: unknown): string {
  const path = join(MEMORY, name);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(`${path}.${process.pid}`, JSON.stringify(value));
  renameSync(`${path}.${process.pid}`, path);
  return path;
}

export function recall(name: string): unknown {
  const path = join(MEMORY, name);
  return existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')) : undefined;
}

/** What `compute` has returned under this name, now or in an earlier run. */
export function remembered<T>(name: string, compute: () => T): T {
  if (!existsSync(join(MEMORY, name))) remember(name, compute());
  return recall(name) as T;
}
