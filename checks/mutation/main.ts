/** `npm run mutate`: shows that the tests and the proofs notice small changes to the C. README.md has the method. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { hashOf, recall, remember } from './memory.js';
import { allMutants, controls, isChosen, withoutComment, type Mutant } from './mutants.js';
import { tryAll } from './pool.js';
import type { Verdict } from './trial.js';

const { values: options, positionals: patterns } = parseArgs({
  allowPositionals: true,
  options: { list: { type: 'boolean' }, quick: { type: 'boolean' }, all: { type: 'boolean' } },
});

/** By file and change, why a mutant that passes every check changes no result. */
const harmless = JSON.parse(readFileSync(join(import.meta.dirname, 'harmless.json'), 'utf8')) as Record<
  string,
  Record<string, string> | undefined
>;

const nameOf = ({ file, line, kind, change }: Mutant): string => `${file}:${line} (${kind}) ${change}`;
const isListed = ({ file, change }: Mutant): boolean => harmless[file]?.[change] !== undefined;

const possible = allMutants();
const mutants = possible
  .filter((mutant) => options.all ?? isChosen(mutant))
  .filter((mutant) => patterns.every((pattern) => new RegExp(pattern).test(nameOf(mutant))));
if (mutants.length === 0) {
  console.error('Usage: npm run mutate -- [--list] [--quick] [--all] [PATTERN...]\nNo mutant matches.');
  process.exit(2);
}
if (options.list) {
  // Exiting at once would cut a long list short in a pipe.
  await new Promise((written) => process.stdout.write(`${mutants.map(nameOf).join('\n')}\n`, written));
  process.exit(0);
}

/** A verdict is remembered for as long as the code of the mutant's file stays the same. */
const recordOf = ({ file, text }: Mutant): string =>
  `verdicts/${hashOf(file, text.split('\n').map(withoutComment).filter(Boolean))}`;

const untriedControls = controls().filter(
  (control) => mutants.some(({ file }) => file === control.file) && !recall(recordOf(control)),
);
await tryAll(
  untriedControls.map((mutant) => ({ mutant, thorough: true })),
  ({ mutant }, verdict) => {
    if (verdict.outcome !== 'survived') throw new Error(`${mutant.file}, unchanged, gives ${JSON.stringify(verdict)}.`);
    remember(recordOf(mutant), verdict);
  },
);

const counts = { 'caught by a test': 0, 'caught by a proof': 0, 'listed as harmless': 0, 'not caught': 0 };
let notCompiled = 0;
const outdated = Object.entries(harmless).flatMap(([file, changes = {}]) =>
  Object.keys(changes)
    .filter((change) => !possible.some((mutant) => mutant.file === file && mutant.change === change))
    .map((change) => `harmless.json lists a mutant that no longer exists: ${file} ${change}`),
);

function report(mutant: Mutant, verdict: Verdict): void {
  if ('by' in verdict) {
    counts[`caught by a ${verdict.outcome}`]++;
    console.log(`caught      ${nameOf(mutant)}\n            by: ${verdict.by}`);
    if (isListed(mutant)) outdated.push(`harmless.json lists a mutant that is caught: ${nameOf(mutant)}`);
  } else if (verdict.outcome === 'survived') {
    counts[isListed(mutant) ? 'listed as harmless' : 'not caught']++;
    console.log(`${isListed(mutant) ? 'harmless  ' : 'NOT CAUGHT'}  ${nameOf(mutant)}`);
  } else {
    notCompiled++;
  }
}

const untried = [];
for (const mutant of mutants) {
  const known = recall(recordOf(mutant)) as Verdict | undefined;
  if (known && (known.outcome !== 'survived' || isListed(mutant))) report(mutant, known);
  else untried.push({ mutant, thorough: !options.quick && !isListed(mutant) });
}
await tryAll(untried, ({ mutant }, verdict) => {
  remember(recordOf(mutant), verdict);
  report(mutant, verdict);
});

for (const message of outdated) console.log(message);
console.log(`\n${mutants.length - notCompiled} mutants. Another ${notCompiled} do not compile, and are not counted.`);
console.table(counts);
process.exitCode = counts['not caught'] + outdated.length > 0 ? 1 : 0;
