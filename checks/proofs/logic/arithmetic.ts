/** The operations on exact integers that are not linear. Each names its result as an unknown, and defines it. */
import {
  type Condition,
  all,
  any,
  atMost,
  equal,
  holdsInExample,
  implies,
  keyOfCondition,
  not,
  truthOf,
} from './condition.js';
import { createUnknown, define, establish, expand, floorDivide, path, perPath } from './path.js';
import * as polynomials from './polynomial.js';
import type { Polynomial } from './polynomial.js';
import { bitLength } from './random.js';
import { type Sum, type Term, type Unknown, add, asSum, exampleOf, fromDigits, keyOf } from './term.js';
import { linear, onlyPart, rangeOf, scale, simplify, subtract, termOf } from './term.js';

export const power = (bits: number): bigint => 1n << BigInt(bits);

export const trailingZeros = (x: bigint): number => (x === 0n ? Infinity : bitLength(x & -x) - 1);

/** The term as one unknown, whose range the caller knows better than the ranges of its parts tell. */
export function withRange(x: Term, low: bigint, high: bigint): Term {
  const [least, most] = rangeOf(x);
  if (least >= low && most <= high) return x;
  const unknown = createUnknown(least > low ? least : low, most < high ? most : high, exampleOf(x), expand(x));
  define(unknown, { kind: 'zero', term: plus(x, unknown, -1n) });
  return simplify(termOf(unknown));
}

/** x + factor·unknown, for a new unknown. Unlike `add`, it keeps one that has a single value. */
const plus = (x: Term, unknown: Unknown, factor: bigint): Sum => ({
  constant: asSum(x).constant,
  parts: new Map([...asSum(x).parts, [unknown, factor]]),
});

const flags = perPath(() => new Map<string, Term>());

/** 1 if the condition holds, and otherwise 0. */
export function flag(condition: Condition): Term {
  const truth = truthOf(condition);
  if (truth !== undefined) return BigInt(truth);
  const key = keyOfCondition(condition);
  const earlier = flags().get(key);
  if (earlier !== undefined) return simplify(earlier);
  const unknown = createUnknown(0n, 1n, BigInt(holdsInExample(condition)));
  const bit = termOf(unknown);
  define(unknown, any(all(equal(bit, 1n), condition), all(equal(bit, 0n), not(condition))));
  path().flags.set(unknown, condition);
  flags().set(key, bit);
  return bit;
}

const products = perPath(() => new Map<string, Term>());

/** Algebra knows what a product is. The solver knows only its range. */
function productOf(a: Unknown, b: Unknown): Term {
  const key = [a.index, b.index].sort().join();
  let product = products().get(key);
  if (product === undefined) {
    const corners = [a.low * b.low, a.low * b.high, a.high * b.low, a.high * b.high];
    const [low, high] = [corners.reduce((x, y) => (x < y ? x : y)), corners.reduce((x, y) => (x > y ? x : y))];
    const polynomial = polynomials.multiply(expand(termOf(a)), expand(termOf(b)));
    product = termOf(createUnknown(low, high, a.example * b.example, polynomial));
    products().set(key, product);
  }
  return product;
}

export function multiply(x: Term, y: Term): Term {
  if (typeof x === 'bigint') return scale(y, x);
  const [left, right] = [asSum(simplify(x)), asSum(simplify(y))];
  const terms: [Term, bigint][] = [[right, left.constant]];
  for (const [a, factor] of left.parts) {
    terms.push([termOf(a), factor * right.constant]);
    for (const [b, other] of right.parts) terms.push([productOf(a, b), factor * other]);
  }
  return linear(terms);
}

/** The rule of signs for x·y. It is true of all integers, but the solver has to be told. */
export function signOfProduct(x: Term, y: Term): Condition {
  const product = multiply(x, y);
  const hasSign = (term: Term, sign: bigint) => atMost(0n, scale(term, sign));
  const cases = [1n, -1n].flatMap((a) =>
    [1n, -1n].map((b) => implies(all(hasSign(x, a), hasSign(y, b)), hasSign(product, a * b))),
  );
  return establish(all(...cases));
}

