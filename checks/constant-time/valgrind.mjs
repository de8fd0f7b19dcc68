/** Runs builds of the secret layer under valgrind, with their secrets marked as undefined. */
import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build, run, scratchFolder, source } from './tools.mjs';

/** The native fields, each with its unit and the path that it defines. */
export const FIELDS = {
  'portable wide64': { unit: { file: 'secret/path/wide64.c' }, flags: ['-DSUBJECT=SECRET_WIDE64_PATH'] },
  'ADX wide64': {
    unit: { file: 'secret/path/wide64_adx.c', extension: /** @type {const} */ ('adx') },
    flags: ['-DSUBJECT=SECRET_WIDE64_ADX_PATH'],
  },
  'emulated ifma': { unit: { file: 'secret/path/ifma.c' }, flags: ['-DKERNEL_EMULATE_IFMA', '-Wno-psabi'] },
};

const DRIVER = { file: source('marked.c'), flags: ['-O0'] };

/**
 * @param {(typeof FIELDS)[keyof typeof FIELDS]} field
 * @param {string} compiler
 * @param {string[]} flags
 */
export function buildNative(field, compiler, flags) {
  const units = [field.unit, { file: 'hash/sha256.c' }, DRIVER];
  return build(compiler, units, [...field.flags, ...flags, '-include', source('declassify.h')]);
}

/**
 * Translates a module to C and compiles that without optimisation, so that every `br_if` and every `select` becomes a
 * branch, and no branch becomes a conditional move, which valgrind would let pass.
 *
 * @param {string} module
 */
export async function buildWasm(module) {
  const folder = scratchFolder();
  const file = join(folder, 'module.c');
  await run('wasm2c', [module, '--module-name=secret', '-o', file]);
  const text = readFileSync(file, 'utf8');
  const declassify = /^static u32 w2c_declassify\(.*, u32 (\w+)\) \{$/m;
  assert.match(text, declassify, "wasm2c's names are not those of wabt 1.0.32, which this check needs.");
  writeFileSync(file, text.replace(declassify, '$&\n  DECLASSIFY(&$1, sizeof $1);'));
  const units = [{ file, flags: ['-w', '-include', source('declassify.h')] }, { file: source('wasm_path.c') }, DRIVER];
  return build('gcc', units, ['-O0', '-I', folder, '-DSUBJECT=SECRET_WASM_PATH'], ['-lwasm-rt-impl', '-lm']);
}

/**
 * What valgrind reports, which is nothing where no secret decides a branch or an address, and a line for each answer.
 *
 * @param {string} program
 */
export async function runMarked(program) {
  const { stdout, stderr } = await run('valgrind', ['--quiet', '--leak-check=no', '--num-callers=8', program]);
  return { reports: stderr, answers: stdout.trim().split('\n') };
}
