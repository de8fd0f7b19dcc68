// Fills build/ with the embedded WASM and, where there is a C compiler, the addon for this platform.
import { copyFileSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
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

const [addon, wasm] = await Promise.all([buildAddon(), compileWasm('kernel.wasm')]);

const base64 = readFileSync(wasm, 'base64');
if (base64.length >= MAX_EMBEDDED_SIZE) {
  throw new Error(`The embedded WASM must stay under ${MAX_EMBEDDED_SIZE} bytes, but takes ${base64.length}.`);
}

rmSync(BUILD, { recursive: true, force: true });
mkdirSync(BUILD);
writeFileSync(join(BUILD, 'wasm.cjs'), `exports.base64 = '${base64}';\n`);
writeFileSync(join(BUILD, 'wasm.mjs'), `export const base64 = '${base64}';\n`);
if (addon) copyFileSync(addon, ADDON);