/** The two values of a term that has only two, with the bit that picks the second. */
export function twoValues(x: Term): { first: bigint; second: bigint; bit: Term } | undefined {
  const [unknown, coefficient] = onlyPart(x) ?? [];
  if (!unknown || !coefficient || unknown.high - unknown.low !== 1n) return undefined;
  const first = asSum(x).constant + coefficient * unknown.low;
  return { first, second: first + coefficient, bit: subtract(termOf(unknown), unknown.low) };
}

/** `first` if the bit is 0, and `second` if it is 1. */
export const pick = (bit: Term, first: bigint, second: bigint): Term => add(first, scale(bit, second - first));

export interface Division {
  readonly quotient: Term;
  readonly remainder: Term;
}

const divisions = perPath(() => new Map<string, Division>());
/** Where each quotient came from, and each remainder of a quotient. */
const dividends = perPath(() => new Map<string, { dividend: Term; bits: number }>());
const slices = perPath(() => new Map<string, { dividend: Term; bits: number }>());

/** x = quotient·2^bits + remainder, with 0 ≤ remainder < 2^bits. Every shift, mask and carry comes down to this. */
export function divide(dividend: Term, bits: number): Division {
  const x = simplify(dividend);
  const shift = BigInt(bits);
  if (typeof x === 'bigint') return { quotient: x >> shift, remainder: BigInt.asUintN(bits, x) };
  if (bits === 0) return { quotient: x, remainder: 0n };
  const [low, high] = rangeOf(x);
  if (low >> shift === high >> shift) return { quotient: low >> shift, remainder: add(x, -(low >> shift) << shift) };
  const values = twoValues(x);
  if (values) {
    const quotient = pick(values.bit, values.first >> shift, values.second >> shift);
    return { quotient, remainder: subtract(x, scale(quotient, power(bits))) };
  }
  const signBit = Math.max(bitLength(high), bitLength(-low - 1n));
  if (low < 0n && signBit < bits) {
    // All the bits from there up are copies of the sign.
    const { quotient, remainder } = divide(x, signBit);
    return { quotient, remainder: add(remainder, scale(quotient, power(signBit) - power(bits))) };
  }
  if (bits === 1 && x.constant % 2n !== 0n) {
    // Rounding up and rounding down share one quotient.
    const { quotient, remainder } = divide(add(x, -1n), 1);
    return { quotient: add(quotient, remainder), remainder: subtract(1n, remainder) };
  }
  const key = `${bits} of ${keyOf(x)}`;
  const division = divisions().get(key) ?? divideInParts(x, bits) ?? divideAgain(x, bits) ?? divideAnew(x, bits);
  divisions().set(key, division);
  return { quotient: simplify(division.quotient), remainder: simplify(division.remainder) };
}

/** Where x is upper·2^k + lower, only `lower` needs dividing if k = bits, and only `upper` if `lower` cannot carry. */
function divideInParts(x: Sum, bits: number): Division | undefined {
  const positions = new Set(Array.from(x.parts.values(), (factor) => Math.min(trailingZeros(factor), bits)));
  for (const position of [...positions].filter((k) => k > 0).sort((j, k) => k - j)) {
    const shift = BigInt(position);
    const upperParts = [...x.parts].filter(([, factor]) => trailingZeros(factor) >= position);
    const upper = linear(upperParts.map(([unknown, factor]) => [termOf(unknown), factor >> shift]));
    const lower = subtract(x, scale(upper, power(position)));
    const [low, high] = rangeOf(lower);
    if (position === bits) {
      const { quotient, remainder } = divide(lower, bits);
      return { quotient: add(upper, quotient), remainder };
    }
    if (low >> shift !== high >> shift) continue;
    const { quotient, remainder } = divide(add(upper, low >> shift), bits - position);
    return { quotient, remainder: fromDigits([add(lower, -(low >> shift) << shift), remainder], position) };
  }
  return undefined;
}

