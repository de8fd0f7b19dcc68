/**
 * Each function reads all its arguments before it tests a point against the curve, as tiny-secp256k1 does, so that the
 * two blame the same one where several are wrong.
 */
import type { Secp256k1 } from '../api/secp256k1.js';
import { attempt } from '../base/refusal.js';
import type { Result } from '../base/result.js';
import { wiping } from '../base/wiping.js';
import { BYTES_32, type BytesRule, readBytes } from '../guards/bytes.js';
import { ADDEND, readNumber } from '../input/scalars.js';
import type { PubKey, PubKeyFormat, XOnlyPubKey } from '../values/public-keys.js';
import type { PrivKey } from '../values/secrets.js';
import { type Argument, orThrow } from './outcomes.js';

/** A private copy. Only bytes will do, although core also takes BigInts and its own values. */
export function read(argument: Argument, value: unknown, rule: BytesRule = BYTES_32): Uint8Array {
  const copy = attempt(() => readBytes(value, argument, rule));
  return orThrow(argument, copy);
}

/** An x-only key passes here and fails in `parsePoint`, as in tiny-secp256k1. */
export const POINT: BytesRule = {
  type: '33 or 65 bytes in a Uint8Array',
  lengths: '33 or 65',
  allows: (length) => length === 32 || length === 33 || length === 65,
};

export function parsePoint(secp: Secp256k1, bytes: Uint8Array): PubKey {
  return orThrow('point', secp.ecPubKeyParse(bytes));
}

export function parseXOnly(secp: Secp256k1, bytes: Uint8Array): XOnlyPubKey {
  return orThrow('point', secp.xOnlyPubKeyParse(bytes));
}

/** The form that the flag asks for, where it is given. */
export function chooseFormat(compressed: unknown, byDefault: boolean): PubKeyFormat {
  return (compressed === undefined ? byDefault : compressed) ? 'compressed' : 'uncompressed';
}

/** The bytes of a secret, which is then destroyed. */
export function consume(secret: Pick<PrivKey, 'destroy' | 'exportBytes'>): Uint8Array {
  return wiping(secret, () => secret.exportBytes());
}

/** Lends the key in `value` to `use`. */
export function withPrivate<T>(secp: Secp256k1, value: unknown, use: (privKey: PrivKey) => T): T {
  const parsed = wiping(read('private', value), (bytes): Result<PrivKey> => secp.ecPrivKeyParse(bytes));
  return wiping(orThrow('private', parsed), use);
}

/** Lends a number from 0 to n − 1 to `use`. It may be a secret. */
export function withTweak<T>(value: unknown, use: (tweak: Uint8Array) => T): T {
  const tweak = wiping(read('tweak', value), (bytes) => attempt(() => readNumber(bytes, 'tweak', ADDEND)));
  return wiping(orThrow('tweak', tweak), use);
}
