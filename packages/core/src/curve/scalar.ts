/** Ranges of 32-byte big-endian numbers. The tests take the same time for every valid input. */
import { isBelow, isZero, subtract } from '../base/bytes.js';
import { FIRST_HIGH_S, N_BYTES, P_BYTES } from './constants.js';

/** 0 to p − 1. */
export function isFieldElement(bytes: Uint8Array, offset = 0): boolean {
  return isBelow(P_BYTES, bytes, offset);
}

/** 0 to n − 1. */
export function isScalar(bytes: Uint8Array, offset = 0): boolean {
  return isBelow(N_BYTES, bytes, offset);
}

/** 1 to n − 1. */
export function isNonZeroScalar(bytes: Uint8Array, offset = 0): boolean {
  return isScalar(bytes, offset) && !isZero(bytes, offset);
}

/** A public 32-byte number mod n. */
export function reduce(bytes: Uint8Array): Uint8Array {
  return isScalar(bytes) ? bytes : subtract(bytes, N_BYTES);
}

/** Whether the s of r‖s is at most n / 2. */
export function hasLowS(signature: Uint8Array): boolean {
  return isBelow(FIRST_HIGH_S, signature, 32);
}

/** r‖s with the lower of s and n − s. */
export function withLowS(signature: Uint8Array): Uint8Array {
  if (hasLowS(signature)) return signature;
  const normalized = signature.slice();
  normalized.set(subtract(N_BYTES, signature.slice(32)), 32);
  return normalized;
}