/** A quotient of a quotient is one quotient, so that (x >> 8) >> 8 and x >> 16 are the same unknown. */
function divideAgain(x: Sum, bits: number): Division | undefined {
  const whole = slices().get(keyOf(x));
  if (whole) {
    const { quotient, remainder } = divide(whole.dividend, bits);
    return { quotient: divide(quotient, whole.bits - bits).remainder, remainder };
  }
  const origin = dividends().get(keyOf(x));
  if (!origin) return undefined;
  const { quotient, remainder } = divide(origin.dividend, origin.bits + bits);
  const middle = withRange(subtract(x, scale(quotient, power(bits))), 0n, power(bits) - 1n);
  const [unknown] = onlyPart(middle) ?? [];
  const lowest = divide(origin.dividend, origin.bits).remainder;
  if (unknown) define(unknown, equal(remainder, fromDigits([lowest, middle], origin.bits)));
  if (unknown && keyOf(middle) !== keyOf(x)) slices().set(keyOf(middle), { dividend: x, bits });
  return { quotient, remainder: middle };
}

/** The remainder of each earlier dividend, by the residue of its polynomial. */
const remainders = perPath(() => new Map<string, Term>());

const residueKey = (polynomial: Polynomial, bits: number): string =>
  `${bits} of ${polynomials.textOf(polynomials.reduce(polynomial, power(bits)))}`;

/** Dividends that are congruent as polynomials share their remainder, however the code came by them. So do x and ~x. */
function knownRemainder(x: Sum, polynomial: Polynomial, bits: number): Term | undefined {
  const residue = polynomials.reduce(polynomial, power(bits));
  if ([...residue.keys()].every((monomial) => monomial === '')) return BigInt.asUintN(bits, residue.get('') ?? 0n);
  const same = remainders().get(residueKey(residue, bits));
  const opposite = same ?? remainders().get(residueKey(expand(subtract(-1n, x)), bits));
  return same ?? (opposite === undefined ? undefined : subtract(power(bits) - 1n, opposite));
}

function divideAnew(x: Sum, bits: number): Division {
  const [shift, divisor] = [BigInt(bits), power(bits)];
  const polynomial = expand(x);
  const known = knownRemainder(x, polynomial, bits);
  let exact = known === undefined ? undefined : polynomials.combine([polynomial, 1n], [expand(known), -1n]);
  if (exact && polynomials.reduce(exact, divisor).size > 0) exact = undefined;
  exact &&= polynomials.mapCoefficients(exact, (coefficient) => coefficient >> shift);

  const [low, high] = rangeOf(x);
  const quotient = createUnknown(low >> shift, high >> shift, exampleOf(x) >> shift, exact);
  const rest = plus(x, quotient, -divisor);
  const remainder = known ?? withRange(rest, 0n, divisor - 1n);
  define(quotient, equal(rest, remainder));
  remainders().set(residueKey(polynomial, bits), remainder);
  dividends().set(keyOf(termOf(quotient)), { dividend: x, bits });
  return { quotient: termOf(quotient), remainder };
}

/** As `divide`, by any positive number. It is for statements: the code only ever divides by powers of two. */
export function divideBy(x: Term, divisor: bigint): Division {
  const key = `${keyOf(x)} by ${divisor}`;
  let division = divisions().get(key);
  if (!division) {
    const [low = 0n, high = 0n, example = 0n] = [...rangeOf(x), exampleOf(x)].map((end) => floorDivide(end, divisor));
    const quotient = createUnknown(low, high, example);
    const remainder = withRange(plus(x, quotient, -divisor), 0n, divisor - 1n);
    divisions().set(key, (division = { quotient: termOf(quotient), remainder }));
  }
  return division;
}
