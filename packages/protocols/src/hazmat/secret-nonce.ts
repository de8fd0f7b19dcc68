import type { Bytes, Result, Secp256k1 } from '@secp-kit/core';
import {
  attempt,
  checkSecp,
  concat,
  exactly,
  isNonZeroScalar,
  isZero,
  readBytes,
  refuse,
  withSecrets,
} from '@secp-kit/core/internal';
import { readPubKey } from '../common/public-keys.js';
import { nonceOf, seal, type SecretNonce, spend } from '../musig2/secret-nonce.js';

/**
 * Spends a MuSig2 secret nonce, and gives BIP327's 97 bytes: k₁ ‖ k₂ ‖ the signer's key. Whoever signs twice with these
 * bytes, or learns them and sees the one partial signature, has the private key. Keep them out of backups.
 */
export function exportSecretNonce(secretNonce: SecretNonce): Result<Bytes> {
  return attempt(() =>
    spend(secretNonce, ({ scalars, signer }) =>
      withSecrets((keep) => concat(...scalars.map((scalar) => keep(scalar.exportBytes())), signer.toBytes())),
    ),
  );
}

/** The nonce that `exportSecretNonce` gave. Nothing stops a second import: erase every copy before you sign. */
export function importSecretNonce(secp: Secp256k1, bytes: Uint8Array): Result<SecretNonce> {
  return attempt(() =>
    withSecrets((keep) => {
      checkSecp(secp);
      const own = keep(readBytes(bytes, 'The secret nonce', exactly(97)));
      if (isZero(own) && isZero(own, 32))
        refuse('destroyed', 'The secret nonce is zeros, as it is once it has signed.');
      if (!isNonZeroScalar(own) || !isNonZeroScalar(own, 32)) {
        refuse('invalid-private-key', 'The secret nonce is out of range: each half must be from 1 to n - 1.');
      }
      const signer = readPubKey(secp, own.slice(64), "The secret nonce's key");
      return seal(nonceOf(secp, [keep(own.slice(0, 32)), keep(own.slice(32, 64))], signer));
    }),
  );
}
