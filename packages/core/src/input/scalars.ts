import { fromBigInt } from '../base/bytes.js';
import { refuseArgument, type Subject } from '../base/refusal.js';
import type { ErrorCode } from '../base/result.js';
import type { Parity } from '../curve/point.js';
import { isFieldElement, isNonZeroScalar, isScalar, reduce } from '../curve/scalar.js';
import type { RecoveryId } from '../engine/engine.js';
import { BYTES_32, type BytesRule, exactly, readBytes } from '../guards/bytes.js';
import { describeValue } from '../guards/describe.js';

/** The numbers that an argument may be. */
export interface Range {
  readonly code: ErrorCode;
  readonly text: string;
  includes(bytes: Uint8Array): boolean;
}

export const PRIVATE_KEY: Range = { code: 'invalid-private-key', text: '1 to n - 1', includes: isNonZeroScalar };
export const ADDEND: Range = { code: 'invalid-tweak', text: '0 to n - 1', includes: isScalar };
export const FACTOR: Range = { code: 'invalid-tweak', text: '1 to n - 1', includes: isNonZeroScalar };
export const COORDINATE: Range = { code: 'invalid-public-key', text: '0 to p - 1', includes: isFieldElement };

const NUMBER = exactly(32, '32 bytes in a Uint8Array, or a bigint');

/** A private copy, in 32 bytes, of a number that came as bytes or as a BigInt. */
export function readNumber(value: unknown, name: Subject, range: Range): Uint8Array {
  if (typeof value !== 'bigint' || BigInt.asUintN(256, value) === value) {
    const bytes = typeof value === 'bigint' ? fromBigInt(value) : readBytes(value, name, NUMBER);
    if (range.includes(bytes)) return bytes;
    bytes.fill(0);
  }
  return refuseArgument(range.code, name, `is out of range: it must be from ${range.text}.`);
}

const DIGEST: BytesRule = {
  ...BYTES_32,
  hint: () => 'Hash the message first, or use ecdsaSignMessage and ecdsaVerifyMessage.',
};

/** An ECDSA digest, reduced mod n: engines feed an unreduced one to RFC 6979 in different ways. */
export function readDigest(value: unknown): Uint8Array {
  return reduce(readBytes(value, 'digest', DIGEST));
}

export function readParity(value: unknown): Parity {
  if (value === 0 || value === 1) return value === 0 ? 0 : 1;
  return refuseArgument('invalid-argument', 'parity', `must be 0 or 1, got ${describeValue(value)}.`);
}

export function readRecoveryId(value: unknown): RecoveryId {
  if (value === 0 || value === 1 || value === 2 || value === 3) return Math.abs(value) as RecoveryId; // Not -0.
  const hint = value === 27 || value === 28 ? " For Ethereum's v, subtract 27." : '';
  return refuseArgument('invalid-argument', 'recoveryId', `must be 0, 1, 2 or 3, got ${describeValue(value)}.${hint}`);
}
