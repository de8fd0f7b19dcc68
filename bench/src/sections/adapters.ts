import { Secp256k1 } from 'secp-kit';
import { type JobTimes, timeJobs } from '../adapters/job.js';
import { JOBS } from '../adapters/jobs.js';
import { kernelHandles } from '../paths.js';
import { against, figure, table } from '../report.js';
import type { Findings, Handles } from '../section.js';
import { reportsOf } from './chromium.js';

/** For each handle, the speed-up and our time for an item. */
function cells({ peer, ours }: JobTimes, goals: readonly (number | undefined)[] = []): string[] {
  return ours.map((time, column) => {
    const atLeast = goals[column];
    return `${against(peer / time, atLeast === undefined ? undefined : { atLeast })}, ${figure(time)} µs`;
  });
}

/** Each adapter's jobs: on the native paths of the provider `kernel`, on the default provider, and in Chromium. */
export async function adapters(handles: Handles): Promise<Findings> {
  const kernels = kernelHandles(handles.keys()).filter(({ path }) => path !== 'wasm');
  const inNode = await timeJobs(JOBS, [...kernels.map(({ secp }) => secp), Secp256k1.get()]);
  const inPage = (await reportsOf<JobTimes[]>('adapters', 1, {})).flat();
  const rows = JOBS.map(({ title, atLeast, atLeastOnIfma = atLeast }, row) => {
    const goals = kernels.map(({ path }) => (path === 'ifma' ? atLeastOnIfma : atLeast));
    return [title, ...cells(inNode[row] as JobTimes, goals), ...cells(inPage[row] as JobTimes)];
  });
  const columns = [
    ...kernels.map(({ path }) => `\`kernel\`, ${path}`),
    'Default',
    'Chromium, `kernel`',
    'Chromium, default',
  ];
  return { markdown: table(['', ...columns], rows) };
}
