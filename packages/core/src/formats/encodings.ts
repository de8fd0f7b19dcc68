import { bytesToHex, hexToBytes } from '@noble/hashes/utils.js';
import { base64, base64nopad } from '@scure/base';
import { refuseEncoding } from './refusals.js';
import { unescapeLines } from './text.js';

/** A binary layout as bytes, or with `-hex` or `-base64` as text. */
export type InAnyEncoding<Layout extends string> = Layout | `${Layout}-hex` | `${Layout}-base64`;

/** How bytes are spelled as text. */
export type TextEncoding = 'hex' | 'base64';

/** Each layout's three format names. */
export function inEveryEncoding<Layout extends string>(layouts: readonly Layout[]): InAnyEncoding<Layout>[] {
  return layouts.flatMap((layout) => [layout, `${layout}-hex`, `${layout}-base64`] as const);
}

/** The two parts of a name such as `der-hex`. */
export function splitFormat<Layout extends string>(
  format: InAnyEncoding<Layout>,
): { layout: Layout; encoding: TextEncoding | undefined } {
  const encoding = (['hex', 'base64'] as const).find((suffix) => format.endsWith(`-${suffix}`));
  return { layout: (encoding ? format.slice(0, -encoding.length - 1) : format) as Layout, encoding };
}

/** Lower-case hex without `0x`, or padded standard base64. */
export function encodeText(bytes: Uint8Array, encoding: TextEncoding): string {
  return encoding === 'hex' ? bytesToHex(bytes) : base64.encode(bytes);
}

/** Reads hex or base64, telling them apart unless `encoding` says which. `subject` names the input in a refusal. */
export function decodeText(subject: string, text: string, encoding?: TextEncoding): Uint8Array {
  const lines = unescapeLines(text).trim();
  if (lines === '') refuseEncoding(`${subject} is empty.`);
  const digits = lines.replace(/[\s:]/g, '').replace(/^0x/i, '');
  if (encoding === 'hex' || (encoding === undefined && isMeantAsHex(digits))) return readHex(subject, digits);

  // Words are made of base64 letters too, so only line breaks as an encoder places them are skipped.
  const rows = lines.split(/\n+/);
  const bytes = rows.slice(0, -1).every((row) => row.length >= 32) ? base64Bytes(rows.join('')) : undefined;
  if (bytes) return bytes;
  return refuseEncoding(
    /^[\w+/=-]+$/.test(rows.join(''))
      ? `${subject} is damaged base64: characters are missing or left over. Copy it again, whole.`
      : `${subject} is text, but neither hex nor base64. Remove whatever else it holds.`,
  );
}

/** A slip or two in hex can make valid base64, of other bytes. Real base64 is never so close to hex. */
function isMeantAsHex(text: string): boolean {
  const strays = text.replace(/[0-9a-f]/gi, '').length;
  const decimals = text.replace(/\D/g, '').length;
  return strays === 0 || (strays <= 3 && decimals >= 16 && !text.endsWith('='));
}

/** Reads bare hex digits of either case. */
export function readHex(subject: string, digits: string): Uint8Array {
  const stray = digits.search(/[^0-9a-f]/i);
  if (stray >= 0) refuseEncoding(`${subject} is not valid hex: digit ${stray + 1} is not one of 0-9 and a-f.`);
  if (digits.length % 2 !== 0) {
    refuseEncoding(
      `${subject} has an odd number of hex digits (${digits.length}). Copy it again, whole and with any leading zeros.`,
    );
  }
  return hexToBytes(digits);
}

/** Reads base64 in the standard or the URL alphabet, with all of its padding or none. */
export function base64Bytes(text: string): Uint8Array | undefined {
  try {
    return (text.endsWith('=') ? base64 : base64nopad).decode(text.replaceAll('-', '+').replaceAll('_', '/'));
  } catch {
    return undefined; // The library's message would quote the input.
  }
}

/** A big-endian number in exactly 32 bytes of a new array, or `undefined` if it does not fit. */
export function toWidth32(number: Uint8Array): Uint8Array | undefined {
  const excess = Math.max(number.length - 32, 0);
  if (number.subarray(0, excess).some((byte) => byte !== 0)) return undefined;
  const fitted = new Uint8Array(32);
  fitted.set(number.subarray(excess), 32 - number.length + excess);
  return fitted;
}
