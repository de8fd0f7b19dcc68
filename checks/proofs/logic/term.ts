/** Terms are exact integers: linear sums of unknowns, each of which has a range. */
import { type Polynomial, accumulate } from './polynomial.js';

/** An integer that the prover has given a name: an input, a product, a quotient, a remainder or a flag. */
export interface Unknown {
  readonly index: number;
  /** The range narrows as a path learns more. */
  low: bigint;
  high: bigint;
  /** Its value in terms of inputs and quotients, for proofs by algebra. */
  readonly polynomial: Polynomial;
  /** Its value, in a run on an example. */
  readonly example: bigint;
}

export interface Sum {
  readonly constant: bigint;
  readonly parts: ReadonlyMap<Unknown, bigint>;
}

export type Term = bigint | Sum;

const NO_PARTS: Sum['parts'] = new Map();

export const asSum = (x: Term): Sum => (typeof x === 'bigint' ? { constant: x, parts: NO_PARTS } : x);

export const termOf = (unknown: Unknown): Sum => ({ constant: 0n, parts: new Map([[unknown, 1n]]) });

/** The sum of each term times its factor. An unknown with one possible value becomes that value. */
export function linear(terms: Iterable<readonly [Term, bigint]>): Term {
  let constant = 0n;
  const parts = new Map<Unknown, bigint>();
  for (const [term, factor] of terms) {
    const sum = asSum(term);
    constant += sum.constant * factor;
    for (const [unknown, coefficient] of sum.parts) {
      if (unknown.low === unknown.high) constant += unknown.low * coefficient * factor;
      else accumulate(parts, unknown, coefficient * factor);
    }
  }
  return parts.size === 0 ? constant : { constant, parts };
}

export const scale = (x: Term, factor: bigint): Term => (typeof x === 'bigint' ? x * factor : linear([[x, factor]]));

/** The term, with all that the path has learned of its unknowns since it was made. */
export const simplify = (x: Term): Term => scale(x, 1n);

export const add = (...terms: Term[]): Term =>
  terms.every((term) => typeof term === 'bigint')
    ? terms.reduce((sum, term) => sum + term, 0n)
    : linear(terms.map((term) => [term, 1n]));

export const subtract = (x: Term, y: Term): Term => add(x, scale(y, -1n));

/** The number whose digits these are, the least significant first. */
export const fromDigits = (digits: readonly Term[], bits: number): Term =>
  linear(digits.map((digit, i) => [digit, 1n << BigInt(i * bits)]));

export function rangeOf(x: Term): [low: bigint, high: bigint] {
  if (typeof x === 'bigint') return [x, x];
  let [low, high] = [x.constant, x.constant];
  for (const [unknown, coefficient] of x.parts) {
    low += coefficient * (coefficient > 0n ? unknown.low : unknown.high);
    high += coefficient * (coefficient > 0n ? unknown.high : unknown.low);
  }
  return [low, high];
}

export function exampleOf(x: Term): bigint {
  let value = asSum(x).constant;
  for (const [unknown, coefficient] of asSum(x).parts) value += coefficient * unknown.example;
  return value;
}

/** The only unknown of a term, and its coefficient. */
export function onlyPart(x: Term): [Unknown, bigint] | undefined {
  return typeof x !== 'bigint' && x.parts.size === 1 ? [...x.parts][0] : undefined;
}

/** The same text for equal sums, and for no others. */
export function keyOf(x: Term): string {
  const { constant, parts } = asSum(simplify(x));
  return [constant, ...Array.from(parts, ([{ index }, coefficient]) => `${index}:${coefficient}`).sort()].join();
}
