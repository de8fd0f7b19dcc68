/** Arithmetic mod p on public numbers. */
import { invert, mod, P } from '@secp-kit/core/internal';

export function reduce(value: bigint): bigint {
  return mod(value, P);
}

export function divide(dividend: bigint, divisor: bigint): bigint {
  return reduce(dividend * invert(divisor, P));
}

export function halve(value: bigint): bigint {
  return reduce((value % 2n === 0n ? value : value + P) / 2n);
}

/** The root a^((p + 1)/4), if a is a square. That exponent is 223 ones, a zero, 22 ones and then 00001100. */
export function squareRoot(value: bigint): bigint | undefined {
  const a = reduce(value);
  const upper = (square(powerOfOnes(a, 223), 23) * powerOfOnes(a, 22)) % P;
  const root = square((square(upper, 6) * powerOfOnes(a, 2)) % P, 2);
  return square(root, 1) === a ? root : undefined;
}

function square(value: bigint, times: number): bigint {
  let power = value;
  for (let i = 0; i < times; i++) power = (power * power) % P;
  return power;
}

/** a^(2^count − 1). */
function powerOfOnes(a: bigint, count: number): bigint {
  if (count === 1) return a;
  const half = powerOfOnes(a, count >> 1);
  const even = (square(half, count >> 1) * half) % P;
  return count % 2 === 0 ? even : (even * even * a) % P;
}
