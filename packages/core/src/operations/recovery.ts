import { equalBytes } from '../base/bytes.js';
import { CHECKED } from '../base/opaque.js';
import { refuse, refuseWith } from '../base/refusal.js';
import { fail } from '../base/result.js';
import type { Context } from '../context/context.js';
import { withLowS } from '../curve/scalar.js';
import { readPoint } from '../input/keys.js';
import { readDigest } from '../input/scalars.js';
import { readEcdsaSignature, readRecoverable } from '../input/signatures.js';
import { PubKey } from '../values/public-keys.js';
import { RecoverableSignature } from '../values/signatures.js';

/** The answer where r and the id name no point, or the key would be infinity. */
export const NOT_RECOVERABLE = fail('invalid-signature', 'No public key fits this signature, recovery id and digest.');

export function ecdsaRecover(context: Context, recoverable: unknown, digest: unknown): PubKey {
  const { signature, recoveryId } = readRecoverable(recoverable);
  const point = context.checker.recover({ signature, recoveryId, digest: readDigest(digest) });
  return new PubKey(CHECKED, point ?? refuseWith(NOT_RECOVERABLE));
}

export function ecdsaFindRecoveryId(
  context: Context,
  signature: unknown,
  digest: unknown,
  pubKey: unknown,
): RecoverableSignature {
  const signed = { signature: withLowS(readEcdsaSignature(signature)), digest: readDigest(digest) };
  const expected = readPoint(context.engine, pubKey);
  for (const recoveryId of [0, 1, 2, 3] as const) {
    const point = context.checker.recover({ ...signed, recoveryId });
    if (point && equalBytes(point, expected)) return new RecoverableSignature(CHECKED, signed.signature, recoveryId);
  }
  return refuse('verification-failed', 'No recovery id fits: the signature is not valid for this digest and key.');
}
