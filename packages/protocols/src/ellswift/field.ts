/** Arithmetic mod p on public numbers. */
import { Secp256k1 } from '@secp-kit/core';
import { invert, mod } from '@secp-kit/core/internal';

const { P } = Secp256k1;

export function reduce(value: bigint): bigint {
  return mod(value, P);
}

export function divide(dividend: bigint, divisor: bigint): bigint {
  return reduce(dividend * invert(divisor, P));
}

export function halve(value: bigint): bigint {
  return reduce((value % 2n === 0n ? value : value + P) / 2n);
}

/** By the Jacobi symbol, which is several times as quick as trying for the root. 0 is a square. */
export function isSquare(value: bigint): boolean {
  let [top, bottom, bottomBits] = [reduce(value), P, lowBits(P)];
  let flips = 0;
  while (top !== 0n) {
    let bits = lowBits(top);
    while (bits % 2 === 0) {
      const twos = bits === 0 ? 30 : 31 - Math.clz32(bits & -bits);
      top >>= BigInt(twos);
      bits = twos < 28 ? bits >> twos : lowBits(top);
      // 2 is no square where the bottom is 3 or 5 mod 8.
      flips ^= twos & ((bottomBits >> 1) ^ (bottomBits >> 2));
    }
    // Reciprocity: the sign changes where both are 3 mod 4.
    flips ^= (bits & bottomBits) >> 1;
    [top, bottom, bottomBits] = [bottom % top, top, bits];
  }
  return (flips & 1) === 0;
}

function lowBits(value: bigint): number {
  return Number(value & 0x3fffffffn);
}

/** Whether x is that of a point on the curve. */
export function isX(x: bigint): boolean {
  return isSquare(x * x * x + 7n);
}

/** The root a^((p + 1)/4) of a square. That exponent is 223 ones, a zero, 22 ones and then 00001100. */
export function squareRoot(value: bigint): bigint {
  const a = reduce(value);
  const upper = (square(powerOfOnes(a, 223), 23) * powerOfOnes(a, 22)) % P;
  return square((square(upper, 6) * powerOfOnes(a, 2)) % P, 2);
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
