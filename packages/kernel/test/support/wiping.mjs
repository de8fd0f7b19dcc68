// node wiping.mjs ADDON SECRET: sends c/test/wiping.c's jobs to each of their ends, and prints what was left.
import { once } from 'node:events';
import { setTimeout } from 'node:timers/promises';
import { Worker, isMainThread, parentPort } from 'node:worker_threads';

/**
 * @typedef {object} EchoPath
 * @property {(bytes: Uint8Array, secret: number, fail: number, done: (reply?: Uint8Array) => void) => void} echo
 * @property {() => number} unwiped
 * @property {() => number} held
 */

const [file = '', secret] = process.argv.slice(2);
const module = { exports: /** @type {{ open(): EchoPath }} */ ({}) };
process.dlopen(module, file);
const path = module.exports.open();

/** @type {(fail: number) => Promise<Uint8Array | undefined>} */
const echo = (fail) => new Promise((resolve) => path.echo(Buffer.from('a secret'), Number(secret), fail, resolve));

/**
 * How many requests were freed with the secret in them, once `work` has ended and all of its own are freed.
 *
 * @param {() => Promise<unknown>} work
 */
async function unwipedBy(work) {
  const before = path.unwiped();
  await work();
  while (path.held() > 0) await setTimeout(5);
  return path.unwiped() - before;
}

async function endWorker() {
  const worker = new Worker(new URL(import.meta.url), { argv: process.argv.slice(2) });
  await once(worker, 'message');
  await worker.terminate();
}

if (isMainThread) {
  const answers = [];
  const answered = await unwipedBy(async () => answers.push(Buffer.from((await echo(0)) ?? []).toString()));
  const failed = await unwipedBy(async () => answers.push(await echo(1)));
  console.log(JSON.stringify({ answers, answered, failed, abandoned: await unwipedBy(endWorker) }));
} else {
  for (let i = 0; i < 200; i++) void echo(0);
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10);
  parentPort?.postMessage('busy');
  for (;;); // No answer is ever taken.
}
