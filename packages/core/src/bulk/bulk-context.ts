import type { Description } from '../api/provider.js';
import type { KernelDescription } from '../context/chosen-kernel.js';
import { Context } from '../context/context.js';
import type { Point } from '../engine/engine.js';
import type { PrefixQuery } from '../engine/kernel.js';
import { SLOT_SIZE } from '../records/records.js';
import type { WIRE_COPIERS } from '../records/wire.js';
import { addTweaksOnEngine, ecdhOnEngine, recoverOnEngine, verifyOnEngine } from './engine-worker.js';
import type { JobSteps } from './job.js';
import type { SliceWorker } from './list-job.js';
import { walkForPrefix } from './prefix-walk.js';
import type { ThreadWork } from './threads.js';

/** Who searches for a prefix. */
export interface PrefixWorker {
  /** How many offsets make a slice. */
  readonly walkLength: number;
  find(query: PrefixQuery): number | undefined;
  /** Where it is given, the search runs on other threads. */
  readonly onThreads?: (work: Omit<ThreadWork<PrefixQuery, number | undefined>, 'threads' | 'perform'>) => JobSteps;
}

const pointByPoint = (work: SliceWorker['work']): SliceWorker => ({ answerSize: SLOT_SIZE, work, sliceSize: 1 });

/**
 * A handle's state, with a worker for each kind of bulk call. Here the engine does all of the work. `KernelContext` adds
 * kernels and threads, so that a bundle with `pure` alone holds none of their code.
 */
export class BulkContext extends Context {
  /** Short cuts for reading wire bytes. They pay only beside the speed of a kernel. */
  readonly copiers: Partial<typeof WIRE_COPIERS> = {};

  /** Without a seed, each record is verified exactly. */
  verifyWorker(seed: Uint8Array | undefined): SliceWorker {
    const work: SliceWorker['work'] = (records, verdicts) => verifyOnEngine(this.engine, records, seed, verdicts);
    return { answerSize: 1, work, sliceSize: this.engine.sumIsInfinity ? 4 : 1 };
  }

  recoverWorker(): SliceWorker {
    return pointByPoint((records, points) => recoverOnEngine(this.engine, records, points));
  }

  tweakWorker(point: Point): SliceWorker {
    return pointByPoint((tweaks, points) => addTweaksOnEngine(this.engine, point, tweaks, points));
  }

  /** `secret` is asked anew for each slice, since the key may have been destroyed. */
  ecdhWorker(secret: () => Uint8Array): SliceWorker {
    return pointByPoint((keys, points) => ecdhOnEngine(this.engine, keys, secret(), points));
  }

  prefixWorker(): PrefixWorker {
    return { walkLength: 512, find: (query) => walkForPrefix(this.engine, query) };
  }

  describeKernel(): KernelDescription & Pick<Description, 'verifier'> {
    return { kernel: null, vector: undefined, skippedKernels: [], skippedVectors: undefined, verifier: 'engine' };
  }
}
