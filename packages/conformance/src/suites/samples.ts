// The inputs of the built-in suites: the same on every run, so that a failure can be repeated.
import { toInt, utf8 } from '../reference/bytes.js';
import { liftX, N, P, type Point } from '../reference/curve.js';
import { sha256 } from '../reference/sha256.js';

/** Inputs with the names that a report gives them. */
export type Named<T> = readonly (readonly [name: string, value: T])[];

/** The largest 32-byte integer. */
export const MAX = 2n ** 256n - 1n;

/** 0 to `count` − 1. */
export function range(count: number): number[] {
  return Array.from({ length: count }, (_, i) => i);
}

/** Bytes that depend on `label` alone. */
export function seededBytes(label: string, length = 32): Uint8Array {
  const blocks = range(Math.ceil(length / 32)).flatMap((i) => [...sha256(utf8(`${label}/${i}`))]);
  return Uint8Array.from(blocks.slice(0, length));
}

/** A scalar from 1 to n − 1 that depends on `label` alone. */
export function seededScalar(label: string): bigint {
  return (toInt(seededBytes(label)) % (N - 1n)) + 1n;
}

/** `count` named scalars. */
export function seededScalars(label: string, count: number): Named<bigint> {
  return range(count).map((i) => [`seeded ${i}`, seededScalar(`${label} ${i}`)]);
}

/** The first point, with even y, met when x goes from `start` in steps of `step`. */
export function pointFrom(start: bigint, step = 1n): Point {
  return liftX(start) ?? pointFrom(start + step, step);
}

/** The first value of `make(0)`, `make(1)`, ... that passes `test`. */
export function firstWhere<T>(make: (attempt: number) => T, test: (value: T) => boolean): T {
  for (let attempt = 0; ; attempt++) {
    const value = make(attempt);
    if (test(value)) return value;
  }
}

/** The x of no point. */
export const OFF_CURVE_X = 5n;

/** The scalar of the endomorphism, at which fast multiplications split their input. */
const LAMBDA = 0x5363ad4cc05c30e0a5261c028812645a122e22ea20816678df02967c1b23bd72n;

/** Valid private keys at the edges. */
export const EDGE_SECRETS: Named<bigint> = [
  ['1', 1n],
  ['2', 2n],
  ['n - 1', N - 1n],
  ['n - 2', N - 2n],
  ['(n - 1) / 2', N / 2n],
  ['(n + 1) / 2', N / 2n + 1n],
  ['2^128', 2n ** 128n],
  ['2^255', 2n ** 255n],
  ['2^248 - 1', 2n ** 248n - 1n],
  ['lambda', LAMBDA],
  ['153 (x has a leading zero byte)', 153n],
  ['122 (y has a leading zero byte)', 122n],
];

/** 32-byte integers that are out of range as scalars. */
export const FROM_N_UP: Named<bigint> = [
  ['n', N],
  ['n + 1', N + 1n],
  ['p', P],
  ['2^256 - 1', MAX],
];

/** Valid points at the edges. */
export function edgePoints(): Named<Point> {
  return [
    ['the least x', pointFrom(0n)],
    ['x = n', pointFrom(N)],
    ['x just above n', pointFrom(N + 1n)],
    ['the greatest x', pointFrom(P - 1n, -1n)],
  ];
}
