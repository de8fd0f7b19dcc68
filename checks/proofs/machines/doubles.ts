/**
 * IEEE 754 doubles, rounded to nearest. A double's value is kept exactly, as an integer times a power of two. Its 64
 * bits are an unknown of their own that stands for that value, so code may move a double, but learns nothing by
 * looking at its bits.
 */
import { flag, multiply, power, trailingZeros, withRange } from '../logic/arithmetic.js';
import { equal } from '../logic/condition.js';
import { ProofFailure, createUnknown, define, perPath } from '../logic/path.js';
import { bitLength } from '../logic/random.js';
import { type Term, type Unknown, add, asSum, exampleOf, keyOf, linear, onlyPart } from '../logic/term.js';
import { rangeOf, scale, simplify, subtract, termOf } from '../logic/term.js';
import { unsigned } from '../logic/words.js';

const PRECISION = 53;

/** Far from where doubles overflow or lose precision, which this model leaves out. */
const MAX_EXPONENT = 900;

/** integer·2^exponent. */
interface Real {
  readonly integer: Term;
  readonly exponent: number;
}

const values = perPath(() => new Map<Unknown, Real>());

/** What each rounding left out, by the sum that gives it. Its range is far smaller than those of the sum's parts. */
const roundingErrors = perPath(() => new Map<string, Term>());

/** The same number, with the largest exponent that its coefficients allow. */
function normalized({ integer, exponent }: Real): Real {
  const { constant, parts } = asSum(simplify(integer));
  const zeros = Math.min(trailingZeros(constant), ...Array.from(parts.values(), trailingZeros));
  if (zeros === Infinity) return { integer: 0n, exponent: 0 };
  const shift = BigInt(zeros);
  const halved = linear(Array.from(parts, ([unknown, factor]) => [termOf(unknown), factor >> shift]));
  return { integer: add(halved, constant >> shift), exponent: exponent + zeros };
}

function sum(a: Real, b: Real): Real {
  const exponent = Math.min(a.exponent, b.exponent);
  const aligned = (x: Real) => scale(x.integer, power(x.exponent - exponent));
  return normalized({ integer: add(aligned(a), aligned(b)), exponent });
}

/** x / 2^shift, to the nearest integer, and to the even one of two that are as near. */
function nearest(x: bigint, shift: number): bigint {
  const below = x >> BigInt(shift);
  const twiceRest = 2n * BigInt.asUintN(shift, x);
  return below + (twiceRest === power(shift) ? below & 1n : BigInt(twiceRest > power(shift)));
}

const magnitude = (x: bigint): bigint => (x < 0n ? -x : x);

/** Either the number always fits a double, or the doubles are evenly spaced over its range. A tie may go either way. */
function round(exact: Real): Real {
  const { integer: plain, exponent } = normalized(exact);
  const integer = roundingErrors().get(keyOf(plain)) ?? plain;
  const [low, high] = rangeOf(integer);
  if (low >= -power(PRECISION) && high <= power(PRECISION)) return { integer, exponent };
  const length = bitLength(magnitude(high));
  if (low * high <= 0n || bitLength(magnitude(low)) !== length) {
    throw new ProofFailure('a double may be rounded, and its exponent is not fixed');
  }
  const shift = length - PRECISION;
  if (typeof integer === 'bigint') return { integer: nearest(integer, shift), exponent: exponent + shift };
  const half = power(shift - 1);
  const [least, most] = [(low + half - 1n) >> BigInt(shift), (high + half) >> BigInt(shift)];
  const unknown = createUnknown(least, most, nearest(exampleOf(integer), shift));
  const rounded = simplify(termOf(unknown));
  const difference = subtract(integer, scale(rounded, power(shift)));
  const error = withRange(difference, -half, half);
  define(unknown, equal(difference, error));
  roundingErrors().set(keyOf(difference), error);
  return { integer: rounded, exponent: exponent + shift };
}

const view = new DataView(new ArrayBuffer(8));

/** The bits of the double nearest to a number. */
function toBits(exact: Real): Term {
  const real = round(exact);
  if (Math.abs(real.exponent) > MAX_EXPONENT) throw new ProofFailure('a double may overflow or underflow');
  view.setFloat64(0, Number(exampleOf(real.integer)) * 2 ** real.exponent);
  const bits = createUnknown(0n, power(64) - 1n, view.getBigUint64(0));
  values().set(bits, real);
  return termOf(bits);
}

function constantOf(bits: bigint): Real {
  const biased = Number(BigInt.asUintN(11, bits >> 52n));
  if (biased === 0x7ff) throw new ProofFailure('a double is not finite');
  const significand = BigInt.asUintN(52, bits) + (biased > 0 ? power(52) : 0n);
  return normalized({ integer: bits >> 63n ? -significand : significand, exponent: Math.max(biased, 1) - 1075 });
}

function fromBits(word: Term): Real {
  const bits = unsigned(word, 64);
  if (typeof bits === 'bigint') return constantOf(bits);
  const [unknown, coefficient] = onlyPart(bits) ?? [];
  const real = unknown && coefficient === 1n && bits.constant === 0n ? values().get(unknown) : undefined;
  if (!real) throw new ProofFailure('the code computes with bits that are no known double');
  return real;
}

const negated = ({ integer, exponent }: Real): Real => ({ integer: scale(integer, -1n), exponent });

function product(x: Term, y: Term): Real {
  const [a, b] = [fromBits(x), fromBits(y)];
  return { integer: multiply(a.integer, b.integer), exponent: a.exponent + b.exponent };
}

/** Each takes and gives doubles by their bits, except where its name says integer. */
export const double = {
  fromInteger: (integer: Term): Term => toBits({ integer, exponent: 0 }),
  /** Refuses a double that may have a fraction. */
  toInteger: (x: Term): Term => {
    const { integer, exponent } = normalized(fromBits(x));
    if (exponent < 0) throw new ProofFailure('a double may not be an integer');
    return scale(integer, power(exponent));
  },
  negate: (x: Term): Term => toBits(negated(fromBits(x))),
  add: (x: Term, y: Term): Term => toBits(sum(fromBits(x), fromBits(y))),
  subtract: (x: Term, y: Term): Term => toBits(sum(fromBits(x), negated(fromBits(y)))),
  /** x·y + z, rounded once. */
  multiplyAdd: (x: Term, y: Term, z: Term): Term => toBits(sum(product(x, y), fromBits(z))),
  /** 1 if they are equal, and otherwise 0. */
  isEqual: (x: Term, y: Term): Term => flag(equal(sum(fromBits(x), negated(fromBits(y))).integer, 0n)),
};

/** The double as a signed integer of so many bits, which it must always fit. */
export function toSigned(x: Term, bits: number): Term {
  const integer = double.toInteger(x);
  const [low, high] = rangeOf(integer);
  if (low < -power(bits - 1) || high >= power(bits - 1)) throw new ProofFailure('a double may not fit its integer');
  return integer;
}
