import type { Context } from '../context/context.js';
import type { BackgroundWorker, BulkWorker } from '../engine/kernel.js';
import { engineWorker } from './engine-worker.js';

/** Who does a handle's bulk work, and how much of it may be done between two turns of the event loop. */
export interface Workers {
  readonly foreground: BulkWorker;
  readonly background: BackgroundWorker | undefined;
  /** The records in the next asynchronous call. On this thread, a few milliseconds' worth even if all are bad. */
  sliceSize(remaining: number, total: number): number;
  /** Likewise, the offsets in one call of a prefix search. */
  readonly walkLength: number;
}

export function workersOf(context: Context): Workers {
  const kernel = context.kernel();
  if (!kernel) {
    const size = context.engine.sumIsInfinity ? 4 : 1;
    return { foreground: engineWorker(context.engine), background: undefined, sliceSize: () => size, walkLength: 512 };
  }
  const { background } = kernel;
  if (!background) return { foreground: kernel, background, sliceSize: () => 48, walkLength: 2 ** 13 };
  const sliceSize: Workers['sliceSize'] = (remaining, total) => shareOf(remaining, total, background.threads);
  return { foreground: kernel, background, sliceSize, walkLength: 2 ** 18 };
}

/**
 * A batch equation is fastest on large slices, but cores differ in speed. So slices shrink as the end nears, and all
 * threads finish together. Powers of two never straddle a chunk of the list.
 */
function shareOf(remaining: number, total: number, threads: number): number {
  if (total <= 2048 * threads) return Math.ceil(total / threads);
  let size = 4096;
  while (size > 512 && size * threads > remaining) size /= 2;
  return size;
}
