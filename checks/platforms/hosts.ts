// The platforms that can be run from Debian on x64, and how a script is run on each.
import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { inject } from 'vitest';
import { USER_ENV, type Command, type Output } from '../support/run.js';
import { WINE_ENV, binOf } from './runtimes.js';

export interface Outcome extends Output {
  readonly status: number | string | null;
}

/** Runs a script in the app. */
type Runner = (args: readonly string[], input?: Uint8Array) => Promise<Outcome>;

export interface Host {
  readonly name: string;
  /** The addon that it must choose. */
  readonly addon: string;
  /** The providers that must load. `native` has no binary for Linux arm64. */
  readonly providers: readonly string[];
  readonly run: Runner;
}

const piped =
  ([file, ...prefix]: Command): Runner =>
  (args, input) =>
    new Promise((resolve) => {
      const options = { cwd: inject('platformsApp'), env: USER_ENV, maxBuffer: 2 ** 26 };
      execFile(file, [...prefix, ...args], options, (error, stdout, stderr) => {
        resolve({ status: error ? (error.signal ?? error.code ?? null) : 0, stdout, stderr });
      }).stdin?.end(input);
    });

const underWine: Runner = async (args, input = new Uint8Array()) => {
  const folder = mkdtempSync(join(inject('scratch'), 'wine-'));
  const [inputFile, answerFile] = [join(folder, 'input'), join(folder, 'answer')];
  writeFileSync(inputFile, input);
  const relay = [join(binOf('windows'), 'node.exe'), 'platforms/apps/wine-relay.js', inputFile, answerFile, ...args];
  const env = { ...USER_ENV, ...WINE_ENV };
  await once(spawn('wine', relay, { cwd: inject('platformsApp'), env, stdio: 'ignore' }), 'exit');
  return JSON.parse(readFileSync(answerFile, 'utf8')) as Outcome;
};

const bunOnMusl = (cpu: 'x86_64' | 'aarch64'): Command => [
  `/lib/ld-musl-${cpu}.so.1`,
  '--library-path',
  binOf(cpu),
  join(binOf(cpu), 'bun'),
];

const ALL = ['kernel', 'native', 'wasm', 'pure'];
const WITHOUT_NATIVE = ALL.filter((id) => id !== 'native');

export const QEMU_ARM64 = ['qemu-aarch64', '-L', '/usr/aarch64-linux-gnu'] as const;

export const ARM64: Host = {
  name: 'Linux arm64, under qemu',
  addon: 'kernel-linux-arm64.node',
  providers: WITHOUT_NATIVE,
  run: piped([...QEMU_ARM64, join(binOf('arm64'), 'node')]),
};

export const WINDOWS: Host = {
  name: 'Windows x64, under Wine',
  addon: 'kernel-win32-x64.node',
  providers: ALL,
  run: underWine,
};

export const X64: Host = {
  name: 'Linux x64',
  addon: 'kernel-linux-x64.node',
  providers: ALL,
  run: piped([process.execPath]),
};

export const OLD_X64: Host = {
  ...X64,
  name: 'Linux x64 without ADX, SHA or AVX, under qemu',
  run: piped(['qemu-x86_64', '-cpu', 'Nehalem', process.execPath]),
};

export const X64_MUSL: Host = {
  name: 'Linux x64 with musl, on Bun',
  addon: 'kernel-linux-x64-musl.node',
  providers: WITHOUT_NATIVE,
  run: piped(bunOnMusl('x86_64')),
};

export const ARM64_MUSL: Host = {
  name: 'Linux arm64 with musl, on Bun under qemu',
  addon: 'kernel-linux-arm64-musl.node',
  providers: WITHOUT_NATIVE,
  run: piped(['qemu-aarch64', ...bunOnMusl('aarch64')]),
};
