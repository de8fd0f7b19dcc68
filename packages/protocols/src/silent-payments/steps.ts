/** Work that is written once, as a generator, and runs either straight through or with turns for the event loop. */
import type { AsyncOptions, BulkProgress, Err, Result, Secp256k1 } from '@secp-kit/core';
import { attempt, attemptAsync, type Control, runJob } from '@secp-kit/core/internal';
import { requireOpen } from '../common/handle.js';

/** A bulk call of the handle, and its asynchronous twin. */
interface BulkCall<T> {
  now(): T;
  later(options: AsyncOptions<BulkProgress>): Promise<T>;
}

/** It yields a call to be made, or nothing where it may pause. */
export type Steps<T> = Generator<BulkCall<unknown> | undefined, T, unknown>;

export function* call<T>(bulkCall: BulkCall<T>): Steps<T> {
  return (yield bulkCall) as T;
}

export function runNow<T>(steps: Steps<T>): T {
  try {
    let step = steps.next();
    while (!step.done) step = steps.next(step.value?.now());
    return step.value;
  } finally {
    steps.return(undefined as T); // If a call threw, the steps may still hold a secret.
  }
}

/** Work on a list of items, a chunk at a time, so that memory stays flat. */
export interface ListWork<T> {
  readonly secp: Secp256k1;
  /** A copy of the caller's list. */
  readonly items: readonly unknown[];
  /** Adds to `results` the answers for the first of `chunk`, and for as many more as it will. */
  answer(chunk: readonly unknown[], results: Result<T>[]): Steps<void>;
}

const LARGEST_CHUNK = 1024;
const SMALLEST_CHUNK = 8;
/** Progress moves a chunk at a time, so asynchronous chunks grow only while they take fewer milliseconds than this. */
const CHUNK_TIME = 50;

function* inChunks<T>(work: ListWork<T>, results: Result<T>[], firstSize: number): Steps<void> {
  for (let size = firstSize; results.length < work.items.length;) {
    const start = Date.now();
    yield* work.answer(work.items.slice(results.length, results.length + size), results);
    if (Date.now() - start < CHUNK_TIME) size = Math.min(2 * size, LARGEST_CHUNK);
  }
}

/** The items that the work did not come to get the reason. */
function endWith<T>(outcome: Result<void>, work: ListWork<T>, results: Result<T>[]): Result<T>[] {
  while (!outcome.ok && results.length < work.items.length) results.push(outcome as Err);
  return results;
}

export function answerNow<T>(work: ListWork<T>): Result<T>[] {
  const results: Result<T>[] = [];
  const outcome = attempt(() => runNow(inChunks(work, results, LARGEST_CHUNK)));
  return endWith(outcome, work, results);
}

export async function answerLater<T>(work: ListWork<T>, control: Control): Promise<Result<T>[]> {
  const results: Result<T>[] = [];
  const steps = inChunks(work, results, SMALLEST_CHUNK);
  let lastAnswer: unknown;
  const outcome = await attemptAsync(() =>
    runJob({ requireOpen: () => requireOpen(work.secp) }, control, {
      steps: { next: () => steps.next(lastAnswer) },
      threads: 0,
      perform: (step) => step?.later({ signal: control.signal }),
      collect(_, answer) {
        lastAnswer = answer;
        return false;
      },
      progress: (): BulkProgress => ({ done: results.length, total: work.items.length }),
    }),
  );
  steps.return(); // A scan that was stopped inside a transaction wipes its shared point.
  return endWith(outcome, work, results);
}
