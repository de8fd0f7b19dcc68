import { requireAddon } from '#kernel-addon';
import type { KernelChoice } from '@secp-kit/core/engine';
import { addonKernel, type Addon } from './addon-kernel.js';
import { candidate, choose } from './choice.js';
import { addonTrust } from './trust.js';
import { wasmCandidate } from './wasm-kernel.js';

let addon: Addon | undefined;

const nativeCandidates = (['ifma', 'wide64'] as const).map((path) =>
  candidate(path, () => addonKernel((addon ??= requireAddon() as Addon), path), addonTrust),
);

/**
 * The first of `ifma`, `wide64` and `wasm` that loads here and passes its self-test. Each is tried at most once.
 * Once any part of the addon has given a wrong answer, only `wasm` is left. Never throws.
 *
 * @param forced The value of SECP_KIT_KERNEL. That path is the only one tried; an unknown one gives no kernel.
 */
export function loadNativeKernel(forced?: string): KernelChoice {
  return choose([...nativeCandidates, wasmCandidate], forced);
}
