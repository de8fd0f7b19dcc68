/** `npm run prove`. docs/proofs.md says what it proves, and README.md beside this file lists its options. */
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { changedSubjects, codeReached } from './changes.js';
import { type Coverage, gapsIn, provedOnlyAsC } from './coverage.js';
import { ProofFailure } from './logic/path.js';
import { answers, limits } from './logic/solver.js';
import { LlvmProgram } from './machines/llvm.js';
import type { Program } from './machines/machine.js';
import { missingPackages } from './programs.js';
import { compareDoubles } from './self-checks/doubles.js';
import { FAULTS } from './self-checks/faults.js';
import { compareWithCpu } from './self-checks/native.js';
import { refusalOf } from './self-checks/planting.js';
import { saveQuestions, unconfirmed } from './self-checks/second-solver.js';
import { compareWithEngine } from './self-checks/wasm.js';
import { type Proved, type Subject, proveSubject } from './subject.js';
import { SUBJECTS, subjectsOf } from './subjects/index.js';
import { TARGETS, type Target, isUnit, loadModule, loadUnit } from './targets.js';

const { values: options, positionals: filters } = parseArgs({
  allowPositionals: true,
  options: {
    source: { type: 'string' },
    bail: { type: 'boolean' },
    verbose: { type: 'boolean' },
    seconds: { type: 'string' },
    'self-check': { type: 'boolean' },
    smt: { type: 'string' },
  },
});
if (options.seconds) limits.secondsPerQuestion = Number(options.seconds);

process.on('uncaughtException', (error) => {
  console.error(error);
  process.exit(2);
});

function fail(message: string): void {
  console.log(`FAILED  ${message}`);
  process.exitCode = 1;
  if (options.bail) process.exit();
}

const report = (start: number, message: string): void =>
  console.log(`${((performance.now() - start) / 1000).toFixed(1).padStart(5)} s  ${message}`);

const isSelected = (name: string): boolean => filters.every((filter) => new RegExp(filter).test(name));

/** Units share much of their code. A proof holds for every unit whose IR for it is the same. */
const earlier: { subject: Subject; target: Target; code: string; proved: Proved }[] = [];

function proveOnce(subject: Subject, target: Target, program: Program): Proved {
  if (!(program instanceof LlvmProgram)) return proveSubject(subject, target, program);
  const code = codeReached(program, subject);
  const same = earlier
    .filter((one) => one.subject === subject && one.code === code && one.target.wordBits === target.wordBits)
    .find((one) => !one.proved.usesField || one.target.field === target.field);
  const proved = same?.proved ?? proveSubject(subject, target, program);
  earlier.push({ subject, target, code, proved });
  return proved;
}

function proveAll(target: Target, program: Program, subjects: Subject[]): Coverage {
  const start = performance.now();
  const covered = new Set<string>();
  let count = 0;
  for (const subject of subjects) {
    const [name, subjectStart] = [`${target.name}:${subject.routine}`, performance.now()];
    try {
      const { executed, paths } = proveOnce(subject, target, program);
      for (const routine of executed) covered.add(routine);
      count++;
      if (options.verbose) report(subjectStart, `${name}: ${subject.statement} (paths: ${paths})`);
    } catch (error) {
      if (!(error instanceof ProofFailure)) throw new Error(`The prover broke down on ${name}.`, { cause: error });
      fail(`${name}: ${error.message}`);
    }
  }
  report(start, `${target.name}: ${count} of ${subjects.length} statements proved`);
  return { target, program, covered };
}

async function proveTargets(): Promise<Coverage[]> {
  const results: Coverage[] = [];
  for (const target of TARGETS) {
    const isWanted = ({ routine }: Subject) => isSelected(`${target.name}:${routine}`);
    if (!SUBJECTS.some(isWanted) || (options.source && !isUnit(target))) continue;
    const program = isUnit(target) ? await loadUnit(target) : await loadModule(target);
    const whole = { program, subjects: subjectsOf(target, program).filter(isWanted) };
    const part = options.source ? changedSubjects(target, program, whole.subjects, resolve(options.source)) : whole;
    if (part?.subjects.length) results.push(proveAll(target, part.program, part.subjects));
  }
  if (results.length === 0 && !options.source) throw new Error('No subject matches.');
  return results;
}

function checkModels(results: Coverage[]): void {
  const start = performance.now();
  const native = compareWithCpu(results.map(({ program }) => program).filter((one) => one instanceof LlvmProgram));
  const wasm = compareWithEngine();
  const doubles = compareDoubles();
  for (const code of [...native.wrong, ...wasm.wrong, ...doubles.wrong])
    fail(`the model differs from real execution on: ${code}`);
  report(
    start,
    `models: ${native.compared} cases compared with this CPU, ${wasm.compared} with Node's WebAssembly, and ${doubles.compared} on doubles`,
  );
  for (const name of native.notRun) console.log(`NOT RUN  This CPU cannot check the model of ${name}.`);
}

async function checkFaults(): Promise<void> {
  const start = performance.now();
  const faults = FAULTS.filter(({ subject }) => isSelected(subject));
  // The solver may search long for a solution, where all that matters is that it finds no proof.
  limits.secondsPerQuestion = 1;
  for (const fault of faults) {
    const [faultStart, refusal] = [performance.now(), await refusalOf(fault)];
    if (!refusal) fail(`the prover accepted a planted fault: ${fault.kind}`);
    else if (options.verbose) report(faultStart, `refused ${fault.kind}: ${refusal}`);
  }
  report(start, `planted faults: ${faults.length} tried`);
}

const missing = options.source ? [] : missingPackages();
if (missing.length > 0) throw new Error(`The proofs need Debian's packages ${missing.join(', ')}.`);

const results = await proveTargets();
const questions = [...answers].flatMap(([question, isRefuted]) => (isRefuted ? [question] : []));
if (options.smt) saveQuestions(questions, options.smt);

const isComplete = filters.length === 0 && !options.source;
if (isComplete) {
  gapsIn(results).forEach(fail);
  for (const module of results.filter(({ target }) => !isUnit(target))) {
    console.log(
      `         ${module.target.name} has these proved only as C: ${provedOnlyAsC(module, results).join(', ')}`,
    );
  }
}
if (isComplete || options['self-check']) {
  const [start, secondOpinion] = [performance.now(), unconfirmed(questions)];
  checkModels(results);
  await checkFaults();
  for (const index of await secondOpinion) fail(`cvc5 does not confirm question ${index}. --smt DIR keeps it.`);
  report(start, `second solver: ${questions.length} questions put to cvc5`);
}
console.log(
  process.exitCode ? 'Not everything is proved.' : `Everything ${isComplete ? 'stated' : 'selected'} is proved.`,
);
