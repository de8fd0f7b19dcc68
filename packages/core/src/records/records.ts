/** Claims to records, and back. `engine/kernel.ts` has the layout. */
import { digest } from '#hashes';
import { concat } from '../base/bytes.js';
import { encodeUtf8 } from '../base/utf8.js';
import { type KeyBytes, xOf } from '../curve/point.js';
import type { Point, RecoveryId } from '../engine/engine.js';
import { RecordKind, RecordLayout } from '../engine/kernel.js';
import type { EcdsaClaim, RecoveryClaim, SchnorrClaim, TweakClaim } from '../input/claims.js';

/** Writes a claim as the record that starts at byte `at`. */
export type RecordWriter<Claim> = (records: Uint8Array, at: number, claim: Claim) => void;

const { kind: KIND, detail: DETAIL, a: A, b: B, c: C, key: KEY, size: RECORD_SIZE } = RecordLayout;

/** The bytes that `recover` writes for each record. */
export const RECOVERED_SIZE = 65;

export function countRecords(records: Uint8Array): number {
  return records.length / RECORD_SIZE;
}

export const writeRefused: RecordWriter<undefined> = (records, at) => {
  records[at + KIND] = RecordKind.refused;
};

export const writeEcdsa: RecordWriter<EcdsaClaim> = (records, at, { signature, digest, key }) => {
  records[at + KIND] = RecordKind.ecdsa;
  records.set(signature, at + A);
  records.set(digest, at + C);
  writeKey(records, at, key);
};

export const writeSchnorr: RecordWriter<SchnorrClaim> = (records, at, claim) => {
  const fits = claim.message.length === 32;
  records[at + KIND] = fits ? RecordKind.schnorr : RecordKind.schnorrChallenged;
  records.set(claim.signature, at + A);
  records.set(fits ? claim.message : challengeOf(claim), at + C);
  writeKey(records, at, claim.key);
};

export const writeTweakCheck: RecordWriter<TweakClaim> = (records, at, { tweaked, parity, key, tweak }) => {
  records[at + KIND] = RecordKind.tweakCheck;
  records[at + DETAIL] = parity;
  records.set(xOf(tweaked), at + A);
  records.set(tweak, at + B);
  writeKey(records, at, key);
};

export const writeRecovery: RecordWriter<RecoveryClaim> = (records, at, { signature, recoveryId, digest }) => {
  records[at + KIND] = RecordKind.recovery;
  records[at + DETAIL] = recoveryId;
  records.set(signature, at + A);
  records.set(digest, at + C);
};

function writeKey(records: Uint8Array, at: number, key: KeyBytes): void {
  const hasPrefix = key.length % 2 === 1;
  if (!hasPrefix) records[at + KEY] = key.length === 32 ? 2 : 4;
  records.set(key, at + KEY + (hasPrefix ? 0 : 1));
}

let challengeTag: Uint8Array | undefined;

/** BIP340's hash of r, the key and the message, not yet reduced mod n. */
export function challengeOf({ signature, key, message }: SchnorrClaim): Uint8Array {
  challengeTag ??= digest('sha256', encodeUtf8('BIP0340/challenge'));
  return digest('sha256', concat(challengeTag, challengeTag, xOf(signature), xOf(key), message));
}

/** A record as core wrote it. A `challenged` claim holds the challenge hash in place of its message. */
export type Item =
  | { readonly kind: 'refused' }
  | ({ readonly kind: 'ecdsa' } & EcdsaClaim)
  | ({ readonly kind: 'schnorr' | 'challenged' } & SchnorrClaim)
  | ({ readonly kind: 'tweakCheck' } & TweakClaim)
  | ({ readonly kind: 'recovery' } & RecoveryClaim);

export function readItems(records: Uint8Array): Item[] {
  return Array.from({ length: countRecords(records) }, (_, index) => readItem(records, index * RECORD_SIZE));
}

function readItem(records: Uint8Array, at: number): Item {
  const field = (offset: number, length: number): Uint8Array => records.slice(at + offset, at + offset + length);
  const [signature, c, detail] = [field(A, 64), field(C, 32), records[at + DETAIL]];
  const hasY = records[at + KEY] === 4;
  // Core writes an x-only key with its y only once it knows the point to be on the curve.
  const xOnlyKey = field(KEY + 1, hasY ? 64 : 32);
  switch (records[at + KIND]) {
    case RecordKind.ecdsa:
      return { kind: 'ecdsa', signature, digest: c, key: field(KEY, hasY ? 65 : 33) };
    case RecordKind.schnorr:
      return { kind: 'schnorr', signature, message: c, key: xOnlyKey };
    case RecordKind.schnorrChallenged:
      return { kind: 'challenged', signature, message: c, key: xOnlyKey };
    case RecordKind.tweakCheck:
      return { kind: 'tweakCheck', tweaked: field(A, 32), parity: detail ? 1 : 0, tweak: field(B, 32), key: xOnlyKey };
    case RecordKind.recovery:
      return { kind: 'recovery', signature, recoveryId: detail as RecoveryId, digest: c };
    default:
      return { kind: 'refused' };
  }
}

/** The point that `recover` wrote for one record. */
export function readRecovered(points: Uint8Array, index: number): Point | undefined {
  const at = index * RECOVERED_SIZE;
  return points[at] === 4 ? points.slice(at + 1, at + RECOVERED_SIZE) : undefined;
}
