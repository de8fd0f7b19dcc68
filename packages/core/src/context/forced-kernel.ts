/** The options `kernel` and `vector`. */
import { refuse, refuseArgument } from '../base/refusal.js';
import type { KernelPath, VectorUnit } from '../engine/kernel.js';
import { type RawOptions, readChoice } from '../guards/options.js';

/** What a handle's options force. */
export interface ForcedKernel {
  /** The option `kernel`. */
  readonly kernel?: KernelPath | undefined;
  readonly vector?: VectorUnit | undefined;
  /** The path that either option needs. */
  readonly path?: KernelPath | undefined;
}

/** The paths that have each vector unit. */
const PATHS_WITH: Record<VectorUnit, readonly KernelPath[]> = {
  ifma: ['ifma'],
  avx512: ['wide64'],
  avx2: ['wide64'],
  simd: ['wasm'],
  none: ['wide64', 'wasm'],
};

export function readForcedKernel(given: RawOptions<'kernel' | 'vector'>): ForcedKernel {
  const kernel = readChoice(given.kernel, 'kernel', ['ifma', 'wide64', 'wasm']);
  const vector = readChoice(given.vector, 'vector', Object.keys(PATHS_WITH) as VectorUnit[]);
  if (kernel && vector && !PATHS_WITH[vector].includes(kernel)) {
    refuseArgument('invalid-argument', 'vector', `does not go with kernel '${kernel}'. Leave the option kernel out.`);
  }
  return { kernel, vector, path: vector && vector !== 'none' ? PATHS_WITH[vector][0] : kernel };
}

/** Refuses a handle on a provider that cannot run what the options force. */
export function refuseForced(
  { path, vector = 'none' }: ForcedKernel,
  cause = 'This provider has no such path: choose another provider.',
): never {
  const [option, asked = ''] = vector === 'none' ? ['kernel', path] : ['vector', vector];
  return refuse(
    'provider-unavailable',
    `The option ${option} asks for '${asked}', which cannot run here. ${cause}`,
    option,
  );
}
