import { createHash } from 'node:crypto';
import { createReadStream, fstatSync } from 'node:fs';
import { MAX_INPUT_BYTES } from 'secp-kit/formats';
import { reasonOf } from './failure.js';
import { clearProgress, showProgress } from './progress.js';

/** The file name that stands for standard input. */
export const STDIN = '-';

/** A file's name in a message. */
export function nameOf(path: string): string {
  return path === STDIN ? 'standard input' : path;
}

/** Refuses two readers of standard input: the second would find it empty, and sign or verify nothing. */
export function checkOneStdin(paths: Readonly<Record<string, string | undefined>>): void {
  const readers = Object.keys(paths).filter((role) => /^(?:-|\/dev\/stdin|\/dev\/fd\/0)$/.test(paths[role] ?? ''));
  if (readers.length > 1) {
    throw new Error(`the ${readers.join(' and the ')} cannot share standard input. Give a file for all but one.`);
  }
}

const TYPING_HINT =
  process.platform === 'win32'
    ? 'Reading standard input. To use a file, press Ctrl-C and give its name.\n'
    : 'Reading standard input. End it with Ctrl-D.\n';

async function* chunksOf(path: string, name = nameOf(path)): AsyncGenerator<Buffer> {
  try {
    // Node would present a directory on standard input as an empty stream.
    if (path === STDIN && fstatSync(0).isDirectory()) throw new Error('it is a directory');
    if (path === STDIN && process.stdin.isTTY) process.stderr.write(TYPING_HINT);
    yield* path === STDIN ? process.stdin : createReadStream(path, { highWaterMark: 256 * 1024 });
  } catch (error) {
    throw new Error(`cannot read ${name}: ${reasonOf(error)}.`, { cause: error });
  }
}

/** Lends a small file's bytes to `use`, and wipes them. It reads no further than it takes to see that one is too long. */
export async function withFile<T>(path: string, use: (bytes: Uint8Array) => T | Promise<T>, name?: string): Promise<T> {
  const bytes = Buffer.alloc(MAX_INPUT_BYTES + 1);
  let length = 0;
  try {
    for await (const chunk of chunksOf(path, name)) {
      length += chunk.copy(bytes, length);
      chunk.fill(0);
      if (length === bytes.length) break;
    }
    return await use(bytes.subarray(0, length));
  } finally {
    bytes.fill(0);
  }
}

/** SHA-256 of a file of any size, in constant memory. */
export async function digestFile(path: string): Promise<Uint8Array> {
  const hash = createHash('sha256');
  let length = 0;
  for await (const chunk of chunksOf(path)) {
    hash.update(chunk);
    length += chunk.length;
    if (path !== STDIN || !process.stdin.isTTY) showProgress(() => `Hashed ${Math.round(length / 1e6)} MB`);
  }
  clearProgress();
  return new Uint8Array(hash.digest()); // JSON would write a Buffer as an object.
}
