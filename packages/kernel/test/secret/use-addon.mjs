// Runs secrets through the addon on this thread, a worker and the pool, and then waits to have its memory searched.
// It reads 32 bytes to keep, and then the inputs of a call. It copies them byte by byte, so that it leaves none itself.
import { strictEqual } from 'node:assert';
import { once } from 'node:events';
import { readSync } from 'node:fs';
import { Worker, isMainThread, parentPort, workerData } from 'node:worker_threads';

const [file = '', operations = ''] = process.argv.slice(2);
/** @type {unknown} */
const shared = isMainThread ? new SharedArrayBuffer(192) : workerData;
const given = new Uint8Array(/** @type {SharedArrayBuffer} */ (shared));
if (isMainThread) strictEqual(readSync(0, given), given.length);

const addon = { exports: /** @type {import('../../src/secret/addon-host.js').AddonWithSecrets} */ ({}) };
process.dlopen(addon, file);

for (const path of ['ifma', 'wide64'].flatMap((name) => addon.exports.openSecret(name) ?? [])) {
  const state = new Uint8Array(353);
  strictEqual(path.run(state, 0), 0);
  for (let i = 0; i < 160; i++) state[i] = given[32 + i] ?? 0;
  for (const operation of operations.split(',')) strictEqual(path.run(state, +operation, state.subarray(32, 64)), 0);

  const keys = new Uint8Array(20 * 65).map((_, i) => (i % 65 === 0 ? 4 : (given[127 + (i % 65)] ?? 0)));
  const points = new Uint8Array(keys.length);
  strictEqual(path.ecdhMany(state, keys, points), 0);
  /** @type {Uint8Array | undefined} */
  const reply = await new Promise((resolve) => path.ecdhManyInBackground(state, keys, resolve));
  strictEqual(reply?.[0], 4);
  for (const bytes of [state, points, reply]) bytes.fill(0);
}

if (isMainThread) {
  await once(new Worker(new URL(import.meta.url), { argv: [file, operations], workerData: shared }), 'message');
  given.fill(0, 32);
  console.log('done');
} else {
  parentPort?.postMessage('done');
}
setTimeout(() => given, 60_000);
