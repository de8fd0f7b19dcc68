/** Replays each logged test on the unchanged C, to learn its answers, its cost and the lines that it runs. */
import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join, normalize } from 'node:path';
import { SCRATCH, SOURCE, buildWith, unitsOf, type BuildUnit } from './builds.js';
import { hashOf, remembered } from './memory.js';
import type { Mutant } from './mutants.js';
import type { LoggedTest } from './tests.js';

/** The lines that replay.mjs printed. There are fewer than tests if the build crashed or ran out of CPU time. */
export function replay(build: string, tests: readonly LoggedTest[], seconds: number, env = {}): string[] {
  const limits = [`--cpu=${Math.ceil(seconds)}`, '--core=0'];
  const command = [
    process.execPath,
    join(import.meta.dirname, 'replay.mjs'),
    build,
    ...tests.map(({ calls }) => calls),
  ];
  // A limit on CPU time holds on a busy machine too. The one on elapsed time is for a deadlock.
  const { stdout, error } = spawnSync('prlimit', [...limits, ...command], {
    encoding: 'utf8',
    env: { ...process.env, ...env },
    timeout: 300_000,
  });
  if (error && !error.message.includes('ETIMEDOUT')) throw error;
  return stdout.split('\n').slice(0, -1);
}

/** A test whose replay takes more CPU time is left out. That can only make a mutant harder to catch. */
const MAX_SECONDS = 1.5;

/** By file, the lines that ran. */
type Lines = Record<string, number[]>;

interface Baseline {
  readonly answers: string;
  readonly seconds: number;
  /** By unit. */
  readonly lines: Record<string, Lines>;
}

export type CoveredTest = LoggedTest & Baseline;

interface Report {
  files: { file: string; lines: { line_number: number; count: number }[] }[];
}

/** Spares a run of gcov for a unit that a test never entered. gcc gives a record of zeros a negative length. */
function anyCount(counts: Buffer): boolean {
  const COUNTS_TAG = 0x01a10000;
  for (let at = 0; at + 8 <= counts.length; at += 4) {
    if (counts.readUInt32LE(at) === COUNTS_TAG && counts.readInt32LE(at + 4) > 0) return true;
  }
  return false;
}

function linesRun(object: string): Lines {
  const counts = object.replace(/\.o$/, '.gcda');
  if (!existsSync(counts) || !anyCount(readFileSync(counts))) return {};
  const json = execFileSync('gcov', ['--json-format', '--stdout', counts], { encoding: 'utf8', maxBuffer: 2 ** 28 });
  rmSync(counts);
  const files = (JSON.parse(json) as Report).files.map(({ file, lines }): [string, number[]] => [
    normalize(file),
    lines.filter(({ count }) => count > 0).map((line) => line.line_number),
  ]);
  return Object.fromEntries(files.filter(([, lines]) => lines.length > 0));
}

/** CPU time of all the child processes that have ended. */
function childSeconds(): number {
  const fields = readFileSync('/proc/self/stat', 'utf8').replace(/.*\) /, '').split(' ');
  return (Number(fields[13]) + Number(fields[14])) / 100;
}

function baselinesOf(units: BuildUnit[], tests: LoggedTest[]): CoveredTest[] {
  const files = [...new Set(units.flatMap(({ includes }) => includes))].filter((file) => /^\w.*\.[ch]$/.test(file));
  const code = hashOf(
    units[0]?.target,
    files.map((file) => readFileSync(join(SOURCE, file), 'utf8')),
  );
  const build = join(SCRATCH, `covered-${code}`);
  function baselineOf(test: LoggedTest): Baseline {
    if (!existsSync(build) && !buildWith(units, build, ['--coverage'])) throw new Error('The C does not compile.');
    const start = childSeconds();
    const [answers = ''] = replay(build, [test], MAX_SECONDS + 0.5);
    const seconds = childSeconds() - start;
    if (!answers && seconds < MAX_SECONDS) throw new Error(`The replay of "${test.name}" fails with no mutant.`);
    const lines = Object.fromEntries(units.map(({ file }, index) => [file, linesRun(`${build}-${index}.o`)]));
    return { answers, seconds, lines };
  }
  return tests.map((test) => ({
    ...test,
    ...remembered(`baselines/${hashOf(code, test.calls)}`, () => baselineOf(test)),
  }));
}

/** A unit, and tests that run code in it. */
export interface Subject {
  readonly unit: BuildUnit;
  readonly tests: CoveredTest[];
}

/** The subjects that include any of the files. */
export async function subjectsOf(logged: LoggedTest[], files: ReadonlySet<string>): Promise<Subject[]> {
  const subjects = [];
  for (const [key, target] of new Map(logged.map((test) => [hashOf(test.target), test.target]))) {
    // The binding is left to the tests that run in full.
    const units = (await unitsOf(target)).filter(({ file }) => !/^addon\/|check_failed/.test(file));
    if (!units.some(({ includes }) => includes.some((file) => files.has(file)))) continue;
    const own = logged.filter((test) => hashOf(test.target) === key);
    const tests = baselinesOf(units, own).filter(({ answers }) => answers !== '');
    subjects.push(...units.map((unit) => ({ unit, tests })));
  }
  return subjects;
}

/**
 * The subjects and tests that run the mutant's line. A line without code of its own, such as a constant or the rest of
 * a statement, goes by the nearest line above it in its function, or else by its whole file.
 */
export function reaching(subjects: Subject[], { file, line, text }: Mutant): Subject[] {
  const above = text.split('\n').slice(0, line);
  const start = above.findLastIndex((code) => /^[^\s]/.test(code)) + 1;
  const conditions = [
    ...Array.from({ length: line - start + 1 }, (_, up) => (lines: number[]) => lines.includes(line - up)),
    (lines: number[]) => lines.length > 0,
  ];
  for (const condition of conditions) {
    const found = subjects
      .map(({ unit, tests }) => ({
        unit,
        tests: tests.filter(({ lines }) => condition(lines[unit.file]?.[file] ?? [])),
      }))
      .filter(({ tests }) => tests.length > 0);
    if (found.length > 0) return found;
  }
  return subjects
    .filter(({ unit }) => unit.includes.includes(file))
    .map(({ unit, tests }) => ({ unit, tests: tests.filter(({ lines }) => lines[unit.file]?.[unit.file]) }))
    .filter(({ tests }) => tests.length > 0);
}
