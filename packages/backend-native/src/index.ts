import { defineProvider, type EngineProvider } from '@secp-kit/core/engine';
import { loadNativeKernel } from '@secp-kit/kernel/native';
import { requireSecp256k1 } from '#secp256k1';
import { addonEngine } from './engine.js';

function remedy(cause: string): string {
  if (cause.includes('a bundle')) return 'Mark secp-kit as external to use it.';
  if (cause.includes("Cannot find module 'secp256k1/bindings'")) {
    return 'Install the optional package secp256k1, which needs a C++ compiler where it ships no binary.';
  }
  if (cause.includes('No native build')) return 'Install a C++ compiler, then run `npm rebuild secp256k1`.';
  if (/no native addons|addons is disabled|--allow-/.test(cause)) return 'Use a provider that needs no addon.';
  return 'Run `npm rebuild secp256k1`, or use another provider.';
}

/** The provider `native`: libsecp256k1, through the `secp256k1` addon. */
export const provider: EngineProvider = defineProvider({
  id: 'native',
  priority: 300,
  load: () => ({ ...addonEngine(requireSecp256k1()), loadKernel: loadNativeKernel }),
  remedy,
});
