/** A process with its own copy of the C. It tries each mutant that pool.ts sends, and sends back the verdict. */
import { withMutant } from './builds.js';
import { checksOf } from './checks.js';
import type { Job } from './pool.js';
import { trial } from './trial.js';

const loading = checksOf(process.argv.slice(2));

process.on('message', ({ mutant, thorough }: Job) => {
  void loading.then((checks) => process.send?.(withMutant(mutant, () => trial(mutant, checks, thorough))));
});
