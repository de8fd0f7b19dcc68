/**
 * Machine words. A term stands for a word of w bits if it is congruent to it mod 2^w. So adding and multiplying need
 * no reduction, which happens only where an instruction looks at the word's own value.
 */
import { divide, pick, power, trailingZeros, twoValues, withRange } from './arithmetic.js';
import { type Condition, all, atMost, equal, exactlyWhen, less, not } from './condition.js';
import { createUnknown, decide, define, perPath, valueOf } from './path.js';
import { bitLength } from './random.js';
import { type Term, add, asSum, exampleOf, fromDigits, keyOf, rangeOf } from './term.js';
import { scale, simplify, subtract, termOf } from './term.js';

export const unsigned = (x: Term, bits: number): Term =>
  typeof x === 'bigint' ? BigInt.asUintN(bits, x) : divide(x, bits).remainder;

export function signed(x: Term, bits: number): Term {
  if (typeof x === 'bigint') return BigInt.asIntN(bits, x);
  const half = power(bits - 1);
  const [low, high] = rangeOf(add(x, half));
  // A word that may have wrapped many times is reduced first, so that its sign is one bit away from its unsigned value.
  const word = (high >> BigInt(bits)) - (low >> BigInt(bits)) > 1n ? unsigned(x, bits) : x;
  return subtract(unsigned(add(word, half), bits), half);
}

export const shiftRight = (x: Term, count: number, bits: number): Term =>
  unsigned(divide(x, count).quotient, bits - count);

export const shiftRightSigned = (x: Term, count: number, bits: number): Term =>
  signed(divide(x, count).quotient, bits - count);

/** The word's `count` pieces of `bits` bits, the least significant first. */
export const toDigits = (x: Term, bits: number, count: number): Term[] =>
  Array.from({ length: count }, (_, i) => unsigned(divide(x, i * bits).quotient, bits));

/** Each possible count gets a path. */
export function countTrailingZeros(x: Term, bits: number): bigint {
  let count = 0;
  while (count < bits && decide(equal(shiftRight(x, count, count + 1), 0n))) count++;
  return BigInt(count);
}

/** The comparisons, by LLVM's names. */
export function compare(predicate: string, x: Term, y: Term, bits: number): Condition {
  const read = predicate.startsWith('s') ? signed : unsigned;
  const [a, b] = [read(x, bits), read(y, bits)];
  const relation = predicate.slice(-2);
  if (relation === 'eq') return equal(a, b);
  if (relation === 'ne') return not(equal(a, b));
  const [smaller, larger] = relation.startsWith('l') ? [a, b] : [b, a];
  return (relation.endsWith('t') ? less : atMost)(smaller, larger);
}

const ON_CONSTANTS = {
  and: (x: bigint, y: bigint) => x & y,
  or: (x: bigint, y: bigint) => x | y,
  xor: (x: bigint, y: bigint) => x ^ y,
};

type Bitwise = keyof typeof ON_CONSTANTS;

/** The operands of each xor, since a masked choice is a ^ ((a ^ b) & mask). */
const xorOperands = perPath(() => new Map<string, Term[]>());

export function bitwise(operation: Bitwise, left: Term, right: Term, bits: number): Term {
  const [x, y] = [simplify(left), simplify(right)];
  if (typeof y === 'bigint') return withConstant(operation, x, BigInt.asIntN(bits, y), bits);
  if (typeof x === 'bigint') return withConstant(operation, y, BigInt.asIntN(bits, x), bits);
  if (operation === 'and' && twoValues(y)) return bitwise(operation, x, valueOf(y), bits);
  if (operation === 'and' && twoValues(x)) return bitwise(operation, valueOf(x), y, bits);
  return withUnknowns(operation, unsigned(x, bits), unsigned(y, bits), bits);
}

function withConstant(operation: Bitwise, x: Term, constant: bigint, bits: number): Term {
  const apply = ON_CONSTANTS[operation];
  if (typeof x === 'bigint') return BigInt.asIntN(bits, apply(x, constant));
  if (constant === 0n) return operation === 'and' ? 0n : x;
  if (constant === -1n) return { and: x, or: -1n, xor: subtract(-1n, x) }[operation];
  const values = twoValues(x);
  if (values) {
    const [first = 0n, second = 0n] = [values.first, values.second].map((v) => BigInt.asIntN(bits, apply(v, constant)));
    return pick(values.bit, first, second);
  }
  const mask = BigInt.asUintN(bits, constant);
  if (operation === 'and') return masked(x, mask);
  const word = unsigned(x, bits);
  const setsOneBit = operation === 'or' && mask === power(trailingZeros(mask));
  if (!setsOneBit) return withUnknowns(operation, word, mask, bits);
  const position = trailingZeros(mask);
  return add(unsigned(word, position), mask, scale(divide(word, position + 1).quotient, 2n * mask));
}

