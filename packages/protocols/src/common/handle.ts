/**
 * Calls on a handle, as straight lines. The handle may come from another copy of core, so its values are read through
 * their public methods, and it is the judge of whether they are real.
 */
import type { KeyPair, PrivKey, PubKey, Result, Secp256k1, XOnlyPubKey } from '@secp-kit/core';
import { attempt, isBytes, isKind, lengthOf, refuse } from '@secp-kit/core/internal';

/** The value of a Result, or a refusal with its error. */
export function take<T>(result: Result<T>): T {
  return result.ok ? result.value : refuse(result.error.code, result.error.message);
}

/** As `take`, where the message starts with the name of the handle's argument, and `name` is that of ours. */
export function takeAs<T>(name: string, result: Result<T>): T {
  if (result.ok) return result.value;
  return refuse(result.error.code, result.error.message.replace(/^(?:pubKey|xOnlyPubKey|privKey)\S*/, name));
}

/** Refuses with `closed`, which a handle tells only in answer to a call. */
export function requireOpen(secp: Secp256k1): void {
  take(secp.ecPrivKeyParse(1n));
}

/** Runs a method that gives a Result. */
export function attemptOn<T>(secp: Secp256k1, operation: () => T): Result<T> {
  return attempt(() => {
    requireOpen(secp);
    return operation();
  });
}

/** A PubKey, or its SEC1 bytes. */
export function readPubKey(secp: Secp256k1, value: unknown, name: string): PubKey {
  return isKind(value, 'PubKey') ? value : takeAs(name, secp.ecPubKeyParse(value as Uint8Array));
}

/** A PubKey whose holder will sign or spend with it. For them, the two keys with one x are different keys. */
export function readHolderKey(secp: Secp256k1, value: unknown, name: string): PubKey {
  const is32Bytes = isBytes(value) && lengthOf(value) === 32;
  if (!is32Bytes && !isKind(value, 'XOnlyPubKey')) return readPubKey(secp, value, name);
  return refuse(
    is32Bytes ? 'invalid-length' : 'invalid-argument',
    `${name} must be a PubKey, or 33 or 65 bytes, got ${is32Bytes ? '32' : 'an XOnlyPubKey'}. Ask its holder for the ` +
      'full key. If you lift an x-only key with ecPubKeyFromXOnly, a holder whose y is odd must negate their private ' +
      'key with ecPrivKeyNegate.',
  );
}

/** An XOnlyPubKey, or its 32 bytes. */
export function readXOnlyPubKey(secp: Secp256k1, value: unknown, name: string): XOnlyPubKey {
  return isKind(value, 'XOnlyPubKey') ? value : takeAs(name, secp.xOnlyPubKeyParse(value as Uint8Array));
}

/** A PrivKey that is not destroyed. */
export function readPrivKey(secp: Secp256k1, value: unknown, name: string): PrivKey {
  takeAs(name, secp.ecPrivKeyNegate(value as PrivKey)).destroy();
  return value as PrivKey;
}

/** A KeyPair that is not destroyed. */
export function readKeyPair(secp: Secp256k1, value: unknown): KeyPair {
  if (isKind(value, 'KeyPair')) readPrivKey(secp, value.privKey, 'keyPair');
  else take(secp.keyPairXOnlyTweakAdd(value as KeyPair, 0n)).destroy();
  return value as KeyPair;
}

/** 32 bytes from the handle's source of randomness, which are the caller's to wipe. */
export function randomBytes(secp: Secp256k1): Uint8Array {
  const drawn = secp.ecPrivKeyCreate();
  const bytes = drawn.exportBytes();
  drawn.destroy();
  return bytes;
}
