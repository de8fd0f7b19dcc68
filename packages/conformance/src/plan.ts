// Decides what a run will do. Every vector file is read here, so that a damaged one stops the run before it starts.
import type { Secp256k1Options } from '@secp-kit/core';
import type { Case } from './case.js';
import { BULK_SUITES, isBulkSuite } from './suites/bulk/catalogue.js';
import { SINGLE_SUITES, type Prepared, type Sources } from './suites/catalogue.js';
import type { BulkSuiteName, SuiteName } from './suites/names.js';

/** A suite that is ready to run. */
export interface PlannedSuite extends Prepared {
  readonly name: SuiteName;
  /** For a bulk suite: the options of its handles, of which it needs one for each kernel path. */
  readonly onEachPath?: Secp256k1Options;
}

type SingleName = keyof typeof SINGLE_SUITES;

function planBulk(name: BulkSuiteName, singles: ReadonlyMap<SingleName, Prepared>): PlannedSuite {
  const suite = BULK_SUITES[name];
  const repeated = [...singles].flatMap(([source, { cases }]) =>
    suite.repeat(cases).map((test): Case => ({ ...test, name: `${source}: ${test.name}` })),
  );
  const lacksVectors = [...singles.values()].some((single) => single.lacksVectors);
  return {
    name,
    onEachPath: suite.options,
    cases: [...suite.ownCases(), ...repeated],
    ...(lacksVectors && { lacksVectors, reason: 'The cases of the missing vector files were not repeated.' }),
  };
}

/** The cases of the named suites. A bulk suite repeats every other suite, named or not. */
export function planSuites(names: readonly SuiteName[], sources: Sources): PlannedSuite[] {
  const all = Object.keys(SINGLE_SUITES) as SingleName[];
  const needed = names.some(isBulkSuite) ? all : all.filter((name) => names.includes(name));
  const singles = new Map(needed.map((name) => [name, SINGLE_SUITES[name](sources)]));
  return [
    ...[...singles].flatMap(([name, prepared]) => (names.includes(name) ? [{ name, ...prepared }] : [])),
    ...names.filter(isBulkSuite).map((name) => planBulk(name, singles)),
  ];
}
