import { attempt, refuseArgument } from '../base/refusal.js';
import type { Result } from '../base/result.js';
import { invert } from '../curve/affine.js';
import { refuseType } from '../guards/describe.js';

/** Euclid's algorithm is quadratic, so a far larger modulus would hold the thread for minutes. */
const MAX_MODULUS_BITS = 16_384;

/**
 * The number from 1 to `modulus` − 1 whose product with `value` is 1. `value` may be negative or unreduced, and
 * `modulus`, of up to 16,384 bits, need not be prime. `invalid-argument` if the two share a factor. Variable time.
 */
export function modInverse(value: bigint, modulus: bigint): Result<bigint> {
  return attempt(() => {
    if (typeof value !== 'bigint') refuseType('value', 'a bigint', value);
    if (typeof modulus !== 'bigint') refuseType('modulus', 'a bigint, such as Secp256k1.N', modulus);
    if (modulus < 2n) refuseArgument('invalid-argument', 'modulus', 'must be 2 or more.');
    if (modulus >> BigInt(MAX_MODULUS_BITS) !== 0n) {
      refuseArgument('limit-exceeded', 'modulus', `may have at most ${MAX_MODULUS_BITS} bits.`);
    }
    const inverse = invert(value, modulus);
    if (inverse === 0n)
      refuseArgument('invalid-argument', 'value', 'has no inverse: it is 0, or shares a factor with modulus.');
    return inverse;
  });
}
