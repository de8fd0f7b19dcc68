/** `npm run mutate`: shows that the tests and the proofs notice small changes to the C. README.md has the method. */
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { unitsOf, withMutant } from './builds.js';
import { subjectsOf } from './coverage.js';
import { chosenMutants, controls, hashOf, withoutComment, type Mutant } from './mutants.js';
import { MEMORY, UNLOGGED_TESTS, logOf, loggedTests } from './tests.js';
import { trial, type Checks, type Verdict } from './trial.js';

const { values: options, positionals: words } = parseArgs({
  allowPositionals: true,
  options: {
    list: { type: 'boolean' },
    quick: { type: 'boolean' },
    probes: { type: 'boolean' },
    confirm: { type: 'boolean' },
  },
});

/** By file and change, why a mutant that passes every check changes no result. */
const harmless = JSON.parse(readFileSync(join(import.meta.dirname, 'harmless.json'), 'utf8')) as Record<
  string,
  Record<string, string> | undefined
>;

const nameOf = ({ file, line, kind, change }: Mutant): string => `${file}:${line} (${kind}) ${change}`;
const isListed = ({ file, change, kind }: Mutant): boolean =>
  kind === 'control' || harmless[file]?.[change] !== undefined;

const all = chosenMutants();
const mutants = all.filter((mutant) => words.every((word) => new RegExp(word).test(nameOf(mutant))));
if (mutants.length === 0) {
  console.error('Usage: npm run mutate -- [--list] [--quick] [--probes] [--confirm] [PATTERN...]\nNo mutant matches.');
  process.exit(2);
}
if (options.list) {
  console.log(mutants.map(nameOf).join('\n'));
  process.exit(0);
}

const files = new Set(mutants.map(({ file }) => file));

async function loadChecks(): Promise<Checks> {
  const logs = UNLOGGED_TESTS.filter(({ covers }) => [...files].some((file) => covers.test(file))).map((selection) => ({
    selection,
    targets: logOf(selection).targets,
  }));
  const logged = loggedTests().filter(({ file }) => !options.probes || file !== 'checked.test.ts');
  const unlogged = [];
  for (const { selection, targets } of logs) {
    const units = [];
    for (const target of targets) units.push(...(await unitsOf(target)));
    unlogged.push({ ...selection, units });
  }
  return { subjects: await subjectsOf(logged, files), unlogged, confirm: options.confirm ?? false };
}

mkdirSync(join(MEMORY, 'verdicts'), { recursive: true });
const checks = await loadChecks();

/** A verdict is remembered for as long as the code of the mutant's file stays the same. */
function verdictOn(mutant: Mutant): Verdict {
  const code = mutant.text.split('\n').map(withoutComment).filter(Boolean);
  const saved = join(MEMORY, 'verdicts', hashOf(mutant.file, code, checks.confirm));
  const known = existsSync(saved) ? (JSON.parse(readFileSync(saved, 'utf8')) as Verdict) : undefined;
  if (known && (known.outcome !== 'survived' || isListed(mutant))) return known;
  const verdict = withMutant(mutant, () => trial(mutant, checks, !options.quick && !isListed(mutant)));
  if (mutant.kind !== 'control' || verdict.outcome === 'survived') writeFileSync(saved, JSON.stringify(verdict));
  return verdict;
}

for (const control of controls().filter(({ file }) => files.has(file))) {
  const verdict = verdictOn(control);
  if (verdict.outcome !== 'survived') throw new Error(`${control.file}, unchanged, gives ${JSON.stringify(verdict)}.`);
}

const counts = { 'caught by a test': 0, 'caught by a proof': 0, 'listed as harmless': 0, 'not caught': 0 };
let notCompiled = 0;
for (const mutant of mutants) {
  const verdict = verdictOn(mutant);
  if ('by' in verdict) {
    counts[`caught by a ${verdict.outcome}`]++;
    console.log(`caught      ${nameOf(mutant)}\n            by: ${verdict.by}`);
  } else if (verdict.outcome === 'survived') {
    counts[isListed(mutant) ? 'listed as harmless' : 'not caught']++;
    console.log(`${isListed(mutant) ? 'harmless  ' : 'NOT CAUGHT'}  ${nameOf(mutant)}`);
  } else {
    notCompiled++;
  }
}

const outdated = Object.entries(harmless).flatMap(([file, changes = {}]) =>
  Object.keys(changes)
    .filter((change) => !all.some((mutant) => mutant.file === file && mutant.change === change))
    .map((change) => `harmless.json lists a mutant that no longer exists: ${file} ${change}`),
);
for (const message of outdated) console.log(message);
console.log(`\n${mutants.length - notCompiled} mutants. Another ${notCompiled} do not compile, and are not counted.`);
console.table(counts);
process.exitCode = counts['not caught'] + outdated.length > 0 ? 1 : 0;
