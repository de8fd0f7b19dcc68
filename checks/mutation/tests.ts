/** The kernel's tests: runs them, and keeps a log of the calls that each makes into C. */
import { spawnSync } from 'node:child_process';
import { readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { PACKAGE, type Target } from '../../packages/kernel/scripts/toolchain.mjs';
import type { Call, Entry } from '../../packages/kernel/test/support/mutation.js';
import { SCRATCH } from './builds.js';
import { hashOf, remember, remembered } from './memory.js';

export const ROOT = join(PACKAGE, '..', '..');

const TESTS = join(PACKAGE, 'test');

/** The tests of one file whose names match a pattern. */
export interface Selection {
  readonly file: string;
  readonly pattern: string;
}

/** One test, and a file with the calls that it made into one build. */
export interface LoggedTest extends Selection {
  readonly name: string;
  readonly target: Target;
  readonly calls: string;
}

/** Tests that cannot be replayed from a log, and the C that they cover. They run in full, which is slower. */
export interface UnloggedTests extends Selection {
  readonly covers: RegExp;
  /** A unit that marks a build which the file makes and these tests do not use. */
  readonly ignoring?: string;
  /** Whether they need the optimiser, as those do that measure the stack. */
  readonly optimised?: boolean;
}

const ON_THE_BINDING = 'refuses (arguments|wrong|a prefix|shared|points)|background|unaligned|single|from start';

export const UNLOGGED_TESTS: UnloggedTests[] = [
  { covers: /^addon\/(quota|posix)/, file: 'quota.test.ts', pattern: '' },
  { covers: /^base\/cpu/, file: 'cpu.test.ts', pattern: '' },
  {
    covers: /^(kernel\.h|path\/ifma|multiply\/double_multiply|protocol\/operations)/,
    file: 'methods.test.ts',
    pattern: '',
  },
  {
    covers: /^addon\/(?!secret|quota)/,
    file: 'checked.test.ts',
    pattern: `^(ifma|wide64|avx).*(${ON_THE_BINDING})|^the addon`,
    ignoring: 'test/wasm_field.c',
  },
  { covers: /^addon\/(areas|job|pool|posix|public)/, file: 'shortage.test.ts', pattern: '' },
  { covers: /^addon\/job/, file: 'host.test.ts', pattern: 'wipes' },
  { covers: /^addon\/job/, file: 'references.test.ts', pattern: '' },
  { covers: /^secret\/path\/wipe/, file: 'secret/register-wiping.test.ts', pattern: '', optimised: true },
  { covers: /^addon\/secret|^secret\/(generator|secret)\.h/, file: 'secret/blinding.test.ts', pattern: 'addon' },
  { covers: /^addon\/(secret|arguments|job)|^secret\/path/, file: 'secret/self-test.test.ts', pattern: 'addon' },
  { covers: /^secret\/(path|ecdh)/, file: 'secret/native-wiping.test.ts', pattern: 'the stack after', optimised: true },
  { covers: /^addon\/(secret|job)/, file: 'secret/native-wiping.test.ts', pattern: 'a process' },
  { covers: /^addon\/(secret|job)/, file: 'secret/registers.test.ts', pattern: 'no private key' },
];

/** Only a deadlock takes this long. */
const MAX_ELAPSED_SECONDS = 120;

/**
 * Returns whether they pass. checked.test.ts takes the branch that has every path, but is built without sanitizers.
 *
 * @param cpuSeconds What each process may use. This ends an endless loop, and holds on a busy machine too.
 */
export function runTests({ file, pattern }: Selection, env: Record<string, string>, cpuSeconds?: number): boolean {
  const vitest = [process.execPath, 'node_modules/vitest/vitest.mjs', 'run', join(TESTS, file), '-t', pattern];
  const limits = ['timeout', '--signal=KILL', String(MAX_ELAPSED_SECONDS), 'prlimit', '--core=0'];
  const command = [...(cpuSeconds ? [...limits, `--cpu=${Math.ceil(cpuSeconds)}`] : []), ...vitest];
  const { status, error } = spawnSync('env', [...command, '--bail=1', '--reporter=dot'], {
    cwd: ROOT,
    env: { ...process.env, SECP_KIT_SANITIZE: '1', ...env },
    stdio: cpuSeconds ? 'ignore' : 'inherit',
  });
  if (error) throw error;
  return status === 0;
}

/** The text of a test and of all that it imports from among the tests. */
function sourcesOf(file: string): string[] {
  const paths = new Set([join(TESTS, file)]);
  const texts = [];
  for (const path of paths) {
    const text = readFileSync(path, 'utf8');
    texts.push(text);
    for (const [, name = ''] of text.matchAll(/^(?:import .*|\} )from '(\.[^']*)\.js'/gm)) {
      const imported = join(dirname(path), `${name}.ts`);
      if (imported.startsWith(TESTS)) paths.add(imported);
    }
  }
  return texts;
}

export interface Log {
  readonly targets: Target[];
  readonly tests: LoggedTest[];
}

/** Sorts the lines of a log into a file for each test and build. */
function splitLog(file: string, entries: Entry[]): Log {
  const targets = new Map(entries.flatMap((entry) => ('target' in entry ? [[entry.file, entry.target] as const] : [])));
  const groups = new Map<string, { name: string; target: Target; calls: Call[] }>();
  for (const entry of entries) {
    const target = targets.get(entry.file);
    if (!('call' in entry) || !target) continue;
    const key = entry.file + entry.test;
    if (!groups.has(key)) groups.set(key, { name: entry.test, target, calls: [] });
    groups.get(key)?.calls.push(entry.call);
  }
  const tests = [...groups.values()].map(({ name, target, calls }) => {
    const pattern = `^${name.replaceAll(' > ', ' ').replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')}$`;
    return { file, pattern, name, target, calls: remember(`calls/${hashOf(calls)}`, calls) };
  });
  return { targets: [...targets.values()], tests };
}

/** What these tests build and call. They run on the unchanged C, once for each version of their own text. */
export function logOf(selection: Selection): Log {
  const { file, pattern } = selection;
  return remembered(`logs/${hashOf(pattern, sourcesOf(file))}`, () => {
    console.log(`Logging the calls of ${file}.`);
    const log = join(SCRATCH, 'calls');
    writeFileSync(log, '');
    if (!runTests(selection, { SECP_KIT_CALL_LOG: log })) throw new Error(`${file} fails with no mutant.`);
    const lines = readFileSync(log, 'utf8').split('\n').filter(Boolean);
    const entries = lines.map((line) => JSON.parse(line) as Entry);
    return splitLog(file, entries);
  });
}

/** The tests of every path, and every test that asks a probe. Emulated fields are slow, and add no shipped code. */
export function loggedTests(): LoggedTest[] {
  const probing = readdirSync(TESTS, { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.test.ts') && readFileSync(join(TESTS, file), 'utf8').includes('support/probe.js'))
    .sort();
  const pattern = '^(?!the addon|.*ifma-emulated)';
  const tests = [...probing, 'checked.test.ts'].flatMap((file) => logOf({ file, pattern }).tests);
  // Above their intrinsics, which a probe covers, these run the same code as avx512.
  return tests.filter(({ name }) => !/^(avx2|simd's field), |simd-emulated/.test(name));
}
