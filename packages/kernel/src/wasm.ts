import type { KernelChoice } from '@secp-kit/core/engine';
import { choose } from './choice.js';
import { wasmCandidate } from './wasm-kernel.js';

/**
 * Compiles and self-tests the embedded WebAssembly kernel on the first call. Never throws.
 *
 * @param forced The value of SECP_KIT_KERNEL. A native path does not apply here; an unknown one gives no kernel.
 */
export function loadWasmKernel(forced?: string): KernelChoice {
  return choose([wasmCandidate], forced);
}
