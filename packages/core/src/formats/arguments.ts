import { refuse } from '../base/refusal.js';
import type { Keep } from '../base/wiping.js';
import { ANY_BYTES, readBytes } from '../guards/bytes.js';
import { describeValue, refuseType } from '../guards/describe.js';
import { isBytes, lengthOf } from '../guards/typed-array.js';
import { textOf } from './text.js';

/** The most bytes, or characters of text, that a decoder reads: 64 KiB. More gives `limit-exceeded`. */
export const MAX_INPUT_BYTES = 65_536;

/** Refuses a format that is not one of `formats`. */
export function checkFormat(format: string, formats: readonly string[]): void {
  if (formats.includes(format)) return;
  const code = typeof format === 'string' ? 'unsupported-format' : 'invalid-argument';
  refuse(code, `format must be one of ${formats.join(', ')}; got ${describeValue(format)}.`);
}

/** Refuses text where an encoder needs a value, and names the function that reads it. */
export function checkNotText(name: string, value: unknown, expected: string, decoder: string): void {
  if (typeof value !== 'string') return;
  refuseType(name, expected, value, `Read text with ${decoder}. For the bytes of hex, use decodeHex.`);
}

/** Refuses long input before any of it is read. */
export function checkSize(name: string, input: string | Uint8Array): void {
  if ((typeof input === 'string' ? input.length : lengthOf(input)) > MAX_INPUT_BYTES) {
    refuse('limit-exceeded', `${name} is over 64 KiB, and no ${name} is that long. Check where it came from.`);
  }
}

/** A string as it is, or a copy of bytes, which is wiped later. */
export function readInput(name: string, input: unknown, expected: string, keep: Keep): string | Uint8Array {
  if (typeof input !== 'string' && !isBytes(input)) refuseType(name, expected, input);
  checkSize(name, input);
  return typeof input === 'string' ? input : keep(readBytes(input, name, ANY_BYTES));
}

/** The text in a string or in a file's bytes, or a copy of binary bytes, which is wiped later. */
export function readContent(name: string, input: unknown, expected: string, keep: Keep): string | Uint8Array {
  const content = readInput(name, input, expected, keep);
  return typeof content === 'string' ? content : (textOf(content) ?? content);
}
