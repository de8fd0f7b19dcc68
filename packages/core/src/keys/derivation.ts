import { hkdf } from '@noble/hashes/hkdf.js';
import { sha256 } from '@noble/hashes/sha2.js';
import { refuse, refuseArgument } from '../base/refusal.js';
import { wiping } from '../base/wiping.js';
import { readBytesOrText } from '../guards/bytes.js';
import { describeValue } from '../guards/describe.js';
import { readChoice, readOptions } from '../guards/options.js';
import { isBytes, lengthOf } from '../guards/typed-array.js';

/** How `deriveKey` turns the shared x into a key. Text is taken as UTF-8. */
export type DeriveKeyOptions = {
  /** What the key is for, in up to 65,536 bytes: HKDF's info, or X9.63's SharedInfo. Empty by default. */
  readonly info?: Uint8Array | string | undefined;
  /** From 1 to 8,160 bytes, and 32 by default. */
  readonly length?: number | undefined;
} & (
  | {
      /** HKDF with SHA-256 (RFC 5869). */
      readonly kdf: 'hkdf-sha256';
      /** Up to 65,536 bytes. Empty by default. */
      readonly salt?: Uint8Array | string | undefined;
    }
  | {
      /** The key derivation of ANSI X9.63, with SHA-256. */
      readonly kdf: 'x963-sha256';
      /** X9.63 has no salt. */
      readonly salt?: undefined;
    }
);

const HASH_BYTES = 32;
/** HKDF counts its blocks in one byte. */
const MAX_LENGTH = 255 * HASH_BYTES;
const MAX_CONTEXT_BYTES = 65_536;

/** Checks the options, and gives the function that they describe. */
export function readDerivation(options: unknown): (secret: Uint8Array) => Uint8Array {
  const given = readOptions(options ?? null, ['kdf', 'salt', 'info', 'length']);
  const kdf = readChoice(given.kdf, 'kdf', ['hkdf-sha256', 'x963-sha256']);
  if (!kdf)
    refuseArgument(
      'invalid-argument',
      'kdf',
      "is missing. Give 'hkdf-sha256', unless the other side uses 'x963-sha256'.",
    );
  const [salt, info, length] = [
    readContext(given.salt, 'salt'),
    readContext(given.info, 'info'),
    readLength(given.length),
  ];
  if (kdf === 'hkdf-sha256') return (secret) => hkdf(sha256, secret, salt, info, length);
  if (salt.length > 0)
    refuse('invalid-argument', "'x963-sha256' takes no salt. Put it in info, or use 'hkdf-sha256'.", 'salt');
  return (secret) => x963(secret, info, length);
}

function readContext(value: unknown, name: string): Uint8Array {
  const checkSize = (size: number): void => {
    if (size > MAX_CONTEXT_BYTES)
      refuseArgument('limit-exceeded', name, `may hold ${MAX_CONTEXT_BYTES} bytes. Hash it first.`);
  };
  if (typeof value === 'string') checkSize(value.length);
  if (isBytes(value)) checkSize(lengthOf(value));
  const bytes = readBytesOrText(value === undefined ? '' : value, name);
  checkSize(bytes.length); // A character may take three bytes.
  return bytes;
}

function readLength(length: unknown = HASH_BYTES): number {
  const fault = `length must be a whole number of bytes from 1 to ${MAX_LENGTH}, got ${describeValue(length)}.`;
  if (typeof length !== 'number' || !Number.isInteger(length) || length < 1)
    return refuse('invalid-argument', fault, 'length');
  return length <= MAX_LENGTH ? length : refuse('limit-exceeded', fault, 'length');
}

/** SEC 1, section 3.6.1: SHA-256(secret ‖ counter ‖ info), for a 32-bit counter from 1. */
function x963(secret: Uint8Array, info: Uint8Array, length: number): Uint8Array {
  const key = new Uint8Array(length);
  for (let at = 0; at < length; at += HASH_BYTES) {
    const counter = Uint8Array.of(0, 0, 0, 1 + at / HASH_BYTES); // MAX_LENGTH keeps it within a byte.
    const block = sha256.create().update(secret).update(counter).update(info).digest();
    wiping(block, () => key.set(block.subarray(0, length - at), at));
  }
  return key;
}
