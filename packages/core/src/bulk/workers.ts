/** Who does each kind of a handle's bulk work, and how large a slice of it may be. */
import type { Context } from '../context/context.js';
import { uncompress } from '../curve/point.js';
import type { Point } from '../engine/engine.js';
import { RecordLayout, VERDICT_VALID } from '../engine/kernel.js';
import { isTrue } from '../operations/verdicts.js';
import { SLOT_SIZE } from '../records/records.js';
import { addTweaksOnEngine, ecdhOnEngine, recoverOnEngine, verifyOnEngine } from './engine-worker.js';
import type { SliceWorker } from './list-job.js';

/** Entries in a slice, by where a multiplication runs. On other threads, it is making the results that takes the time. */
const SLICE_SIZE = { engine: 1, kernel: 96, oneEquation: 384, background: 4096, secrets: 1024 };

const sliceSizeOn = (background: object | undefined): number => SLICE_SIZE[background ? 'background' : 'kernel'];

/** Without a seed, each record is verified exactly. */
export function verifier(context: Context, seed: Uint8Array | undefined): SliceWorker {
  const { engine } = context;
  const kernel = context.kernel();
  if (!kernel) {
    const work: SliceWorker['work'] = (records, verdicts) => verifyOnEngine(engine, records, seed, verdicts);
    return { answerSize: 1, work, sliceSize: engine.sumIsInfinity ? 4 : SLICE_SIZE.engine };
  }
  const { background } = kernel;
  const worker: SliceWorker = {
    answerSize: 1,
    work: (records, verdicts) => kernel.verify(records, seed, verdicts),
    sliceSize: sliceSizeOn(background),
    background: background && { threads: background.threads, work: (records) => background.verify(records, seed) },
  };
  if (background || !seed || !kernel.allValid) return worker;
  // A long slice is quick if all of it is valid.
  const ifAllValid = (records: Uint8Array): Uint8Array | undefined =>
    isTrue(kernel.allValid?.(records, seed))
      ? new Uint8Array(records.length / RecordLayout.size).fill(VERDICT_VALID)
      : undefined;
  return { ...worker, shortcut: { sliceSize: SLICE_SIZE.oneEquation, work: ifAllValid } };
}

function onEngine(work: SliceWorker['work']): SliceWorker {
  return { answerSize: SLOT_SIZE, work, sliceSize: SLICE_SIZE.engine };
}

export function recoverer(context: Context): SliceWorker {
  const kernel = context.kernel();
  if (!kernel) return onEngine((records, points) => recoverOnEngine(context.engine, records, points));
  const { background } = kernel;
  return {
    answerSize: SLOT_SIZE,
    work: (records, points) => kernel.recover(records, points),
    sliceSize: sliceSizeOn(background),
    background: background && { threads: background.threads, work: (records) => background.recover(records) },
  };
}

export function tweakAdder(context: Context, point: Point): SliceWorker {
  const kernel = context.kernel();
  const addTweaks = kernel?.addTweaks?.bind(kernel, uncompress(point));
  if (!addTweaks) return onEngine((tweaks, points) => addTweaksOnEngine(context.engine, point, tweaks, points));
  const work = kernel?.background?.addTweaks?.bind(kernel.background, uncompress(point));
  const background = work && kernel?.background && { threads: kernel.background.threads, work };
  return { answerSize: SLOT_SIZE, work: addTweaks, sliceSize: sliceSizeOn(background), background };
}

/** Never the public kernel. `secret` is asked anew for each slice, since the key may have been destroyed. */
export function multiplier({ engine }: Context, secret: () => Uint8Array): SliceWorker {
  const { bulkEcdh } = engine;
  if (!bulkEcdh) return onEngine((keys, points) => ecdhOnEngine(engine, keys, secret(), points));
  const { background } = bulkEcdh;
  return {
    answerSize: SLOT_SIZE,
    work: (keys, points) => bulkEcdh.multiply(keys, secret(), points),
    sliceSize: background ? SLICE_SIZE.secrets : SLICE_SIZE.kernel,
    background: background && { threads: background.threads, work: (keys) => background.multiply(keys, secret()) },
  };
}
