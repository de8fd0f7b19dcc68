import { requireAddon } from '#kernel-addon';
import { publicModule, secretModule } from '#kernel-modules';
import { addonKernel } from '../addon-kernel.js';
import { addonTrust, moduleTrust } from '../trust.js';
import { compiled, wasmKernel } from '../wasm-kernel.js';
import { addonHost, type WholeAddon } from './addon-host.js';
import { wasmHost } from './wasm-host.js';
import { wholeKernelLoader, type PathSource, type WholeKernel } from './whole-kernel.js';

export type { WholeKernel };

let loadedAddon: WholeAddon | undefined;
const addon = (): WholeAddon => (loadedAddon ??= requireAddon() as WholeAddon);

const native = (path: 'ifma' | 'wide64'): PathSource => ({
  path,
  trust: addonTrust,
  openPublic: () => addonKernel(addon(), path),
  openSecret: () => addonHost(addon(), path),
});

const wasm = (): PathSource => ({
  path: 'wasm',
  trust: moduleTrust(),
  openPublic: () => wasmKernel(compiled(publicModule)),
  openSecret: () => wasmHost(compiled(secretModule)),
});

let load: ReturnType<typeof wholeKernelLoader> | undefined;

/**
 * The public kernel and the secret layer on one path: the first of `ifma`, `wide64` and `wasm` on which both load and
 * pass their self-tests. Each is tried at most once. Never throws.
 *
 * @param forced The value of SECP_KIT_KERNEL. That path is the only one tried; an unknown one gives no kernel.
 */
export function loadWholeKernel(forced?: string): WholeKernel {
  return (load ??= wholeKernelLoader([native('ifma'), native('wide64'), wasm()]))(forced);
}
