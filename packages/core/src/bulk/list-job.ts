/** A packed list of entries becomes answers, a slice at a time: blocking, or through the scheduler. */
import type { BulkProgress } from '../api/bulk.js';
import type { Context } from '../context/context.js';
import { MAX_SLICE } from '../engine/kernel.js';
import type { PackedList, Slice } from '../records/list.js';
import type { Control } from './control.js';
import { type Job, type JobSteps, onThreads, runJob } from './job.js';

/** Who answers the entries of one kind of call. */
export interface SliceWorker {
  /** The bytes of answer for each entry. */
  readonly answerSize: number;
  work(entries: Uint8Array, answers: Uint8Array): void;
  /** The most entries in an async slice: this thread's share of them takes a few milliseconds at worst. */
  readonly sliceSize: number;
  /** Where it is given, async calls run on other threads. */
  readonly background?: Background | undefined;
  /** A way to answer a longer slice just as quickly, which gives `undefined` where it does not apply. */
  readonly shortcut?: { readonly sliceSize: number; work(entries: Uint8Array): Uint8Array | undefined };
}

interface Background {
  readonly threads: number;
  work(entries: Uint8Array): Promise<Uint8Array>;
}

/**
 * Takes the answers in the order of the slices. They are wiped afterwards, as they may be secret. A collector that may
 * take long is a generator, which yields where it may pause.
 */
export type Collector = (slice: Slice, answers: Uint8Array) => Iterable<undefined> | undefined;

export function processList(list: PackedList, worker: SliceWorker, collect: Collector): void {
  for (const slice of list.slices(() => MAX_SLICE)) {
    const steps = collectAndWipe(collect, slice, answer(worker, slice));
    while (!steps.next().done);
  }
}

export function processListAsync(
  context: Context,
  list: PackedList,
  worker: SliceWorker,
  collect: Collector,
  control: Control,
): Promise<void> {
  return runJob(context, control, listJob(context, list, worker, collect));
}

export function listJob(
  context: Pick<Context, 'requireOpen'>,
  list: PackedList,
  worker: SliceWorker,
  collect: Collector,
): Job {
  const { background, sliceSize } = worker;
  const [total, size] = [list.count, list.count / sliceSize];
  let done = 0;
  function* take(slice: Slice, answers: Uint8Array): Generator<undefined, void> {
    yield* collectAndWipe(collect, slice, answers);
    done += slice.count;
  }
  const steps = background
    ? onThreads(context, {
        slices: list.slices((remaining) => Math.min(shareOf(remaining, total, background.threads), sliceSize)),
        threads: background.threads,
        size,
        perform: ({ bytes }) => background.work(bytes),
        collect: take,
        discard: (answers) => answers.fill(0),
      })
    : onThisThread(list, worker, take);
  const progress = (): BulkProgress | undefined => (done > 0 || total === 0 ? { done, total } : undefined);
  return { steps, size, startsAtOnce: background !== undefined, progress };
}

function* onThisThread(
  list: PackedList,
  worker: SliceWorker,
  take: (slice: Slice, answers: Uint8Array) => Iterable<undefined>,
): JobSteps {
  const { sliceSize, shortcut } = worker;
  for (const long of list.slices(() => shortcut?.sliceSize ?? sliceSize)) {
    if (long.start > 0) yield;
    const isLong = long.count > sliceSize;
    const answers = isLong ? shortcut?.work(long.bytes) : answer(worker, long);
    if (answers) yield* take(long, answers);
    else {
      for (const slice of split(long, sliceSize)) {
        yield;
        yield* take(slice, answer(worker, slice));
      }
    }
  }
}

function* split({ bytes, start, count }: Slice, size: number): Generator<Slice, void> {
  const entrySize = bytes.length / count;
  for (let at = 0; at < count; at += size) {
    const end = Math.min(at + size, count);
    yield { bytes: bytes.subarray(at * entrySize, end * entrySize), start: start + at, count: end - at };
  }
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

function* collectAndWipe(collect: Collector, slice: Slice, answers: Uint8Array): Generator<undefined, void> {
  try {
    yield* collect(slice, answers) ?? [];
  } finally {
    answers.fill(0);
  }
}

/** Fewer entries are not worth a trip to another thread of their own. */
export const SMALLEST_SHARE = 16;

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
