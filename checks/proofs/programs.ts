/** The programs that the prover runs, and where they work. */
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Each program, and its Debian package. */
const PACKAGES = { clang: 'clang', z3: 'z3', cvc5: 'cvc5', wasm2wat: 'wabt' };

/** The packages of the programs that are not installed. */
export const missingPackages = (): string[] =>
  Object.entries(PACKAGES).flatMap(([program, name]) => (spawnSync(program, ['--version']).error ? [name] : []));

/** Runs a program, and gives what it prints. */
export const run = (
  program: string,
  args: readonly string[],
  options: { cwd?: string; input?: string | Buffer } = {},
): string => execFileSync(program, args, { ...options, encoding: 'utf8', maxBuffer: 2 ** 28, stdio: 'pipe' });

let root: string | undefined;
process.on('exit', () => {
  if (root) rmSync(root, { recursive: true });
});

/** A new folder, which lasts until the process ends. */
export const scratchFolder = (): string =>
  mkdtempSync(join((root ??= mkdtempSync(join(tmpdir(), 'secp-kit-prove-'))), 'folder-'));
