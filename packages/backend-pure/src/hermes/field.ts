/**
 * Prime fields for noble that reduce without `%`. On Hermes, one `%` of a 512-bit product takes as long as about forty
 * multiplications.
 *
 * They reduce by Barrett's method. With R = ⌊2^SHIFT / m⌋, the estimate q = ⌊t·R / 2^SHIFT⌋ is within 1 of ⌊t / m⌋
 * for every |t| < 2^SHIFT. For a product of two elements it is off about once in 2^30, so the branch that corrects
 * it is hardly ever taken. That is four BigInt operations, where folding the top half twice takes eight.
 */
import { Field, FpInvertBatch, type IField } from '@noble/curves/abstract/modular.js';
import { fromBigInt, toBigInt } from '@secp-kit/core/internal';
import { lehmerInverse } from './inverse.js';

/** 30 bits more than a product has. */
const SHIFT = 542n;

/** The field of a 256-bit prime. Every operation takes any integers, negative ones too, and gives 0 to order − 1. */
export function barrettField(order: bigint): IField<bigint> {
  const reciprocal = (1n << SHIFT) / order;
  // Hermes makes a new BigInt each time that it meets a literal.
  const [zero, one, shift] = [0n, 1n, SHIFT];
  const nobleField = Field(order);

  function create(value: bigint): bigint {
    if (value < zero) return neg(-value);
    let rest = value;
    while (rest >= order) {
      const quotient = (rest * reciprocal) >> shift;
      rest -= quotient > zero ? quotient * order : order;
    }
    return rest;
  }

  function neg(value: bigint): bigint {
    if (value < zero) return create(-value);
    const rest = value < order ? value : create(value);
    return rest === zero ? rest : order - rest;
  }

  // These three are nearly all of the work. Each does the usual case in place, since a call costs as much as an addition.
  function mul(a: bigint, b: bigint): bigint {
    const product = a * b;
    const rest = product - ((product * reciprocal) >> shift) * order;
    return rest < order && rest >= zero ? rest : create(rest);
  }

  function add(a: bigint, b: bigint): bigint {
    let sum = a + b;
    if (sum < order) return sum >= zero ? sum : create(sum);
    sum -= order;
    return sum < order ? sum : create(sum);
  }

  function sub(a: bigint, b: bigint): bigint {
    let difference = a - b;
    if (difference >= zero) return difference < order ? difference : create(difference);
    difference += order;
    return difference >= zero ? difference : create(difference);
  }

  /** Four bits at a time. The steps depend on the exponent alone, which is public. */
  function pow(base: bigint, exponent: bigint): bigint {
    if (exponent < zero) throw new RangeError('The exponent is negative.');
    const powers = [one];
    for (let power = one; powers.length < 16; powers.push(power)) power = mul(power, base);
    let result = one;
    for (const digit of exponent.toString(16)) {
      for (let i = 0; i < 4; i++) result = mul(result, result);
      result = mul(result, powers[parseInt(digit, 16)] ?? one);
    }
    return result;
  }

  function inv(value: bigint): bigint {
    const inverse = create(lehmerInverse(create(value), order));
    if (mul(inverse, value) !== one) throw new RangeError('There is no inverse.');
    return inverse;
  }

  /** For an order of 3 mod 4, which p is. Nothing takes a root mod n. */
  function sqrt(value: bigint): bigint {
    if ((order & 3n) !== 3n) return nobleField.sqrt(create(value));
    const root = pow(value, (order + one) >> 2n);
    if (mul(root, root) !== create(value)) throw new RangeError('There is no square root.');
    return root;
  }

  const field: IField<bigint> = Object.freeze({
    ORDER: order,
    BITS: nobleField.BITS,
    BYTES: nobleField.BYTES,
    isLE: false,
    ZERO: zero,
    ONE: one,
    ...{ create, neg, add, sub, mul, pow, inv, sqrt },
    sqr: (a) => mul(a, a),
    div: (a, b) => mul(a, inv(b)),
    invertBatch: (values) => FpInvertBatch(field, values, true),

    isValid: (a) => (typeof a === 'bigint' ? a >= zero && a < order : nobleField.isValid(a)),
    isValidNot0: (a) => field.isValid(a) && a !== zero,
    is0: (a) => a === zero,
    isOdd: (a) => (a & one) === one,
    eql: (a, b) => a === b,
    cmov: (a, b, condition) => nobleField.cmov(a, b, condition),
    // noble goes through hex. It is left to refuse what is out of range.
    toBytes: (a) => (field.isValid(a) ? fromBigInt(a) : nobleField.toBytes(a)),
    fromBytes(bytes, skipValidation) {
      const value = bytes.length === 32 ? toBigInt(bytes) : order;
      return value < order ? value : nobleField.fromBytes(bytes, skipValidation);
    },

    // noble's contract is that these do not reduce.
    addN: (a, b) => a + b,
    subN: (a, b) => a - b,
    mulN: (a, b) => a * b,
    sqrN: (a) => a * a,
  } satisfies IField<bigint>);
  return field;
}
