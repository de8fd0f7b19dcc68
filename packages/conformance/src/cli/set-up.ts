import { existsSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { firstLine } from '../input-error.js';
import { cacheDirectory, namedDirectory } from '../vectors/directory.js';
import { downloadVectors } from '../vectors/download.js';
import { MANIFEST, VECTOR_HOST } from '../vectors/manifest.js';

/** A network that drops packets never refuses, and nobody asked to wait for it. */
const PATIENCE_MS = 4000;

/**
 * For a checkout's first run: fetches and checks the vector files that a run would find missing, and says in one line
 * on standard error how that went. It replaces no file, and a failure only leaves suites that do not run.
 */
export async function setUpVectors(host: string = VECTOR_HOST): Promise<void> {
  const directory = namedDirectory(undefined) ?? cacheDirectory(process);
  const missing = Object.values(MANIFEST).filter(({ path }) => !existsSync(join(directory, path)));
  if (missing.length === 0) return;
  const files = `${missing.length} ${missing.length === 1 ? 'file' : 'files'}`;
  process.stderr.write(`Fetching ${files} of public test vectors... `);
  try {
    mkdirSync(directory, { recursive: true });
    await downloadVectors(missing, host, directory, undefined, PATIENCE_MS);
    process.stderr.write(`checked, and saved in ${directory}.\n`);
  } catch (error) {
    process.stderr.write(`failed, so some suites will not run. Are you offline? ${firstLine(error)}\n`);
  }
}
