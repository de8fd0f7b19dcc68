import { contentsOf } from '../base/opaque.js';
import { refuse } from '../base/refusal.js';
import { isFieldElement, isNonZeroScalar, isScalar } from '../curve/scalar.js';
import type { RecoveryId } from '../engine/engine.js';
import { type BytesRule, exactly, readBytes } from '../guards/bytes.js';
import { isKind } from '../values/kinds.js';
import { readRecoveryId } from './scalars.js';

const COMPACT: BytesRule = {
  ...exactly(64, 'an EcdsaSignature, or 64 bytes in a Uint8Array'),
  hint: (length) => {
    if (length === 65) return 'If the last byte is a recovery id, leave it out.';
    return length > 65 && length <= 72 ? 'For DER, use ecdsaSignatureParseDer.' : undefined;
  },
};
const RECOVERABLE = exactly(65, 'a RecoverableSignature, or r, s and the recovery id as 65 bytes in a Uint8Array');
const SCHNORR = exactly(64, 'a SchnorrSignature, or 64 bytes in a Uint8Array');

function refuseRange(part: 'r' | 's', range: string): never {
  return refuse(
    'invalid-signature',
    `The ${part} of signature is out of range: it must be from ${range}.`,
    'signature',
  );
}

/** Passes on r‖s if both are from 1 to n − 1. */
export function checkEcdsaRange(compact: Uint8Array): Uint8Array {
  if (!isNonZeroScalar(compact)) refuseRange('r', '1 to n - 1');
  if (!isNonZeroScalar(compact, 32)) refuseRange('s', '1 to n - 1');
  return compact;
}

/** The r‖s of an EcdsaSignature or of its compact bytes. */
export function readEcdsaSignature(value: unknown): Uint8Array {
  return isKind(value, 'EcdsaSignature') ? contentsOf(value) : checkEcdsaRange(readBytes(value, 'signature', COMPACT));
}

/** The parts of a RecoverableSignature or of its 65 bytes. */
export function readRecoverable(value: unknown): { signature: Uint8Array; recoveryId: RecoveryId } {
  if (isKind(value, 'RecoverableSignature')) {
    return { signature: contentsOf(value), recoveryId: value.recoveryId };
  }
  const bytes = readBytes(value, 'signature', RECOVERABLE);
  return { signature: checkEcdsaRange(bytes.slice(0, 64)), recoveryId: readRecoveryId(bytes[64]) };
}

/** The r‖s of a SchnorrSignature or of its bytes. */
export function readSchnorrSignature(value: unknown): Uint8Array {
  if (isKind(value, 'SchnorrSignature')) return contentsOf(value);
  const signature = readBytes(value, 'signature', SCHNORR);
  if (!isFieldElement(signature)) refuseRange('r', '0 to p - 1');
  if (!isScalar(signature, 32)) refuseRange('s', '0 to n - 1');
  return signature;
}
