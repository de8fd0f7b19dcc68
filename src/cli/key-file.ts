import { closeSync, fsyncSync, mkdtempSync, openSync, rmdirSync, rmSync, writeFileSync } from 'node:fs';
import { homedir, tmpdir } from 'node:os';
import { join } from 'node:path';
import { reasonOf } from './failure.js';

/** Writes a new file, with mode 0600 where there are modes, or leaves none. It neither replaces a file nor follows a link. */
export function createKeyFile(path: string, content: Uint8Array | string): void {
  let file: number | undefined;
  try {
    file = openSync(path, 'wx', 0o600);
    try {
      writeFileSync(file, content);
      fsyncSync(file);
    } finally {
      closeSync(file);
    }
  } catch (error) {
    if (file !== undefined) rmSync(path, { force: true });
    const exists = (error as NodeJS.ErrnoException).code === 'EEXIST';
    const reason = exists ? 'it exists, and keygen never overwrites a file' : reasonOf(error);
    throw new Error(`cannot write ${path}: ${reason}.`, { cause: error });
  }
}

/** Fails now, rather than after a prompt or a long search, if `path` cannot be written. */
export function checkKeyFile(path: string): void {
  createKeyFile(path, '\n');
  rmSync(path);
}

/** Saves a key that could not go where it was meant to, in a new private folder, and gives its path if that works. */
export function rescueKey(content: Uint8Array | string): string | undefined {
  for (const parent of [homedir, tmpdir]) {
    let folder: string | undefined;
    try {
      folder = mkdtempSync(join(parent(), 'secp-kit-rescued-'));
      const path = join(folder, 'key');
      createKeyFile(path, content);
      return path;
    } catch {
      if (folder !== undefined) rmdirSync(folder); // The next place may do.
    }
  }
  return undefined;
}
