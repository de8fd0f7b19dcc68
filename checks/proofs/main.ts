/** `npm run prove`. docs/proofs.md says what it proves, and README.md beside this file lists its options. */
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { changedSubjects } from './changes.js';
import { ProofFailure } from './logic/path.js';
import { limits } from './logic/solver.js';
import type { Program } from './machines/machine.js';
import { type Subject, proveSubject } from './subject.js';
import { SUBJECTS } from './subjects/index.js';
import { TARGETS, type Target, isUnit, loadModule, loadUnit } from './targets.js';

const { values: options, positionals: filters } = parseArgs({
  allowPositionals: true,
  options: {
    source: { type: 'string' },
    bail: { type: 'boolean' },
    verbose: { type: 'boolean' },
    seconds: { type: 'string' },
    smt: { type: 'string' },
  },
});
if (options.seconds) limits.secondsPerQuestion = Number(options.seconds);

process.on('uncaughtException', (error) => {
  console.error(error);
  process.exit(2);
});

let failures = 0;

function fail(message: string): void {
  console.log(`FAILED  ${message}`);
  failures++;
  if (options.bail) process.exit(1);
}

const secondsSince = (start: number): string => `${((performance.now() - start) / 1000).toFixed(1).padStart(5)} s`;

const isSelected = (target: Target, { routine }: Subject): boolean =>
  filters.every((filter) => new RegExp(filter).test(`${target.name}:${routine}`));

/** Returns the routines whose code ran in a proof. */
function proveAll(target: Target, program: Program, subjects: Subject[]): Set<string> {
  const start = performance.now();
  const covered = new Set<string>();
  let [proved, paths] = [0, 0];
  for (const subject of subjects) {
    const [name, subjectStart] = [`${target.name}:${subject.routine}`, performance.now()];
    try {
      const result = proveSubject(subject, target, program);
      for (const routine of result.executed) covered.add(routine);
      [proved, paths] = [proved + 1, paths + result.paths];
      if (options.verbose)
        console.log(`${secondsSince(subjectStart)}  ${name}: ${subject.statement} (${result.paths} paths)`);
    } catch (error) {
      if (!(error instanceof ProofFailure)) throw new Error(`The prover broke down on ${name}.`, { cause: error });
      fail(`${name}: ${error.message}`);
    }
  }
  console.log(`${secondsSince(start)}  ${target.name}: ${proved} statements proved, on ${paths} paths`);
  return covered;
}

for (const target of TARGETS) {
  const wanted = SUBJECTS.filter((subject) => isSelected(target, subject) && subject.appliesTo?.(target) !== false);
  if (wanted.length === 0 || (options.source && !isUnit(target))) continue;
  const program = isUnit(target) ? await loadUnit(target) : await loadModule(target);
  const subjects = wanted.filter(({ routine }) => program.routines.has(routine));
  if (options.source) {
    const changed = changedSubjects(target, program, subjects, resolve(options.source));
    if (changed) proveAll(target, changed.program, changed.subjects);
  } else if (subjects.length > 0) proveAll(target, program, subjects);
}
process.exitCode = failures > 0 ? 1 : 0;
