/** Long work in small steps: on a kernel's threads, or on this one with turns for the event loop in between. */
import type { AbortSignalLike } from '../api/bulk.js';
import { nextTurn } from '../base/platform.js';
import { callForeign, refuse } from '../base/refusal.js';
import type { Context } from '../context/context.js';
import { isRecord, refuseType } from '../guards/describe.js';
import { type Callback, type RawOptions, readCallback, readOptions } from '../guards/options.js';

/** How long this thread works before it gives the event loop a turn, in milliseconds. */
const TURN = 3;

/** The caller's hold on asynchronous work. */
export interface Control {
  readonly signal: AbortSignalLike | undefined;
  readonly onProgress: Callback | undefined;
}

export function readControl(options: unknown): Control {
  return controlFrom(readOptions(options, CONTROL_OPTIONS));
}

export const CONTROL_OPTIONS = ['signal', 'onProgress'] as const;

/** For a call that has other options too. */
export function controlFrom({ signal, onProgress }: RawOptions<'signal' | 'onProgress'>): Control {
  if (signal !== undefined && !callForeign('Reading signal', () => isSignal(signal))) {
    refuseType('signal', 'an AbortSignal', signal);
  }
  return { signal: signal as AbortSignalLike | undefined, onProgress: readCallback(onProgress, 'onProgress') };
}

export function refuseIfAborted({ signal }: Control): void {
  if (callForeign('signal', () => signal?.aborted)) refuse('aborted', 'The work was aborted by its signal.');
}

function isSignal(value: unknown): boolean {
  if (!isRecord(value) || typeof value.aborted !== 'boolean') return false;
  return typeof value.addEventListener === 'function' && typeof value.removeEventListener === 'function';
}

/** Work in steps, each of which gives an answer. */
export interface Job<Step, Answer> {
  readonly steps: Iterator<Step, void>;
  /** How many other threads `perform` uses, or 0 if it works on this one. */
  readonly threads: number;
  perform(step: Step): Answer | Promise<Answer>;
  /** Takes the answers in the order of their steps. Returns true to end the job early. */
  collect(step: Step, answer: Answer): boolean;
  /** Takes the answers that come too late to be collected. */
  readonly discard?: ((answer: Answer) => void) | undefined;
  progress(): object;
}

/** Runs a job to its end. Refuses as soon as it is aborted, and at the next step once its handle is closed. */
export async function runJob<Step, Answer>(
  context: Pick<Context, 'requireOpen'>,
  control: Control,
  job: Job<Step, Answer>,
): Promise<void> {
  const { signal, onProgress } = control;
  let wake = (): void => undefined;
  const onAbort = (): void => wake();
  const checkWanted = (): void => {
    refuseIfAborted(control);
    context.requireOpen();
  };
  callForeign('signal', () => signal?.addEventListener('abort', onAbort));
  const running: { step: Step; answer: Promise<Answer> }[] = [];
  try {
    // Work on this thread starts on a turn of its own, as the caller may have been busy for a while.
    if (job.threads === 0) await nextTurn();
    let turnStart = Date.now();
    for (;;) {
      checkWanted();
      // Each thread has a step waiting, so that none idles while an answer is collected.
      while (running.length < Math.max(2 * job.threads, 1)) {
        const next = job.steps.next();
        if (next.done) break;
        const answer = Promise.resolve(job.perform(next.value));
        answer.catch(() => undefined); // If the job ends first, nobody else will listen.
        running.push({ step: next.value, answer });
      }
      const oldest = running[0];
      if (!oldest) break;
      await new Promise<void>((resolve, reject) => {
        wake = resolve;
        oldest.answer.then(() => resolve(), reject);
      });
      checkWanted();
      const answer = await oldest.answer;
      running.shift();
      if (job.collect(oldest.step, answer)) break;
      if (Math.abs(Date.now() - turnStart) < TURN) continue;
      onProgress?.(job.progress());
      await nextTurn();
      turnStart = Date.now();
    }
    onProgress?.(job.progress());
  } finally {
    for (const { answer } of running) answer.then(job.discard, () => undefined);
    callForeign('signal', () => signal?.removeEventListener('abort', onAbort));
  }
}
