/** The ways in which a kernel gets through a list without blocking. */
import type { Slice } from '../records/list.js';
import { answer, type ListRunner, SMALLEST_SHARE } from './list-job.js';
import { onThreads } from './threads.js';

/** Runs `work` on other threads. */
export function inBackground(threads: number, work: (entries: Uint8Array) => Promise<Uint8Array>): ListRunner {
  return {
    startsAtOnce: true,
    steps: ({ context, list, worker, size, take }) =>
      onThreads(context, {
        slices: list.slices((remaining) => Math.min(shareOf(remaining, list.count, threads), worker.sliceSize)),
        threads,
        size,
        perform: ({ bytes }) => work(bytes),
        collect: take,
        discard: (answers) => answers.fill(0),
      }),
  };
}

/**
 * A batch equation is fastest on large slices, but cores differ in speed. So slices shrink as the end nears, and all
 * threads finish together. Powers of two never straddle a chunk of the list.
 */
function shareOf(remaining: number, total: number, threads: number): number {
  if (total <= 2048 * threads) return Math.max(Math.ceil(total / threads), SMALLEST_SHARE);
  let size = 4096;
  while (size > 512 && size * threads > remaining) size /= 2;
  return size;
}

/** Tries `shortcut` on long slices. Where that gives `undefined`, the slice is done in the worker's short ones. */
export function withShortcut(longSize: number, shortcut: (entries: Uint8Array) => Uint8Array | undefined): ListRunner {
  return {
    startsAtOnce: false,
    *steps({ list, worker, take }) {
      for (const long of list.slices(() => longSize)) {
        if (long.start > 0) yield;
        const answers = long.count > worker.sliceSize ? shortcut(long.bytes) : answer(worker, long);
        if (answers) yield* take(long, answers);
        else {
          for (const slice of split(long, worker.sliceSize)) {
            yield;
            yield* take(slice, answer(worker, slice));
          }
        }
      }
    },
  };
}

function* split({ bytes, start, count }: Slice, size: number): Generator<Slice, void> {
  const entrySize = bytes.length / count;
  for (let at = 0; at < count; at += size) {
    const end = Math.min(at + size, count);
    yield { bytes: bytes.subarray(at * entrySize, end * entrySize), start: start + at, count: end - at };
  }
}
