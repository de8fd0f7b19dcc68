// Finds a C compiler, and compiles with it. Runs at install, so it needs no package.
import { execFile, spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, renameSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { addonName } from '../loaders/addon.cjs';
import { SECRET_UNITS } from './secret-units.mjs';

/** @typedef {{ platform: string, arch: string }} System As in `process`. */
/** @typedef {System & { command: string, flags: string[], version: string }} Compiler */
/**
 * @typedef {object} Unit
 * @property {string} file A path within c/.
 * @property {string[]} [flags] Flags that it alone takes.
 * @property {keyof typeof EXTENSIONS} [extension] What it needs beyond the baseline CPU. Other architectures leave it out.
 * @property {boolean} [windows] True if it is for Windows alone, and false if it is for all others.
 */
/** @typedef {{ units: Unit[], flags?: string[], linkFlags: string[] }} Target A program or a library. */

/** The folder of @secp-kit/kernel. */
export const PACKAGE = fileURLToPath(new URL('..', import.meta.url));

/** Where loaders/addon.cjs looks for the addon. */
export const ADDON = join(PACKAGE, 'build', addonName());

/** Flags for every unit, on every target. */
export const C_FLAGS = ['-std=gnu11', '-O2', '-Wall', '-Wextra'];

/** @type {(platform: string) => string[]} What makes a library of the objects. Its host supplies Node-API. */
export function addonLinkFlags(platform) {
  if (platform === 'darwin') return ['-bundle', '-undefined', 'dynamic_lookup'];
  return platform === 'win32' ? ['-shared', '-static'] : ['-shared'];
}

export const ADDON_LINK_FLAGS = addonLinkFlags(process.platform);

/** c/base/cpu.h has a macro for each, by which its units are called only where they run. */
const EXTENSIONS = {
  ifma: { arch: 'x64', flags: ['-mavx512f', '-mavx512ifma', '-mbmi2'] },
  avx512: { arch: 'x64', flags: ['-mavx512f', '-mfma', '-mbmi2'] },
  avx2: { arch: 'x64', flags: ['-mavx2', '-mfma', '-mbmi2'] },
  adx: { arch: 'x64', flags: ['-mbmi2', '-madx'] },
  sha_x86: { arch: 'x64', flags: ['-msha', '-msse4.1'] },
  sha_arm: { arch: 'arm64', flags: ['-march=armv8-a+crypto'] },
};

/** The x86 extensions that each vector or assembly field needs. */
export const FIELD_FLAGS = {
  ifma: EXTENSIONS.ifma.flags,
  avx512: EXTENSIONS.avx512.flags,
  avx2: EXTENSIONS.avx2.flags,
  adx: EXTENSIONS.adx.flags,
};

/** @type {Unit[]} The public kernel. */
export const KERNEL_UNITS = [
  { file: 'path/ifma.c', extension: 'ifma' },
  { file: 'path/avx512.c', extension: 'avx512' },
  { file: 'path/avx2.c', extension: 'avx2' },
  { file: 'path/wide64_adx.c', extension: 'adx' },
  { file: 'path/wide64.c' },
  { file: 'path/native.c' },
  { file: 'hash/sha256.c' },
  { file: 'hash/sha256_x86.c', extension: 'sha_x86' },
  { file: 'hash/sha256_arm.c', extension: 'sha_arm' },
];

/** @type {Unit[]} Locks and threads. */
export const SYSTEM_UNITS = [
  { file: 'addon/posix.c', windows: false },
  { file: 'addon/quota.c', windows: false },
  { file: 'addon/windows.c', windows: true },
];

/** @type {Unit[]} The Node-API binding around the kernel. */
export const BINDING_UNITS = [
  ...['addon', 'areas', 'arguments', 'job', 'pool', 'public'].map((name) => ({ file: `addon/${name}.c` })),
  ...SYSTEM_UNITS,
];

/** @type {Unit[]} The addon as it is shipped. */
export const ADDON_UNITS = [
  ...KERNEL_UNITS,
  ...SECRET_UNITS,
  { file: 'addon/secret.c' },
  ...BINDING_UNITS.map((unit) => ({ ...unit, flags: ['-DKERNEL_SECRET'] })),
];

/** Where node_api.h may be: beside Node's binary, in npm's `nodedir`, or, since Windows has neither, in a package. */
function headerFolders() {
  const prefixes = [dirname(dirname(process.execPath)), process.env.npm_config_nodedir];
  const folders = prefixes.flatMap((prefix) => (prefix ? [join(prefix, 'include', 'node')] : []));
  try {
    return [...folders, join(dirname(createRequire(import.meta.url).resolve('node-api-headers')), 'include')];
  } catch {
    return folders;
  }
}

/**
 * A compiler that takes gcc's options, with Node's headers.
 *
 * @param {string} [commandLine] By default `CC`, or the system's usual one.
 * @param {System} [system] What it compiles for.
 * @returns {Compiler | string} The compiler, or why it cannot build the addon.
 */
export function findCompiler(commandLine = process.env.CC, { platform, arch } = process) {
  if (!/64|s390x/.test(arch)) return 'it needs a 64-bit CPU';
  const [usual, wanted] = platform === 'win32' ? ['gcc', "MinGW-w64's"] : ['cc', 'one'];
  const words = commandLine?.match(/"[^"]*"|\S+/g) ?? [];
  const [command = usual, ...flags] = words.map((word) => word.replace(/^"(.*)"$/, '$1'));
  const version = spawnSync(command, [...flags, '--version'], { encoding: 'utf8' });
  if (version.status !== 0) return `no C compiler runs as \`${command}\`; install ${wanted}, or name it in CC`;

  flags.push(...headerFolders().flatMap((folder) => ['-I', folder]));
  for (const [header, owner] of Object.entries({ 'stdlib.h': 'the C library', 'node_api.h': 'Node.js' })) {
    const found = spawnSync(command, [...flags, '-fsyntax-only', '-xc', '-'], { input: `#include <${header}>\n` });
    if (found.status !== 0) return `\`${command}\` cannot find ${header}; install the headers of ${owner}`;
  }
  return { command, flags, version: version.stdout, platform, arch };
}

/** @type {(compiler: Compiler) => string[]} */
function systemFlags({ platform, version }) {
  if (platform !== 'win32') return ['-fPIC', '-fvisibility=hidden', '-pthread'];
  // On Windows, gcc spills wide vectors with aligned moves to a stack that it has not aligned for them.
  return version.includes('clang') ? [] : ['-Wa,-muse-unaligned-vector-move'];
}

/** @type {(unit: Unit, system: System) => boolean} */
const isFor = ({ extension, windows }, { platform, arch }) =>
  (!extension || EXTENSIONS[extension].arch === arch) && windows !== (platform !== 'win32');

class CompileError extends Error {
  /** @param {{ unit: Unit, message: string }[]} failures */
  constructor(failures) {
    super(failures[0]?.message);
    this.failures = failures;
  }
}

/** @type {(compiler: Compiler, target: { flags?: string[] }) => string[]} What every unit and the linker take. */
export function commonArguments(compiler, { flags = [] }) {
  return [...compiler.flags, ...C_FLAGS, ...systemFlags(compiler), '-I.', ...flags];
}

/**
 * The compiler's arguments for each unit that this system has, ending in the unit's file.
 *
 * @type {(compiler: Compiler, target: Omit<Target, 'linkFlags'>) => { unit: Unit, args: string[] }[]}
 */
export function unitCommands(compiler, target) {
  return target.units
    .filter((unit) => isFor(unit, compiler))
    .map((unit) => {
      const own = [...(unit.extension ? EXTENSIONS[unit.extension].flags : []), ...(unit.flags ?? [])];
      return { unit, args: [...commonArguments(compiler, target), ...own, unit.file] };
    });
}

/** @type {(compiler: Compiler, args: string[]) => Promise<string>} Runs it in c/, and gives what it prints. */
export async function runCompiler({ command }, args) {
  return (await promisify(execFile)(command, args, { cwd: join(PACKAGE, 'c'), maxBuffer: 2 ** 28 })).stdout;
}

/**
 * Compiles the units side by side, and gives the paths of their object files.
 *
 * @param {Compiler} compiler
 * @param {Target} target
 * @param {(args: string[], index: number) => Promise<string>} makeObject
 * @returns {Promise<string[]>}
 */
export async function compileUnits(compiler, target, makeObject) {
  const made = await Promise.all(
    unitCommands(compiler, target).map(({ unit, args }, index) =>
      makeObject(args, index).catch((/** @type {unknown} */ error) => ({ unit, message: String(error) })),
    ),
  );
  const objects = made.filter((object) => typeof object === 'string');
  if (objects.length < made.length) throw new CompileError(made.filter((object) => typeof object !== 'string'));
  return objects;
}

/**
 * Compiles and links without a cache. `output` is replaced in one step, since a process may have it open.
 *
 * @param {Compiler} compiler
 * @param {Target & { output: string }} target
 * @returns {Promise<void>} Rejects with the compiler's messages.
 */
export async function compile(compiler, target) {
  mkdirSync(dirname(target.output), { recursive: true });
  const scratch = mkdtempSync(`${target.output}-`);
  /** @type {(name: string, args: string[]) => Promise<string>} */
  const make = async (name, args) => {
    await runCompiler(compiler, [...args, '-o', join(scratch, name)]);
    return join(scratch, name);
  };
  try {
    const objects = await compileUnits(compiler, target, (args, index) => make(`${index}.o`, [...args, '-c']));
    const linked = await make('kernel.node', [...commonArguments(compiler, target), ...objects, ...target.linkFlags]);
    renameSync(linked, target.output);
  } finally {
    rmSync(scratch, { recursive: true });
  }
}

/**
 * Compiles the addon as it is shipped. A CPU extension that the compiler cannot handle is left out, with a warning.
 *
 * @template T
 * @param {Compiler} compiler
 * @param {(target: Target) => Promise<T>} compileTarget With a cache or without one.
 * @returns {Promise<T>}
 */
export async function compileAddon(compiler, compileTarget) {
  const target = { units: ADDON_UNITS, linkFlags: addonLinkFlags(compiler.platform) };
  try {
    return await compileTarget(target);
  } catch (error) {
    if (!(error instanceof CompileError) || error.failures.some(({ unit }) => !unit.extension)) throw error;
    const lost = new Set(error.failures.flatMap(({ unit }) => unit.extension ?? []));
    const units = ADDON_UNITS.filter(({ extension }) => !extension || !lost.has(extension));
    const flags = [...lost].map((extension) => `-DKERNEL_WITHOUT_${extension.toUpperCase()}`);
    const compiled = await compileTarget({ ...target, units, flags });
    console.warn(`secp-kit: the kernel addon was built without its code for ${[...lost].join(', ')}: ${error.message}`);
    return compiled;
  }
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
