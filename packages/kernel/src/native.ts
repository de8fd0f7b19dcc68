import type { KernelChoice, VectorUnit } from '@secp-kit/core/engine';
import { publicCandidates } from './candidates.js';
import { choose } from './choice.js';

/**
 * The first of `ifma`, `wide64` and `wasm` that loads here and passes its self-test. Each is tried at most once.
 * Once any part of the addon has given a wrong answer, only `wasm` is left. Never throws.
 *
 * @param forced The only path to try. An unknown one gives no kernel.
 * @param forcedBy What forced it, as the start of a sentence. By default, SECP_KIT_KERNEL.
 * @param vector The only vector unit to use under the path.
 */
export function loadNativeKernel(forced?: string, forcedBy?: string, vector?: VectorUnit): KernelChoice {
  return choose(publicCandidates(), forced, forcedBy, vector);
}
