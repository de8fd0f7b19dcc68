/** Gathers the tests that can notice a change to some files. The first call logs and replays them, which takes minutes. */
import { unitsOf, type BuildUnit } from './builds.js';
import { subjectsOf, type Subject } from './coverage.js';
import { UNLOGGED_TESTS, logOf, loggedTests, type UnloggedTests } from './tests.js';

export interface Checks {
  readonly subjects: Subject[];
  /** An entry for each build that the tests use. */
  readonly unlogged: (UnloggedTests & { units: BuildUnit[] })[];
}

export async function checksOf(files: readonly string[]): Promise<Checks> {
  const unlogged = [];
  for (const selection of UNLOGGED_TESTS.filter(({ covers }) => files.some((file) => covers.test(file)))) {
    for (const target of logOf(selection).targets) {
      if (target.units.some(({ file }) => file === selection.ignoring)) continue;
      unlogged.push({ ...selection, units: await unitsOf(target) });
    }
  }
  return { subjects: await subjectsOf(loggedTests(), new Set(files)), unlogged };
}
