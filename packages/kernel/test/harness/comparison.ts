// What the comparisons of the two layers share.
import { readFileSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { deserialize, serialize } from 'node:v8';
import { cached } from '../../scripts/cache.mjs';

export interface Comparison {
  compareChunk: (index: number) => Promise<void>;
  /** A row for each path that runs here. */
  tallies: () => { path: string; differences: number }[];
}

/** The peers are slow, so their answers are kept on disk, for as long as the module that asks them stays the same. */
export async function remembered<T>(moduleUrl: string, index: number, ask: () => T): Promise<T> {
  const inputs = [readFileSync(new URL(moduleUrl), 'utf8'), index];
  const file = await cached('answers', inputs, (output) => writeFile(output, serialize(ask())));
  return deserialize(readFileSync(file)) as T;
}
