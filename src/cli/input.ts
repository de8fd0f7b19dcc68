import { createHash } from 'node:crypto';
import { createReadStream, fstatSync } from 'node:fs';
import { MAX_INPUT_BYTES } from 'secp-kit/formats';
import type { Result } from 'secp-kit';
import { reasonOf, valueFrom } from './failure.js';
import { clearProgress, showProgress } from './progress.js';

/** The file name that stands for standard input. */
export const STDIN = '-';

function nameOf(path: string): string {
  return path === STDIN ? 'standard input' : path;
}

/** Refuses two readers of standard input: the second would find it empty, and sign or verify nothing. */
export function checkOneStdin(paths: Readonly<Record<string, string>>): void {
  const readers = Object.keys(paths).filter((role) => /^(?:-|\/dev\/stdin|\/dev\/fd\/0)$/.test(paths[role] ?? ''));
  if (readers.length > 1) {
    throw new Error(`the ${readers.join(' and the ')} cannot share standard input. Give a file for all but one.`);
  }
}

async function* chunksOf(path: string): AsyncGenerator<Buffer> {
  try {
    // Node would present a directory on standard input as an empty stream.
    if (path === STDIN && fstatSync(0).isDirectory()) throw new Error('it is a directory');
    if (path === STDIN && process.stdin.isTTY) process.stderr.write('Reading standard input. End it with Ctrl-D.\n');
    yield* path === STDIN ? process.stdin : createReadStream(path, { highWaterMark: 256 * 1024 });
  } catch (error) {
    throw new Error(`cannot read ${nameOf(path)}: ${reasonOf(error)}.`, { cause: error });
  }
}

/** Decodes a key or signature file, reading no further than it takes to see that it is too long. */
export async function decodeFile<T>(path: string, decode: (bytes: Uint8Array) => Result<T>): Promise<T> {
  const bytes = Buffer.alloc(MAX_INPUT_BYTES + 1);
  let length = 0;
  try {
    for await (const chunk of chunksOf(path)) {
      length += chunk.copy(bytes, length);
      chunk.fill(0);
      if (length === bytes.length) break;
    }
    return valueFrom(nameOf(path), decode(bytes.subarray(0, length)));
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
  return new Uint8Array(hash.digest()); // JSON would spell a Buffer its own way.
}
