/** Shares the mutants among one worker for each core. */
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { checksOf } from './checks.js';
import type { Mutant } from './mutants.js';
import type { Verdict } from './trial.js';

export interface Job {
  readonly mutant: Mutant;
  /** Whether to go on to the proofs, the sanitizers and every build that reaches the mutant's line. */
  readonly thorough: boolean;
}

export async function tryAll(jobs: readonly Job[], report: (job: Job, verdict: Verdict) => void): Promise<void> {
  if (jobs.length === 0) return;
  const files = [...new Set(jobs.map(({ mutant }) => mutant.file))];
  await checksOf(files); // The workers then find the logs ready, and do not each make them.
  const waiting = jobs.values();
  async function work(): Promise<void> {
    const worker = fork(join(import.meta.dirname, 'worker.ts'), files);
    worker.on('exit', (status) => {
      if (status !== 0) throw new Error('A worker broke down.');
    });
    for (const job of waiting) {
      worker.send(job);
      const [verdict] = (await once(worker, 'message')) as [Verdict];
      report(job, verdict);
    }
    worker.disconnect();
  }
  await Promise.all(Array.from({ length: Math.min(jobs.length, availableParallelism()) }, work));
}
