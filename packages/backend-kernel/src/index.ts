import type { EngineProvider } from '@secp-kit/core/engine';
import { defineKernelProvider } from '@secp-kit/core/internal';
import { loadKernelLayers } from '@secp-kit/kernel/secret';
import { kernelEngine } from './engine.js';

/**
 * The provider `kernel`: secp-kit's own C for every operation, in constant time wherever there is a secret. It is the
 * fastest provider, and is unaudited, so no entry point registers it.
 *
 * @example
 * ```ts
 * import { provider } from 'secp-kit/kernel';
 *
 * const secp = provider.get();
 * ```
 */
export const provider: EngineProvider = /* @__PURE__ */ defineKernelProvider({
  id: 'kernel',
  priority: 400,
  choose({ forced, forcedBy, vector }) {
    const { choice, layers } = loadKernelLayers(forced, forcedBy, vector);
    return { choice, engine: layers && kernelEngine(layers) };
  },
});
