/** `verifyAsync`: calls that arrive before the event loop's next turn are verified as one batch. */
import type { EcdsaVerifyOptions } from '../api/arguments.js';
import { attempt, refuse, toFailure } from '../base/refusal.js';
import type { Err, Result } from '../base/result.js';
import { readOptions } from '../guards/options.js';
import { readVerifyOptions } from '../input/claims.js';
import { type GivenItem, readVerifyItem } from '../input/items.js';
import type { BulkContext } from './bulk-context.js';
import { ClaimList } from './claim-list.js';
import { type Control, controlFrom, refuseIfAborted, watchSignal } from './control.js';
import { type Job, type JobSteps, runJob } from './job.js';
import { listJob, SMALLEST_SHARE } from './list-job.js';
import { callsMayShareWork, getScheduler } from './scheduler.js';
import { verdictCollector } from './verdict-collector.js';
import { drawSeed } from './verification.js';

/** A larger batch is hardly faster, and its first callers would wait longer. */
const LARGEST_BATCH = 4096;

const OPTIONS = ['highS', 'signal'] as const;
const NO_CONTROL: Control = { signal: undefined, onProgress: undefined };
const NO_POLICY: EcdsaVerifyOptions = {};

/** Each handle's batch that still takes calls. */
const openBatches = new WeakMap<BulkContext, SharedBatch | undefined>();

// Making new arrays for the addon would add a tenth to the time of a lone call, so small batches reuse these.
const spareClaims = new WeakMap<BulkContext, ClaimList | undefined>();
const fewVerdicts = new Uint8Array(SMALLEST_SHARE);

type Answer = (result: Result<true>) => void;

/** It gives a Result itself, where other operations refuse, so that a call costs one promise. */
export function verifyAsync(context: BulkContext, item: unknown, options?: unknown): Promise<Result<true>> {
  return new Promise((resolve) => {
    const joined = attempt(() => {
      context.requireOpen();
      const { highS, signal } = readOptions(options, OPTIONS);
      const control = signal === undefined ? NO_CONTROL : controlFrom({ signal });
      const given = readVerifyItem(item, highS === undefined ? NO_POLICY : readVerifyOptions({ highS }));
      refuseIfAborted(control);
      (openBatches.get(context) ?? new SharedBatch(context)).add(given, control, resolve);
    });
    if (!joined.ok) resolve(joined as Err);
  });
}

class SharedBatch implements Job {
  readonly steps = this.#verify();
  size = 0;
  readonly #context: BulkContext;
  readonly #claims: ClaimList;
  /** How to answer each caller who still waits, by the position of its item. */
  readonly #callers: (Answer | undefined)[] = [];
  #waiting = 0;

  constructor(context: BulkContext) {
    this.#context = context;
    this.#claims = spareClaims.get(context) ?? new ClaimList(context);
    spareClaims.set(context, undefined);
    openBatches.set(context, this);
    if (!callsMayShareWork()) void Promise.resolve().then(() => this.#stopTakingCalls());
    runJob(this, NO_CONTROL, this).catch((thrown: unknown) => {
      this.#stopTakingCalls();
      const reason = toFailure(thrown);
      for (const index of this.#callers.keys()) this.#answer(reason, index);
    });
  }

  add(given: GivenItem, control: Control, resolve: Answer): void {
    const index = this.#claims.records.count;
    this.#claims.addItem(given);
    this.#callers[index] = resolve;
    this.#waiting++;
    if (index + 1 === LARGEST_BATCH) this.#stopTakingCalls();
    if (index > 0) getScheduler().askForTurn();
    if (!control.signal) return;
    const stopWatching = watchSignal(control, (reason) => this.#answer(reason, index));
    this.#callers[index] = (result) => resolve(attempt(stopWatching).andThen(() => result));
  }

  /** Also stops a batch whose callers have all aborted. */
  requireOpen(): void {
    this.#context.requireOpen();
    if (this.#waiting === 0) refuse('aborted', 'Every call in the batch was aborted.');
  }

  progress(): undefined {
    return undefined;
  }

  *#verify(): JobSteps {
    this.#stopTakingCalls();
    const [context, claims] = [this.#context, this.#claims];
    const worker = context.verifyWorker(drawSeed(context, claims));
    const collect = verdictCollector(context, claims, (result, index) => this.#answer(result, index));
    // A few items are done here and now, sooner than another thread could be woken.
    if (claims.records.count <= Math.min(SMALLEST_SHARE, worker.sliceSize)) {
      for (const slice of claims.records.slices(() => SMALLEST_SHARE)) {
        const verdicts = fewVerdicts.subarray(0, slice.count).fill(0);
        worker.work(slice.bytes, verdicts);
        Array.from(collect(slice, verdicts) ?? []);
      }
      spareClaims.set(context, claims.clear());
      return;
    }
    const job = listJob(this, claims.records, worker, collect);
    this.size = job.size;
    yield* job.steps;
  }

  #answer(result: Result<true>, index: number): void {
    const answer = this.#callers[index];
    if (!answer) return;
    this.#callers[index] = undefined;
    if (--this.#waiting === 0) this.#stopTakingCalls();
    answer(result);
  }

  #stopTakingCalls(): void {
    if (openBatches.get(this.#context) === this) openBatches.set(this.#context, undefined);
  }
}
