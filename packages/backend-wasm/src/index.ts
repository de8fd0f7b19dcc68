import { provider as pure } from '@secp-kit/backend-pure';
import { defineProvider, type EngineProvider } from '@secp-kit/core/engine';
import { loadWasmKernel } from '@secp-kit/kernel/wasm';
import { requireTiny } from '#tiny';
import { tinyEngine } from './engine.js';

function remedy(cause: string): string {
  if (cause.includes("Cannot find module 'tiny-secp256k1'")) return 'Install the package tiny-secp256k1.';
  if (cause.includes('workerd')) return 'Use the provider kernel, from secp-kit/kernel.';
  if (/Content.Security|CSP/i.test(cause)) return "Allow 'wasm-unsafe-eval' in script-src.";
  return /WebAssembly|wasm code/i.test(cause)
    ? 'Use the provider pure, which needs no WebAssembly.'
    : 'Reinstall secp-kit.';
}

/** The provider `wasm`: libsecp256k1 as WebAssembly, from `tiny-secp256k1`. */
export const provider: EngineProvider = defineProvider({
  id: 'wasm',
  priority: 200,
  load() {
    const tiny = requireTiny();
    const engine = tinyEngine(tiny, () => pure.load());
    return { ...engine, ...(tiny.isCopy && { name: `${engine.name} (bundled copy)` }), loadKernel: loadWasmKernel };
  },
  remedy,
});
