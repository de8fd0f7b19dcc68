import { base58, base64, base64nopad, base64urlnopad } from '@scure/base';
import type { Bytes } from '../base/bytes.js';
import { parseHex, toHex } from '../base/hex.js';
import { attempt } from '../base/refusal.js';
import type { Result } from '../base/result.js';
import { refuseType } from '../guards/describe.js';
import { refuseEncoding } from './refusals.js';

/** A binary layout as bytes, or with `-hex` or `-base64` as text. */
export type InAnyEncoding<Layout extends string> = Layout | `${Layout}-hex` | `${Layout}-base64`;

/** How bytes are written as text. */
export type TextEncoding = 'hex' | 'base64' | 'base64url';

/** Each layout's three format names. */
export function inEveryEncoding<Layout extends string>(layouts: readonly Layout[]): InAnyEncoding<Layout>[] {
  return layouts.flatMap((layout) => [layout, `${layout}-hex`, `${layout}-base64`] as const);
}

/** The two parts of a name such as `der-hex`. */
export function splitFormat<Layout extends string>(
  format: Layout | `${Layout}-${TextEncoding}`,
): { layout: Layout; encoding: TextEncoding | undefined } {
  const encoding = (['hex', 'base64', 'base64url'] as const).find((suffix) => format.endsWith(`-${suffix}`));
  return { layout: (encoding ? format.slice(0, -encoding.length - 1) : format) as Layout, encoding };
}

/** Lower-case hex without `0x`, padded standard base64, or base64url without padding. */
export function encodeText(bytes: Uint8Array, encoding: TextEncoding): string {
  if (encoding === 'hex') return toHex(bytes);
  return (encoding === 'base64' ? base64 : base64urlnopad).encode(bytes);
}

/** The fewest characters that hold 32 bytes in base64. */
export const SHORTEST_BASE64 = 43;

/** Whether text is meant as hex or as base64, even if it is not quite either. */
export function encodingOf(text: string): 'hex' | 'base64' {
  const digits = hexDigitsOf(text);
  const strays = digits.replace(/[0-9a-f]/gi, '').length;
  const decimals = digits.replace(/\D/g, '').length;
  // A slip or two in hex can make valid base64, of other bytes. Real base64 is never so close to hex.
  if (strays === 0 || (strays <= 3 && decimals >= 16 && !digits.endsWith('='))) return 'hex';
  // Base64 can start with 0x too, but is then long, and far from hex.
  const mayBeBase64 = text.endsWith('=') || (text.length >= SHORTEST_BASE64 && strays > digits.length / 4);
  return /^0x/i.test(text) && !mayBeBase64 ? 'hex' : 'base64';
}

function hexDigitsOf(text: string): string {
  return text.replace(/[\s:]/g, '').replace(/^0x/i, '');
}

/** Words are made of base64 letters too, so only line breaks as an encoder places them are skipped. */
function isWrapped(text: string): boolean {
  return text
    .split(/\n+/)
    .slice(0, -1)
    .every((row) => row.length >= 32);
}

/** Reads hex or base64 that may run over several lines. `subject` names the input in a refusal. */
export function decodeText(subject: string, text: string, encoding: TextEncoding = encodingOf(text)): Uint8Array {
  if (text === '') refuseEncoding(`${subject} is empty.`);
  if (encoding === 'hex') return readHex(subject, hexDigitsOf(text));
  const joined = text.replaceAll('\n', '');
  const bytes = isWrapped(text) ? base64Bytes(joined) : undefined;
  if (bytes) return bytes;
  return refuseEncoding(
    /^[\w+/=-]{32,}$/.test(joined)
      ? `${subject} is damaged base64, or in an encoding that is not read. Copy it again, whole, or export it as hex.`
      : `${subject} is text, but neither hex nor base64. Give the ${subject} itself, with nothing else.`,
  );
}

/**
 * Reads hex of either case, with or without `0x`. Anything else is refused: an odd number of digits, a space or a stray
 * letter. The empty text gives no bytes.
 *
 * @example
 * ```ts
 * import { decodeHex } from 'secp-kit/formats';
 *
 * console.log(decodeHex('0xC0DE').unwrap().join()); // → 192,222
 * ```
 */
export function decodeHex(text: string): Result<Bytes> {
  return attempt(() => {
    if (typeof text !== 'string') return refuseType('text', 'a string', text);
    return plainHexBytes(text) ?? readHex('text', text.replace(/^0x/i, ''));
  });
}

/** The bytes of text that is hex and nothing else, with or without `0x`. */
export function plainHexBytes(text: string): Bytes | undefined {
  return parseHex(text, text.startsWith('0x') || text.startsWith('0X') ? 2 : 0);
}

/** Reads bare hex digits of either case. */
export function readHex(subject: string, digits: string): Bytes {
  const bytes = parseHex(digits);
  if (bytes) return bytes;
  const stray = digits.search(/[^0-9a-f]/i);
  return refuseEncoding(
    stray >= 0
      ? `${subject} is not valid hex: digit ${stray + 1} is not one of 0-9 and a-f.`
      : `${subject} has an odd number of hex digits (${digits.length}). Copy it again, whole and with any leading zeros.`,
  );
}

/** Reads base64 in the standard or the URL alphabet, with all of its padding or none. */
export function base64Bytes(text: string): Uint8Array | undefined {
  try {
    return (text.endsWith('=') ? base64 : base64nopad).decode(text.replaceAll('-', '+').replaceAll('_', '/'));
  } catch {
    return undefined; // The library's message would quote the input.
  }
}

/** Reads base58 in Bitcoin's alphabet. The work is quadratic, so text longer than any key is not tried. */
export function base58Bytes(text: string): Uint8Array | undefined {
  return /^[1-9A-HJ-NP-Za-km-z]{1,200}$/.test(text) ? base58.decode(text) : undefined;
}

/** Whether `bytes` start with those of `prefix`. */
export function startsWith(bytes: Uint8Array, prefix: Uint8Array, at = 0): boolean {
  return prefix.every((byte, i) => bytes[at + i] === byte);
}

/** A big-endian number in exactly 32 bytes of a new array, or `undefined` if it does not fit. */
export function toWidth32(number: Uint8Array): Uint8Array | undefined {
  const excess = Math.max(number.length - 32, 0);
  if (number.subarray(0, excess).some((byte) => byte !== 0)) return undefined;
  const fitted = new Uint8Array(32);
  fitted.set(number.subarray(excess), 32 - number.length + excess);
  return fitted;
}
