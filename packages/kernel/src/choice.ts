import type { Kernel, KernelChoice, KernelPath, SkippedKernel, VectorUnit } from '@secp-kit/core/engine';
import { processStart } from '@secp-kit/core/internal';
import type { CountingKernel } from './calls.js';
import { guard } from './guard.js';
import { moduleTrust, type Trust } from './trust.js';

/** Every path, best first. */
export const PATHS: readonly KernelPath[] = ['ifma', 'wide64', 'wasm'];

const NO_SCALAR_CODE: SkippedKernel = { path: 'ifma', reason: 'The option vector forces none.' };

/** A path that can be tried. */
export interface Candidate {
  readonly path: KernelPath;
  /** The kernel, or why there is none. Never throws. The answer changes only if the kernel loses its trust. */
  load(vector?: VectorUnit): Kernel | SkippedKernel;
}

/**
 * Wraps `open`, which may throw, so that it runs at most once and its kernel answers only under `guard`. A process that
 * starts from a V8 snapshot tries again, since neither addons nor WebAssembly load while a snapshot is built.
 */
export function candidate(path: KernelPath, open: () => CountingKernel, trust: Trust = moduleTrust()): Candidate {
  let outcome: Kernel | SkippedKernel | undefined;
  let triedIn: number | undefined;
  const attempt = (): Kernel | SkippedKernel => {
    triedIn = processStart();
    try {
      return guard(open(), path, trust);
    } catch (error) {
      return { path, reason: error instanceof Error ? error.message : String(error) };
    }
  };
  const load = (): Kernel | SkippedKernel => {
    if (trust.fault !== undefined) return { path, reason: trust.fault };
    if (!outcome || ('reason' in outcome && triedIn !== processStart())) outcome = attempt();
    return outcome;
  };
  return { path, load };
}

/**
 * The first candidate that loads. A `forced` path is the only one tried, unless it is a known path that is not among
 * the candidates: then it is meant for another provider.
 */
export function choose(
  candidates: readonly Candidate[],
  forced: string | undefined,
  forcedBy = 'SECP_KIT_KERNEL',
  vector?: VectorUnit,
): KernelChoice {
  if (forced && !PATHS.some((path) => path === forced)) {
    const reason = `${forcedBy} names no kernel path. Unset it, or set it to one of ${PATHS.join(', ')}.`;
    return { kernel: undefined, skipped: candidates.map(({ path }) => ({ path, reason })) };
  }
  const pinned = candidates.find(({ path }) => path === forced);
  const skipped: SkippedKernel[] = [];
  for (const option of candidates) {
    if (pinned && option !== pinned) {
      skipped.push({ path: option.path, reason: `${forcedBy} forces ${pinned.path}. Unset it to try this path.` });
      continue;
    }
    const outcome = vector === 'none' && option.path === 'ifma' ? NO_SCALAR_CODE : option.load(vector);
    if (!('reason' in outcome)) return { kernel: outcome, skipped };
    if (pinned) {
      const reason = `${outcome.reason} ${forcedBy} forces this path: unset it to allow another.`;
      return { kernel: undefined, skipped: [{ path: pinned.path, reason }] };
    }
    skipped.push(outcome);
  }
  return { kernel: undefined, skipped };
}
