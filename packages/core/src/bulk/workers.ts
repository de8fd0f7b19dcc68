/** Who does each kind of a handle's bulk work, and how much of it may be done between two turns of the event loop. */
import { nextTurn } from '../base/platform.js';
import type { Context } from '../context/context.js';
import { uncompress } from '../curve/point.js';
import type { Point } from '../engine/engine.js';
import { type Kernel, type PrefixQuery, RecordLayout, VERDICT_VALID } from '../engine/kernel.js';
import { isTrue } from '../operations/verdicts.js';
import { SLOT_SIZE } from '../records/records.js';
import { addTweaksOnEngine, ecdhOnEngine, recoverOnEngine, verifyOnEngine } from './engine-worker.js';
import type { SliceWorker } from './list-job.js';
import { walkForPrefix } from './prefix-walk.js';

/** Entries in a turn, by where a multiplication runs. On other threads, it is making the results that takes the time. */
const PER_TURN = { engine: 1, kernel: 96, oneEquation: 384, background: 4096, secrets: 1024 };

const perTurnOn = (background: object | undefined): number => (background ? PER_TURN.background : PER_TURN.kernel);

/** Without a seed, each record is verified exactly. */
export function verifier(context: Context, seed: Uint8Array | undefined): SliceWorker {
  const { engine } = context;
  const kernel = context.kernel();
  if (!kernel) {
    const work: SliceWorker['work'] = (records, verdicts) => verifyOnEngine(engine, records, seed, verdicts);
    return { answerSize: 1, work, perTurn: engine.sumIsInfinity ? 4 : PER_TURN.engine };
  }
  const { background } = kernel;
  const worker: SliceWorker = {
    answerSize: 1,
    work: (records, verdicts) => kernel.verify(records, seed, verdicts),
    perTurn: perTurnOn(background),
    workLater: background && ((records) => background.verify(records, seed)),
    threads: background?.threads,
  };
  if (background || !seed || !kernel.allValid) return worker;
  return { ...worker, perTurn: PER_TURN.oneEquation, workLater: (records) => verifyInTurns(kernel, records, seed) };
}

/** A long slice is quick if all of it is valid. If not, it takes several turns. */
async function verifyInTurns(kernel: Kernel, records: Uint8Array, seed: Uint8Array): Promise<Uint8Array> {
  const verdicts = new Uint8Array(records.length / RecordLayout.size);
  const isLong = verdicts.length > PER_TURN.kernel;
  if (isLong && isTrue(kernel.allValid?.(records, seed))) return verdicts.fill(VERDICT_VALID);
  for (let start = 0; start < verdicts.length; start += PER_TURN.kernel) {
    if (isLong) await nextTurn();
    const end = start + PER_TURN.kernel;
    kernel.verify(
      records.subarray(start * RecordLayout.size, end * RecordLayout.size),
      seed,
      verdicts.subarray(start, end),
    );
  }
  return verdicts;
}

function onEngine(work: SliceWorker['work']): SliceWorker {
  return { answerSize: SLOT_SIZE, work, perTurn: PER_TURN.engine };
}

export function recoverer(context: Context): SliceWorker {
  const kernel = context.kernel();
  if (!kernel) return onEngine((records, points) => recoverOnEngine(context.engine, records, points));
  const { background } = kernel;
  return {
    answerSize: SLOT_SIZE,
    work: (records, points) => kernel.recover(records, points),
    perTurn: perTurnOn(background),
    workLater: background && ((records) => background.recover(records)),
    threads: background?.threads,
  };
}

export function tweakAdder(context: Context, point: Point): SliceWorker {
  const kernel = context.kernel();
  const addTweaks = kernel?.addTweaks?.bind(kernel, uncompress(point));
  if (!addTweaks) return onEngine((tweaks, points) => addTweaksOnEngine(context.engine, point, tweaks, points));
  const workLater = kernel?.background?.addTweaks?.bind(kernel.background, uncompress(point));
  const threads = workLater && kernel?.background?.threads;
  return { answerSize: SLOT_SIZE, work: addTweaks, perTurn: perTurnOn(workLater), workLater, threads };
}

/** Never the public kernel. `secret` is asked anew for each slice, since the key may have been destroyed. */
export function multiplier({ engine }: Context, secret: () => Uint8Array): SliceWorker {
  const { bulkEcdh } = engine;
  if (!bulkEcdh) return onEngine((keys, points) => ecdhOnEngine(engine, keys, secret(), points));
  const { background } = bulkEcdh;
  return {
    answerSize: SLOT_SIZE,
    work: (keys, points) => bulkEcdh.multiply(keys, secret(), points),
    perTurn: background ? PER_TURN.secrets : PER_TURN.kernel,
    workLater: background && ((keys) => background.multiply(keys, secret())),
    threads: background?.threads,
  };
}

/** Who walks for a prefix, and over how many offsets in one call. */
export interface Walker {
  readonly find: (query: PrefixQuery) => number | undefined | Promise<number | undefined>;
  readonly walkLength: number;
  readonly threads: number;
}

export function walker(context: Context): Walker {
  const kernel = context.kernel();
  if (!kernel) return { find: (query) => walkForPrefix(context.engine, query), walkLength: 512, threads: 0 };
  const { background } = kernel;
  const find: Walker['find'] = (query) => (background ?? kernel).findPrefix(query);
  return { find, walkLength: background ? 2 ** 18 : 2 ** 13, threads: background?.threads ?? 0 };
}
