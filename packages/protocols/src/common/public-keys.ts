/** Public keys among a protocol's arguments. The handle parses what is not a value of this copy of core. */
import type { PubKey, Secp256k1, XOnlyPubKey } from '@secp-kit/core';
import { isBytes, isKind, lengthOf, refuseArgument, valueOf } from '@secp-kit/core/internal';

/** A PubKey, or its SEC1 bytes. */
export function readPubKey(secp: Secp256k1, value: unknown, name: string): PubKey {
  return isKind(value, 'PubKey') ? value : valueOf(secp.ecPubKeyParse(value as Uint8Array), name);
}

/** A PubKey whose holder will sign or spend with it. For them, the two keys with one x are different keys. */
export function readHolderKey(secp: Secp256k1, value: unknown, name: string): PubKey {
  const is32Bytes = isBytes(value) && lengthOf(value) === 32;
  if (!is32Bytes && !isKind(value, 'XOnlyPubKey')) return readPubKey(secp, value, name);
  return refuseArgument(
    is32Bytes ? 'invalid-length' : 'invalid-argument',
    name,
    `must be a PubKey, or 33 or 65 bytes, got ${is32Bytes ? '32' : 'an XOnlyPubKey'}. Ask its holder for the ` +
      'full key. If you lift an x-only key with ecPubKeyFromXOnly, a holder whose y is odd must negate their private ' +
      'key with ecPrivKeyNegate.',
  );
}

/** An XOnlyPubKey, or its 32 bytes. */
export function readXOnlyPubKey(secp: Secp256k1, value: unknown, name: string): XOnlyPubKey {
  return isKind(value, 'XOnlyPubKey') ? value : valueOf(secp.xOnlyPubKeyParse(value as Uint8Array), name);
}
