/** Shares this thread's time among all of its async calls. `threads.ts` shares the addon's threads among them. */
import { nextTurn } from '../base/platform.js';
import { FairQueue, type Sized } from './fair-queue.js';

/** How long all calls together may work before the event loop gets a turn, in milliseconds. */
export const TIME_BUDGET = 3;

/** A request to run one step on this thread. After `start`, nothing else starts until `endStep` is called. */
export interface StepRequest extends Sized {
  start(): void;
}

export class Scheduler {
  readonly #steps = new FairQueue<StepRequest>();
  #isStepping = false;
  /** When the current budget began. */
  #budgetStart: number | undefined;
  #turnNumber = 0;
  #awaitsTurn = false;
  #askedJustNow = false;

  /** A call's first step waits for the event loop, as the caller may have been busy, unless a budget is running. */
  requestFirstStep(request: StepRequest): void {
    this.#steps.add(request);
    if (!this.#isStepping) this.askForTurn();
  }

  requestStep(request: StepRequest): void {
    // Under a test's fake timers, the turn that ends an earlier call's budget never comes.
    if (!this.#isStepping && this.#steps.isEmpty && this.#timeSpent() > 1000) this.#budgetStart = undefined;
    this.#steps.add(request);
    this.#startStep();
  }

  cancelStep(request: StepRequest): void {
    this.#steps.delete(request);
  }

  endStep(): void {
    this.#isStepping = false;
    this.#startStep();
  }

  /**
   * Asks again even if a turn is awaited, since a test's fake timers may have dropped that one, and every later call
   * would hang. Only the first to arrive counts.
   */
  askForTurn(): void {
    if (this.#askedJustNow) return;
    this.#askedJustNow = this.#awaitsTurn = true;
    void Promise.resolve().then(() => (this.#askedJustNow = false));
    const turnNumber = this.#turnNumber;
    void nextTurn().then(() => {
      if (turnNumber !== this.#turnNumber) return;
      this.#turnNumber++;
      this.#awaitsTurn = false;
      this.#budgetStart = Date.now();
      this.#startStep();
    });
  }

  #timeSpent(): number {
    return Math.abs(Date.now() - (this.#budgetStart ?? 0));
  }

  #startStep(): void {
    if (this.#isStepping) return;
    if (this.#steps.isEmpty) {
      if (!this.#awaitsTurn) this.#budgetStart = undefined;
      return;
    }
    if (this.#budgetStart === undefined) {
      // An answer has come to an idle thread. It is taken at once, and shares a budget with those that follow it.
      this.#budgetStart = Date.now();
      this.askForTurn();
    } else if (this.#timeSpent() >= TIME_BUDGET) {
      this.askForTurn();
      return;
    }
    this.#isStepping = true;
    this.#steps.take()?.start();
  }
}

/**
 * False on workerd, which cancels a request that waits on another's timer, and drops the timers of one that has ended.
 * Its clock stands still while code runs, so no time budget is lost there.
 */
export function callsMayShareWork(): boolean {
  return !('WebSocketPair' in globalThis);
}

let shared: Scheduler | undefined;

/** The scheduler for a new call. */
export function getScheduler(): Scheduler {
  return callsMayShareWork() ? (shared ??= new Scheduler()) : new Scheduler();
}
