import { join } from 'node:path';
import { compileForHermes, runOnHermes, WITH_RANDOM_VALUES } from '../../../checks/hermes/run.js';
import type { Row, Task } from '../hermes/protocol.js';
import { against, figure, table } from '../report.js';
import type { Findings } from '../section.js';

const LAUNCHES = 3;

async function rowsOf(script: string): Promise<Row[]> {
  const run = async <Report>(task: Task): Promise<Report> =>
    JSON.parse(await runOnHermes(`var TASK = ${JSON.stringify(task)};\n${script}`)) as Report;
  const first = { title: 'Loading, and the first signature', isBulk: false, pure: Infinity, hermes: Infinity };
  const signatures = new Set<string>();
  for (let launch = 0; launch < LAUNCHES; launch++) {
    for (const id of ['pure', 'hermes'] as const) {
      const { milliseconds, signature } = await run<{ milliseconds: number; signature: string }>({ first: id });
      first[id] = Math.min(first[id], milliseconds);
      signatures.add(signature);
    }
  }
  if (signatures.size !== 1) throw new Error('The providers disagree on the first signature.');
  return [first, ...(await run<Row[]>({ rounds: 8 }))];
}

/** The provider `hermes` beside `pure`, on Hermes. `pure` blinds only where `crypto.getRandomValues` exists. */
export async function hermes(): Promise<Findings> {
  const script = compileForHermes("import './program.ts';", join(import.meta.dirname, '../hermes'));
  const [blinded, bare] = [await rowsOf(WITH_RANDOM_VALUES + script), await rowsOf(script)];
  const rows = blinded.map(({ title, isBulk, pure, hermes: ours }, index) => {
    const target = isBulk ? undefined : { atLeast: 4 };
    const unblinded = bare[index];
    const overUnblinded = unblinded ? unblinded.pure / unblinded.hermes : NaN;
    return [title, figure(ours), figure(pure), against(pure / ours, target), against(overUnblinded, target)];
  });
  return {
    markdown: table(['ms per item', '`hermes`', '`pure`', 'Speed', 'Speed over `pure` without blinding'], rows),
  };
}
