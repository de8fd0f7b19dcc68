import type { Secp256k1 } from '../api/secp256k1.js';
import { runOrThrow } from '../base/refusal.js';
import { checkSecp } from '../input/handle.js';
import type { TinySecp256k1 } from './api.js';
import { pointFunctions } from './points.js';
import { privateFunctions } from './private-keys.js';
import { signatureFunctions } from './signatures.js';

export type { TinySecp256k1 } from './api.js';

/**
 * The API of tiny-secp256k1 on this handle: the `ecc` object that bitcoinjs-lib, ecpair and bip32 take. Its functions
 * need no `this`. Once the handle is closed, they throw a `SecpError` with the code `closed`.
 *
 * @example
 * ```ts
 * import { Secp256k1 } from 'secp-kit';
 * import { tinySecp256k1 } from 'secp-kit/compat';
 *
 * const secp = Secp256k1.get();
 * const ecc = tinySecp256k1(secp);
 * console.log(ecc.isPoint(Secp256k1.G.toBytes())); // → true
 * ```
 */
export function tinySecp256k1(secp: Secp256k1): TinySecp256k1 {
  runOrThrow(() => checkSecp(secp));
  return {
    __initializeContext: () => secp.randomizeContext(),
    ...pointFunctions(secp),
    ...privateFunctions(secp),
    ...signatureFunctions(secp),
  };
}