/** x & mask, as a sum over the mask's runs of ones. */
function masked(x: Term, mask: bigint): Term {
  if (mask === 0n) return 0n;
  const start = trailingZeros(mask);
  const end = trailingZeros(mask + power(start));
  const run = scale(divide(unsigned(x, end), start).quotient, power(start));
  return add(run, masked(x, mask - power(end) + power(start)));
}

/** Ones wherever a term that is not negative may have them. */
function possibleBits(x: Term): bigint {
  const { constant, parts } = asSum(x);
  const fields = Array.from(parts, ([{ low, high }, factor]) =>
    low >= 0n && factor === power(trailingZeros(factor)) ? (power(bitLength(high)) - 1n) * factor : -1n,
  );
  const union = fields.reduce((a, b) => a | b, constant);
  if (union >= 0n && union === fields.reduce((a, b) => a + b, constant)) return union;
  const zeros = Math.min(trailingZeros(constant), ...Array.from(parts.values(), trailingZeros));
  return power(bitLength(rangeOf(x)[1])) - power(zeros);
}

/** Whether each bit of the term is an unknown of its own, as in a set of lanes. */
function isSetOfFlags(x: Term): boolean {
  const { constant, parts } = asSum(x);
  const isFlag = [...parts].every(([{ low, high }, k]) => low === 0n && high === 1n && k === power(trailingZeros(k)));
  return constant === 0n && isFlag && new Set(parts.values()).size === parts.size;
}

/** x ^ y, if x is y ^ z or its complement. */
function cancel(x: Term, y: Term, bits: number): Term | undefined {
  for (const invert of [(word: Term) => word, (word: Term) => subtract(power(bits) - 1n, word)]) {
    const operands = xorOperands().get(keyOf(invert(x))) ?? [];
    const index = operands.findIndex((operand) => keyOf(operand) === keyOf(y));
    const other = operands[1 - index];
    if (other !== undefined) return invert(other);
  }
  return undefined;
}

/** For words that are already unsigned. In general the result is known only by a few of its properties. */
function withUnknowns(operation: Bitwise, x: Term, y: Term, bits: number): Term {
  const [ofX, ofY] = [possibleBits(x), possibleBits(y)];
  const cancelled = operation === 'xor' ? (cancel(x, y, bits) ?? cancel(y, x, bits)) : undefined;
  if (cancelled !== undefined) return cancelled;
  const length = bitLength(ofX | ofY);
  let result: Term;
  if ((ofX & ofY) === 0n) {
    result = operation === 'and' ? 0n : add(x, y);
  } else if (length > 1 && isSetOfFlags(x) && isSetOfFlags(y)) {
    const others = toDigits(y, 1, length);
    const flags = toDigits(x, 1, length).map((bit, i) => withUnknowns(operation, bit, others[i] ?? 0n, 1));
    result = fromDigits(flags, 1);
  } else {
    result = boundedResult(operation, x, y, power(length) - 1n);
  }
  if (operation === 'xor') xorOperands().set(keyOf(result), [x, y]);
  return withRange(result, 0n, power(bits) - 1n);
}

/** These properties decide the result for single bits, and decide whether it is zero for `or` and `xor`. */
function boundedResult(operation: Bitwise, x: Term, y: Term, ones: bigint): Term {
  const unknown = createUnknown(0n, ones, ON_CONSTANTS[operation](exampleOf(x), exampleOf(y)));
  const [r, sum] = [termOf(unknown), add(x, y)];
  if (operation === 'and') define(unknown, all(atMost(r, x), atMost(r, y), atMost(sum, add(r, ones))));
  if (operation === 'or') define(unknown, all(atMost(x, r), atMost(y, r), atMost(r, sum)));
  if (operation === 'xor') define(unknown, exactlyWhen(equal(r, 0n), equal(x, y)));
  return r;
}
