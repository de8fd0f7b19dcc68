import { sha256 } from '@noble/hashes/sha2.js';
import { z } from 'zod';
import { ConformanceInputError, firstLine } from '../input-error.js';
import { nodeProcess } from '../platform.js';
import { fromHex, toHex, utf8 } from '../reference/bytes.js';
import { MAX_FILE_BYTES, type VectorFile } from './manifest.js';

/** Hex of any whole number of bytes, read as those bytes. */
export const hex = z
  .string()
  .regex(/^(?:[0-9a-f]{2})*$/i, 'expected hex')
  .transform(fromHex);

/** Hex of exactly `length` bytes. */
export function hexOf(length: number): z.ZodType<Uint8Array, string> {
  return hex.refine((bytes) => bytes.length === length, `expected ${length} bytes`);
}

/** An empty field. */
export const absent = z.literal('').transform(() => undefined);

/** The rows of a file that quotes no field and has no comma within one. */
export function readCsv(text: string): Record<string, string | undefined>[] {
  const [header = [], ...lines] = text.split('\n').map((line) => line.split(','));
  return lines.map((fields) => Object.fromEntries(header.map((name, column) => [name, fields[column]])));
}

/** Whether `bytes` are the published file, bit for bit. */
export function isPublished(file: VectorFile, bytes: Uint8Array): boolean {
  return toHex(sha256(bytes)) === file.sha256;
}

/** Undoes what git, editors and PowerShell do to a file: UTF-16, a BOM, CRLF, and space at the end. */
function cleanText(node: NodeJS.Process, bytes: Uint8Array): string {
  const encoding = bytes[0] === 0xff && bytes[1] === 0xfe ? 'utf-16le' : 'utf-8';
  const { TextDecoder } = node.getBuiltinModule('node:util'); // jsdom hides the global.
  return new TextDecoder(encoding).decode(bytes).replaceAll('\r\n', '\n').trimEnd();
}

function isPublishedText(file: VectorFile, text: string): boolean {
  return ['\n', '\r\n'].some((newline) => isPublished(file, utf8(`${text}\n`.replaceAll('\n', newline))));
}

function explain(error: unknown): string {
  const issue = error instanceof z.ZodError ? error.issues[0] : undefined;
  if (issue) return `${issue.message} at ${z.core.toDotPath(issue.path) || 'the top level'}`;
  // A JSON error quotes the file, which may hold anything.
  return error instanceof SyntaxError ? 'it is not valid JSON, and may be cut short' : firstLine(error);
}

/** Whether `directory` holds anything under the name of `file`. */
export function hasFile(directory: string, file: VectorFile): boolean {
  const node = nodeProcess();
  const path = node?.getBuiltinModule('node:path').join(directory, file.path);
  return path !== undefined && node?.getBuiltinModule('node:fs').existsSync(path) === true;
}

/**
 * Reads the cases of `file`, or gives `undefined` where it is absent. The checksum comes last, because the shape and
 * the count say more about the damage; it catches the altered digit that would otherwise be blamed on a provider.
 *
 * @throws ConformanceInputError if the file is there but unreadable or damaged.
 */
export function readVectors<T>(directory: string, file: VectorFile, parse: (text: string) => T[]): T[] | undefined {
  const node = nodeProcess();
  if (!node) return undefined;
  const fs = node.getBuiltinModule('node:fs');
  const path = node.getBuiltinModule('node:path').join(directory, file.path);
  try {
    const stats = fs.statSync(path, { throwIfNoEntry: false });
    if (!stats) return undefined;
    if (!stats.isFile()) throw new Error('it is not a regular file');
    if (stats.size > MAX_FILE_BYTES) throw new Error(`it is over ${MAX_FILE_BYTES / 2 ** 20} MiB`);
    const text = cleanText(node, fs.readFileSync(path));
    if (text === '') throw new Error('it is empty');
    const cases = parse(text);
    if (cases.length !== file.cases) throw new Error(`it has ${cases.length} cases, not ${file.cases}`);
    if (!isPublishedText(file, text)) throw new Error('its SHA-256 is not that of the published file');
    return cases;
  } catch (error) {
    throw new ConformanceInputError(
      `Cannot use the vector file ${path}: ${explain(error)}. Restore it, or fetch it again with --download.`,
    );
  }
}
