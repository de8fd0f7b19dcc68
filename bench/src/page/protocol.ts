/** What the pages and the section `chromium` say to each other. */
import type { JobTimes } from '../adapters/job.js';
import type { Goal } from '../goals.js';

export const PAGE_PEERS = ['ox', 'tiny', 'noble'] as const;

/** Times are in µs for one item, by contender. */
export type Calls = { title: string; goal: Goal; times: Record<string, number> }[];

export type FirstSignatures = { name: string; milliseconds: number; signature: number[] }[];

/** The key and the digest of each first signature. */
export const INPUT = new Uint8Array(32).fill(7);

export async function send(report: Calls | FirstSignatures | JobTimes[]): Promise<void> {
  await fetch('/report', { method: 'POST', body: JSON.stringify(report) });
}
