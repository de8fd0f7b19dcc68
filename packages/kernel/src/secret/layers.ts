import type { KernelChoice, KernelPath, VectorUnit } from '@secp-kit/core/engine';
import type { CountingKernel } from '../calls.js';
import { choose } from '../choice.js';
import { candidateOf, type PublicSource } from '../paths.js';
import type { SecretHost } from './host.js';
import type { SecretOperations } from './operations.js';
import { testedOperations } from './self-test.js';

/** How to open both layers of one path. Either function may throw. */
export interface PathSource extends PublicSource {
  openSecret(): SecretHost;
}

/** A choice of path, with both layers of that path if there is one. */
export interface KernelLayers {
  readonly choice: KernelChoice;
  readonly layers: { readonly kernel: CountingKernel; readonly secrets: SecretOperations } | undefined;
}

/** A function that gives the first of these paths on which both layers load and pass their self-tests. */
export function layersLoader(
  sources: readonly PathSource[],
): (forced?: string, forcedBy?: string, vector?: VectorUnit) => KernelLayers {
  const secretLayers = new Map<KernelPath, SecretOperations>();
  const candidates = sources.map((source) => {
    const { path, trust } = source;
    const openPublic = (): CountingKernel => {
      const kernel = source.openPublic();
      secretLayers.set(path, testedOperations(source.openSecret(), path, trust));
      return kernel;
    };
    return candidateOf({ ...source, openPublic });
  });
  return (forced, forcedBy, vector) => {
    const choice = choose(candidates, forced, forcedBy, vector);
    const kernel = choice.kernel as CountingKernel | undefined; // what `openPublic` gave
    const secrets = kernel && secretLayers.get(kernel.path);
    return { choice, layers: secrets && { kernel, secrets } };
  };
}
