/** The programs that these checks run, and where they work. */
import { execFile, spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { compileCached } from '../../packages/kernel/scripts/cache.mjs';
import { findCompiler } from '../../packages/kernel/scripts/toolchain.mjs';

/** Each program, and its Debian package. */
const PACKAGES = { gcc: 'gcc', clang: 'clang', valgrind: 'valgrind', wasm2c: 'wabt', objdump: 'binutils' };

/** The packages of the programs that are not installed. */
export const missingPackages = () =>
  Object.entries(PACKAGES).flatMap(([program, name]) => (spawnSync(program, ['--version']).error ? [name] : []));

export const hasIfma = () => /\bavx512ifma\b/.test(readFileSync('/proc/cpuinfo', 'utf8'));

/** @type {(name: string) => string} A file of this folder. */
export const source = (name) => join(import.meta.dirname, name);

const root = mkdtempSync(join(tmpdir(), 'secp-kit-constant-time-'));
process.on('exit', () => rmSync(root, { recursive: true }));

/** A new folder, which lasts until the process ends. */
export const scratchFolder = () => mkdtempSync(join(root, 'build-'));

/** @type {(program: string, args: string[]) => Promise<{ stdout: string, stderr: string }>} Rejects unless it succeeds. */
export const run = (program, args) => promisify(execFile)(program, args, { maxBuffer: 2 ** 28 });

/**
 * Compiles with the addon's own flags and then `flags`, and gives the path of the result.
 *
 * @param {string} command
 * @param {import('../../packages/kernel/scripts/toolchain.mjs').Unit[]} units
 * @param {string[]} flags
 * @param {string[]} [linkFlags]
 */
export function build(command, units, flags, linkFlags = []) {
  const compiler = findCompiler(command);
  if (typeof compiler === 'string') throw new Error(`This check cannot be built: ${compiler}.`);
  return compileCached(compiler, 'check', { units, flags, linkFlags });
}
