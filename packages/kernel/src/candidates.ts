// `#kernel-wasm` and `#kernel-modules` are the same loader, except in workerd, where only the second imports .wasm files.
// The providers `native` and `wasm` cannot run there, so they must not make a bundler ask for a loader of such files.
import { publicModule, simdModule } from '#kernel-wasm';
import type { Candidate } from './choice.js';
import { candidateOf, pathSources } from './paths.js';

let candidates: readonly Candidate[] | undefined;

/** The paths without their secret layers. The providers `native` and `wasm` share them, so each is opened once. */
export const publicCandidates = (): readonly Candidate[] =>
  (candidates ??= pathSources({ publicModule, simdModule }).map(candidateOf));
