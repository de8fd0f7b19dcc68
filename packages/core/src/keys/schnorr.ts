import type { SchnorrSignatureInput, SchnorrSignOptions } from '../api/arguments.js';
import type { Secp256k1 } from '../api/secp256k1.js';
import { CHECKED, type Checked } from '../base/opaque.js';
import { attempt } from '../base/refusal.js';
import type { Result } from '../base/result.js';
import type { KeyPair } from '../values/key-pair.js';
import { isKind } from '../values/kinds.js';
import type { XOnlyPubKey } from '../values/public-keys.js';
import type { SchnorrSignature } from '../values/signatures.js';
import { createFactory, type KeyFactory } from './factory.js';
import { open, TypedPrivateKey, TypedPublicKey } from './typed-key.js';

/**
 * Makes keys that can only sign and verify with Schnorr (BIP340). Throws `SecpError` if `secp` is not a handle.
 *
 * @example
 * ```ts
 * import { Secp256k1 } from 'secp-kit';
 * import { schnorrKeys } from 'secp-kit/keys';
 *
 * const secp = Secp256k1.get();
 * const key = schnorrKeys(secp).generate();
 * const message = new TextEncoder().encode('pay 5');
 * key.publicKey.verify(key.sign(message).unwrap(), message).unwrap(); // Throws unless it is valid.
 * ```
 */
export function schnorrKeys(secp: Secp256k1): KeyFactory<SchnorrPrivateKey, SchnorrPublicKey> {
  return createFactory(
    secp,
    (pair) => new SchnorrPrivateKey(CHECKED, secp, pair),
    (key) => new SchnorrPublicKey(CHECKED, secp, isKind(key, 'PubKey') ? key.xOnly() : key),
  );
}

/** A private key that only makes Schnorr signatures (BIP340). */
export class SchnorrPrivateKey extends TypedPrivateKey<'schnorr', SchnorrPublicKey> {
  /** @internal */
  constructor(checked: Checked, secp: Secp256k1, pair: KeyPair) {
    super(checked, secp, pair, () => new SchnorrPublicKey(checked, secp, pair.xOnlyPubKey));
  }

  /** Signs bytes of any length, without hashing them first. */
  sign(message: Uint8Array, options?: SchnorrSignOptions): Result<SchnorrSignature> {
    return attempt(() => {
      const { secp, value } = open(this, ['SchnorrPrivateKey']);
      return secp.schnorrSigSign(message, value, options).unwrap();
    });
  }
}

/** A public key that only verifies Schnorr signatures (BIP340). It is x-only, whatever it was imported from. */
export class SchnorrPublicKey extends TypedPublicKey<'schnorr'> {
  /** @internal */
  constructor(checked: Checked, secp: Secp256k1, key: XOnlyPubKey) {
    super(checked, 'schnorr', secp, key);
  }

  /**
   * Ok only for a valid signature over these bytes. A Result is always truthy, so write `key.verify(…).unwrap()`, which
   * throws unless the signature is valid, or test `.ok`.
   */
  verify(signature: SchnorrSignatureInput, message: Uint8Array): Result<true> {
    return attempt(() => {
      const { secp, value } = open(this, ['SchnorrPublicKey']);
      return secp.schnorrSigVerify(signature, message, value).unwrap();
    });
  }
}
