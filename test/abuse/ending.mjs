// Ends workers in the middle of bulk work, and then the process itself. Arguments: a provider's id, and how to end them.
import { isMainThread, parentPort, Worker } from 'node:worker_threads';
import { Secp256k1 } from 'secp-kit';

const [id = '', ending = ''] = process.argv.slice(2);
const secp = Secp256k1.getById(id).unwrap();
const { privKey, pubKey } = secp.ecKeyPairCreate();
const digest = new Uint8Array(32).fill(1);
const signature = secp.ecdsaSign(digest, privKey).unwrap();

/** @param {number} size */
function batchWithFirstForged(size) {
  const batch = secp.createBatch().addEcdsa(signature, new Uint8Array(32), pubKey);
  while (batch.size < size) batch.addEcdsa(signature, digest, pubKey);
  return batch;
}

/** @param {() => void} midway Called while more work is running, and more is queued. */
function work(midway) {
  void secp.findKeyWithPrefix({ hex: '0'.repeat(16) });
  void batchWithFirstForged(10_000).verifyAsync();
  setTimeout(midway, 5);
}

/** @returns {Promise<boolean>} Whether the worker was ended, since its search never lets it finish. */
function runWorker() {
  const worker = new Worker(new URL(import.meta.url), { argv: [id, ending] });
  let midway = false;
  worker.on('message', () => {
    midway = true;
    if (ending === 'terminate') void worker.terminate();
  });
  worker.on('error', (error) => {
    if (error.message !== 'on purpose') throw error;
  });
  return new Promise((resolve) => worker.on('exit', () => resolve(midway)));
}

if (isMainThread) {
  const [first, own] = await Promise.all([
    Promise.all([runWorker(), runWorker()]),
    batchWithFirstForged(500).verifyAsync(),
  ]);
  const ended = [...first, await runWorker()].filter(Boolean).length;
  console.log(`ended ${ended} workers midway; bad items: ${own.ok ? 'none' : String(own.error.indexes)}`);
  work(() => process.exit(0));
} else {
  work(() => {
    parentPort?.postMessage('midway');
    if (ending === 'exit') process.exit(0);
    if (ending === 'throw') throw new Error('on purpose');
  });
}
