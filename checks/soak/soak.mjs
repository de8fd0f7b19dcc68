/** Checks that long use leaves memory flat. ../README.md has the method and a figure. */
import { spawnSync } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import { Secp256k1 } from 'secp-kit';
import { bulkCalls, singleCalls } from './workload.mjs';

/** Batches for each provider, with a thousand single calls before each. */
const BATCHES = new Map([
  ['native', 1000],
  ['wasm', 100],
]);
const CALLS_PER_BATCH = 1000;
const READINGS = 10;
/** The first readings see the compiler, the thread pool and the allocators settle. */
const WARM_UP = 3;
/** The growth that counts as flat, in MiB. */
const LIMITS = { heap: 0.5, external: 0.5, rss: 8 };
const KINDS = /** @type {const} */ (['heap', 'external', 'rss']);

// V8's young generation and glibc's threshold both adapt during a run, and move the resident set by more than its limit.
if (!process.execArgv.includes('--expose-gc')) {
  const flags = ['--expose-gc', '--min-semi-space-size=4', '--max-semi-space-size=4'];
  const env = { ...process.env, MALLOC_MMAP_THRESHOLD_: '131072' };
  process.exit(
    spawnSync(process.execPath, [...flags, ...process.argv.slice(1)], { env, stdio: 'inherit' }).status ?? 1,
  );
}

async function readMemory() {
  for (let pass = 0; pass < 3; pass++) {
    await sleep(50); // Aborted work ends, and finalizers run.
    globalThis.gc?.();
  }
  const { heapUsed, external, rss } = process.memoryUsage();
  return { heap: heapUsed / 2 ** 20, external: external / 2 ** 20, rss: rss / 2 ** 20 };
}

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { times: { type: 'string', default: '1' }, leak: { type: 'boolean' } },
});
const [id = 'native'] = positionals;
const batches = (BATCHES.get(id) ?? NaN) * Math.floor(Number(values.times));
if (!(batches > 0)) {
  console.error('Usage: npm run soak -- [native | wasm] [--times N] [--leak]');
  process.exit(2);
}

const secp = Secp256k1.getById(id).unwrap();
console.log(`${id}, with the kernel ${String(secp.describe().kernel)}. Memory in MiB.`);
console.log(['calls', 'batches', ...KINDS].join('\t'));

const leaked = [];
const readings = [];
let [calls, rounds] = [0, 0];
for (let batch = 1; batch <= batches; batch++) {
  const pool = [];
  while (calls < batch * CALLS_PER_BATCH) {
    const round = singleCalls(id, rounds++);
    calls += round.calls;
    pool.push(round.signed);
    if (values.leak) leaked.push(round.signed.signature);
  }
  await bulkCalls(secp, pool, batch);
  if (batch % (batches / READINGS) !== 0) continue;
  const reading = await readMemory();
  readings.push(reading);
  console.log([calls, batch, ...KINDS.map((kind) => reading[kind].toFixed(2))].join('\t'));
}

if (values.leak) console.log(`Kept ${leaked.length} signatures on purpose.`);
for (const kind of KINDS) {
  const growth = (readings.at(-1)?.[kind] ?? NaN) - (readings[WARM_UP - 1]?.[kind] ?? NaN);
  const flat = growth <= LIMITS[kind];
  console.log(`${kind} grew by ${growth.toFixed(2)} MiB: ${flat ? 'flat' : `over the limit of ${LIMITS[kind]}`}`);
  if (!flat) process.exitCode = 1;
}
