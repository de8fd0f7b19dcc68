// Keeps compiled files between runs, each under a hash of all that it was made from. Turbo's cache would not do: it
// cannot see which compiler is installed, and it would start again after any edit.
import { createHash } from 'node:crypto';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  readdirSync,
  renameSync,
  rmSync,
  statSync,
  utimesSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { PACKAGE, commonArguments, compileUnits, runCompiler } from './toolchain.mjs';

/** @typedef {import('./toolchain.mjs').Compiler} Compiler */

/** Several checkouts may share one cache, by making this folder a link. */
const CACHE = join(PACKAGE, 'node_modules', '.cache', 'compiled');
const KEPT_UNUSED_MS = 14 * 24 * 60 * 60 * 1000;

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

function removeUnused() {
  for (const name of readdirSync(CACHE)) {
    const lastUsed = statSync(join(CACHE, name), { throwIfNoEntry: false })?.mtimeMs ?? Infinity;
    if (Date.now() - lastUsed > KEPT_UNUSED_MS) rmSync(join(CACHE, name), { recursive: true, force: true });
  }
}

/** @type {(output: string, name: string, make: (output: string) => Promise<unknown>) => Promise<void>} */
async function add(output, name, make) {
  mkdirSync(CACHE, { recursive: true });
  // Another process may be making the same file, so it gets its name only when it is complete.
  const draft = join(mkdtempSync(join(CACHE, 'draft-')), name);
  try {
    await make(draft);
    if (!existsSync(output)) renameSync(draft, output);
  } finally {
    rmSync(dirname(draft), { recursive: true });
  }
  removeUnused();
}

/** @type {Map<string, Promise<void>>} */
const beingMade = new Map();

/**
 * The path of a file that `make` has written, now or in an earlier run with the same name and `inputs`.
 *
 * @param {string} name
 * @param {unknown} inputs Everything that the file depends on, as JSON.
 * @param {(output: string) => Promise<unknown>} make
 * @returns {Promise<string>}
 */
export async function cached(name, inputs, make) {
  const key = JSON.stringify([inputs, process.platform, process.arch]);
  const output = join(CACHE, `${createHash('sha256').update(key).digest('hex').slice(0, 24)}-${name}`);
  if (existsSync(output)) {
    utimesSync(output, new Date(), new Date());
    return output;
  }
  const making = beingMade.get(output) ?? add(output, name, make).finally(() => beingMade.delete(output));
  beingMade.set(output, making);
  await making;
  return output;
}

/** @type {(args: string[]) => string[]} The effect of the others is in the preprocessed source already. */
const withoutPreprocessorFlags = (args) =>
  args.filter(
    (flag, at) => !/^-([DI]|include$|iquote$)/.test(flag) && !/^-(I|include|iquote)$/.test(args[at - 1] ?? ''),
  );

/**
 * An object file, keyed on the unit's preprocessed source. Editing a comment, or a header that the unit does not
 * include, therefore recompiles nothing. A build that records line numbers is recompiled when its lines move.
 *
 * @type {(compiler: Compiler, args: string[]) => Promise<string>}
 */
export async function cachedObject(compiler, args) {
  const recordsLines = args.some((flag) => /^-(g|fsanitize=)/.test(flag));
  const source = await runCompiler(compiler, [...args, '-E', ...(recordsLines ? [] : ['-P'])]);
  const code = recordsLines ? source : source.replace(/\s*\n\s*/g, '\n');
  const flags = withoutPreprocessorFlags(args.slice(0, -1));
  return cached('unit.o', [compiler.command, compiler.version, flags, code], (output) =>
    runCompiler(compiler, [...args, '-c', '-o', output]),
  );
}

/**
 * The path of a program or a library. Each of its units is compiled only if no earlier build has compiled the same.
 *
 * @param {Compiler} compiler
 * @param {string} name
 * @param {import('./toolchain.mjs').Target} target
 * @returns {Promise<string>} Rejects with the compiler's messages.
 */
export async function compileCached(compiler, name, target) {
  const objects = await compileUnits(compiler, target, (args) => cachedObject(compiler, args));
  const args = [...withoutPreprocessorFlags(commonArguments(compiler, target)), ...objects, ...target.linkFlags];
  // MinGW adds this extension to a name that has none.
  const file = compiler.platform === 'win32' && !name.includes('.') ? `${name}.exe` : name;
  return cached(file, args, (output) => runCompiler(compiler, [...args, '-o', output]));
}
