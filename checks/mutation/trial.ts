/** Tries one mutant against the checks, the likeliest and cheapest first, until one fails. */
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { SANITIZERS, SCRATCH, SOURCE, buildWith, type BuildUnit } from './builds.js';
import type { Checks } from './checks.js';
import { reaching, replay, type CoveredTest, type Subject } from './coverage.js';
import type { Mutant } from './mutants.js';
import { ROOT, runTests, type Selection } from './tests.js';

export type Verdict = { outcome: 'test' | 'proof'; by: string } | { outcome: 'survived' | 'does not compile' };

const BUILD = join(SCRATCH, 'mutant');

/** About what the slowest of the unlogged tests spend in C. */
const UNLOGGED_SECONDS = 2;

const NO_BUILD = { outcome: 'does not compile' } as const;

/** How many mutants of a file each test has caught in this run. */
const catches = new Map<string, number>();

/** The rest of a test's cost is Vitest's start. */
const priority = (file: string, test: CoveredTest): number =>
  (1 + 4 * (catches.get(file + test.name) ?? 0)) / (test.seconds + 0.1);

const secondsOf = (tests: CoveredTest[]): number => tests.reduce((sum, { seconds }) => sum + seconds, 0);

/** Runs tests on the build. Their limit is generous, so that a mutant which is only slower is not taken for caught. */
function failureOf(name: string, selection: Selection, { target }: BuildUnit, seconds: number): Verdict | undefined {
  const [start, limit] = [performance.now(), 15 + 10 * seconds];
  if (runTests(selection, { SECP_KIT_MUTANT: JSON.stringify({ target, file: BUILD }) }, limit)) return undefined;
  return { outcome: 'test', by: performance.now() - start > 1000 * limit ? `${name}, which never ends` : name };
}

/** Runs the tests whose replay has differed. Only their own failure counts, since a test may allow several answers. */
function confirm(suspects: CoveredTest[], unit: BuildUnit, file: string): Verdict | undefined {
  for (const testFile of new Set(suspects.map((test) => test.file))) {
    const tests = suspects.filter((test) => test.file === testFile);
    const selection = { file: testFile, pattern: tests.map(({ pattern }) => pattern).join('|') };
    const name = tests.length === 1 ? tests.map((test) => test.name).join() : testFile;
    const verdict = failureOf(name, selection, unit, secondsOf(tests));
    if (!verdict) continue;
    for (const test of tests) catches.set(file + test.name, (catches.get(file + test.name) ?? 0) + 1 / tests.length);
    return verdict;
  }
  return undefined;
}

function tryOn({ unit, tests }: Subject, file: string): Verdict | undefined {
  if (!buildWith([unit], BUILD)) return NO_BUILD;
  const waiting = tests.toSorted((a, b) => priority(file, b) - priority(file, a));
  for (let size = 1; waiting.length > 0; size *= 3) {
    const batch = waiting.slice(0, size);
    const lines = replay(BUILD, batch, 1 + 3 * secondsOf(batch));
    // If a test crashed or ran out of time, it has no line, and those after it have not run.
    const suspects = waiting
      .splice(0, Math.min(size, lines.length + 1))
      .filter(({ answers }, index) => lines[index] !== answers);
    const verdict = confirm(suspects, unit, file);
    if (verdict) return verdict;
  }
  return undefined;
}

function tryInFull(selection: Checks['unlogged'][number], file: string): Verdict | undefined {
  const units = selection.units.filter(({ includes }) => includes.includes(file));
  if (!units[0]) return undefined;
  if (!buildWith(units, BUILD, selection.optimised ? ['-O2'] : [])) return NO_BUILD;
  return failureOf(selection.file, selection, units[0], UNLOGGED_SECONDS);
}

/** Only the tests that `npm run test:sanitized` runs. A sanitizer's report ends the process. */
function trySanitized({ unit, tests }: Subject): Verdict | undefined {
  const sanitized = tests.filter(({ file }) => /(checked|combined|layers)\.test/.test(file));
  if (sanitized.length === 0 || !buildWith([unit], BUILD, SANITIZERS.flags)) return undefined;
  const failed = sanitized[replay(BUILD, sanitized, 300, SANITIZERS.env).length];
  return failed && { outcome: 'test', by: `${failed.name}, with sanitizers` };
}

/** Subjects of one family run nearly the same code: a probe or an addon, with one lane or with several. */
const familyOf = ({ unit }: Subject): string =>
  `${String(unit.target.linkFlags.includes('-shared'))} ${String(unit.includes.includes('field/one_lane.h'))}`;

/** The cheapest subject of each family, and then the others. */
function inOrder(subjects: Subject[], file: string): [first: Subject[], others: Subject[]] {
  const score = ({ unit, tests }: Subject): number =>
    Math.max(...tests.map((test) => priority(file, test))) / (unit.includes.includes('field/one_lane.h') ? 1 : 3);
  const sorted = subjects.toSorted((a, b) => score(b) - score(a));
  const first = sorted.filter((subject) => sorted.find((other) => familyOf(other) === familyOf(subject)) === subject);
  return [first, sorted.filter((subject) => !first.includes(subject))];
}

function tryProofs(): Verdict | undefined {
  const args = ['run', '--silent', 'prove', '--', '--source', SOURCE, '--bail'];
  const { status, stdout, stderr } = spawnSync('npm', args, { cwd: ROOT, encoding: 'utf8' });
  if (status === 0) return undefined;
  const failure = /^FAILED +(.{1,160})/m.exec(stdout)?.[1];
  if (failure === undefined) throw new Error(`The prover could not run:\n${stderr}`);
  return { outcome: 'proof', by: failure };
}

/** The verdict on a mutant that is in the copy of the C. */
export function trial(mutant: Mutant, { subjects, unlogged }: Checks, thorough: boolean): Verdict {
  const { file } = mutant;
  const [first, others] = inOrder(reaching(subjects, mutant), file);
  const replays = (some: Subject[]): (() => Verdict | undefined)[] => some.map((each) => () => tryOn(each, file));
  const inFull = unlogged.filter(({ covers }) => covers.test(file)).map((each) => () => tryInFull(each, file));
  for (const attempt of [
    ...replays(first),
    ...inFull,
    ...(thorough ? [tryProofs, ...first.slice(0, 2).map((each) => () => trySanitized(each)), ...replays(others)] : []),
  ]) {
    const verdict = attempt();
    if (verdict) return verdict;
  }
  return { outcome: 'survived' };
}
