// Compiles the wasm path with clang from npm, which itself runs as WebAssembly, on files held in memory.
import { readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setFlagsFromString } from 'node:v8';
import { cached } from './cache.mjs';
import { C_FLAGS, PACKAGE } from './toolchain.mjs';

/** @typedef {import('@yowasp/clang').Tree} Tree */

const UNITS = ['path/wasm.c', 'hash/sha256.c'];
const TARGET_FLAGS = ['--target=wasm32', '-ffreestanding', '-nostdlib', '-mno-bulk-memory', '-mno-bulk-memory-opt'];
const LINK_FLAGS = ['-Wl,--no-entry,--stack-first,--strip-all,-z,stack-size=262144'];

/** @type {(folder: string) => Tree} */
const readTree = (folder) =>
  Object.fromEntries(
    readdirSync(folder, { withFileTypes: true }).map((entry) => {
      const path = join(folder, entry.name);
      return [entry.name, entry.isDirectory() ? readTree(path) : readFileSync(path)];
    }),
  );

/** @returns {Promise<string>} The path of the module. */
export function compileWasm() {
  const name = 'kernel.wasm';
  const args = [...C_FLAGS, '-Werror', ...TARGET_FLAGS, ...LINK_FLAGS, '-I.', ...UNITS, '-o', name];
  return cached(name, [args, import.meta.resolve('@yowasp/clang')], async (output) => {
    // Optimising clang itself takes V8 longer than it saves in one short run.
    setFlagsFromString('--no-wasm-dynamic-tiering --no-wasm-tier-up');
    const { commands, runLLVM } = await import('@yowasp/clang');
    await runLLVM(undefined, {}, { fetchProgress: () => undefined }); // Loads it, without a line for each file.
    const files = await commands.clang(args, readTree(join(PACKAGE, 'c')), { decodeASCII: false });
    const module = files?.[name];
    if (!(module instanceof Uint8Array)) throw new Error(`clang did not write ${name}.`);
    writeFileSync(output, module);
  });
}
