// Compiles the WebAssembly modules with clang from npm, which itself runs as WebAssembly, on files held in memory.
import { readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { setFlagsFromString } from 'node:v8';
import { cached } from './cache.mjs';
import { SECRET_WASM_UNITS } from './secret-units.mjs';
import { C_FLAGS, PACKAGE } from './toolchain.mjs';

/** @typedef {import('@yowasp/clang').Tree} Tree */

/**
 * A build other than the shipped one, for a check.
 *
 * @typedef {object} Variant
 * @property {string} [name] Of the file.
 * @property {string[]} [flags]
 * @property {(tree: Tree) => void} [edit] Changes the sources in memory.
 */

const TARGET_FLAGS = ['--target=wasm32', '-ffreestanding', '-nostdlib', '-mno-bulk-memory', '-mno-bulk-memory-opt'];

const PUBLIC_LINK_FLAGS = '-Wl,-z,stack-size=262144,--compress-relocations';

/** Flags for every unit of a module. */
export const WASM_FLAGS = [...C_FLAGS, '-Werror', ...TARGET_FLAGS, '-I.'];

/** @type {(folder: string) => Tree} */
const readTree = (folder) =>
  Object.fromEntries(
    readdirSync(folder, { withFileTypes: true }).map((entry) => {
      const path = join(folder, entry.name);
      return [entry.name, entry.isDirectory() ? readTree(path) : readFileSync(path)];
    }),
  );

/** @type {(tree: Tree, path: string) => string | undefined} */
function textAt(tree, path) {
  /** @type {Tree[string] | undefined} */
  let entry = tree;
  for (const name of path.split('/')) {
    entry = typeof entry === 'object' && !(entry instanceof Uint8Array) ? entry[name] : undefined;
  }
  if (entry instanceof Uint8Array) return Buffer.from(entry).toString();
  return typeof entry === 'string' ? entry : undefined;
}

/**
 * The code of the files among the arguments, and of every file that they name in quotes, without comments.
 * It stands in for the preprocessed source in the cache's key, since starting this clang takes seconds.
 *
 * @type {(tree: Tree, args: string[]) => [path: string, code: string][]}
 */
function codeReached(tree, args) {
  /** @type {[string, string][]} */
  const reached = [];
  const paths = new Set(args);
  for (const path of paths) {
    const code = textAt(tree, path)?.replace(/("(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*')|\/\/.*|\/\*[^]*?\*\//g, '$1');
    if (code === undefined) continue;
    reached.push([path, code.replace(/\s*\n\s*/g, '\n').trim()]);
    for (const [, named = ''] of code.matchAll(/"([\w./-]+\.[ch])"/g)) {
      paths.add(named).add(posix.join(posix.dirname(path), named));
    }
  }
  return reached;
}

/** @type {(name: string, ownArguments: string[], edit?: Variant['edit']) => Promise<string>} */
function compileModule(name, ownArguments, edit) {
  const linkFlags = '-Wl,--no-entry,--stack-first,--strip-all';
  const args = [...WASM_FLAGS, linkFlags, ...ownArguments, '-o', name];
  const tree = readTree(join(PACKAGE, 'c'));
  edit?.(tree);
  const manifest = readFileSync(new URL('../package.json', import.meta.resolve('@yowasp/clang')), 'utf8');
  return cached(name, [manifest, args, codeReached(tree, args)], async (output) => {
    // Optimising clang itself takes V8 longer than it saves in one short run.
    setFlagsFromString('--no-wasm-dynamic-tiering --no-wasm-tier-up');
    const { commands, runLLVM } = await import('@yowasp/clang');
    await runLLVM(undefined, {}, { fetchProgress: () => undefined }); // Loads it, without a line for each file.
    const files = await commands.clang(args, tree, { decodeASCII: false });
    const module = files?.[name];
    if (!(module instanceof Uint8Array)) throw new Error(`clang did not write ${name}.`);
    writeFileSync(output, module);
  });
}

/**
 * @param {Variant} [variant]
 * @returns {Promise<string>} The path of the public kernel's module.
 */
export function compileWasm({ name = 'kernel.wasm', flags = [], edit } = {}) {
  return compileModule(name, [PUBLIC_LINK_FLAGS, ...flags, 'path/wasm.c', 'hash/sha256.c'], edit);
}

/**
 * Only the field uses vectors. Left to itself, clang would put them in other code too, which only makes that larger.
 *
 * @param {Variant} [variant]
 * @returns {Promise<string>} The path of the module for the vector unit `simd`.
 */
export function compileSimdWasm({ name = 'simd.wasm', flags = [], edit } = {}) {
  const vectors = ['-mrelaxed-simd', '-fno-vectorize', '-fno-slp-vectorize'];
  return compileModule(name, [PUBLIC_LINK_FLAGS, ...vectors, ...flags, 'path/simd.c', 'hash/sha256.c'], edit);
}

/**
 * The whole stack is wiped after every call, so it is small. Overflowing it traps.
 *
 * @param {Variant} [variant]
 * @returns {Promise<string>} The path of the secret layer's module.
 */
export function compileSecretWasm({ name = 'secret.wasm', flags = [], edit } = {}) {
  return compileModule(
    name,
    ['-Wl,-z,stack-size=16384,--export=__stack_pointer', ...flags, ...SECRET_WASM_UNITS],
    edit,
  );
}
