import { setTimeout } from 'node:timers/promises';
import type { Secp256k1, VerifyItem } from 'secp-kit';
import { type ItemMaker, itemsOf, VALID } from '../batches.js';
import { type Contender, loop, median, memoryInUse, race } from '../measure.js';
import { kernelHandles, type Path, titleOf } from '../paths.js';
import { against, table } from '../report.js';
import type { Findings, Handles } from '../section.js';
import { isAborted, longestStall } from './asynchronous.js';

/** The items of a large call: at least several slices. */
const LARGE: Record<Path, number> = { ifma: 16_384, wide64: 16_384, wasm: 2048, pure: 256 };
/** The items of a small one. */
const SMALL = 4;
const AT_ONCE = 2048;

/** In ms. */
async function timeOfCall(secp: Secp256k1, size: number): Promise<number> {
  const items = itemsOf(VALID.ecdsaVerify, size);
  const start = performance.now();
  (await secp.verifyManyAsync(items)).unwrap();
  return performance.now() - start;
}

/** The addon's memory shows only in the resident size. */
async function residentMegabytes(): Promise<number> {
  memoryInUse();
  await setTimeout(0);
  return process.memoryUsage.rss() / 1e6;
}

async function afterTimeouts(secp: Secp256k1, size: number): Promise<{ growth: number; nextCall: number }> {
  const items = itemsOf(VALID.ecdsaVerify, size);
  const before = await residentMegabytes();
  for (let call = 0; call < 200; call++) {
    const result = await secp.verifyManyAsync(items, { signal: AbortSignal.timeout(1) });
    if (!isAborted(result)) throw new Error('A call did not time out.');
  }
  const nextCall = await timeOfCall(secp, 1);
  return { nextCall, growth: Math.max(0, (await residentMegabytes()) - before) };
}

async function besideLargeCalls(secp: Secp256k1, size: number): Promise<number> {
  const items = itemsOf(VALID.ecdsaVerify, size);
  const times: number[] = [];
  for (let round = 0; round < 5; round++) {
    const controller = new AbortController();
    const large = Array.from({ length: 8 }, () => secp.verifyManyAsync(items, { signal: controller.signal }));
    await setTimeout(1 + 3 * round);
    times.push(await timeOfCall(secp, SMALL));
    controller.abort();
    if (!(await Promise.all(large)).some(isAborted)) throw new Error('The large calls ended before the small one.');
  }
  return median(times);
}

function stallOfSmallCalls(secp: Secp256k1, size: number): Promise<number> {
  const items = itemsOf(VALID.ecdsaVerify, size);
  return longestStall(async () => {
    const results = await Promise.all(Array.from({ length: 1000 }, () => secp.verifyManyAsync(items)));
    return results.every(({ ok }) => ok);
  });
}

async function loads(handles: Handles): Promise<string> {
  const rows: string[][] = [];
  for (const [path, secp] of handles) {
    await timeOfCall(secp, LARGE[path] / 2); // Starts the threads, and warms the code.
    const { growth, nextCall } = await afterTimeouts(secp, LARGE[path]);
    rows.push([
      titleOf(path),
      against(growth, undefined, ' MB'),
      against(nextCall, undefined, ' ms'),
      against(await besideLargeCalls(secp, LARGE[path]), undefined, ' ms'),
      against(await stallOfSmallCalls(secp, path === 'pure' ? 1 : SMALL), { atMost: 20 }, ' ms'),
    ]);
  }
  const header = ['Growth after 200 timeouts', 'One item after them', '4 items beside 8 large calls'];
  return table(['Path', ...header, 'Longest stall of 1,000 small calls'], rows);
}

function singleCall(secp: Secp256k1, item: VerifyItem): boolean {
  if (item.kind === 'schnorr') return secp.schnorrSigVerify(item.signature, item.message, item.pubKey).ok;
  return item.kind === 'ecdsa' && secp.ecdsaVerify(item.signature, item.digest, item.pubKey).ok;
}

async function againstLoop(secp: Secp256k1, make: ItemMaker): Promise<string[]> {
  const items = itemsOf(make, AT_ONCE);
  const together: Contender = {
    name: 'together',
    async run() {
      const results = await Promise.all(items.map((item) => secp.verifyAsync(item)));
      return { items: AT_ONCE, isCorrect: () => results.every(({ ok }) => ok) };
    },
  };
  const alone: Contender = {
    name: 'alone',
    async run(count) {
      let valid = 0;
      for (let i = 0; i < count; i++) valid += Number((await secp.verifyAsync(items[i % AT_ONCE] as VerifyItem)).ok);
      return { items: count, isCorrect: () => valid === count };
    },
  };
  const single = loop('loop', items, (item) => singleCall(secp, item), Boolean);
  const time = await race([single, together, alone], { rounds: 9, milliseconds: 30 });
  return [
    against(time('together') / time('loop'), { atMost: 0.5 }),
    against(time('alone') / time('loop'), { atMost: 1.4 }),
  ];
}

async function verifyAsync(handles: Handles): Promise<string> {
  const rows: string[][] = [];
  for (const { path, secp } of kernelHandles(handles.keys())) {
    rows.push([`kernel, ${path}`, 'Schnorr', ...(await againstLoop(secp, VALID.schnorrVerify))]);
    rows.push([`kernel, ${path}`, 'ECDSA', ...(await againstLoop(secp, VALID.ecdsaVerify))]);
  }
  return table(['Time of verifyAsync ÷ a loop’s', 'Kind', '2,048 at once', 'One at a time'], rows);
}

/** Async calls that compete with each other. */
export async function load(handles: Handles): Promise<Findings> {
  return { markdown: `${await loads(handles)}\n\n${await verifyAsync(handles)}` };
}
