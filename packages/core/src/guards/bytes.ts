/** The caller's bytes are read once, into a copy, so that nothing can change between a check and its use. */
import type { Bytes } from '../base/bytes.js';
import { refuseArgument, type Subject } from '../base/refusal.js';
import { encodeUtf8, hasLoneSurrogate } from '../base/utf8.js';
import { refuseType } from './describe.js';
import { isBytes, lengthOf } from './typed-array.js';

/** What one kind of byte argument may be, and how a refusal says so. */
export interface BytesRule {
  /** Completes "must be ..." for a wrong type. */
  readonly type: string;
  /** Completes "must be ... bytes". */
  readonly lengths: string;
  allows(length: number): boolean;
  /** The way out, for a wrong length. */
  hint?(length: number): string | undefined;
}

/** A rule for bytes of one length. */
export function exactly(length: number, type = `${length} bytes in a Uint8Array`): BytesRule {
  return { type, lengths: String(length), allows: (actual) => actual === length };
}

export const BYTES_32 = exactly(32);
export const ANY_BYTES: BytesRule = { type: 'a Uint8Array', lengths: 'any number of', allows: () => true };

/** A private copy of a byte argument. */
export function readBytes(value: unknown, name: Subject, rule: BytesRule): Bytes {
  if (!isBytes(value)) return refuseType(name, rule.type, value, typeof value === 'string' ? adviceFor(value) : '');
  checkLength(lengthOf(value), name, rule);
  const bytes = copy(value, name);
  checkLength(bytes.length, name, rule); // Another thread can grow a shared buffer.
  return bytes;
}

function adviceFor(text: string): string {
  return /^\s*(0x)?[\da-f]+\s*$/i.test(text.slice(0, 256))
    ? "For hex, use decodeHex from 'secp-kit/formats'."
    : 'Decode or encode the text first.';
}

function checkLength(length: number, name: Subject, rule: BytesRule): void {
  if (rule.allows(length)) return;
  const hint = rule.hint?.(length);
  refuseArgument('invalid-length', name, `must be ${rule.lengths} bytes, got ${length}.${hint ? ` ${hint}` : ''}`);
}

function copy(bytes: Uint8Array, name: Subject): Bytes {
  try {
    return new Uint8Array(bytes);
  } catch {
    return lengthOf(bytes) === 0
      ? refuseArgument('invalid-argument', name, 'has no bytes: its buffer was detached or shrunk.')
      : refuseArgument('limit-exceeded', name, `is too large to copy: ${lengthOf(bytes)} bytes.`);
  }
}

const BYTES_OR_TEXT: BytesRule = { ...ANY_BYTES, type: 'a Uint8Array or a string' };

/** Bytes, or text as UTF-8. */
export function readBytesOrText(value: unknown, name: Subject): Uint8Array {
  if (typeof value !== 'string') return readBytes(value, name, BYTES_OR_TEXT);
  // An encoder would turn every lone surrogate into U+FFFD, so that different texts shared a signature.
  if (hasLoneSurrogate(value))
    refuseArgument('invalid-encoding', name, 'has a lone surrogate, which UTF-8 cannot hold.');
  return encodeUtf8(value);
}
