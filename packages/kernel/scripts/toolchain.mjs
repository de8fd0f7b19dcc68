// Finds the system's C compiler, and compiles with it. Runs at install, so it imports only Node's own modules.
import { execFile, spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, renameSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';

/** @typedef {{ command: string, flags: string[], version: string }} Compiler */
/** @typedef {{ file: string, flags?: string[] }} Unit A path within c/, and the flags that it alone takes. */

/** The folder of @secp-kit/kernel. */
export const PACKAGE = fileURLToPath(new URL('..', import.meta.url));

/** Where loaders/addon.cjs looks for the addon. */
export const ADDON = join(PACKAGE, 'build', `kernel-${process.platform}-${process.arch}.node`);

/** Flags for every unit, on every target. */
export const C_FLAGS = ['-std=gnu11', '-O2', '-Wall', '-Wextra'];

/** What makes a shared library of the objects. Node supplies the Node-API symbols when it loads one. */
export const ADDON_LINK_FLAGS =
  process.platform === 'darwin' ? ['-bundle', '-undefined', 'dynamic_lookup'] : ['-shared'];

/** The x86 extensions that each vector or assembly field needs. */
export const FIELD_FLAGS = { ifma: ['-mavx512f', '-mavx512ifma', '-mbmi2'], adx: ['-mbmi2', '-madx'] };

/** @type {Unit[]} The kernel for any 64-bit CPU. */
const PORTABLE_UNITS = [{ file: 'path/wide64.c' }, { file: 'path/native.c' }, { file: 'hash/sha256.c' }];

/** @type {Unit[]} Only these use more than the baseline CPU, and path/native.c calls them only where they run. */
const X86_UNITS = [
  { file: 'path/ifma.c', flags: FIELD_FLAGS.ifma },
  { file: 'path/wide64_adx.c', flags: FIELD_FLAGS.adx },
  { file: 'hash/sha256_x86.c', flags: ['-msha', '-msse4.1'] },
];

/** The kernel for this architecture. */
export const KERNEL_UNITS = [...(process.arch === 'x64' ? X86_UNITS : []), ...PORTABLE_UNITS];

/** @type {Unit[]} Locks and threads. */
export const SYSTEM_UNITS = [{ file: 'addon/posix.c' }];

/** @type {Unit[]} The Node-API binding around the kernel. */
export const BINDING_UNITS = [
  ...['addon', 'areas', 'arguments', 'job', 'pool', 'public'].map((name) => ({ file: `addon/${name}.c` })),
  ...SYSTEM_UNITS,
];

/**
 * `CC` or `cc`, with the headers that Node keeps beside its binary or in npm's `nodedir`.
 *
 * @returns {Compiler | string} The compiler, or why the addon cannot be built here.
 */
export function findCompiler() {
  if (process.platform === 'win32') return 'it does not support Windows';
  if (!/64|s390x/.test(process.arch)) return 'it needs a 64-bit CPU';
  const [command = 'cc', ...flags] = process.env.CC?.match(/\S+/g) ?? [];
  const version = spawnSync(command, [...flags, '--version'], { encoding: 'utf8' });
  if (version.status !== 0) return `no C compiler runs as \`${command}\`; install one, or name it in CC`;

  for (const prefix of [dirname(dirname(process.execPath)), process.env.npm_config_nodedir]) {
    if (prefix) flags.push('-I', join(prefix, 'include', 'node'));
  }
  for (const [header, owner] of Object.entries({ 'pthread.h': 'the C library', 'node_api.h': 'Node.js' })) {
    const found = spawnSync(command, [...flags, '-fsyntax-only', '-xc', '-'], { input: `#include <${header}>\n` });
    if (found.status !== 0) return `\`${command}\` cannot find ${header}; install the headers of ${owner}`;
  }
  return { command, flags, version: version.stdout };
}

/**
 * Compiles the units side by side and links them. `output` is replaced in one step, since a process may have it open.
 *
 * @param {Compiler} compiler
 * @param {{ units: Unit[], flags?: string[], linkFlags: string[], output: string }} target
 * @returns {Promise<void>} Rejects with the compiler's messages.
 */
export async function compile(compiler, { units, flags = [], linkFlags, output }) {
  mkdirSync(dirname(output), { recursive: true });
  const scratch = mkdtempSync(`${output}-`);
  const common = [...compiler.flags, ...C_FLAGS, '-fPIC', '-fvisibility=hidden', '-pthread', '-I.', ...flags];
  /** @type {(name: string, args: string[]) => Promise<string>} */
  const make = async (name, args) => {
    const made = join(scratch, name);
    await promisify(execFile)(compiler.command, [...common, ...args, '-o', made], { cwd: join(PACKAGE, 'c') });
    return made;
  };
  const objects = units.map((unit, index) => make(`${index}.o`, [...(unit.flags ?? []), '-c', unit.file]));
  try {
    renameSync(await make('linked', [...(await Promise.all(objects)), ...linkFlags]), output);
  } finally {
    await Promise.allSettled(objects);
    rmSync(scratch, { recursive: true });
  }
}

/**
 * Compiles the addon as it is shipped.
 *
 * @param {Compiler} compiler
 * @param {string} output
 */
export function compileAddon(compiler, output) {
  return compile(compiler, { units: [...KERNEL_UNITS, ...BINDING_UNITS], linkFlags: ADDON_LINK_FLAGS, output });
}

/**
 * Says that there is no addon, why, and what runs in its place.
 *
 * @param {string} reason
 */
export function warnOfNoAddon(reason) {
  console.warn(`secp-kit: the kernel addon was not built: ${reason}.`);
  console.warn('secp-kit: bulk work will run on the wasm kernel, not on ifma or wide64.');
}
