/** Shares the addon's threads among all the async calls of this thread. */
import type { Context } from '../context/context.js';
import { FairQueue, type Sized } from './fair-queue.js';
import type { JobSteps } from './job.js';

/** A request to run one slice on the addon's threads. `start` never throws, and its promise never rejects. */
interface SliceRequest extends Sized {
  start(): Promise<unknown>;
}

/** Slices wait here, where they can be reordered and dropped, and not in the addon's own queue. */
const waiting = /* @__PURE__ */ new FairQueue<SliceRequest>();
let slicesOut = 0;

/**
 * The addon gets enough slices to keep its threads busy, but one less than two for each, so that a newcomer starts by
 * the time that the running slices end.
 */
function startSlices(threads: number): void {
  while (slicesOut < 2 * threads - 1) {
    const request = waiting.take();
    if (!request) return;
    slicesOut++;
    void request.start().then(() => {
      slicesOut--;
      startSlices(threads);
    });
  }
}

/** Work in slices, for the addon's threads. */
export interface ThreadWork<Slice, Answer> {
  readonly slices: Iterator<Slice, void>;
  readonly threads: number;
  /** As a job's. */
  readonly size: number;
  /** Called only when a thread is about to be free. */
  perform(slice: Slice): Promise<Answer>;
  /** Takes the answers in the order of their slices. If it may take long, it is a generator. */
  collect(slice: Slice, answer: Answer): Iterable<undefined> | undefined;
  /** Whether the slices that are left have become needless. */
  readonly isDone?: () => boolean;
  /** Takes the answers that come too late to be collected. */
  readonly discard?: (answer: Answer) => void;
}

/** The steps of such work. When they end, for whatever reason, the slices that still wait are dropped. */
export function* onThreads<Slice, Answer>(
  context: Pick<Context, 'requireOpen'>,
  work: ThreadWork<Slice, Answer>,
): JobSteps {
  const pending: (SliceRequest & { slice: Slice; answer: Promise<Answer> })[] = [];
  const perform = async (slice: Slice): Promise<Answer> => {
    context.requireOpen();
    return work.perform(slice);
  };
  const request = (slice: Slice): void => {
    let settle: (answer: Promise<Answer>) => void;
    const answer = new Promise<Answer>((resolve) => (settle = resolve));
    const ended = answer.catch(() => undefined); // If the job ends first, nobody else will listen.
    const start = (): Promise<unknown> => {
      settle(perform(slice));
      return ended;
    };
    const entry = { size: work.size, start, slice, answer };
    pending.push(entry);
    waiting.add(entry);
    startSlices(work.threads);
  };
  try {
    while (!work.isDone?.()) {
      // More slices than threads, so that none idles while an answer is collected.
      while (pending.length < 2 * work.threads) {
        const next = work.slices.next();
        if (next.done) break;
        request(next.value);
      }
      const oldest = pending[0];
      if (!oldest) return;
      const answer = (yield oldest.answer) as Answer;
      pending.shift();
      yield* work.collect(oldest.slice, answer) ?? [];
    }
  } finally {
    for (const entry of pending) {
      waiting.delete(entry);
      entry.answer.then(work.discard, () => undefined);
    }
  }
}
