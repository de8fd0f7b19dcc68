import type { EcdhOptions } from '../api/arguments.js';
import type { Secp256k1 } from '../api/secp256k1.js';
import { CHECKED, type Checked } from '../base/opaque.js';
import { attempt } from '../base/refusal.js';
import type { Result } from '../base/result.js';
import { wiping } from '../base/wiping.js';
import type { KeyPair } from '../values/key-pair.js';
import type { PubKey, XOnlyPubKey } from '../values/public-keys.js';
import { SharedSecret } from '../values/secrets.js';
import { type DeriveKeyOptions, readDerivation } from './derivation.js';
import { createFactory, type KeyFactory } from './factory.js';
import { open, TypedPrivateKey, TypedPublicKey } from './typed-key.js';

/**
 * Makes keys that can only agree on secrets, by ECDH. Throws `SecpError` if `secp` is not a handle.
 *
 * @example
 * ```ts
 * import { Secp256k1 } from 'secp-kit';
 * import { keyAgreementKeys } from 'secp-kit/keys';
 *
 * const secp = Secp256k1.get();
 * const [alice, bob] = [keyAgreementKeys(secp).generate(), keyAgreementKeys(secp).generate()];
 * const key = alice.deriveKey(bob.publicKey, { kdf: 'hkdf-sha256', info: 'chat v1' }).unwrap();
 * console.log(key.exportBytes().length); // → 32
 * ```
 */
export function keyAgreementKeys(secp: Secp256k1): KeyFactory<KeyAgreementPrivateKey, KeyAgreementPublicKey> {
  return createFactory(
    secp,
    (pair) => new KeyAgreementPrivateKey(CHECKED, secp, pair),
    (key) => new KeyAgreementPublicKey(CHECKED, secp, key),
  );
}

/** A private key that is only for ECDH. */
export class KeyAgreementPrivateKey extends TypedPrivateKey<'key-agreement', KeyAgreementPublicKey> {
  /** @internal */
  constructor(checked: Checked, secp: Secp256k1, pair: KeyPair) {
    super(checked, secp, pair, () => new KeyAgreementPublicKey(checked, secp, pair.pubKey));
  }

  /** What the handle's `ecdh` gives. A key that was imported x-only needs the output `'x'`. */
  sharedSecret(publicKey: KeyAgreementPublicKey, options?: EcdhOptions): Result<SharedSecret> {
    return attempt(() => agree(this, publicKey, options));
  }

  /** A symmetric key, derived from the x of the shared point. */
  deriveKey(publicKey: KeyAgreementPublicKey, options: DeriveKeyOptions): Result<SharedSecret> {
    return attempt(() => {
      const derive = readDerivation(options);
      const x = wiping(agree(this, publicKey, { output: 'x' }), (shared) => shared.exportBytes());
      return new SharedSecret(CHECKED, wiping(x, derive));
    });
  }
}

/** The other party's public key in ECDH. */
export class KeyAgreementPublicKey extends TypedPublicKey<'key-agreement'> {
  /** @internal */
  constructor(checked: Checked, secp: Secp256k1, key: PubKey | XOnlyPubKey) {
    super(checked, 'key-agreement', secp, key);
  }
}

const HOW_TO_GET_ONE = 'Get one from keyAgreementKeys(secp).importPublic, or as the publicKey of an agreement key.';

function agree(ours: unknown, theirs: unknown, options: EcdhOptions | undefined): SharedSecret {
  const { secp, value } = open(ours, ['KeyAgreementPrivateKey']);
  const peer = open(theirs, ['KeyAgreementPublicKey'], 'publicKey', HOW_TO_GET_ONE);
  // The handle refuses an x-only key for any output but 'x'.
  return secp.ecdh(peer.value as PubKey, value.privKey, options).unwrap();
}
