// Fills build/ with the three WASM modules and, where there is a C compiler, the addon for this platform.
import { mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { compileCached } from './cache.mjs';
import { writeCompileCommands } from './compile-commands.mjs';
import { compileSecretWasm, compileSimdWasm, compileWasm } from './compile-wasm.mjs';
import { toCompressibleText } from './compressible-text.mjs';
import { ADDON, PACKAGE, compileAddon, findCompiler, warnOfNoAddon } from './toolchain.mjs';

const MAX_EMBEDDED_SIZE = 150_000;
const BUILD = join(PACKAGE, 'build');

async function buildAddon() {
  const compiler = findCompiler();
  writeCompileCommands(compiler);
  if (typeof compiler !== 'string') {
    return compileAddon(compiler, (target) => compileCached(compiler, 'kernel.node', target));
  }
  warnOfNoAddon(compiler);
  return undefined;
}

/** @type {(path: string, content: string | Uint8Array) => void} In one step, since a process may have the file open. */
function replace(path, content) {
  writeFileSync(`${path}.new`, content);
  renameSync(`${path}.new`, path);
}

/**
 * Writes a module as a file, for hosts that compile ahead of time; as base64, for Node; and as compressible text, for a download.
 * That text may copy from the module `other`.
 *
 * @type {(module: string, file: string, embedded: string, other?: Buffer) => void}
 */
function writeModule(module, file, embedded, other) {
  const bytes = readFileSync(module);
  const base64 = bytes.toString('base64');
  if (base64.length >= MAX_EMBEDDED_SIZE) {
    throw new Error(`The embedded WASM must stay under ${MAX_EMBEDDED_SIZE} bytes, but takes ${base64.length}.`);
  }
  replace(join(BUILD, file), bytes);
  replace(join(BUILD, `${embedded}.cjs`), `exports.base64 = '${base64}';\n`);
  replace(join(BUILD, `${embedded}.mjs`), `export const text = ${JSON.stringify(toCompressibleText(bytes, other))};\n`);
}

/** Each module copies from the one that a page needs before it. */
async function buildModules() {
  const [secret, scalar] = [await compileSecretWasm(), await compileWasm()];
  writeModule(secret, 'secret.wasm', 'secret-wasm');
  writeModule(scalar, 'public.wasm', 'wasm', readFileSync(secret));
  writeModule(await compileSimdWasm(), 'simd.wasm', 'simd-wasm', readFileSync(scalar));
}

mkdirSync(BUILD, { recursive: true });
const [addon] = await Promise.all([buildAddon(), buildModules()]);
if (addon) replace(ADDON, readFileSync(addon));
else rmSync(ADDON, { force: true });
