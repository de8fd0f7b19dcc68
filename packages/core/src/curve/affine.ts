/** Curve arithmetic on BigInts. Variable time: for public data only. */
import { CURVE, P } from './constants.js';

/** A point on the curve. Infinity is `undefined`. */
export interface Affine {
  readonly x: bigint;
  readonly y: bigint;
}

/** `value` mod `modulus`, never negative. */
export function mod(value: bigint, modulus: bigint): bigint {
  const rest = value % modulus;
  return rest < 0n ? rest + modulus : rest;
}

/** The inverse by Euclid's algorithm, or 0 where there is none. */
export function invert(value: bigint, modulus: bigint): bigint {
  let [rest, nextRest] = [modulus, mod(value, modulus)];
  let [factor, nextFactor] = [0n, 1n];
  while (nextRest !== 0n) {
    const quotient = rest / nextRest;
    [rest, nextRest] = [nextRest, rest - quotient * nextRest];
    [factor, nextFactor] = [nextFactor, factor - quotient * nextFactor];
  }
  return rest === 1n ? mod(factor, modulus) : 0n;
}

/** Whether both coordinates are in the field and y² = x³ + 7. */
export function isOnCurve({ x, y }: Affine): boolean {
  return x >= 0n && x < P && y >= 0n && y < P && (y * y - x * x * x - CURVE.b) % P === 0n;
}

/** a + b, for any two points (SEC 1, section 2.2.1). */
export function add(a: Affine | undefined, b: Affine | undefined): Affine | undefined {
  if (!a || !b) return a ?? b;
  if (a.x === b.x && a.y !== b.y) return undefined;
  const slope = (a.x === b.x ? 3n * a.x * a.x * invert(2n * a.y, P) : (b.y - a.y) * invert(b.x - a.x, P)) % P;
  const x = mod(slope * slope - a.x - b.x, P);
  return { x, y: mod(slope * (a.x - x) - a.y, P) };
}
