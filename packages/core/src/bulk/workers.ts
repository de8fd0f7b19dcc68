import type { BackgroundWorker, BulkWorker } from '../engine/kernel.js';
import type { Context } from '../provider/context.js';
import { engineWorker } from './engine-worker.js';

/** Who does a handle's bulk work, and how much of it may be done between two turns of the event loop. */
export interface Workers {
  readonly foreground: BulkWorker;
  readonly background: BackgroundWorker | undefined;
  /** The records in one asynchronous call: a few milliseconds' worth on this thread, even if all are bad. */
  sliceSize(total: number): number;
  /** Likewise, the offsets in one call of a prefix search. */
  readonly walkLength: number;
}

/** Small enough for progress and for an even load, and large enough for a batch equation at nearly full speed. */
const BACKGROUND_SLICE = 4096;

export function workersOf(context: Context): Workers {
  const kernel = context.kernel();
  if (!kernel) {
    const size = context.engine.sumIsInfinity ? 4 : 1;
    return { foreground: engineWorker(context.engine), background: undefined, sliceSize: () => size, walkLength: 512 };
  }
  const { background } = kernel;
  if (!background) return { foreground: kernel, background, sliceSize: () => 48, walkLength: 2 ** 13 };
  const sliceSize = (total: number): number => Math.min(Math.ceil(total / background.threads), BACKGROUND_SLICE);
  return { foreground: kernel, background, sliceSize, walkLength: 2 ** 18 };
}
