/** Tries one mutant against the checks, the likeliest and cheapest first, until one fails. */
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { SANITIZERS, SCRATCH, SOURCE, buildWith, type BuildUnit } from './builds.js';
import { reaching, replay, type CoveredTest, type Subject } from './coverage.js';
import type { Mutant } from './mutants.js';
import { ROOT, runTests, type Selection } from './tests.js';

export type Verdict = { outcome: 'test' | 'proof'; by: string } | { outcome: 'survived' | 'does not compile' };

export interface Checks {
  readonly subjects: Subject[];
  readonly unlogged: (Selection & { covers: RegExp; units: BuildUnit[] })[];
  /** Counts no difference in a replay until the test itself has failed. */
  readonly confirm: boolean;
}

const BUILD = join(SCRATCH, 'mutant');
const NO_BUILD = { outcome: 'does not compile' } as const;

/** How many mutants of a file each test has caught in this run. */
const catches = new Map<string, number>();

/** A test of the random weights has to run in full to confirm a difference, which takes seconds. */
const priority = (file: string, test: CoveredTest): number =>
  (1 + 4 * (catches.get(file + test.name) ?? 0)) / (test.seconds + (test.name.includes('weight') ? 5 : 0.1));

const testsFail = (selection: Selection, { target }: BuildUnit): boolean =>
  !runTests(selection, { SECP_KIT_MUTANT: JSON.stringify({ target, file: BUILD }) });

/** These compare a property of the answers, and not the answers themselves. */
const allowsOtherAnswers = (file: string, test: CoveredTest): boolean =>
  file === 'scalar/split.h' || /fault|one item|one-item/.test(test.name + test.file);

function tryOn({ unit, tests }: Subject, file: string, confirm: boolean): Verdict | undefined {
  if (!buildWith([unit], BUILD)) return NO_BUILD;
  const caught = (test: CoveredTest): Verdict => {
    catches.set(file + test.name, (catches.get(file + test.name) ?? 0) + 1);
    return { outcome: 'test', by: test.name };
  };
  const waiting = tests.toSorted((a, b) => priority(file, b) - priority(file, a));
  const suspicious: CoveredTest[] = [];
  for (let size = 1; waiting.length > 0; size *= 3) {
    const batch = waiting.splice(0, size);
    const lines = replay(BUILD, batch, 2 + 3 * batch.reduce((sum, { seconds }) => sum + seconds, 0));
    for (const [index, test] of batch.entries()) {
      const line = lines[index];
      if (line === undefined) return caught(test); // a failed assertion, a crash or an endless loop
      if (line === test.answers) continue;
      const isWrong = line.split(' ')[0] !== test.answers.split(' ')[0] && !allowsOtherAnswers(file, test);
      if (isWrong && (!confirm || testsFail(test, unit))) return caught(test);
      suspicious.push(test);
    }
  }
  for (const testFile of new Set(suspicious.map((test) => test.file))) {
    const pattern = suspicious.flatMap((test) => (test.file === testFile ? [test.pattern] : [])).join('|');
    if (testsFail({ file: testFile, pattern }, unit)) return { outcome: 'test', by: testFile };
  }
  return undefined;
}

/** Only the tests that `npm run test:sanitized` runs. A sanitizer's report ends the process. */
function trySanitized({ unit, tests }: Subject): Verdict | undefined {
  const sanitized = tests.filter(({ file }) => /(checked|layers)\.test/.test(file));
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
  const args = ['run', '--silent', 'prove', '--', '--source', SOURCE, '--bail', '--seconds', '3'];
  const failure = /^FAILED +(\S+)/m.exec(spawnSync('npm', args, { cwd: ROOT, encoding: 'utf8' }).stdout)?.[1];
  return failure === undefined ? undefined : { outcome: 'proof', by: failure };
}

/**
 * The verdict on a mutant that is in the copy of the C.
 *
 * @param thorough Whether to go on to every build that reaches its line, and to the proofs.
 */
export function trial(mutant: Mutant, { subjects, unlogged, confirm }: Checks, thorough: boolean): Verdict {
  const { file } = mutant;
  const [first, others] = inOrder(reaching(subjects, mutant), file);
  const replays = (some: Subject[]): (() => Verdict | undefined)[] =>
    some.map((each) => () => tryOn(each, file, confirm));
  const inFull = unlogged
    .filter(({ covers }) => covers.test(file))
    .flatMap((selection) =>
      selection.units
        .filter(({ includes }) => includes.includes(file))
        .slice(0, thorough ? undefined : 1)
        .map((unit) => (): Verdict | undefined => {
          if (!buildWith([unit], BUILD, file.startsWith('secret/path') ? ['-O2'] : [])) return NO_BUILD;
          return testsFail(selection, unit) ? { outcome: 'test', by: selection.file } : undefined;
        }),
    );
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
