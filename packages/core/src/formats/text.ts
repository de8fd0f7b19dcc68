import { utf8 } from '@scure/base';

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
const TELLING_RUN = 40;
const BYTE_ORDER_MARK = 0xfeff;
const DOS_END_OF_FILE = 0x1a;

/**
 * The text in a file's bytes, or `undefined` if they are binary. A byte-order mark alone decides nothing, since one
 * raw key in 32,768 starts with one. Binary input is never copied into a string, which could not be wiped.
 */
export function textOf(bytes: Uint8Array): string | undefined {
  const layout = LAYOUTS.find((candidate) => isText(bytes, candidate));
  if (!layout) return undefined;
  if (layout.width === 1) {
    try {
      return utf8.encode(bytes);
    } catch {
      // A legacy code page. Only the ASCII in it matters.
    }
  }
  let text = '';
  for (let at = 0; at < bytes.length; at += layout.width) text += String.fromCharCode(unitAt(bytes, at, layout));
  return text;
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
  return allAscii || longestRun >= TELLING_RUN;
}

// eslint-disable-next-line no-control-regex -- C strings end in NUL, and DOS files in Ctrl-Z.
const INVISIBLE = /[\u00ad\u200b-\u200f\u2060\ufeff]|[\0\x1a]$/g;
// Base64 can start with two slashes, but has no space after them.
const COMMENT_OR_FENCE = /^(?:#|\/\/\s|```[a-z]{0,10}$)/;
const ASSIGNMENT = /^(?:export +)?[A-Za-z_]\w{0,39} *= *(?=[^\s=])/;
const QUOTED = /^["'`‘“]([^]*)["'`’”]$/;

/** Takes off what editors and .env files put around a value: invisible marks, comments, fences, `NAME=` and quotes. */
export function unwrapText(text: string): string {
  const lines = text.replace(INVISIBLE, '').split(/\r\n?|\n/);
  const value = lines
    .map((line) => line.trim())
    .filter((line) => line !== '' && !COMMENT_OR_FENCE.test(line))
    .join('\n')
    .replace(ASSIGNMENT, '');
  return QUOTED.exec(value)?.[1]?.replaceAll('\\"', '"').trim() ?? value;
}

/** Turns the `\n` and `\r` of a one-line value, escaped once or twice, into line breaks. */
export function unescapeLines(text: string): string {
  return text.replace(/\\{1,2}[nr]/g, '\n');
}
