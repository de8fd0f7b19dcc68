import { type Bytes, concat, isZero } from '../base/bytes.js';
import { CHECKED } from '../base/opaque.js';
import { refuse, refuseWith } from '../base/refusal.js';
import { fail } from '../base/result.js';
import type { Context } from '../context/context.js';
import { negatePoint, uncompress } from '../curve/point.js';
import type { Engine, Point } from '../engine/engine.js';
import { readArray } from '../guards/arrays.js';
import { isArray } from '../guards/describe.js';
import { readPoint, readSecret, readXOnlyKey, requirePoint } from '../input/keys.js';
import { ADDEND, COORDINATE, FACTOR, readNumber } from '../input/scalars.js';
import { PubKey, serializePoint, XOnlyPubKey } from '../values/public-keys.js';

export function ecPubKeyCreate({ engine }: Context, privKey: unknown): PubKey {
  return new PubKey(CHECKED, engine.publicKey(readSecret(privKey)));
}

export function ecPubKeyParse({ engine }: Context, bytes: unknown): PubKey {
  return new PubKey(CHECKED, readPoint(engine, bytes));
}

export function ecPubKeyFromCoordinates({ engine }: Context, x: unknown, y: unknown): PubKey {
  const key = uncompress(concat(readNumber(x, 'x', COORDINATE), readNumber(y, 'y', COORDINATE)));
  return new PubKey(CHECKED, requirePoint(engine, key, '(x, y)'));
}

export function xOnlyPubKeyParse({ engine }: Context, bytes: unknown): XOnlyPubKey {
  return new XOnlyPubKey(CHECKED, readXOnlyPoint(engine, bytes));
}

export function ecPubKeyFromXOnly({ engine }: Context, key: unknown): PubKey {
  return new PubKey(CHECKED, readXOnlyPoint(engine, key));
}

function readXOnlyPoint(engine: Engine, key: unknown): Point {
  return requirePoint(engine, readXOnlyKey(key, 'xOnlyPubKey'), 'xOnlyPubKey');
}

export function ecPubKeySerialize({ engine }: Context, pubKey: unknown, format?: unknown): Bytes {
  return serializePoint(readPoint(engine, pubKey), format);
}

export function ecPointUncompress({ engine }: Context, bytes: unknown): Bytes {
  return uncompress(readPoint(engine, bytes));
}

export function ecPubKeyTweakAdd({ engine }: Context, pubKey: unknown, tweak: unknown): PubKey {
  const sum = addTweak(engine, readPoint(engine, pubKey), readNumber(tweak, 'tweak', ADDEND));
  return new PubKey(CHECKED, sum ?? refuseInfinity());
}

export function ecPubKeyTweakMul({ engine }: Context, pubKey: unknown, tweak: unknown): PubKey {
  return new PubKey(CHECKED, engine.pointMultiply(readPoint(engine, pubKey), readNumber(tweak, 'tweak', FACTOR)));
}

export function ecPubKeyNegate({ engine }: Context, pubKey: unknown): PubKey {
  return new PubKey(CHECKED, negatePoint(readPoint(engine, pubKey)));
}

export function ecPubKeyCombine({ engine }: Context, ...args: readonly unknown[]): PubKey {
  let sum: Point | undefined;
  const count = readArray(args.length === 1 && isArray(args[0]) ? args[0] : args, 'pubKeys', (pubKey, index) => {
    const point = readPoint(engine, pubKey, `pubKeys[${index}]`);
    sum = sum ? engine.pointAdd(sum, point) : point; // A sum may pass through infinity.
  });
  if (count === 0) refuse('invalid-argument', 'ecPubKeyCombine needs at least one public key, got none.', 'pubKeys');
  return new PubKey(CHECKED, sum ?? refuseInfinity());
}

/** point + tweak·G, for any public scalar. */
export function addTweak(engine: Engine, point: Point, tweak: Uint8Array): Point | undefined {
  return isZero(tweak) ? point : engine.pointAddTweak(point, tweak);
}

export const AT_INFINITY = fail('point-at-infinity', 'The sum is the point at infinity, which is no public key.');

export function refuseInfinity(): never {
  return refuseWith(AT_INFINITY);
}
