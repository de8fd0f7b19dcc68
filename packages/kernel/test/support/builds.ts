// The builds that only tests use. With SECP_KIT_SANITIZE set, they are made with ASan and UBSan.
import { readFileSync } from 'node:fs';
import { describe, it } from 'vitest';
import { compileCached } from '../../scripts/cache.mjs';
import {
  ADDON,
  ADDON_LINK_FLAGS,
  ADDON_UNITS,
  BINDING_UNITS,
  FIELD_FLAGS,
  KERNEL_UNITS,
  SYSTEM_UNITS,
  findCompiler,
  type Target,
  type Unit,
} from '../../scripts/toolchain.mjs';
import type { Addon } from '../../src/addon-kernel.js';
import { MUTATING, logBuild, logged, mutantOf } from './mutation.js';

/** For a process that loads a checked addon. Others do without ASan's runtime, which would slow the compiler. */
export const ADDON_ENV = { ...process.env };
delete process.env.LD_PRELOAD;

const compiler = findCompiler();

/** Why nothing native can be built here, if so. */
export const NO_COMPILER = typeof compiler === 'string' ? `the addon cannot be built: ${compiler}` : undefined;

/** Why the programs of c/test cannot run here, if so. */
export const NO_PROGRAMS = process.platform === 'win32' ? 'the programs of c/test need POSIX' : NO_COMPILER;

export const SANITIZED = Boolean(process.env.SECP_KIT_SANITIZE);

/** Shows in the report, and on the console, that something is not tested here. */
export function notRun(subject: string, reason: string) {
  process.stderr.write(`Not run: ${subject}, since ${reason}.\n`);
  it.skip(`${subject}: not run, since ${reason}`);
}

/** The path of the addon as it is shipped, for a test that loads it in another process. */
export function shippedAddon(): string {
  const target = { units: ADDON_UNITS, linkFlags: ADDON_LINK_FLAGS };
  return mutantOf(target) ?? logBuild(ADDON, target);
}

export function openAddon(file: string): Addon {
  const module = { exports: {} as Addon };
  process.dlopen(module, file === ADDON ? shippedAddon() : file);
  const addon = module.exports;
  const open = (name: string) => {
    const path = addon.open(name);
    return path && logged(file, name, path);
  };
  return MUTATING ? (Object.create(addon, { open: { value: open } }) as Addon) : addon;
}

/** The system's own word where it gives one, so that a fault in the addon's detection cannot skip a path. */
export function cpuHas(feature: 'avx512ifma' | 'avx512f' | 'avx2' | 'adx'): boolean {
  if (process.platform === 'linux') return readFileSync('/proc/cpuinfo', 'utf8').split(/\s/).includes(feature);
  const needsIt = { avx512ifma: 'ifma', avx512f: 'avx512', avx2: 'avx2', adx: 'ifma' }[feature];
  return process.arch === 'x64' && !NO_COMPILER && openAddon(ADDON).open(needsIt) !== undefined;
}

/** The addon's vector units that run here. Each of the others is reported as not run. */
export function runnableVectorUnits(): ('avx512' | 'avx2')[] {
  return (['avx512', 'avx2'] as const).filter((unit) => {
    const feature = unit === 'avx512' ? 'avx512f' : unit;
    const reason = NO_COMPILER ?? (cpuHas(feature) ? undefined : `this CPU lacks ${feature}`);
    if (reason) notRun(`the vector unit ${unit}`, reason);
    return !reason;
  });
}

const CHECKED = ['-O1', '-DKERNEL_CHECKED', '-Wno-psabi'];
const SANITIZERS = ['-g1', '-Werror', '-fsanitize=address,undefined', '-fno-sanitize-recover=all', '-fno-inline'];

/** The path of a build by this machine's compiler, with no flags but the addon's and the target's own. */
export async function buildTarget(name: string, target: Target): Promise<string> {
  if (typeof compiler === 'string') throw new Error(NO_COMPILER);
  return mutantOf(target) ?? logBuild(await compileCached(compiler, name, target), target);
}

