// Scenarios that need a process of their own: node lifecycle.mjs ADDON SCENARIO, with records on standard input.
// Each prints "done" if it got to its end.
import { deepStrictEqual, ok } from 'node:assert';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { stat } from 'node:fs/promises';
import { Worker, isMainThread, parentPort, workerData } from 'node:worker_threads';

/** @typedef {{ file: string, scenario: string, records: Uint8Array }} Setting */

const setting = isMainThread
  ? { file: String(process.argv[2]), scenario: String(process.argv[3]), records: readFileSync(0) }
  : /** @type {(data: unknown) => Setting} */ ((data) => /** @type {Setting} */ (data))(workerData);
const { records } = setting;
const count = records.length / 163;
const seed = new Uint8Array(32);
const allValid = new Uint8Array(count).fill(1);

function open() {
  const module = { exports: /** @type {import('../../src/addon-kernel.js').Addon} */ ({}) };
  process.dlopen(module, setting.file);
  const path = module.exports.open('ifma') ?? module.exports.open('wide64');
  ok(path);
  return path;
}

/** @typedef {ReturnType<typeof open>} Path */

/** @type {(path: Path) => Promise<unknown>} */
const verifyInBackground = (path) => new Promise((resolve) => path.verifyInBackground(records, seed, resolve));

/** @type {(scenario: string) => Worker} */
const startWorker = (scenario) => new Worker(new URL(import.meta.url), { workerData: { ...setting, scenario } });

/** @type {<T>(length: number, make: (index: number) => T) => T[]} */
const times = (length, make) => Array.from({ length }, (_, index) => make(index));

/** @type {Record<string, () => unknown>} */
const scenarios = {
  async verifyBothWays() {
    const path = open();
    const pending = times(3, () => verifyInBackground(path));
    const verdicts = new Uint8Array(count);
    path.verify(records, seed, verdicts);
    for (const result of [verdicts, ...(await Promise.all(pending))]) deepStrictEqual(result, allValid);
  },

  async manyWorkers() {
    const codes = await Promise.all(times(6, () => once(startWorker('verifyBothWays'), 'exit')));
    deepStrictEqual(codes.flat(), [0, 0, 0, 0, 0, 0]);
  },

  async stayBusy() {
    const path = open();
    const loops = times(2 * path.threads, async () => {
      for (;;) await verifyInBackground(path);
    });
    parentPort?.postMessage('busy');
    await Promise.all(loops);
  },

  // The main thread loads the addon last, so each worker that ends is its only user.
  async endWorkers() {
    for (let round = 0; round < 6; round++) {
      const worker = startWorker('stayBusy');
      await once(worker, 'message');
      await new Promise((resolve) => setTimeout(resolve, round * round));
      await worker.terminate();
    }
    deepStrictEqual(await verifyInBackground(open()), allValid);
  },

  // Enough records to touch most of a work area.
  verifyMost() {
    const copies = Math.floor(4096 / count);
    open().verify(Buffer.concat(times(copies, () => records)), seed, new Uint8Array(copies * count));
  },

  // Only workers load the addon, and none starts its threads.
  async workersInTurn() {
    /** @type {(workers: number) => Promise<number>} */
    const residentAfter = async (workers) => {
      for (let i = 0; i < workers; i++) deepStrictEqual(await once(startWorker('verifyMost'), 'exit'), [0]);
      return process.memoryUsage.rss();
    };
    // A work area for each would come to 50 MB.
    const before = await residentAfter(4);
    const growth = (await residentAfter(20)) - before;
    ok(growth < 20e6, `grew by ${growth} bytes`);
  },

  async exitMidCall() {
    await once(startWorker('stayBusy'), 'message');
    const path = open();
    void Promise.all(times(8, () => verifyInBackground(path)));
    console.log('done');
    process.exit(0);
  },

  async leaveLibuvFree() {
    const path = open();
    // A search of many seconds on each thread, and more in the queue.
    const point = new Uint8Array(65);
    const recovery = Uint8Array.from(records.subarray(0, 163)).fill(5, 0, 1).fill(0, 1, 2);
    path.recover(recovery, point);
    times(4 + path.threads, () =>
      path.findPrefixInBackground(point, seed.subarray(24), 64, 0, 2 ** 30, () => ok(false)),
    );
    await stat('.');
    console.log('done');
    process.exit(0);
  },

  async flatMemory() {
    const path = open();
    const refused = new Uint8Array(2048 * 163);
    /** @type {(rounds: number) => Promise<number>} */
    const residentAfter = async (rounds) => {
      for (let round = 0; round < rounds; round++) {
        await Promise.all(times(4, () => new Promise((resolve) => path.verifyInBackground(refused, seed, resolve))));
        path.verify(refused, seed, new Uint8Array(2048));
      }
      return process.memoryUsage.rss();
    };
    // Requests that were never freed would come to 330 MB.
    const before = await residentAfter(20);
    const growth = (await residentAfter(250)) - before;
    ok(growth < 32e6, `grew by ${growth} bytes`);
  },
};

await scenarios[setting.scenario]?.();
if (isMainThread && setting.scenario in scenarios) console.log('done');
