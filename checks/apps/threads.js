// Four workers and the main thread load the engines and use them at the same time.
import { parentPort, Worker } from 'node:worker_threads';
import { Secp256k1 } from 'secp-kit';
import { print, survey } from './survey.js';

/** @type {(worker: Worker) => Promise<unknown>} */
const reportOf = (worker) => new Promise((resolve, reject) => worker.once('message', resolve).once('error', reject));

if (parentPort) {
  parentPort.postMessage(await survey(Secp256k1));
} else {
  const workers = Array.from({ length: 4 }, () => reportOf(new Worker(new URL(import.meta.url))));
  print(Promise.all([...workers, survey(Secp256k1)]));
}
