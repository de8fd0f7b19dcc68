/** The group law by chord and tangent, and the cases that two points can be in. */
import { choose } from '../../logic/path.js';
import { at } from '../../machines/machine.js';
import { Fraction, anyNonzero, proveNonzero, proveSame } from './fractions.js';

export interface Finite {
  readonly x: Fraction;
  readonly y: Fraction;
}

export const INFINITY = undefined;

export type Point = Finite | typeof INFINITY;

/**
 * Any finite point of y² = x³ + b. The curves that the kernel uses are secp256k1 with its coordinates scaled, so their
 * order is odd, which rules out y = 0, and their b is not a square, which rules out x = 0.
 */
export function anyPoint(b: Fraction | bigint): Finite {
  const x = anyNonzero();
  return { x, y: Fraction.rootOf(x.times(x, x).plus(b).assumeNonzero()).assumeNonzero() };
}

export const negated = ({ x, y }: Finite): Finite => ({ x, y: y.times(-1n) });

/** The same point on the curve whose b is factor⁶ times as large. That map keeps the group law. */
export const rescaled = ({ x, y }: Finite, factor: Fraction): Finite => ({
  x: x.times(factor, factor),
  y: y.times(factor, factor, factor),
});

export function sumOf(a: Point, b: Point): Point {
  if (!a || !b) return a ?? b;
  const sameX = a.x.minus(b.x).isZero();
  if (sameX && a.y.plus(b.y).isZero()) return INFINITY;
  if (sameX) proveSame(a.y, b.y, 'points with one x are equal or opposite');
  const slope = sameX ? a.x.times(a.x, 3n).over(a.y.times(2n)) : b.y.minus(a.y).over(b.x.minus(a.x));
  const x = slope.times(slope).minus(a.x).minus(b.x);
  return { x, y: slope.times(a.x.minus(x)).minus(a.y) };
}

/** Two finite points differ in x, or else their squares of y agree, which leaves them equal or opposite. */
export const RELATIONS = ['distinct', 'equal', 'opposite'] as const;

export type Relation = (typeof RELATIONS)[number];

/** Any point that stands in this relation to `a`. */
export function relatedTo(a: Finite, relation: Relation, b: Fraction | bigint): Finite {
  if (relation !== 'distinct') return relation === 'equal' ? a : negated(a);
  const other = anyPoint(b);
  other.x.minus(a.x).assumeNonzero();
  return other;
}

export function anyPair(relation: Relation, b: Fraction | bigint): [Finite, Finite] {
  const first = anyPoint(b);
  return [first, relatedTo(first, relation, b)];
}

export const ANY_TWO = [...RELATIONS, 'first infinite', 'second infinite', 'both infinite'] as const;

export function anyTwo(name: (typeof ANY_TWO)[number], b: Fraction | bigint): [Point, Point] {
  if (name === 'first infinite') return [INFINITY, anyPoint(b)];
  if (name === 'second infinite') return [anyPoint(b), INFINITY];
  return name === 'both infinite' ? [INFINITY, INFINITY] : anyPair(name, b);
}

/** A case for each lane. Each case gets a path with all lanes in it, and then comes to each lane among the others. */
export function casesInLanes<Case>(cases: readonly Case[], lanes: number): Case[] {
  const [first, step] = [choose([...cases.keys()]), lanes === 1 ? 0 : choose([0, 1])];
  return Array.from({ length: lanes }, (_, lane) => cases[(first + lane * step) % cases.length] as Case);
}

/** X, Y and Z of the point in Jacobian coordinates, at any Z. */
export function asJacobian(point: Finite, z = anyNonzero()): Fraction[] {
  const { x, y } = rescaled(point, z);
  return [x, y, z];
}

/** Coordinates that mean nothing. */
export const anyCoordinates = (count: number): Fraction[] => Array.from({ length: count }, () => Fraction.any());

export function proveAffine(coordinates: readonly Fraction[], expected: Finite): void {
  proveSame(at(coordinates, 0), expected.x, 'x is as the group law has it');
  proveSame(at(coordinates, 1), expected.y, 'y is as the group law has it');
}

export function proveJacobian(coordinates: readonly Fraction[], expected: Finite): void {
  const z = at(coordinates, 2);
  proveNonzero(z, 'the Z of a finite point is not zero');
  proveAffine(coordinates, rescaled(expected, z));
}

/** For a sum that the case at hand makes finite. */
export function finite(point: Point): Finite {
  if (!point) throw new Error('A proof expects a finite point where there is none.');
  return point;
}
