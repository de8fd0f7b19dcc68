/** A packed list of entries becomes answers, a slice at a time: blocking, or through the scheduler. */
import type { BulkProgress } from '../api/bulk.js';
import type { Context } from '../context/context.js';
import { MAX_SLICE } from '../engine/kernel.js';
import type { PackedList, Slice } from '../records/list.js';
import type { Control } from './control.js';
import { type Job, type JobSteps, runJob } from './job.js';

/** Who answers the entries of one kind of call. */
export interface SliceWorker {
  /** The bytes of answer for each entry. */
  readonly answerSize: number;
  work(entries: Uint8Array, answers: Uint8Array): void;
  /** The most entries in an async slice: this thread's share of them takes a few milliseconds at worst. */
  readonly sliceSize: number;
  /** Where it is given, it runs async calls, in place of a plain loop over the slices. */
  readonly runner?: ListRunner | undefined;
}

/** One async call on a list, as a runner sees it. */
export interface ListRun {
  readonly context: Pick<Context, 'requireOpen'>;
  readonly list: PackedList;
  readonly worker: SliceWorker;
  /** As a job's. */
  readonly size: number;
  /** Collects and wipes the answers for one slice. */
  readonly take: (slice: Slice, answers: Uint8Array) => Iterable<undefined>;
}

/** A faster way through a list. */
export interface ListRunner {
  /** As a job's. */
  readonly startsAtOnce: boolean;
  steps(run: ListRun): JobSteps;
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
  const { runner, sliceSize } = worker;
  const [total, size] = [list.count, list.count / sliceSize];
  let done = 0;
  function* take(slice: Slice, answers: Uint8Array): Generator<undefined, void> {
    yield* collectAndWipe(collect, slice, answers);
    done += slice.count;
  }
  function* sliceBySlice(): JobSteps {
    for (const slice of list.slices(() => sliceSize)) {
      if (slice.start > 0) yield;
      yield* take(slice, answer(worker, slice));
    }
  }
  const steps = runner ? runner.steps({ context, list, worker, size, take }) : sliceBySlice();
  const progress = (): BulkProgress | undefined => (done > 0 || total === 0 ? { done, total } : undefined);
  return { steps, size, startsAtOnce: runner?.startsAtOnce, progress };
}

/** The answers for one slice, worked out on this thread. */
export function answer(worker: SliceWorker, { bytes, count }: Slice): Uint8Array {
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
