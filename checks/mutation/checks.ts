/** Gathers the tests that can notice a change to some files. The first call logs and replays them, which takes minutes. */
import { unitsOf, type BuildUnit } from './builds.js';
import { subjectsOf, type Subject } from './coverage.js';
import { UNLOGGED_TESTS, logOf, loggedTests, type UnloggedTests } from './tests.js';

export interface Checks {
  readonly subjects: Subject[];
  readonly unlogged: (UnloggedTests & { units: BuildUnit[] })[];
}

export async function checksOf(files: readonly string[]): Promise<Checks> {
  const unlogged = [];
  for (const selection of UNLOGGED_TESTS.filter(({ covers }) => files.some((file) => covers.test(file)))) {
    const units = [];
    for (const target of logOf(selection).targets) units.push(...(await unitsOf(target)));
    unlogged.push({ ...selection, units });
  }
  return { subjects: await subjectsOf(loggedTests(), new Set(files)), unlogged };
}
