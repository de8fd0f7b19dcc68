import { toHex } from '../base/hex.js';

/** Bytes in a code unit, and whether the first is the lowest: UTF-8 or a code page, then UTF-16 and UTF-32. */
const LAYOUTS = [
  { width: 1, littleEndian: true },
  { width: 2, littleEndian: true },
  { width: 2, littleEndian: false },
  { width: 4, littleEndian: true },
  { width: 4, littleEndian: false },
] as const;

type Layout = (typeof LAYOUTS)[number];

/** Every text form has this many ASCII characters in a row; random bytes almost never do. */
const ASCII_RUN_OF_TEXT = 40;
const BYTE_ORDER_MARK = 0xfeff;
const DOS_END_OF_FILE = 0x1a;

/**
 * The text in a file's bytes, or `undefined` if they are binary. A byte-order mark alone decides nothing, since one
 * raw key in 32,768 starts with one. Binary input is never copied into a string, which could not be wiped.
 */
export function textOf(bytes: Uint8Array): string | undefined {
  const layout = LAYOUTS.find((candidate) => isText(bytes, candidate));
  if (!layout) return undefined;
  let text = '';
  for (let at = 0; at < bytes.length; at += layout.width) text += String.fromCharCode(unitAt(bytes, at, layout));
  // In a legacy code page, only the ASCII matters.
  return layout.width === 1 && bytes.some((byte) => byte >= 0x80) ? (decodeUtf8(bytes) ?? text) : text;
}

/** The text in well-formed UTF-8, or `undefined`. Not every runtime has a `TextDecoder`. */
export function decodeUtf8(bytes: Uint8Array): string | undefined {
  try {
    return decodeURIComponent(toHex(bytes).replace(/../g, '%$&'));
  } catch {
    return undefined;
  }
}

function unitAt(bytes: Uint8Array, at: number, { width, littleEndian }: Layout): number {
  let unit = 0;
  for (let i = 0; i < width; i++) unit = unit * 256 + (bytes[at + (littleEndian ? width - 1 - i : i)] ?? 0);
  return Math.min(unit, 0xffff);
}

function isText(bytes: Uint8Array, layout: Layout): boolean {
  if (bytes.length % layout.width !== 0) return false;
  const hasUtf8Mark = layout.width === 1 && bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
  let allAscii = true;
  let run = 0;
  let longestRun = 0;
  for (let at = hasUtf8Mark ? 3 : 0; at < bytes.length; at += layout.width) {
    const unit = unitAt(bytes, at, layout);
    const isTerminator = at > 0 && at === bytes.length - layout.width && (unit === 0 || unit === DOS_END_OF_FILE);
    if (unit === BYTE_ORDER_MARK || isTerminator) continue;
    if (unit < 0x20 && (unit < 0x09 || unit > 0x0d)) return false;
    allAscii &&= unit < 0x7f;
    run = unit < 0x7f ? run + 1 : 0;
    longestRun = Math.max(longestRun, run);
  }
  return allAscii || longestRun >= ASCII_RUN_OF_TEXT || (layout.width === 1 && looksLikeUtf8(bytes));
}

/**
 * Whether every lead byte has its continuation bytes: a short placeholder in any script must not be taken for a raw key.
 * `decodeUtf8` would copy a real one into a string.
 */
function looksLikeUtf8(bytes: Uint8Array): boolean {
  let owed = 0;
  for (const byte of bytes) {
    const continues = byte >> 6 === 2;
    if (continues !== owed > 0 || byte === 0x7f || byte > 0xf4) return false;
    owed = continues ? owed - 1 : byte < 0x80 ? 0 : byte < 0xe0 ? 1 : byte < 0xf0 ? 2 : 3;
  }
  return owed === 0;
}

// eslint-disable-next-line no-control-regex -- C strings end in NUL, and DOS files in Ctrl-Z.
const INVISIBLE = /[\u00ad\u200b-\u200f\u2060\ufeff]|[\0\x1a]$/g;
// Base64 can start with two slashes, but has no space after them.
const COMMENT_OR_FENCE = /^(?:#|\/\/\s|```[a-z]{0,10}$)/;
const QUOTED = /^["'`‘“]([^]*)["'`’”]$/;

/** Every line, without the white space and invisible marks that editors put around it. */
export function splitLines(text: string): string[] {
  return text
    .replace(INVISIBLE, '')
    .split(/\r\n?|[\n\u2028\u2029]/)
    .map((line) => line.trim());
}

/** Whether a line is a comment, or a Markdown fence. */
export function isComment(line: string): boolean {
  return COMMENT_OR_FENCE.test(line);
}

/** The lines that say something. */
export function cleanLines(text: string): string[] {
  return splitLines(text).filter((line) => line !== '' && !isComment(line));
}

/** A line without the comment or the semicolon at its end. Of our formats, only JSON may hold a `#`. */
export function withoutComment(line: string, mayBeJson = true): string {
  const comment = /#|\s\/\/\s/g;
  if (mayBeJson && /"\s?:/.test(line)) comment.lastIndex = line.lastIndexOf('"');
  const value = line.slice(0, comment.exec(line)?.index).trimEnd();
  return value.replace(mayBeJson ? /;$/ : /;$|(["'`’”]),$/, mayBeJson ? '' : '$1');
}

/** Text without the quotes around it. */
export function unquote(text: string): string {
  return QUOTED.exec(text)?.[1]?.replaceAll('\\"', '"').trim() ?? text;
}

/** The one value in lines that are not variables. */
export function valueIn(lines: readonly string[]): string {
  const text = lines.join('\n');
  return unquote(lines.length === 1 && !text.includes('-----') ? withoutComment(text) : text);
}

/** Turns the `\n` and `\r` of a one-line value, escaped once or twice, into line breaks. */
export function unescapeLines(text: string): string {
  return text.replace(/\\{1,2}[nr]/g, '\n').trim();
}

/** The length of the LF or CRLF that `bytes` end in, or 0. */
export function lineBreakAtEnd(bytes: Uint8Array): number {
  if (bytes[bytes.length - 1] !== 0x0a) return 0;
  return bytes[bytes.length - 2] === 0x0d ? 2 : 1;
}
