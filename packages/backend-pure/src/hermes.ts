import type { EngineProvider } from '@secp-kit/core/engine';
import { defineProviderWithoutKernel } from '@secp-kit/core/internal';
import { hermesEngine } from './hermes/engine.js';

/**
 * The provider `hermes`, for React Native: noble's curve code over field arithmetic of ours, which avoids the slow `%`
 * of Hermes. It runs on any runtime. Nothing registers it for you, since it hands secrets to our own arithmetic.
 *
 * @example
 * ```ts
 * import { provider } from 'secp-kit/hermes';
 *
 * const secp = provider.get();
 * const { privKey, pubKey } = secp.ecKeyPairCreate();
 * const signature = secp.ecdsaSignMessage('hello', privKey).unwrap();
 * console.log(secp.ecdsaVerifyMessage(signature, 'hello', pubKey).ok); // → true
 * ```
 */
export const provider: EngineProvider = defineProviderWithoutKernel({
  id: 'hermes',
  priority: 150,
  load: hermesEngine,
  remedy: 'Reinstall secp-kit.',
});