/** The path of a checked build of the units. */
export function build(name: string, units: Unit[], ownFlags: string[], linkFlags: string[]): Promise<string> {
  const flags = [...CHECKED, ...(SANITIZED && !MUTATING ? SANITIZERS : []), ...ownFlags];
  return buildTarget(name, { units: [...units, { file: 'test/check_failed.c' }], flags, linkFlags });
}

/** An addon that uses no x86 extension, over the given paths. */
function portableAddon(name: string, paths: Unit[], flags: string[] = []): Promise<string> {
  const units = [...paths, { file: 'path/native.c' }, { file: 'hash/sha256.c' }, ...BINDING_UNITS];
  return build(name, units, ['-DKERNEL_PORTABLE', ...flags], ADDON_LINK_FLAGS);
}

/** Checked addons, by what their two paths hold. */
export const checkedAddons = {
  asShipped: () => build('addon.node', [...KERNEL_UNITS, ...BINDING_UNITS], [], ADDON_LINK_FLAGS),
  emulatedAndPortable: () =>
    portableAddon('portable.node', [{ file: 'path/ifma.c' }, { file: 'path/wide64.c' }], ['-DKERNEL_EMULATE_IFMA']),
  wasmField: () => portableAddon('wasm-field.node', [{ file: 'test/wasm_field.c' }]),
  constantWeights: () =>
    portableAddon('mutant.node', [{ file: 'path/wide64.c', flags: ['-include', 'test/constant_weights.h'] }]),
};

/** The fields that both layers use, each with the flags that select it and the CPU feature that it needs. */
export const FIELDS = [
  { name: 'ifma', flags: ['-DFIELD_IFMA', ...FIELD_FLAGS.ifma], needs: 'avx512ifma' },
  { name: 'ifma-emulated', flags: ['-DFIELD_IFMA', '-DKERNEL_EMULATE_IFMA'] },
  { name: 'wide64-adx', flags: ['-DFIELD_WIDE64_ADX', ...FIELD_FLAGS.adx], needs: 'adx' },
  { name: 'wide64', flags: [] },
  { name: 'wasm', flags: ['-DFIELD_WASM'] },
] as const;

/** Every field. Those in doubles never get a secret. */
export const PUBLIC_FIELDS = [
  ...FIELDS,
  { name: 'avx512', flags: ['-DFIELD_DOUBLES=8', ...FIELD_FLAGS.avx512], needs: 'avx512f' },
  { name: 'avx2', flags: ['-DFIELD_DOUBLES=4', ...FIELD_FLAGS.avx2], needs: 'avx2' },
  { name: 'simd-emulated', flags: ['-DFIELD_DOUBLES=2'] },
] as const;

export type Field = (typeof PUBLIC_FIELDS)[number];

/** A suite for programs that are built over a field, or a report of why they cannot run here. */
export function describeOnField(name: string, field: Field, suite: () => void) {
  if (NO_PROGRAMS) notRun(name, NO_PROGRAMS);
  else if ('needs' in field && !cpuHas(field.needs)) notRun(name, `this CPU lacks ${field.needs}`);
  else describe(name, suite);
}

/** The path of c/test/probe.c, built over a field. */
export const buildProbe = ({ name, flags }: Field) =>
  build(`probe-${name}`, [{ file: 'test/probe.c', flags: [...flags] }, { file: 'hash/sha256.c' }], [], ['-lm']);

/** The same for c/test/secret_probe.c. */
export const buildSecretProbe = ({ name, flags }: Field) =>
  build(
    `secret-probe-${name}`,
    [{ file: 'test/secret_probe.c', flags: [...flags] }, { file: 'hash/sha256.c' }],
    [],
    [],
  );

/** The path of c/test/crowd.c, built. */
export const buildCrowd = () =>
  build('crowd', [{ file: 'test/crowd.c' }, { file: 'addon/areas.c' }, ...SYSTEM_UNITS], [], []);
