/** The option `verifySignatures`. A signature that a fault has made wrong can give the key away, so it is never returned. */
import { equalBytes } from '../base/bytes.js';
import { attempt, refuse } from '../base/refusal.js';
import type { Context } from '../context/context.js';
import { xOf } from '../curve/point.js';
import { hasLowS } from '../curve/scalar.js';
import type { Engine, Point } from '../engine/engine.js';
import { readRecoveryId } from '../input/scalars.js';
import { readEcdsaSignature, readSchnorrSignature } from '../input/signatures.js';
import { schnorrHolds } from './verdicts.js';

function requireValid(signature: Uint8Array, isValid: () => boolean): void {
  if (attempt(isValid).isOkAnd(Boolean)) return;
  signature.fill(0);
  refuse(
    'self-test-failed',
    'The provider made a signature that does not verify, so it was discarded. Suspect the hardware or the install.',
  );
}

/** Recovering the signer's key checks the signature and its recovery id at once. */
export function checkOwnEcdsa(
  { engine }: Context,
  { signature, recoveryId }: ReturnType<Engine['ecdsaSign']>,
  digest: Uint8Array,
  secret: Uint8Array,
): void {
  requireValid(signature, () => {
    const signer = engine.ecdsaRecover(readEcdsaSignature(signature), readRecoveryId(recoveryId), digest);
    return signer !== undefined && hasLowS(signature) && equalBytes(signer, engine.publicKey(secret));
  });
}

export function checkOwnSchnorr({ engine }: Context, signature: Uint8Array, message: Uint8Array, signer: Point): void {
  requireValid(signature, () =>
    schnorrHolds(engine, { signature: readSchnorrSignature(signature), message, key: xOf(signer) }),
  );
}
