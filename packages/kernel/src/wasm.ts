import type { KernelChoice, VectorUnit } from '@secp-kit/core/engine';
import { publicCandidates } from './candidates.js';
import { choose } from './choice.js';

/**
 * Compiles and self-tests the embedded WebAssembly kernel on the first call. Never throws.
 *
 * @param forced A forced path. A native one does not apply here, and an unknown one gives no kernel.
 * @param forcedBy What forced it, as the start of a sentence. By default, SECP_KIT_KERNEL.
 * @param vector The only vector unit to use under the path.
 */
export function loadWasmKernel(forced?: string, forcedBy?: string, vector?: VectorUnit): KernelChoice {
  const candidates = publicCandidates().filter(({ path }) => path === 'wasm');
  return choose(candidates, forced, forcedBy, vector);
}
