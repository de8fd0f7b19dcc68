import type { ScalarInput } from '../api/arguments.js';
import { concat, fromBigInt, toBigInt } from '../base/bytes.js';
import { CHECKED } from '../base/opaque.js';
import { attempt, refuseArgument } from '../base/refusal.js';
import type { Result } from '../base/result.js';
import { wiping } from '../base/wiping.js';
import { invert } from '../curve/affine.js';
import { N } from '../curve/constants.js';
import type { RecoveryId } from '../engine/engine.js';
import { readFlag, readOptions } from '../guards/options.js';
import { readSecret } from '../input/keys.js';
import { PRIVATE_KEY, type Range, readDigest, readNumber } from '../input/scalars.js';
import type { PrivKey } from '../values/secrets.js';
import { RecoverableSignature } from '../values/signatures.js';
import { Point } from './point.js';

/** The options of `ecdsaSignWithNonce`. */
export interface NonceSignOptions {
  /** True by default. With `false`, s stays as the equation gives it, which is high half the time. */
  readonly lowS?: boolean | undefined;
}

const NONCE: Range = { ...PRIVATE_KEY, code: 'invalid-argument' };

/**
 * Signs a 32-byte digest with your nonce, from 1 to n − 1, by SEC 1, section 4.1.3.
 *
 * **A nonce that is used for two digests, or can be guessed even in part, gives away the key.** So may the time that
 * this function takes.
 */
export function ecdsaSignWithNonce(
  digest: Uint8Array,
  privKey: PrivKey,
  nonce: ScalarInput,
  options?: NonceSignOptions,
): Result<RecoverableSignature> {
  return attempt(() => {
    const e = toBigInt(readDigest(digest)); // Steps 4 and 5.
    const k = wiping(readNumber(nonce, 'nonce', NONCE), toBigInt);
    const { lowS = true } = readOptions(options, ['lowS']);
    const wantsLowS = readFlag(lowS, 'lowS');
    const d = toBigInt(readSecret(privKey));

    const { x, y } = Point.G.multiply(k); // Step 1.
    const r = x % N; // Steps 2 and 3.
    const s = (invert(k, N) * (e + r * d)) % N; // Step 6.
    if (r === 0n || s === 0n) refuseArgument('invalid-argument', 'nonce', 'gives an r or an s of 0. Use another.');

    // n − s is the signature for the nonce −k, whose point has the other y.
    const negate = wantsLowS && s > N / 2n;
    const recoveryId = (Number((y % 2n === 1n) !== negate) + (x >= N ? 2 : 0)) as RecoveryId;
    return new RecoverableSignature(CHECKED, concat(fromBigInt(r), fromBigInt(negate ? N - s : s)), recoveryId);
  });
}
