/** One async call, run a step at a time as the scheduler allows. */
import type { Context } from '../context/context.js';
import { type Control, refuseIfAborted, watchSignal } from './control.js';
import { getScheduler, type StepRequest, TIME_BUDGET } from './scheduler.js';

/** Work that yields every few milliseconds at most: nothing where it may pause, or a promise whose value it needs. */
export type JobSteps = Generator<Promise<unknown> | undefined, void, unknown>;

export interface Job {
  /** If the job is stopped, their `finally` blocks run. */
  readonly steps: JobSteps;
  /** About how many slices of work it is. Small jobs go first. */
  readonly size: number;
  /** Whether the first step only hands work to other threads, and so need not wait. */
  readonly startsAtOnce?: boolean | undefined;
  /** What `onProgress` is given, or `undefined` while there is nothing to report. */
  progress(): object | undefined;
}

/**
 * Runs a job to its end. Refuses as soon as it is aborted, and at the next step once its handle is closed.
 *
 * Each job runs its own steps, so that the caller's callbacks see their own `AsyncLocalStorage`, and not another call's.
 */
export async function runJob(context: Pick<Context, 'requireOpen'>, control: Control, job: Job): Promise<void> {
  const { onProgress } = control;
  const waiter = new Waiter(job);
  const stopWatching = watchSignal(control, (reason) => waiter.interrupt?.(reason));
  try {
    refuseIfAborted(control);
    if (!job.startsAtOnce) await waiter.forStep({ isFirst: true });
    let lastReport = Date.now();
    let answer: unknown;
    for (;;) {
      refuseIfAborted(control);
      context.requireOpen();
      const step = job.steps.next(answer);
      const isDue = onProgress && (step.done === true || Math.abs(Date.now() - lastReport) >= TIME_BUDGET);
      const progress = isDue && job.progress();
      if (progress) {
        onProgress(progress);
        lastReport = Date.now();
      }
      if (step.done) return;
      refuseIfAborted(control); // The step itself may have aborted, when no wait was there to interrupt.
      answer = step.value && (await waiter.forAnswer(step.value));
      await waiter.forStep({ isFirst: false });
    }
  } finally {
    waiter.leave();
    job.steps.return();
    stopWatching();
  }
}

/** A job's place in the scheduler. */
class Waiter {
  /** Rejects the current wait. */
  interrupt: ((reason: unknown) => void) | undefined;
  readonly #scheduler = getScheduler();
  readonly #job: Job;
  #request: StepRequest | undefined;
  #isStepping = false;

  constructor(job: Job) {
    this.#job = job;
  }

  forStep({ isFirst }: { isFirst: boolean }): Promise<void> {
    return new Promise((resolve, reject) => {
      this.interrupt = reject;
      const wasStepping = this.#isStepping;
      this.#isStepping = false;
      const start = (): void => {
        this.#request = undefined;
        this.#isStepping = true;
        resolve();
      };
      this.#request = { size: this.#job.size, start };
      if (isFirst) this.#scheduler.requestFirstStep(this.#request);
      else this.#scheduler.requestStep(this.#request);
      if (wasStepping) this.#scheduler.endStep(); // Only now, so that this job is among those to choose from.
    });
  }

  forAnswer(answer: Promise<unknown>): Promise<unknown> {
    return new Promise((resolve, reject) => {
      this.interrupt = reject;
      answer.then(resolve, reject);
      this.leave();
    });
  }

  leave(): void {
    if (this.#request) this.#scheduler.cancelStep(this.#request);
    if (!this.#isStepping) return;
    this.#isStepping = false;
    this.#scheduler.endStep();
  }
}
