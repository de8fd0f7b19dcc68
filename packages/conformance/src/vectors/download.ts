import { mkdir, readFile, rename, rm, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { ConformanceInputError, firstLine } from '../input-error.js';
import { MAX_FILE_BYTES, type VectorFile } from './manifest.js';
import { isPublished } from './read.js';

const TIMEOUT_MS = 60_000;

async function fetchBody(url: string, signal: AbortSignal, onData: () => void): Promise<Uint8Array> {
  const response = await fetch(url, { signal });
  if (!response.ok || !response.body) {
    await response.body?.cancel();
    throw new Error(`the server answered ${response.status}`);
  }
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of response.body as AsyncIterable<Uint8Array>) {
    onData();
    size += chunk.length;
    if (size > MAX_FILE_BYTES) throw new Error(`it is over ${MAX_FILE_BYTES / 2 ** 20} MiB`);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** A slow line is waited for, and a silent one for `patienceMs`. */
async function fetchPublished(file: VectorFile, url: string, patienceMs: number): Promise<Uint8Array> {
  const stop = new AbortController();
  const stopAfter = (ms: number, fault: string): NodeJS.Timeout =>
    setTimeout(() => stop.abort(new Error(`${fault} ${ms / 1000} s`)), ms);
  const silence = stopAfter(patienceMs, 'no answer in');
  const limit = stopAfter(TIMEOUT_MS, 'it took over');
  try {
    const bytes = await fetchBody(url, stop.signal, () => silence.refresh());
    if (!isPublished(file, bytes)) throw new Error('its SHA-256 is not that of the published file');
    return bytes;
  } finally {
    clearTimeout(silence);
    clearTimeout(limit);
  }
}

/** A reader sees the old file or the new one, never a part. */
async function replaceFile(path: string, bytes: Uint8Array): Promise<void> {
  const partial = `${path}.${process.pid}.part`;
  await mkdir(dirname(path), { recursive: true });
  try {
    await writeFile(partial, bytes);
    await rename(partial, path);
  } finally {
    await rm(partial, { force: true });
  }
}

/**
 * Fetches from `host` each file that `directory` lacks or holds altered. Only bytes with the right checksum are kept.
 * This is the only code in the package that touches the network.
 */
export async function downloadVectors(
  files: readonly VectorFile[],
  host: string,
  directory: string,
  onFile?: (file: VectorFile) => void,
  patienceMs = TIMEOUT_MS,
): Promise<void> {
  for (const file of files) {
    const path = join(directory, file.path);
    const present = await readFile(path).catch(() => undefined);
    if (present && isPublished(file, present)) continue;
    onFile?.(file);
    const url = `${host.replace(/\/+$/, '')}/${file.address}`;
    try {
      await replaceFile(path, await fetchPublished(file, url, patienceMs));
    } catch (error) {
      // fetch says only "fetch failed", and keeps the reason as the cause.
      const cause = error instanceof Error && error.cause ? firstLine(error.cause) : '';
      throw new ConformanceInputError(`Cannot download ${url} to ${path}: ${cause || firstLine(error)}.`);
    }
  }
}
