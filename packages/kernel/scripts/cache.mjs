// Keeps compiled files between runs. Turbo's cache would not do: it cannot see which compiler is installed, if any.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { PACKAGE } from './toolchain.mjs';

/**
 * The text of each C file in a folder of the package, and below it.
 *
 * @param {string} folder
 * @returns {[name: string, text: string][]}
 */
export function readSources(folder) {
  return readdirSync(join(PACKAGE, folder), { recursive: true, encoding: 'utf8' })
    .filter((name) => /\.[ch]$/.test(name))
    .sort()
    .map((name) => [name, readFileSync(join(PACKAGE, folder, name), 'utf8')]);
}

/**
 * The path of a file that `make` has written, now or in an earlier run with the same shipped C and the same `inputs`.
 *
 * @param {string} name
 * @param {unknown} inputs Whatever else the file depends on, as JSON.
 * @param {(output: string) => Promise<void>} make
 * @returns {Promise<string>}
 */
export async function cached(name, inputs, make) {
  const shipped = readSources('c').filter(([file]) => !file.startsWith('test'));
  const toolchain = readFileSync(join(PACKAGE, 'scripts', 'toolchain.mjs'), 'utf8');
  const key = JSON.stringify([inputs, shipped, toolchain, process.platform, process.arch]);
  const folder = join(PACKAGE, 'node_modules', '.cache', name);
  const output = join(folder, `${createHash('sha256').update(key).digest('hex').slice(0, 16)}-${name}`);
  if (!existsSync(output)) {
    rmSync(folder, { recursive: true, force: true });
    mkdirSync(folder, { recursive: true });
    await make(output);
  }
  return output;
}
