/** Whole jobs of other libraries, with and without an adapter. This runs in Node and in a page. */
import type { Secp256k1 } from 'secp-kit';
import { type Contender, race } from '../measure.js';

/** A row of the table. Its inputs are made when it is first run, and it uses nothing of Node's. */
export interface Job {
  readonly title: string;
  /** The speed-up that is wanted on the provider `kernel`, in Node. */
  readonly atLeast?: number;
  /** The same on its path `ifma`, if that is more. */
  readonly atLeastOnIfma?: number;
  /** The job with the library alone. */
  peer(name: string): Contender;
  /** The job with the adapter, on this handle. */
  ours(name: string, secp: Secp256k1): Contender;
}

/** One job's time for an item in µs: without us, and then on each handle. */
export interface JobTimes {
  readonly peer: number;
  readonly ours: readonly number[];
}

export async function timeJobs(jobs: readonly Job[], handles: readonly Secp256k1[]): Promise<JobTimes[]> {
  const rows: JobTimes[] = [];
  for (const job of jobs) {
    const ours = handles.map((secp, column) => job.ours(`${job.title}, column ${column}`, secp));
    const time = await race([job.peer(job.title), ...ours], { rounds: 11, milliseconds: 25 });
    rows.push({ peer: time(job.title), ours: ours.map(({ name }) => time(name)) });
  }
  return rows;
}
