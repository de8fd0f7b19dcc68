/**
 * Splits a .env file into variables as dotenv does, and keeps the lines that dotenv would drop. Nothing is expanded.
 * docs/formats.md lists the few forms that are read beyond dotenv's.
 */
import { isPem } from './pem.js';
import { isComment, splitLines, unquote, withoutComment } from './text.js';
import { isWords, mayBeName } from './words.js';

/** One assignment. `value` is without its quotes and its comment. */
export interface Variable {
  readonly name: string;
  readonly value: string;
}

/** A line of the file, counted from 1. */
export interface Line {
  readonly number: number;
  readonly text: string;
}

/** What `parseEnv` found. */
export interface EnvFile {
  readonly variables: readonly Variable[];
  /** The lines that set no variable and are no comment, and the assignments that stand inside another's quotes. */
  readonly strayLines: readonly Line[];
  /** Whether PEM, hex or base64 stands outside every variable, so that this may be no .env file at all. */
  readonly hasLooseKey: boolean;
  /** Whether some line is plainly an assignment. Prose and hex have colons too. */
  readonly hasAssignment: boolean;
}

const ASSIGNMENT = /^(export\s+|set\s+|\$env:)?([\w.-]+)(\s*=|:\s)/i;
const ENCODED_ROW = /^(?:[\w+/=-]+|[\da-f: ]+)$/i;
const PEM_ROW = /^(?:[a-z\d+/]+=*$|-+(?:BEGIN|END) |Proc-Type:|DEK-Info:)/i;

/** Splits text. If it is not a .env file, `hasAssignment` is false or `hasLooseKey` is true. */
export function parseEnv(text: string): EnvFile {
  const lines = splitLines(text);
  const isOneLine = lines.filter((line) => line !== '' && !isComment(line)).length === 1;
  const variables: Variable[] = [];
  const strayLines: Line[] = [];
  let [hasLooseKey, hasAssignment] = [false, false];
  for (let at = 0; at < lines.length; at++) {
    const line = lines[at] ?? '';
    if (line === '' || isComment(line)) continue;
    const assignment = assignmentIn(line, isOneLine);
    if (!assignment) {
      strayLines.push({ number: at + 1, text: line });
      hasLooseKey ||= isPem(line) || (line.length >= 32 && ENCODED_ROW.test(withoutComment(line)));
      continue;
    }
    const { name, value, usesColon } = assignment;
    const rows = quotedRows(value, lines, at) ?? unquotedRows(value, lines, at);
    rows.forEach((row, index) => {
      if (index > 0 && !PEM_ROW.test(row) && assignmentIn(row)) strayLines.push({ number: at + index + 1, text: row });
    });
    variables.push({ name, value: unquote(rows.join('\n').trim()) });
    hasAssignment ||= !usesColon || /key/i.test(name);
    at += rows.length - 1;
  }
  return { variables, strayLines, hasLooseKey, hasAssignment };
}

/** The name, and the rest of the line. */
function assignmentIn(line: string, standsAlone = false): (Variable & { readonly usesColon: boolean }) | undefined {
  const [head, keyword, name, operator] = ASSIGNMENT.exec(line) ?? [];
  if (head === undefined || name === undefined) return undefined;
  const value = line.slice(head.length).trimStart();
  // Base64 ends in = as an empty variable does.
  const padding = keyword === undefined && operator === '=' ? withoutComment(line.slice(head.length)) : undefined;
  if (padding === '=') return undefined;
  if (padding === '' && !(standsAlone ? name.length < 32 || isWords(name) : mayBeName(name))) return undefined;
  return { name, value, usesColon: operator?.startsWith(':') === true };
}

/**
 * The rows of a value in quotes, which may open on a later line. A closing quote ends its line, but for a comment.
 * One after a backslash closes only if no later one does, and one without a backslash ends the search.
 */
function quotedRows(first: string, lines: readonly string[], at: number): string[] | undefined {
  const rows = [first];
  while (rows[rows.length - 1] === '' && at + rows.length < lines.length) rows.push(lines[at + rows.length] ?? '');
  let row = rows.pop();
  const quote = row?.charAt(0) ?? '';
  if (!/["'`]/.test(quote)) return undefined;

  let end: { count: number; lastRow: string } | undefined;
  const closed = (): string[] | undefined => end && [...rows.slice(0, end.count), end.lastRow];
  const endOfValue = /\s*(?:#|$)/y;
  for (let from = 1; row !== undefined; from = 0, rows.push(row), row = lines[at + rows.length]) {
    for (let found = row.indexOf(quote, from); found >= 0; found = row.indexOf(quote, found + 1)) {
      endOfValue.lastIndex = found + 1;
      if (endOfValue.test(row)) end = { count: rows.length, lastRow: row.slice(0, found + 1) };
      if (row[found - 1] !== '\\') return closed();
    }
  }
  return closed();
}

/** A value without quotes goes on where PEM, JSON or wrapped digits were pasted. No other variable is ever part of it. */
function unquotedRows(first: string, lines: readonly string[], at: number): string[] {
  const isJson = /^["'‘“]?\s*\{/.test(first);
  const rows = [withoutComment(first, isJson)];
  const startsPem = isPem(first);
  const isWrapped = first.length >= 8 && ENCODED_ROW.test(first);
  const goesOn = (line: string, previous: string): boolean => {
    if (isJson) return /^["'{}[\]]/.test(line);
    if (startsPem) return /-END /i.test(previous.slice(-50)) ? /^-+BEGIN /i.test(line) : PEM_ROW.test(line);
    return isWrapped && ENCODED_ROW.test(line) && !assignmentIn(line);
  };
  let [taken, previous] = [1, rows[0] ?? ''];
  for (let line = lines[at + 1]; line !== undefined; line = lines[at + rows.length]) {
    const isBlank = line === '' || isComment(line);
    if (!isBlank && !goesOn(line, previous)) break;
    rows.push(isBlank ? '' : withoutComment(line, isJson));
    if (!isBlank) [taken, previous] = [rows.length, line];
  }
  return rows.slice(0, taken);
}
