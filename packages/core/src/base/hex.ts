import type { Bytes } from './bytes.js';

/** The bytes that go into one call of `fromCharCode`, which takes a limited number of arguments. */
const CHUNK = 2048;

/** The character code of a hex digit. No branch or table lookup depends on it. */
const digitCode = (digit: number): number => 48 + digit + (((9 - digit) >> 8) & 39);

/** Lower-case hex. A string cannot be wiped, so give it a secret only where the user asked for that. */
export function toHex(bytes: Uint8Array): string {
  let hex = '';
  for (let start = 0; start < bytes.length; start += CHUNK) {
    const count = Math.min(CHUNK, bytes.length - start);
    const codes = new Array<number>(2 * count);
    for (let i = 0; i < count; i++) {
      const byte = bytes[start + i] ?? 0;
      codes[2 * i] = digitCode(byte >> 4);
      codes[2 * i + 1] = digitCode(byte & 15);
    }
    hex += String.fromCharCode.apply(undefined, codes);
  }
  return hex;
}

/** All ones if `value` is from 0 to `most`, and otherwise 0. */
const maskWithin = (value: number, most: number): number => ~((value | (most - value)) >> 31);

/** The value of a hex digit in either case, or −1. No branch or table lookup depends on it. */
function digitValue(code: number): number {
  const decimal = code - 48;
  const letter = (code | 32) - 97;
  return (((decimal + 1) & maskWithin(decimal, 9)) | ((letter + 11) & maskWithin(letter, 5))) - 1;
}

/** The bytes of the hex digits from `start` to the end, or `undefined` if there is anything else, or an odd number. */
export function parseHex(text: string, start = 0): Bytes | undefined {
  const digits = text.length - start;
  if (digits < 0 || digits % 2 === 1) return undefined;
  const bytes = new Uint8Array(digits / 2);
  let all = 0;
  for (let i = 0, at = start; i < bytes.length; i++, at += 2) {
    const byte = (digitValue(text.charCodeAt(at)) << 4) | digitValue(text.charCodeAt(at + 1));
    all |= byte;
    bytes[i] = byte;
  }
  if (all >= 0) return bytes;
  bytes.fill(0);
  return undefined;
}

/** Reads a constant of ours. It is far less code than `parseHex`, which the main entry point does not need. */
export function fromHex(hex: string): Bytes {
  return Uint8Array.from(hex.match(/../g) ?? [], (pair) => parseInt(pair, 16));
}
