import type { EngineProvider } from '@secp-kit/core/engine';
import { defineProviderWithoutKernel } from '@secp-kit/core/internal';
import { requireNoble } from '#noble';
import { nobleEngine } from './engine.js';

/**
 * The provider `pure`: plain JavaScript, from `@noble/curves`. It runs everywhere.
 *
 * @example
 * ```ts
 * import { provider } from 'secp-kit/pure';
 *
 * console.log(provider.get().id); // → pure
 * ```
 */
export const provider: EngineProvider = defineProviderWithoutKernel({
  id: 'pure',
  priority: 100,
  load: () => nobleEngine(requireNoble()),
  remedy: (cause) =>
    cause.includes("Cannot find module '@noble")
      ? 'Install the package @noble/curves, version 2.'
      : 'Reinstall secp-kit.',
});
