// Sends a path's bulk calls to the best vector unit that runs here. The scalar code keeps all other work.
import {
  RecordLayout,
  type KernelPath,
  type SkippedVector,
  type VectorChoice,
  type VectorUnit,
} from '@secp-kit/core/engine';
import { TWEAK_SIZE, type CountingKernel, type DoublesUnit } from './calls.js';
import { candidate, type Candidate } from './choice.js';
import type { Trust } from './trust.js';

/** With fewer items than this, the scalar code is as fast. */
export const MIN_VECTOR_ITEMS: Record<DoublesUnit, number> = { avx512: 8, avx2: 32, simd: 16 };

const NOT_NEAREST =
  "This thread's floating-point rounding mode is not the default. Find the native library that changed it.";

/** In an array, so that the sums below are not worked out when this file is compiled. */
const ROUNDING_PROBE = /* @__PURE__ */ Float64Array.of(2 ** 52);

/** JavaScript shares its thread's rounding mode with the kernel. */
function roundsToNearest(): boolean {
  const large = ROUNDING_PROBE[0] ?? 0;
  return large + 0.25 === large && large + 0.75 === large + 1;
}

/** A vector unit that can be tried. */
export interface VectorCandidate {
  readonly vector: DoublesUnit;
  readonly trust: Trust;
  /** Its kernel, or why it cannot run now. Never throws. */
  load(): CountingKernel | string;
}

/** As `candidate`, for a vector unit of `path`. */
export function vectorCandidate(
  path: KernelPath,
  vector: DoublesUnit,
  open: () => CountingKernel,
  trust: Trust,
): VectorCandidate {
  const once = candidate(path, open, trust);
  const load = (): CountingKernel | string => {
    if (!roundsToNearest()) return NOT_NEAREST;
    const outcome = once.load();
    return 'reason' in outcome ? outcome.reason : (outcome as CountingKernel);
  };
  return { vector, trust, load };
}

/** The arguments are not checked yet. Whichever kernel gets them does that. */
const countOf = (items: Uint8Array | undefined, size: number = RecordLayout.size): number =>
  (items?.length ?? 0) / size;

function routed(
  path: Candidate,
  scalar: CountingKernel,
  units: readonly VectorCandidate[],
  forced?: VectorUnit,
): CountingKernel {
  const allowed = units.filter(({ vector }) => vector === (forced ?? vector));

  /**
   * A unit that fails its self-test has written nothing, so the next can take the call. Once the scalar code has failed
   * one, it gets every call and refuses it.
   */
  function run<T>(count: number, call: (kernel: CountingKernel) => T): T {
    for (const unit of allowed) {
      const kernel = count >= MIN_VECTOR_ITEMS[unit.vector] && !('reason' in path.load()) && unit.load();
      if (typeof kernel !== 'object') continue;
      try {
        return call(kernel);
      } catch (error) {
        if (unit.trust.fault === undefined) throw error;
      }
    }
    return call(scalar);
  }

  function describeVector(): VectorChoice {
    const skipped: SkippedVector[] = [];
    for (const unit of units) {
      const outcome = allowed.includes(unit) ? unit.load() : `The option vector forces ${forced ?? ''}.`;
      if (typeof outcome !== 'string') return { vector: unit.vector, skipped };
      skipped.push({ vector: unit.vector, reason: outcome });
    }
    return { vector: 'none', skipped };
  }

  const { background } = scalar;
  const threadsOf = (kernel: CountingKernel) => kernel.background as NonNullable<typeof background>;
  return {
    ...scalar,
    describeVector,
    verify: (records, seed, verdicts) => run(countOf(records), (kernel) => kernel.verify(records, seed, verdicts)),
    trace: (records, seed, verdicts) => run(countOf(records), (kernel) => kernel.trace(records, seed, verdicts)),
    recover: (records, points) => run(countOf(records), (kernel) => kernel.recover(records, points)),
    addTweaks: (point, tweaks, points) =>
      run(countOf(tweaks, TWEAK_SIZE), (kernel) => kernel.addTweaks(point, tweaks, points)),
    ...(scalar.allValid && {
      allValid: (records, seed) => run(countOf(records), (kernel) => kernel.allValid?.(records, seed) === true),
    }),
    ...(background && {
      background: {
        ...background,
        verify: (records, seed) => run(countOf(records), (kernel) => threadsOf(kernel).verify(records, seed)),
        recover: (records) => run(countOf(records), (kernel) => threadsOf(kernel).recover(records)),
        addTweaks: (point, tweaks) =>
          run(countOf(tweaks, TWEAK_SIZE), (kernel) => threadsOf(kernel).addTweaks(point, tweaks)),
      },
    }),
  };
}

/**
 * The same path, with these vector units under it, best first. No unit is opened before a bulk call needs it or
 * `describeVector` asks, unless it is forced.
 */
export function withVectorUnits(scalar: Candidate, units: readonly VectorCandidate[]): Candidate {
  const { path } = scalar;
  const kernels = new Map<VectorUnit | undefined, CountingKernel>();
  return {
    path,
    load(forced) {
      const outcome = scalar.load();
      if ('reason' in outcome) return outcome;
      const unit = units.find(({ vector }) => vector === forced)?.load();
      if (typeof unit === 'string') return { path, reason: unit };
      const kernel = kernels.get(forced) ?? routed(scalar, outcome as CountingKernel, units, forced);
      kernels.set(forced, kernel);
      return kernel;
    },
  };
}
