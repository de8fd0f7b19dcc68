/** Points as engines and value types hold them: 64 bytes, x‖y. */
import { type Bytes, subtract, toBigInt } from '../base/bytes.js';
import { withPrefix } from '../engine/adapters.js';
import type { Engine, Point } from '../engine/engine.js';
import { type Affine, isOnCurve } from './affine.js';
import { P_BYTES } from './constants.js';
import { isFieldElement } from './scalar.js';

/** 0 for an even y, 1 for an odd one. */
export type Parity = 0 | 1;

/**
 * A public key whose length and first byte are right. Its length tells the rest: 64 is a point known to be on the
 * curve; 32 (x, for an even y), 33 and 65 (SEC1) are yet to be checked, which a kernel does far faster than we could.
 */
export type KeyBytes = Uint8Array;

/** No branch depends on it, since the point may be an ECDH secret. */
export function parityOf(point: Point): Parity {
  return ((point[63] ?? 0) & 1) as Parity;
}

export function xOf(point: Uint8Array): Bytes {
  return point.slice(0, 32);
}

export function toAffine(point: Point): Affine {
  return { x: toBigInt(point), y: toBigInt(point, 32) };
}

export function negatePoint(point: Point): Point {
  const negated = point.slice();
  negated.set(subtract(P_BYTES, point.slice(32)), 32);
  return negated;
}

export function withEvenY(point: Point): Point {
  return parityOf(point) === 0 ? point : negatePoint(point);
}

export function compress(point: Point): Bytes {
  const bytes = new Uint8Array(33);
  bytes[0] = 2 + parityOf(point);
  for (let i = 0; i < 32; i++) bytes[i + 1] = point[i] ?? 0; // A slice would leave a copy of an ECDH secret.
  return bytes;
}

export function uncompress(point: Point): Bytes {
  return withPrefix(4, point);
}

/** The point with this x and parity, if there is one. */
export function liftX(engine: Engine, x: Uint8Array, parity: Parity): Point | undefined {
  return isFieldElement(x) ? engine.liftX(x, parity) : undefined;
}

/** The point that a key stands for, if it is on the curve. */
export function findPoint(engine: Engine, key: KeyBytes): Point | undefined {
  if (key.length === 64) return key;
  if (key.length === 32) return liftX(engine, key, 0);
  const coordinates = key.slice(1);
  if (key.length === 33) return liftX(engine, coordinates, key[0] === 2 ? 0 : 1);
  return isOnCurve(toAffine(coordinates)) ? coordinates : undefined;
}
