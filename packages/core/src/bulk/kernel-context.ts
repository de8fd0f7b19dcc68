import { ChosenKernel } from '../context/chosen-kernel.js';
import type { Settings } from '../context/settings.js';
import { uncompress } from '../curve/point.js';
import type { Engine, Point } from '../engine/engine.js';
import { RecordLayout, VERDICT_VALID } from '../engine/kernel.js';
import { engineChecker, isTrue } from '../operations/verdicts.js';
import { SLOT_SIZE } from '../records/records.js';
import { kernelChecker } from '../records/single.js';
import { WIRE_COPIERS } from '../records/wire.js';
import { BulkContext, type PrefixWorker } from './bulk-context.js';
import type { SliceWorker } from './list-job.js';
import { inBackground, withShortcut } from './list-runners.js';
import { onThreads } from './threads.js';

/** Entries in a slice, by where a multiplication runs. On other threads, it is making the results that takes the time. */
const SLICE_SIZE = { kernel: 96, oneEquation: 384, background: 4096, secrets: 1024 };

/** How many offsets make a slice of a prefix search. */
const WALK_LENGTH = { kernel: 2 ** 13, background: 2 ** 18 };

function workerOf(answerSize: number, work: SliceWorker['work'], threaded: SliceWorker['runner']): SliceWorker {
  return { answerSize, work, sliceSize: SLICE_SIZE[threaded ? 'background' : 'kernel'], runner: threaded };
}

/** Sends bulk work to the engine's kernel and its threads, where it has them. */
export class KernelContext extends BulkContext {
  override readonly copiers = WIRE_COPIERS;
  readonly #kernel: ChosenKernel;
  /** As `describe()` tells it. An engine that verifies on its own kernel is still the engine. */
  readonly #verifier: Settings['verifier'];

  constructor(engine: Engine, settings: Settings) {
    const kernel = new ChosenKernel(engine, settings.forced);
    const verifying = settings.verifier === 'kernel' || engine.verifiesOnKernel ? kernel.get() : undefined;
    super(engine, settings, verifying ? kernelChecker(verifying) : engineChecker(engine));
    this.#verifier = verifying ? settings.verifier : 'engine';
    this.#kernel = kernel;
  }

  override verifyWorker(seed: Uint8Array | undefined): SliceWorker {
    const kernel = this.#kernel.get();
    if (!kernel) return super.verifyWorker(seed);
    const { background } = kernel;
    const threaded = background && inBackground(background.threads, (records) => background.verify(records, seed));
    const worker = workerOf(1, (records, verdicts) => kernel.verify(records, seed, verdicts), threaded);
    if (background || !seed || !kernel.allValid) return worker;
    // A long slice is quick if all of it is valid.
    const ifAllValid = (records: Uint8Array): Uint8Array | undefined =>
      isTrue(kernel.allValid?.(records, seed))
        ? new Uint8Array(records.length / RecordLayout.size).fill(VERDICT_VALID)
        : undefined;
    return { ...worker, runner: withShortcut(SLICE_SIZE.oneEquation, ifAllValid) };
  }

  override recoverWorker(): SliceWorker {
    const kernel = this.#kernel.get();
    if (!kernel) return super.recoverWorker();
    const { background } = kernel;
    const threaded = background && inBackground(background.threads, (records) => background.recover(records));
    return workerOf(SLOT_SIZE, (records, points) => kernel.recover(records, points), threaded);
  }

  override tweakWorker(point: Point): SliceWorker {
    const kernel = this.#kernel.get();
    if (!kernel?.addTweaks) return super.tweakWorker(point);
    const { background } = kernel;
    const key = uncompress(point);
    const threaded =
      background?.addTweaks && inBackground(background.threads, background.addTweaks.bind(background, key));
    return workerOf(SLOT_SIZE, kernel.addTweaks.bind(kernel, key), threaded);
  }

  /** Never the public kernel, which takes variable time. */
  override ecdhWorker(secret: () => Uint8Array): SliceWorker {
    const { bulkEcdh } = this.engine;
    if (!bulkEcdh) return super.ecdhWorker(secret);
    const { background } = bulkEcdh;
    return {
      answerSize: SLOT_SIZE,
      work: (keys, points) => bulkEcdh.multiply(keys, secret(), points),
      sliceSize: background ? SLICE_SIZE.secrets : SLICE_SIZE.kernel,
      runner: background && inBackground(background.threads, (keys) => background.multiply(keys, secret())),
    };
  }

  override prefixWorker(): PrefixWorker {
    const kernel = this.#kernel.get();
    if (!kernel) return super.prefixWorker();
    const { background } = kernel;
    const find: PrefixWorker['find'] = (query) => kernel.findPrefix(query);
    if (!background) return { walkLength: WALK_LENGTH.kernel, find };
    return {
      walkLength: WALK_LENGTH.background,
      find,
      onThreads: (work) =>
        onThreads(this, { ...work, threads: background.threads, perform: (query) => background.findPrefix(query) }),
    };
  }

  override describeKernel(): ReturnType<BulkContext['describeKernel']> {
    return { ...this.#kernel.describe(), verifier: this.#verifier };
  }
}
