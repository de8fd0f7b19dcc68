import { execFileSync, spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { expect, it } from 'vitest';
import { ADDON_ENV, NO_PROGRAMS, buildCrowd } from '../support/builds.js';
import { pack } from '../support/items.js';
import { mixedItems } from '../support/pool.js';

const SCRIPT = fileURLToPath(new URL('../support/lifecycle.mjs', import.meta.url));

/** The addon among threads and processes that start and end. */
export function threadsSuite(addonFile: string) {
  it.each([
    ['keeps a process alive for its answers, and no longer', 'verifyBothWays'],
    ['serves several worker threads at once', 'manyWorkers'],
    ['survives workers that end in mid-call', 'endWorkers'],
    ['lets the process exit in mid-call', 'exitMidCall'],
    ["leaves libuv's threads free", 'leaveLibuvFree'],
    ['keeps memory flat over a thousand calls', 'flatMemory'],
    ['keeps one work area for workers that come and go', 'workersInTurn'],
  ])('%s', (_, scenario) => {
    const options = { input: pack(mixedItems(64)), env: ADDON_ENV, encoding: 'utf8', timeout: 60_000 } as const;
    const { status, stdout, stderr } = spawnSync(process.execPath, [SCRIPT, addonFile, scenario], options);
    expect({ status, stdout, stderr }).toEqual({ status: 0, stdout: 'done\n', stderr: '' });
  });

  it('keeps its work areas under 64 MB, and lends each to one call, however many threads call', async ({ skip }) => {
    if (NO_PROGRAMS) skip(NO_PROGRAMS);
    const bytes = Number(execFileSync(await buildCrowd(), { encoding: 'utf8' }));
    expect(bytes).toBeGreaterThan(0);
    expect(bytes).toBeLessThan(64e6);
  });
}
