/**
 * A short cut for bulk work: wire bytes go straight into a record, where the readers would copy each argument twice.
 *
 * It refuses nothing. It takes only what is plainly well-formed, by its length and its leading bytes, and leaves all
 * else to the readers in `input`. It tests the copy, which the caller cannot change.
 */
import { RecordKind, RecordLayout } from '../engine/kernel.js';
import { isBytes, lengthOf } from '../guards/typed-array.js';
import type { EcdsaArguments, SchnorrArguments, TweakArguments } from '../input/claims.js';
import type { Copier } from './list.js';
import { detailOf } from './records.js';

const { kind: KIND, detail: DETAIL, a: A, b: B, c: C, key: KEY } = RecordLayout;

function copy(bytes: Uint8Array, at: number, value: unknown, length: number): boolean {
  if (!isBytes(value) || lengthOf(value) !== length) return false;
  bytes.set(value, at);
  return true;
}

const firstByte = (value: unknown): number => (isBytes(value) ? (value[0] ?? 0) : 0);

/** An item's arrays are seldom in the cache. Reading a byte of each before the copies lets those waits overlap. */
function fetchAhead(records: Uint8Array, at: number, first: unknown, second: unknown, third: unknown): void {
  records[at + A] = firstByte(first) ^ firstByte(second) ^ firstByte(third); // Overwritten, but not optimised away.
}

/** The first two bytes of a number. Those of n and p are ffff, and those of n / 2 are 7fff. */
const lead = (bytes: Uint8Array, at: number): number => ((bytes[at] ?? 0xff) << 8) | (bytes[at + 1] ?? 0xff);
const isPlainlyScalar = (bytes: Uint8Array, at: number): boolean => lead(bytes, at) < 0xffff;

const copyScalar: Copier<unknown> = (bytes, at, value) => copy(bytes, at, value, 32) && isPlainlyScalar(bytes, at);

const copyPubKey: Copier<unknown> = (bytes, at, value) =>
  copy(bytes, at, value, 33) ? bytes[at] === 2 || bytes[at] === 3 : copy(bytes, at, value, 65) && bytes[at] === 4;

function copyXOnlyKey(bytes: Uint8Array, at: number, value: unknown): boolean {
  bytes[at] = 2;
  return copy(bytes, at + 1, value, 32);
}

function copySignature(records: Uint8Array, at: number, value: unknown): boolean {
  return copy(records, at + A, value, 64) && isPlainlyScalar(records, at + A) && isPlainlyScalar(records, at + B);
}

function copyLowSSignature(records: Uint8Array, at: number, value: unknown): boolean {
  if (!copySignature(records, at, value)) return false;
  return lead(records, at + A) > 0 && lead(records, at + B) > 0 && lead(records, at + B) < 0x7fff;
}

const copySchnorr: Copier<SchnorrArguments> = (records, at, { signature, message, pubKey }) => {
  fetchAhead(records, at, signature, message, pubKey);
  records[at + KIND] = RecordKind.schnorr;
  return (
    copySignature(records, at, signature) &&
    copy(records, at + C, message, 32) &&
    copyXOnlyKey(records, at + KEY, pubKey)
  );
};

const copyEcdsa: Copier<EcdsaArguments> = (records, at, given) => {
  fetchAhead(records, at, given.signature, given.digest, given.pubKey);
  records[at + KIND] = RecordKind.ecdsa;
  records[at + DETAIL] = detailOf(given.hint);
  return (
    copyLowSSignature(records, at, given.signature) &&
    copyScalar(records, at + C, given.digest) &&
    copyPubKey(records, at + KEY, given.pubKey)
  );
};

const copyTweakCheck: Copier<TweakArguments> = (records, at, { tweaked, parity, internal, tweak }) => {
  if (parity !== 0 && parity !== 1) return false;
  fetchAhead(records, at, tweaked, tweak, internal);
  records[at + KIND] = RecordKind.tweakCheck;
  records[at + DETAIL] = parity;
  return (
    copy(records, at + A, tweaked, 32) &&
    copyScalar(records, at + B, tweak) &&
    copyXOnlyKey(records, at + KEY, internal)
  );
};

/** The short cut for each kind of entry. */
export const WIRE_COPIERS = {
  scalar: copyScalar,
  pubKey: copyPubKey,
  schnorr: copySchnorr,
  ecdsa: copyEcdsa,
  tweakCheck: copyTweakCheck,
};
