/** Work that is written once, as a generator, and runs either straight through or with turns for the event loop. */
import type { AsyncOptions, BulkProgress, Result, Secp256k1 } from '@secp-kit/core';
import { attempt, attemptAsync, type Control, type Items, requireOpen, runJob } from '@secp-kit/core/internal';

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

/** Adds to `results` the answers for the first item of `chunk`, and for as many more as it will. */
type ChunkWork<T> = (chunk: readonly unknown[], results: Answers<T>) => Steps<void>;

export interface Answers<T> {
  push(result: Result<T>): void;
}

const LARGEST_CHUNK = 1024;
const SMALLEST_CHUNK = 8;
/** Progress moves a chunk at a time, so asynchronous chunks grow only while they take fewer milliseconds than this. */
const CHUNK_TIME = 50;

/** Work on the caller's list. It goes a chunk at a time, and each answer takes its item's place, so memory stays flat. */
export class ListWork<T> implements Answers<T> {
  readonly #secp: Secp256k1;
  readonly #work: ChunkWork<T>;
  readonly #list: unknown[];
  #done = 0;

  constructor(secp: Secp256k1, items: Items, work: ChunkWork<T>) {
    requireOpen(secp);
    this.#secp = secp;
    this.#work = work;
    this.#list = new Array<unknown>(items.count);
    items.forEach((item, index) => (this.#list[index] = item));
  }

  push(result: Result<T>): void {
    this.#list[this.#done++] = result;
  }

  now(): Result<T>[] {
    return this.#endWith(attempt(() => runNow(this.#steps(LARGEST_CHUNK))));
  }

  async later(control: Control): Promise<Result<T>[]> {
    const steps = this.#steps(SMALLEST_CHUNK);
    let lastAnswer: unknown;
    const outcome = await attemptAsync(() =>
      runJob({ requireOpen: () => requireOpen(this.#secp) }, control, {
        steps: { next: () => steps.next(lastAnswer) },
        threads: 0,
        perform: (step) => step?.later({ signal: control.signal }),
        collect(_, answer) {
          lastAnswer = answer;
          return false;
        },
        progress: (): BulkProgress => ({ done: this.#done, total: this.#list.length }),
      }),
    );
    steps.return(); // A scan that was stopped inside a transaction wipes its shared point.
    return this.#endWith(outcome);
  }

  *#steps(firstSize: number): Steps<void> {
    for (let size = firstSize; this.#done < this.#list.length;) {
      const start = Date.now();
      yield* this.#work(this.#list.slice(this.#done, this.#done + size), this);
      if (Date.now() - start < CHUNK_TIME) size = Math.min(2 * size, LARGEST_CHUNK);
    }
  }

  /** The items that the work did not come to get the reason. */
  #endWith(outcome: Result<void>): Result<T>[] {
    return this.#list.fill(outcome, this.#done) as Result<T>[];
  }
}
