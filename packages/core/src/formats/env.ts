/** The variables of a .env file, as dotenv and the shells read it. Nothing is expanded. */
import { isPem } from './pem.js';
import { unquote, withoutComment } from './text.js';
import { isWords, mayBeName } from './words.js';

/** One assignment. `value` is without its quotes and its comment. */
export interface Variable {
  readonly name: string;
  readonly value: string;
}

/** What `parseEnv` found. */
export interface EnvFile {
  readonly variables: readonly Variable[];
  /** Whether something like a key stands outside every variable, so that this may be no .env file at all. */
  readonly hasLooseKey: boolean;
}

const ASSIGNMENT = /^(export\s+|set\s+|\$env:)?([a-z_][\w.-]{0,199})(\s*=\s*(?![\s=])|:\s+)/i;
const ENCODED_ROW = /^(?:[\w+/=-]+|[\da-f: ]+)$/i;

const closer = (quote: string): RegExp => new RegExp(`${quote}(?=[\\s;,]*(?:#|//\\s|$))`);
const CLOSERS = new Map([
  ['"', closer('(?:^|[^\\\\])"')],
  ["'", closer("'")],
  ['`', closer('`')],
  ['“', closer('”')],
  ['‘', closer('’')],
]);
/** JSON is often put in double quotes without escaping its own. */
const JSON_CLOSER = closer('(?:^|\\}|\\\\n)"');

/** Reads the lines that `cleanLines` gives. Text that is not a .env file has no variables. */
export function parseEnv(lines: readonly string[]): EnvFile {
  const variables: Variable[] = [];
  const unclosed = new Set<RegExp>();
  let hasLooseKey = false;
  for (let at = 0; at < lines.length; at++) {
    const line = lines[at] ?? '';
    const assignment = assignmentIn(line, lines.length === 1);
    if (!assignment) {
      hasLooseKey ||= isPem(line) || (line.length >= 32 && ENCODED_ROW.test(withoutComment(line)));
      continue;
    }
    const { name, value } = assignment;
    const rows = quotedRows(value, lines, at, unclosed) ?? bareRows(value, lines, at);
    variables.push({ name, value: unquote(rows.join('\n')) });
    at += rows.length - 1;
  }
  return { variables, hasLooseKey };
}

/** The name, and the rest of the line. */
function assignmentIn(line: string, standsAlone = false): Variable | undefined {
  const [head, keyword, name, operator] = ASSIGNMENT.exec(line) ?? [];
  if (head === undefined || name === undefined) return undefined;
  // Prose and PEM headers have colons too.
  if (operator?.startsWith(':') && !/key/i.test(name)) return undefined;
  const value = line.slice(head.length);
  // Base64 ends in = as an empty variable does.
  const mayBeBase64 = keyword === undefined && operator?.startsWith('=') && withoutComment(value) === '';
  if (mayBeBase64 && !(standsAlone ? name.length < 32 || isWords(name) : mayBeName(name))) return undefined;
  return { name, value };
}

/** `unclosed` remembers the quotes that the rest of the file never closes, so that it is searched once for each. */
function quotedRows(first: string, lines: readonly string[], at: number, unclosed: Set<RegExp>): string[] | undefined {
  const opening = first.charAt(0);
  const end = /^"\s*\{/.test(first) ? JSON_CLOSER : CLOSERS.get(opening);
  if (!end || unclosed.has(end)) return undefined;
  const rows: string[] = [];
  for (let row: string | undefined = first.slice(1); row !== undefined; row = lines[at + rows.length]) {
    const match = end.exec(row);
    rows.push((rows.length === 0 ? opening : '') + (match ? row.slice(0, match.index + match[0].length) : row));
    if (match) return rows;
  }
  unclosed.add(end);
  return undefined;
}

/** A value without quotes goes on where PEM, JSON or wrapped digits were pasted after the sign. */
function bareRows(first: string, lines: readonly string[], at: number): string[] {
  const rows = [withoutComment(first)];
  const startsPem = isPem(first);
  const isWrapped = first.length >= 8 && ENCODED_ROW.test(first);
  for (let line = lines[at + 1]; line !== undefined; line = lines[at + rows.length]) {
    const goesOn = startsPem
      ? !/-END /i.test((rows[rows.length - 1] ?? '').slice(-50)) || /^-+BEGIN /i.test(line)
      : first.startsWith('{')
        ? /^["{}[\]]/.test(line)
        : isWrapped && ENCODED_ROW.test(line) && !assignmentIn(line);
    if (!goesOn) break;
    rows.push(withoutComment(line));
  }
  return rows;
}
