/**
 * Euclid's algorithm as Lehmer sped it up (Knuth, section 4.5.2, algorithm L). Most quotients depend only on the leading
 * bits, so they are found in doubles, and about fifteen at a time are then applied to the BigInts.
 */

/** With a bit to spare, sums of two such numbers, and the floor of their quotient, are exact in a double. */
const LEADING_BITS = 50;

/**
 * A number, of either sign, that is the inverse of `value` mod a 256-bit `prime`. `value` is from 1 to prime − 1. Like noble's
 * inversion, which it replaces, it takes a time that depends on the value.
 */
export function lehmerInverse(value: bigint, prime: bigint): bigint {
  // Throughout, a ≡ x·value and b ≡ y·value.
  let a = prime;
  let b = value;
  let x = 0n;
  let y = 1n;
  // a < 2^(skipped + LEADING_BITS). It is tracked, since Number() of a large BigInt can crash Hermes 0.12.
  let skipped = 256 - LEADING_BITS;
  while (b !== 0n) {
    const bitsLeft = Math.ceil(Math.log2(Number(a >> BigInt(skipped)) + 1));
    skipped = Math.max(0, skipped + bitsLeft - LEADING_BITS);
    const shift = BigInt(skipped);
    const { A, B, C, D } = leadingSteps(Number(a >> shift), Number(b >> shift)) ?? { A: 0n, B: 1n, C: 1n, D: -(a / b) };
    const nextA = A * a + B * b;
    const nextX = A * x + B * y;
    b = C * a + D * b;
    y = C * x + D * y;
    a = nextA;
    x = nextX;
  }
  return x;
}

/** The matrix of all the steps that the leading bits decide, or `undefined` if they decide none. */
function leadingSteps(a: number, b: number): Record<'A' | 'B' | 'C' | 'D', bigint> | undefined {
  let A = 1;
  let B = 0;
  let C = 0;
  let D = 1;
  while (b + C !== 0 && b + D !== 0) {
    // The true quotient lies between these two.
    const quotient = Math.floor((a + A) / (b + C));
    if (quotient !== Math.floor((a + B) / (b + D))) break;
    const nextB = a - quotient * b;
    const nextC = A - quotient * C;
    const nextD = B - quotient * D;
    a = b;
    A = C;
    B = D;
    b = nextB;
    C = nextC;
    D = nextD;
  }
  return B === 0 ? undefined : { A: BigInt(A), B: BigInt(B), C: BigInt(C), D: BigInt(D) };
}
