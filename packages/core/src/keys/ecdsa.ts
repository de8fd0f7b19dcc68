import type {
  EcdsaSignatureInput,
  EcdsaSignOptions,
  EcdsaVerifyOptions,
  MessageHashOptions,
} from '../api/arguments.js';
import type { Secp256k1 } from '../api/secp256k1.js';
import { CHECKED, type Checked } from '../base/opaque.js';
import { attempt, refuse } from '../base/refusal.js';
import type { Result } from '../base/result.js';
import { BYTES_32, type BytesRule, readBytes } from '../guards/bytes.js';
import type { KeyPair } from '../values/key-pair.js';
import { isKind } from '../values/kinds.js';
import type { PubKey } from '../values/public-keys.js';
import type { EcdsaSignature, RecoverableSignature } from '../values/signatures.js';
import { createFactory, type KeyFactory } from './factory.js';
import { open, TypedPrivateKey, TypedPublicKey } from './typed-key.js';

/**
 * Makes keys that can only sign and verify with ECDSA. Throws `SecpError` if `secp` is not a handle.
 *
 * @example
 * ```ts
 * import { Secp256k1 } from 'secp-kit';
 * import { ecdsaKeys } from 'secp-kit/keys';
 *
 * const secp = Secp256k1.get();
 * const key = ecdsaKeys(secp).generate();
 * const signature = key.sign('pay 5').unwrap();
 * key.publicKey.verify(signature, 'pay 5').unwrap(); // Throws unless it is valid.
 * ```
 */
export function ecdsaKeys(secp: Secp256k1): KeyFactory<EcdsaPrivateKey, EcdsaPublicKey, PubKey> {
  return createFactory(
    secp,
    (pair) => new EcdsaPrivateKey(CHECKED, secp, pair),
    (key) => (isKind(key, 'PubKey') ? new EcdsaPublicKey(CHECKED, secp, key) : refuse('invalid-public-key', NO_PARITY)),
  );
}

/** Guessing an even y would make every signature fail for half of all signers. */
const NO_PARITY = 'key is x-only, so it lacks the parity of y, which ECDSA needs. Ask for the compressed public key.';

/** The handle's own hint names the handle's methods. */
const DIGEST: BytesRule = { ...BYTES_32, hint: () => 'Hash the message first, or use sign and verify.' };

/** A private key that only makes ECDSA signatures. They follow RFC 6979, and have a low s. */
export class EcdsaPrivateKey extends TypedPrivateKey<'ecdsa', EcdsaPublicKey> {
  /** @internal */
  constructor(checked: Checked, secp: Secp256k1, pair: KeyPair) {
    super(checked, secp, pair, () => new EcdsaPublicKey(checked, secp, pair.pubKey));
  }

  /** Hashes bytes, or text as UTF-8, and signs the digest. The hash is SHA-256 by default. */
  sign(message: Uint8Array | string, options?: EcdsaSignOptions & MessageHashOptions): Result<EcdsaSignature> {
    return attempt(() => {
      const { secp, value } = open(this, ['EcdsaPrivateKey']);
      return secp.ecdsaSignMessage(message, value.privKey, options).unwrap();
    });
  }

  /** Signs a 32-byte digest. */
  signDigest(digest: Uint8Array, options?: EcdsaSignOptions): Result<EcdsaSignature> {
    return attempt(() => {
      const { secp, value } = open(this, ['EcdsaPrivateKey']);
      return secp.ecdsaSign(readBytes(digest, 'digest', DIGEST), value.privKey, options).unwrap();
    });
  }

  /** As `signDigest`, with the recovery id. */
  signRecoverable(digest: Uint8Array, options?: EcdsaSignOptions): Result<RecoverableSignature> {
    return attempt(() => {
      const { secp, value } = open(this, ['EcdsaPrivateKey']);
      return secp.ecdsaSignRecoverable(readBytes(digest, 'digest', DIGEST), value.privKey, options).unwrap();
    });
  }
}

/**
 * A public key that only verifies ECDSA signatures. A high s is refused unless the options accept it, and a recovery id
 * is ignored.
 */
export class EcdsaPublicKey extends TypedPublicKey<'ecdsa'> {
  /** @internal */
  constructor(checked: Checked, secp: Secp256k1, key: PubKey) {
    super(checked, 'ecdsa', secp, key);
  }

  /**
   * Hashes bytes, or text as UTF-8, and is ok only for a valid signature over the digest. A Result is always truthy, so
   * write `key.verify(…).unwrap()`, which throws unless the signature is valid, or test `.ok`.
   */
  verify(
    signature: EcdsaSignatureInput | RecoverableSignature,
    message: Uint8Array | string,
    options?: EcdsaVerifyOptions & MessageHashOptions,
  ): Result<true> {
    return attempt(() => {
      const { secp, value } = open(this, ['EcdsaPublicKey']);
      return secp.ecdsaVerifyMessage(signature, message, value, options).unwrap();
    });
  }

  /**
   * Ok only for a valid signature over a 32-byte digest. A Result is always truthy, so write
   * `key.verifyDigest(…).unwrap()`, which throws unless the signature is valid, or test `.ok`.
   */
  verifyDigest(
    signature: EcdsaSignatureInput | RecoverableSignature,
    digest: Uint8Array,
    options?: EcdsaVerifyOptions,
  ): Result<true> {
    return attempt(() => {
      const { secp, value } = open(this, ['EcdsaPublicKey']);
      return secp.ecdsaVerify(signature, readBytes(digest, 'digest', DIGEST), value, options).unwrap();
    });
  }
}
