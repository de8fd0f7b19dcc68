// secp256k1 in plain BigInt, from SEC1 and SEC2. Variable time: it only ever sees test keys.
import { bytes32, concat, toInt } from './bytes.js';

/** A finite point. Where infinity can occur, it is `undefined`. */
export interface Point {
  readonly x: bigint;
  readonly y: bigint;
}

/** The size of the field. */
export const P = 2n ** 256n - 2n ** 32n - 977n;
/** The order of the group. */
export const N = 0xfffffffffffffffffffffffffffffffebaaedce6af48a03bbfd25e8cd0364141n;
/** The generator. */
export const G: Point = {
  x: 0x79be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798n,
  y: 0x483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8n,
};

/** The remainder that is never negative. */
export function mod(value: bigint, modulus: bigint): bigint {
  const remainder = value % modulus;
  return remainder < 0n ? remainder + modulus : remainder;
}

function power(base: bigint, exponent: bigint, modulus: bigint): bigint {
  let result = 1n;
  for (const bit of exponent.toString(2)) result = mod(result * result * (bit === '1' ? base : 1n), modulus);
  return result;
}

/** The inverse modulo a prime, by Euclid's algorithm. */
export function invert(value: bigint, prime: bigint): bigint {
  let [a, b, u, v] = [mod(value, prime), prime, 1n, 0n];
  while (a !== 0n) [a, b, u, v] = [b % a, a, v - (b / a) * u, u];
  return mod(v, prime);
}

/** Whether both coordinates are in the field and y² = x³ + 7. */
export function isOnCurve({ x, y }: Point): boolean {
  return x < P && y < P && mod(y * y - x ** 3n - 7n, P) === 0n;
}

/** 0 for even y, 1 for odd y. */
export function parity(point: Point): 0 | 1 {
  return point.y % 2n === 0n ? 0 : 1;
}

/** The point with the other y. */
export function negate({ x, y }: Point): Point {
  return { x, y: P - y };
}

/** The square root mod p of a number that has one. */
export function squareRoot(value: bigint): bigint {
  return power(value, (P + 1n) / 4n, P);
}

/** The point with this x and parity, if there is one. */
export function liftX(x: bigint, yParity = 0): Point | undefined {
  const point = { x, y: squareRoot(x ** 3n + 7n) };
  if (!isOnCurve(point)) return undefined;
  return parity(point) === yParity ? point : negate(point);
}

/** The group law of SEC1 2.2.1. */
export function add(a: Point | undefined, b: Point | undefined): Point | undefined {
  if (!a || !b) return a ?? b;
  if (a.x === b.x && a.y !== b.y) return undefined;
  const slope = a.x === b.x ? 3n * a.x * a.x * invert(2n * a.y, P) : (b.y - a.y) * invert(b.x - a.x, P);
  const x = mod(slope * slope - a.x - b.x, P);
  return { x, y: mod(slope * (a.x - x) - a.y, P) };
}

/**
 * Double and add, with the running point as (x/z², y/z³) to save an inversion a step. That point is k·`point` for a
 * leading part k of a scalar below n, so it is never infinity, and never ±`point` when `point` is added to it.
 */
export function multiply(scalar: bigint, point: Point): Point | undefined {
  const reduced = mod(scalar, N);
  if (reduced === 0n) return undefined;
  let [x, y, z] = [point.x, point.y, 1n];
  const step = (rise: bigint, run: bigint, otherX: bigint): void => {
    const run2 = (run * run) % P;
    const nextX = (rise * rise - (x + otherX) * run2) % P;
    [x, y, z] = [nextX, (rise * (x * run2 - nextX) - y * run2 * run) % P, (z * run) % P];
  };
  for (const bit of reduced.toString(2).slice(1)) {
    step((3n * x * x) % P, 2n * y, x);
    if (bit === '0') continue;
    const otherX = (point.x * z * z) % P;
    step((point.y * z * z * z - y) % P, otherX - x, otherX);
  }
  const zInverse = invert(z, P);
  return { x: mod(x * zInverse ** 2n, P), y: mod(y * zInverse ** 3n, P) };
}

/** For a point that the caller knows to be finite. */
export function finite(point: Point | undefined): Point {
  if (!point) throw new RangeError('The reference met infinity where a case needs a finite point.');
  return point;
}

/** Many cases share a key, and its multiplication is most of the time that it takes to make them. */
const publicPoints = new Map<bigint, Point>();

/** The public point of a private key. */
export function publicPoint(secret: bigint): Point {
  const point = publicPoints.get(secret) ?? finite(multiply(secret, G));
  publicPoints.set(secret, point);
  return point;
}

/** SEC1 2.3.3, 33 bytes. */
export function compressed(point: Point): Uint8Array {
  return concat(2 + parity(point), bytes32(point.x));
}

/** SEC1 2.3.3, 65 bytes. It also encodes a pair that is off the curve. */
export function uncompressed(point: Point): Uint8Array {
  return concat(4, bytes32(point.x), bytes32(point.y));
}

/** SEC1 2.3.4, without infinity. */
export function decodePoint(bytes: Uint8Array): Point | undefined {
  const [prefix] = bytes;
  const point = { x: toInt(bytes.subarray(1, 33)), y: toInt(bytes.subarray(33)) };
  if (bytes.length === 33 && (prefix === 2 || prefix === 3)) return liftX(point.x, prefix - 2);
  return bytes.length === 65 && prefix === 4 && isOnCurve(point) ? point : undefined;
}
