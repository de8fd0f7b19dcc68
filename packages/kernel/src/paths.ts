import { requireAddon } from '#kernel-addon';
import type { KernelPath } from '@secp-kit/core/engine';
import { addonKernel, type Addon } from './addon-kernel.js';
import type { CountingKernel } from './calls.js';
import { candidate, type Candidate } from './choice.js';
import { simdKernel } from './simd-kernel.js';
import { addonTrust, moduleTrust, type Trust } from './trust.js';
import { vectorCandidate, withVectorUnits, type VectorCandidate } from './vector.js';
import { compiled, wasmKernel } from './wasm-kernel.js';

/** How to open the variable-time kernel of one path. */
export interface PublicSource {
  readonly path: KernelPath;
  readonly trust: Trust;
  /** For its bulk calls, best first. */
  readonly vectorUnits?: readonly VectorCandidate[];
  /** May throw. */
  openPublic(): CountingKernel;
}

/** The functions of the WASM loader that give variable-time modules. */
export interface PublicModules {
  readonly publicModule: () => object;
  readonly simdModule: () => object;
}

let loadedAddon: Addon | undefined;

/** The addon, which is loaded on the first call. Throws if it does not load. */
export const addon = (): Addon => (loadedAddon ??= requireAddon() as Addon);

const addonUnit = (unit: 'avx512' | 'avx2'): VectorCandidate =>
  vectorCandidate('wide64', unit, () => addonKernel(addon(), 'wide64', unit), addonTrust);

/** Every path, best first. Nothing is loaded yet. */
export const pathSources = ({ publicModule, simdModule }: PublicModules): readonly PublicSource[] => [
  { path: 'ifma', trust: addonTrust, openPublic: () => addonKernel(addon(), 'ifma') },
  {
    path: 'wide64',
    trust: addonTrust,
    vectorUnits: [addonUnit('avx512'), addonUnit('avx2')],
    openPublic: () => addonKernel(addon(), 'wide64'),
  },
  {
    path: 'wasm',
    trust: moduleTrust(),
    vectorUnits: [vectorCandidate('wasm', 'simd', () => simdKernel(simdModule), moduleTrust())],
    openPublic: () => wasmKernel(compiled(publicModule)),
  },
];

/** The candidate that opens `source` when it is first tried. */
export function candidateOf(source: PublicSource): Candidate {
  const scalar = candidate(source.path, () => source.openPublic(), source.trust);
  return source.vectorUnits ? withVectorUnits(scalar, source.vectorUnits) : scalar;
}
