import { defineProvider, type EngineProvider } from '@secp-kit/core/engine';
import { environmentVariable } from '@secp-kit/core/internal';
import { loadKernelLayers } from '@secp-kit/kernel/secret';
import { kernelEngine } from './engine.js';

const IDENTITY = { id: 'kernel', priority: 400 } as const;

const defined = new Map<string, EngineProvider>();

/** An engine runs on one path, so there is one for each value of SECP_KIT_KERNEL and each outcome that it has had. */
function current(): EngineProvider {
  const forced = environmentVariable('SECP_KIT_KERNEL');
  const loaded = loadKernelLayers(forced);
  const key = `${loaded.choice.kernel?.path ?? ''} ${forced ?? ''}`;
  const found =
    defined.get(key) ??
    defineProvider({ ...IDENTITY, load: () => kernelEngine(loaded), remedy: 'Or use another provider.' });
  defined.set(key, found);
  return found;
}

/**
 * The provider `kernel`: secp-kit's own C for every operation, in constant time wherever there is a secret. It is the
 * fastest provider, and is unaudited, so no entry point registers it.
 */
export const provider: EngineProvider = /* @__PURE__ */ Object.freeze({
  ...IDENTITY,
  load: () => current().load(),
  get: (options) => current().get(options),
} satisfies EngineProvider);
