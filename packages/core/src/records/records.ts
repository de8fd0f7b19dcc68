/** Claims to records, and back. `engine/kernel.ts` has the layout. */
import { taggedHash } from '../base/tagged-hash.js';
import { type KeyBytes, xOf } from '../curve/point.js';
import type { Point, RecoveryId } from '../engine/engine.js';
import { HINT_BASE, RecordKind, RecordLayout } from '../engine/kernel.js';
import type { EcdsaClaim, RecoveryClaim, SchnorrClaim, TweakClaim } from '../input/claims.js';
import type { Writer } from './list.js';

const { kind: KIND, detail: DETAIL, a: A, b: B, c: C, key: KEY, size: RECORD_SIZE } = RecordLayout;

/** The bytes of a slot, which holds a key or an answer in SEC1. */
export const SLOT_SIZE = 65;

function countRecords(records: Uint8Array): number {
  return records.length / RECORD_SIZE;
}

export const writeRefused: Writer<undefined> = (records, at) => {
  records[at + KIND] = RecordKind.refused;
};

export const writeEcdsa: Writer<EcdsaClaim> = (records, at, { signature, digest, key, hint }) => {
  records[at + KIND] = RecordKind.ecdsa;
  records[at + DETAIL] = detailOf(hint);
  records.set(signature, at + A);
  records.set(digest, at + C);
  writeKey(records, at + KEY, key);
};

export function detailOf(hint: RecoveryId | undefined): number {
  return hint === undefined ? 0 : HINT_BASE + hint;
}

export const writeSchnorr: Writer<SchnorrClaim> = (records, at, claim) => {
  const fits = claim.message.length === 32;
  records[at + KIND] = fits ? RecordKind.schnorr : RecordKind.schnorrChallenged;
  records.set(claim.signature, at + A);
  records.set(fits ? claim.message : challengeOf(claim), at + C);
  writeKey(records, at + KEY, claim.key);
};

export const writeTweakCheck: Writer<TweakClaim> = (records, at, { tweaked, parity, key, tweak }) => {
  records[at + KIND] = RecordKind.tweakCheck;
  records[at + DETAIL] = parity;
  records.set(xOf(tweaked), at + A);
  records.set(tweak, at + B);
  writeKey(records, at + KEY, key);
};

export const writeRecovery: Writer<RecoveryClaim> = (records, at, { signature, recoveryId, digest }) => {
  records[at + KIND] = RecordKind.recovery;
  records[at + DETAIL] = recoveryId;
  records.set(signature, at + A);
  records.set(digest, at + C);
};

export const writeKey: Writer<KeyBytes> = (slots, at, key) => {
  const hasPrefix = key.length % 2 === 1;
  if (!hasPrefix) slots[at] = key.length === 32 ? 2 : 4;
  slots.set(key, hasPrefix ? at : at + 1);
};

/** The SEC1 key in a slot. */
export function readKey(slots: Uint8Array, at: number): KeyBytes {
  return slots.slice(at, at + (slots[at] === 4 ? 65 : 33));
}

const challengeHash = /* @__PURE__ */ taggedHash('BIP0340/challenge');

/** BIP340's hash of r, the key and the message, not yet reduced mod n. */
export function challengeOf({ signature, key, message }: SchnorrClaim): Uint8Array {
  return challengeHash(xOf(signature), xOf(key), message);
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

export function readItem(records: Uint8Array, at: number): Item {
  const field = (offset: number, length: number): Uint8Array => records.slice(at + offset, at + offset + length);
  const [signature, c, detail] = [field(A, 64), field(C, 32), records[at + DETAIL]];
  const hasY = records[at + KEY] === 4;
  // Core writes an x-only key with its y only once it knows the point to be on the curve.
  const xOnlyKey = field(KEY + 1, hasY ? 64 : 32);
  switch (records[at + KIND]) {
    case RecordKind.ecdsa:
      return { kind: 'ecdsa', signature, digest: c, key: readKey(records, at + KEY) };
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

/** The point that a kernel wrote as its answer for one item. */
export function readAnswer(slots: Uint8Array, index: number): Point | undefined {
  const at = index * SLOT_SIZE;
  return slots[at] === 4 ? slots.slice(at + 1, at + SLOT_SIZE) : undefined;
}

/** Writes an answer as a kernel would. */
export function writeAnswer(slots: Uint8Array, index: number, point: Point | undefined): void {
  if (point) writeKey(slots, index * SLOT_SIZE, point);
  else slots[index * SLOT_SIZE] = 0;
}
