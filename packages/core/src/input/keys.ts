import { contentsOf, secretBytes } from '../base/opaque.js';
import { failArgument, refuseArgument, refuseWith, type Subject } from '../base/refusal.js';
import type { Err } from '../base/result.js';
import { findPoint, type KeyBytes, withEvenY } from '../curve/point.js';
import type { Engine, Point } from '../engine/engine.js';
import { type BytesRule, exactly, readBytes } from '../guards/bytes.js';
import { refuseType } from '../guards/describe.js';
import { isBytes, lengthOf } from '../guards/typed-array.js';
import { isKind } from '../values/kinds.js';

/** A private key's own bytes. Read it after any code of the caller's has run, since that may destroy it. */
export function readSecret(value: unknown): Uint8Array {
  if (isKind(value, 'PrivKey')) return secretBytes(value, 'privKey');
  return refuseType('privKey', 'a PrivKey', value, privKeyHint(value));
}

/** The way out, for a value that is not a PrivKey. */
export function privKeyHint(value: unknown): string {
  return isKind(value, 'KeyPair') ? 'Pass its privKey.' : 'Make one with ecPrivKeyParse or ecPrivKeyCreate.';
}

export const KEY_PAIR_HINT = 'Make one with ecKeyPairCreate.';

/** A key pair's own bytes. As with `readSecret`, read it last. */
export function readKeyPair(value: unknown): { secret: Uint8Array; point: Point } {
  if (!isKind(value, 'KeyPair')) return refuseType('keyPair', 'a KeyPair', value, KEY_PAIR_HINT);
  return { secret: secretBytes(value.privKey, 'keyPair'), point: contentsOf(value) };
}

const OTHER_KEY_LENGTHS: Partial<Record<number, string>> = {
  32: 'For an x-only key, use ecPubKeyFromXOnly.',
  64: 'For raw x and y, use ecPubKeyFromCoordinates.',
};

const SEC1: BytesRule = {
  type: 'a PubKey, or 33 or 65 bytes in a Uint8Array',
  lengths: '33 or 65',
  allows: (length) => length === 33 || length === 65,
  hint: (length) => OTHER_KEY_LENGTHS[length],
};

const X_ONLY = exactly(32, 'an XOnlyPubKey, or 32 bytes in a Uint8Array');

const X_ONLY_OR_SEC1: BytesRule = {
  type: 'an XOnlyPubKey, a PubKey, or 32, 33 or 65 bytes in a Uint8Array',
  lengths: '32, 33 or 65',
  allows: (length) => length === 32 || SEC1.allows(length),
};

function readEncodedKey(value: unknown, name: string, rule: BytesRule): KeyBytes {
  if (isBytes(value) && lengthOf(value) === 1 && value[0] === 0) {
    refuseArgument('invalid-public-key', name, 'is the point at infinity, which is no public key.');
  }
  const key = readBytes(value, name, rule);
  if (key.length === 32 || (key.length === 33 ? key[0] === 2 || key[0] === 3 : key[0] === 4)) return key;
  const hybrid = key.length === 65 && (key[0] === 6 || key[0] === 7) ? ' Hybrid keys (06, 07) are refused.' : '';
  const prefix = key.length === 33 ? '02 or 03' : '04';
  return refuseArgument('invalid-public-key', name, `of ${key.length} bytes must start with ${prefix}.${hybrid}`);
}

/** A PubKey or its SEC1 bytes. */
export function readPubKey(value: unknown, name = 'pubKey'): KeyBytes {
  return isKind(value, 'PubKey') ? contentsOf(value) : readEncodedKey(value, name, SEC1);
}

const X_ONLY_ECDH = "An x-only key needs { output: 'x' }, or ecPubKeyFromXOnly.";
const FULL_KEY_FOR_ECDH: BytesRule = {
  ...SEC1,
  hint: (length) => (length === 32 ? X_ONLY_ECDH : OTHER_KEY_LENGTHS[length]),
};

/** The other party's key in ECDH. Its parity cannot change the shared x, so for that alone an x-only key will do. */
export function readEcdhKey(value: unknown, wantsOnlyX: boolean): KeyBytes {
  if (isKind(value, 'PubKey')) return contentsOf(value);
  if (!isKind(value, 'XOnlyPubKey'))
    return readEncodedKey(value, 'pubKey', wantsOnlyX ? X_ONLY_OR_SEC1 : FULL_KEY_FOR_ECDH);
  return wantsOnlyX ? contentsOf(value) : refuseType('pubKey', SEC1.type, value, X_ONLY_ECDH);
}

/** An XOnlyPubKey or its 32 bytes. */
export function readXOnlyKey(value: unknown, name: string): KeyBytes {
  return isKind(value, 'XOnlyPubKey') ? contentsOf(value) : readBytes(value, name, X_ONLY);
}

/** Any public key, as BIP340 sees it: x alone, or a point with an even y. Either way it starts with x. */
export function readAsXOnly(engine: Engine, value: unknown, name: string): KeyBytes {
  if (isKind(value, 'XOnlyPubKey')) return contentsOf(value);
  const key = isKind(value, 'PubKey') ? contentsOf(value) : readEncodedKey(value, name, X_ONLY_OR_SEC1);
  if (key.length === 32) return key;
  return key.length === 33 ? key.slice(1) : withEvenY(requirePoint(engine, key, name));
}

/** The point of a key that has been read. Refuses one that is off the curve. */
export function requirePoint(engine: Engine, key: KeyBytes, name: Subject = 'pubKey'): Point {
  return findPoint(engine, key) ?? refuseWith(offCurve(name));
}

export function offCurve(name: Subject): Err {
  return failArgument('invalid-public-key', name, 'is not a point on the secp256k1 curve.');
}

/** A PubKey or its SEC1 bytes, as a point on the curve. */
export function readPoint(engine: Engine, value: unknown, name = 'pubKey'): Point {
  return requirePoint(engine, readPubKey(value, name), name);
}
