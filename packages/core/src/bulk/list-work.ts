/**
 * For protocols and adapters: work on a list that mixes their own code with a handle's bulk calls. It is written once,
 * as a generator, and runs either straight through or through the scheduler.
 */
import type { AsyncOptions, BulkProgress } from '../api/bulk.js';
import type { Secp256k1 } from '../api/secp256k1.js';
import { attempt, attemptAsync } from '../base/refusal.js';
import type { Result } from '../base/result.js';
import type { Items } from '../guards/arrays.js';
import { requireOpen } from '../input/handle.js';
import type { Control } from './control.js';
import { type JobSteps, runJob } from './job.js';

/** A bulk call of the handle, and its async variant. */
interface BulkCall<T> {
  now(): T;
  later(options: AsyncOptions<BulkProgress>): Promise<T>;
}

/** Work that yields a call to be made, or nothing where it may pause. It should yield every millisecond or so. */
export type Steps<T> = Generator<BulkCall<unknown> | undefined, T, unknown>;

/** Makes a bulk call from within steps: `const results = yield* call({ now, later })`. */
export function* call<T>(bulkCall: BulkCall<T>): Steps<T> {
  return (yield bulkCall) as T;
}

/**
 * As `call`, but async work goes on while the call runs on other threads. It gives the steps that wait for the answer:
 * `const answer = yield* begin({ now, later })`, then other work, then `const results = yield* answer`.
 */
export function* begin<T>(bulkCall: BulkCall<T>): Steps<Steps<T>> {
  return yield* call({
    now: () => call(bulkCall),
    later(options) {
      const answer = bulkCall.later(options);
      answer.catch(() => undefined); // If the work is stopped first, nobody else will listen.
      return Promise.resolve(call({ now: () => bulkCall.now(), later: () => answer }));
    },
  });
}

/** Runs steps to their end, blocking. */
export function runNow<T>(steps: Steps<T>): T {
  try {
    let step = steps.next();
    while (!step.done) step = steps.next(step.value?.now());
    return step.value;
  } finally {
    steps.return(undefined as T); // If a call threw, the steps may still hold a secret.
  }
}

function* asJobSteps(steps: Steps<void>, { signal }: Control): JobSteps {
  try {
    let step = steps.next();
    while (!step.done) step = steps.next(yield step.value?.later({ signal }));
  } finally {
    steps.return();
  }
}

/** Where the work on a chunk puts each item's Result, in order. */
export interface Answers<T> {
  push(result: Result<T>): void;
}

/** Adds to `results` the answers for the first item of `chunk`, and for as many more as it will. */
type ChunkWork<T> = (chunk: readonly unknown[], results: Answers<T>) => Steps<void>;

const SMALLEST_CHUNK = 8;
/** Progress moves a chunk at a time, so async chunks grow only while they take fewer milliseconds than this. */
const CHUNK_TIME = 50;
/** The scheduler needs only a rough size. */
const ITEMS_PER_SLICE = 256;

/**
 * Work on the caller's list. It goes a chunk at a time, and each answer takes its item's place, so memory stays flat.
 * If it is stopped, the items that are left get the reason.
 */
export class ListWork<T> implements Answers<T> {
  readonly #secp: Secp256k1;
  readonly #work: ChunkWork<T>;
  readonly #largestChunk: number;
  readonly #list: unknown[];
  #done = 0;

  constructor(secp: Secp256k1, items: Items, work: ChunkWork<T>, largestChunk = 1024) {
    requireOpen(secp);
    this.#secp = secp;
    this.#work = work;
    this.#largestChunk = largestChunk;
    this.#list = new Array<unknown>(items.count);
    items.forEach((item, index) => (this.#list[index] = item));
  }

  push(result: Result<T>): void {
    this.#list[this.#done++] = result;
  }

  now(): Result<T>[] {
    return this.#endWith(attempt(() => runNow(this.#steps(Infinity))));
  }

  /** `requireWanted` may give one more reason to stop, such as a destroyed key. */
  async later(control: Control, requireWanted?: () => void): Promise<Result<T>[]> {
    const total = this.#list.length;
    const check = (): void => {
      requireOpen(this.#secp);
      requireWanted?.();
    };
    const job = {
      steps: asJobSteps(this.#steps(SMALLEST_CHUNK), control),
      size: total / ITEMS_PER_SLICE,
      progress: (): BulkProgress => ({ done: this.#done, total }),
    };
    return this.#endWith(await attemptAsync(() => runJob({ requireOpen: check }, control, job)));
  }

  *#steps(firstSize: number): Steps<void> {
    for (let size = Math.min(firstSize, this.#largestChunk); this.#done < this.#list.length;) {
      const start = Date.now();
      yield* this.#work(this.#list.slice(this.#done, this.#done + size), this);
      if (Date.now() - start < CHUNK_TIME) size = Math.min(2 * size, this.#largestChunk);
    }
  }

  #endWith(outcome: Result<void>): Result<T>[] {
    return this.#list.fill(outcome, this.#done) as Result<T>[];
  }
}
