import { publicModule, secretModule, simdModule } from '#kernel-modules';
import type { VectorUnit } from '@secp-kit/core/engine';
import { addon, pathSources, type PublicSource } from '../paths.js';
import { compiled } from '../wasm-kernel.js';
import { addonHost, type AddonWithSecrets } from './addon-host.js';
import { deferredKernel } from './deferred-kernel.js';
import { wasmHost } from './wasm-host.js';
import { layersLoader, type PathSource, type KernelLayers } from './layers.js';

export type { KernelLayers };

/** @deprecated Use {@link KernelLayers}. */
export type WholeKernel = KernelLayers;

function withSecretLayer(source: PublicSource): PathSource {
  const { path } = source;
  if (path !== 'wasm') return { ...source, openSecret: () => addonHost(addon() as AddonWithSecrets, path) };
  return {
    ...source,
    openPublic: () => deferredKernel(() => source.openPublic()),
    openSecret: () => wasmHost(compiled(secretModule)),
  };
}

let load: ReturnType<typeof layersLoader> | undefined;

/**
 * The public kernel and the secret layer on one path: the first of `ifma`, `wide64` and `wasm` on which both load and
 * pass their self-tests. Each is tried at most once. On `wasm`, the public kernel is compiled and tested on first use.
 * Never throws.
 *
 * @param forced The only path to try. An unknown one gives no kernel.
 * @param forcedBy What forced it, as the start of a sentence. By default, SECP_KIT_KERNEL.
 * @param vector The only vector unit to use under the path.
 */
export function loadKernelLayers(forced?: string, forcedBy?: string, vector?: VectorUnit): KernelLayers {
  return (load ??= layersLoader(pathSources({ publicModule, simdModule }).map(withSecretLayer)))(
    forced,
    forcedBy,
    vector,
  );
}

/** @deprecated Use {@link loadKernelLayers}. */
export const loadWholeKernel = loadKernelLayers;
