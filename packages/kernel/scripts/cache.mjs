// Keeps compiled files between runs. Turbo's cache would not do: it cannot see which compiler is installed, if any.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, readdirSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { PACKAGE } from './toolchain.mjs';

/**
 * The path of a file that `make` has written, now or in an earlier run with the same C, scripts and `inputs`.
 *
 * @param {string} name
 * @param {unknown} inputs Whatever else the file depends on, as JSON.
 * @param {(output: string) => Promise<void>} make
 * @returns {Promise<string>}
 */
export async function cached(name, inputs, make) {
  const hash = createHash('sha256').update(JSON.stringify([inputs, process.platform, process.arch]));
  for (const folder of ['c', 'scripts']) {
    for (const file of readdirSync(join(PACKAGE, folder), { recursive: true, encoding: 'utf8' }).sort()) {
      const path = join(PACKAGE, folder, file);
      if (statSync(path).isFile()) hash.update(file).update(readFileSync(path));
    }
  }
  const folder = join(PACKAGE, 'node_modules', '.cache', name);
  const output = join(folder, `${hash.digest('hex').slice(0, 16)}-${name}`);
  if (!existsSync(output)) {
    rmSync(folder, { recursive: true, force: true });
    mkdirSync(folder, { recursive: true });
    await make(output);
  }
  return output;
}
