import { provider as pure } from '@secp-kit/backend-pure';
import { defineProvider, type EngineProvider } from '@secp-kit/core/engine';
import { loadWasmKernel } from '@secp-kit/kernel/wasm';
import { requireTiny } from '#tiny';
import { tinyEngine } from './engine.js';

/** The provider `wasm`: libsecp256k1 as WebAssembly, from `tiny-secp256k1`. */
export const provider: EngineProvider = defineProvider({
  id: 'wasm',
  priority: 200,
  load: () => ({ ...tinyEngine(requireTiny(), () => pure.load()), loadKernel: loadWasmKernel }),
  remedy: 'Install the package tiny-secp256k1. In a bundle for Node, mark secp-kit as external.',
});
