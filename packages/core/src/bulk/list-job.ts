import type { BulkProgress } from '../api/bulk.js';
import type { Context } from '../context/context.js';
import { wiping } from '../base/wiping.js';
import { MAX_SLICE } from '../engine/kernel.js';
import type { PackedList, Slice } from '../records/list.js';
import { type Control, runJob } from './schedule.js';

/** How the entries of a list become answers, a slice at a time. */
export interface SliceWorker {
  /** The bytes of answer for each entry. */
  readonly answerSize: number;
  work(entries: Uint8Array, answers: Uint8Array): void;
  /** The most entries in an asynchronous slice: this thread's share of them takes a few milliseconds at worst. */
  readonly perTurn: number;
  /** Where it is given, the asynchronous twin calls this in place of `work`. */
  readonly workLater?: ((entries: Uint8Array) => Promise<Uint8Array>) | undefined;
  /** How many other threads `workLater` uses. */
  readonly threads?: number | undefined;
}

/** Takes the answers in the order of the slices. They are wiped afterwards, as they may be secret. */
export type Collector = (slice: Slice, answers: Uint8Array) => void;

export function processList(list: PackedList, worker: SliceWorker, collect: Collector): void {
  for (const slice of list.slices(() => MAX_SLICE)) wiping(answer(worker, slice), (answers) => collect(slice, answers));
}

export function processListAsync(
  context: Context,
  list: PackedList,
  worker: SliceWorker,
  collect: Collector,
  control: Control,
): Promise<void> {
  const { threads = 0, perTurn, workLater } = worker;
  let done = 0;
  return runJob<Slice, Uint8Array>(context, control, {
    steps: list.slices((remaining) =>
      threads > 0 ? Math.min(shareOf(remaining, list.count, threads), perTurn) : perTurn,
    ),
    threads,
    perform: (slice) => (workLater ? workLater(slice.bytes) : answer(worker, slice)),
    collect(slice, answers) {
      wiping(answers, () => collect(slice, answers));
      done += slice.count;
      return false;
    },
    discard: (answers) => answers.fill(0),
    progress: (): BulkProgress => ({ done, total: list.count }),
  });
}

function answer(worker: SliceWorker, { bytes, count }: Slice): Uint8Array {
  const answers = new Uint8Array(count * worker.answerSize);
  try {
    worker.work(bytes, answers);
    return answers;
  } catch (thrown) {
    answers.fill(0);
    throw thrown;
  }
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
