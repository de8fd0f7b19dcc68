import { requireAddon } from '#kernel-addon';
import { publicModule, secretModule } from '#kernel-modules';
import { addonKernel } from '../addon-kernel.js';
import { addonTrust, moduleTrust } from '../trust.js';
import { compiled, wasmKernel } from '../wasm-kernel.js';
import { addonHost, type AddonWithSecrets } from './addon-host.js';
import { wasmHost } from './wasm-host.js';
import { layersLoader, type PathSource, type KernelLayers } from './layers.js';

export type { KernelLayers };

/** @deprecated Use {@link KernelLayers}. */
export type WholeKernel = KernelLayers;

let loadedAddon: AddonWithSecrets | undefined;
const addon = (): AddonWithSecrets => (loadedAddon ??= requireAddon() as AddonWithSecrets);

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

let load: ReturnType<typeof layersLoader> | undefined;

/**
 * The public kernel and the secret layer on one path: the first of `ifma`, `wide64` and `wasm` on which both load and
 * pass their self-tests. Each is tried at most once. Never throws.
 *
 * @param forced The value of SECP_KIT_KERNEL. That path is the only one tried; an unknown one gives no kernel.
 */
export function loadKernelLayers(forced?: string): KernelLayers {
  return (load ??= layersLoader([native('ifma'), native('wide64'), wasm()]))(forced);
}

/** @deprecated Use {@link loadKernelLayers}. */
export const loadWholeKernel = loadKernelLayers;
