// Fills build/ with the embedded WASM and, where there is a C compiler, the addon for this platform.
import { mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { cached } from './cache.mjs';
import { compileWasm } from './compile-wasm.mjs';
import { ADDON, PACKAGE, compileAddon, findCompiler, warnOfNoAddon } from './toolchain.mjs';

const MAX_EMBEDDED_SIZE = 150_000;
const BUILD = join(PACKAGE, 'build');

async function buildAddon() {
  const compiler = findCompiler();
  if (typeof compiler !== 'string') return cached('kernel.node', compiler, (output) => compileAddon(compiler, output));
  warnOfNoAddon(compiler);
  return undefined;
}

const [addon, wasm] = await Promise.all([buildAddon(), compileWasm()]);

const base64 = readFileSync(wasm, 'base64');
if (base64.length >= MAX_EMBEDDED_SIZE) {
  throw new Error(`The embedded WASM must stay under ${MAX_EMBEDDED_SIZE} bytes, but takes ${base64.length}.`);
}

/** @type {(path: string, content: string | Uint8Array) => void} In one step, since a process may have the file open. */
function replace(path, content) {
  writeFileSync(`${path}.new`, content);
  renameSync(`${path}.new`, path);
}

mkdirSync(BUILD, { recursive: true });
replace(join(BUILD, 'wasm.cjs'), `exports.base64 = '${base64}';\n`);
replace(join(BUILD, 'wasm.mjs'), `export const base64 = '${base64}';\n`);
if (addon) replace(ADDON, readFileSync(addon));
else rmSync(ADDON, { force: true });
