import { defineProvider, type EngineProvider } from '@secp-kit/core/engine';
import { loadNativeKernel } from '@secp-kit/kernel/native';
import { requireSecp256k1 } from '#secp256k1';
import { addonEngine } from './engine.js';

/** The provider `native`: libsecp256k1, through the `secp256k1` addon. */
export const provider: EngineProvider = defineProvider({
  id: 'native',
  priority: 300,
  load: () => ({ ...addonEngine(requireSecp256k1()), loadKernel: loadNativeKernel }),
  remedy:
    'Install the optional package secp256k1, which needs a C++ compiler where it ships no binary. ' +
    'In a bundle, mark secp-kit as external.',
});
