import type { Result, Secp256k1 } from 'secp-kit';
import { BAD, countBad, HINTED, itemsOf, VALID } from '../batches.js';
import { type Contender, race } from '../measure.js';
import { type Path, titleOf } from '../paths.js';
import { against, table } from '../report.js';
import { samples } from '../samples.js';
import type { Findings, Handles } from '../section.js';

/** Enough items for a few hundred milliseconds of the slowest work. */
const SIZES: Record<Path, number> = { ifma: 32_768, wide64: 16_384, wasm: 4096, pure: 256 };

/** Starting and finishing on two threads weighs more in a short batch, so the gain depends on the size. */
const NATIVE_SIZES = [4096, 131_072];

/** Whole calls, the copying of the items included. */
async function speedUp(secp: Secp256k1, size: number): Promise<number> {
  const items = itemsOf(VALID.schnorrVerify, size);
  const contender = (name: 'verifyMany' | 'verifyManyAsync'): Contender => ({
    name,
    async run() {
      const result = await secp[name](items);
      return { items: size, isCorrect: () => result.ok };
    },
  });
  const time = await race([contender('verifyMany'), contender('verifyManyAsync')], { rounds: 15, milliseconds: 50 });
  return time('verifyMany') / time('verifyManyAsync');
}

/** How long the call takes to return its promise, in µs for each item. */
async function copyTime(secp: Secp256k1): Promise<number> {
  const items = itemsOf(VALID.schnorrVerify, 1_000_000);
  const start = performance.now();
  const answer = secp.verifyManyAsync(items, { signal: AbortSignal.abort() });
  const elapsed = performance.now() - start;
  if (!isAborted(await answer)) throw new Error('The call was not aborted.');
  return (1000 * elapsed) / items.length;
}

/** The longest wait of a 1 ms timer while `work` runs, in ms. */
export async function longestStall(work: () => Promise<boolean>): Promise<number> {
  let [last, longest] = [performance.now(), 0];
  const tick = (): void => {
    longest = Math.max(longest, performance.now() - last);
    last = performance.now();
  };
  const timer = setInterval(tick, 1);
  const isCorrect = await work();
  tick();
  clearInterval(timer);
  if (!isCorrect) throw new Error('Asynchronous work gave a wrong answer.');
  return longest;
}

async function worstStall(secp: Secp256k1, size: number): Promise<number> {
  const stalls: number[] = [];
  for (const [make, bad] of [
    [VALID.schnorrVerify, 0],
    [VALID.ecdsaVerify, 0],
    [BAD.schnorrVerify, size],
    [HINTED.wrong, 0],
  ] as const) {
    const items = itemsOf(make, size);
    stalls.push(await longestStall(async () => countBad(await secp.verifyManyAsync(items)) === bad));
  }
  const items = samples().slice(0, Math.min(size, 4096));
  stalls.push(await longestStall(async () => (await secp.ecdsaRecoverManyAsync(items)).every(({ ok }) => ok)));
  const search = (): Promise<Result<unknown>> =>
    secp.findKeyWithPrefix({ hex: '0'.repeat(16) }, { signal: AbortSignal.timeout(200) });
  stalls.push(await longestStall(async () => isAborted(await search())));
  return Math.max(...stalls);
}

export function isAborted(result: Result<unknown>): boolean {
  return !result.ok && result.error.code === 'aborted';
}

/** From the moment at which an abort is due to the answer, in ms. */
async function abortDelay(secp: Secp256k1, size: number): Promise<number> {
  const items = itemsOf(VALID.ecdsaVerify, size);
  const due = performance.now() + 20;
  const result = await secp.verifyManyAsync(items, { signal: AbortSignal.timeout(20) });
  if (!isAborted(result)) throw new Error('The batch was not aborted.');
  return Math.max(0, performance.now() - due);
}

/** What the asynchronous calls gain, and what they cost the event loop. */
export async function asynchronous(handles: Handles): Promise<Findings> {
  const rows: string[][] = [];
  for (const [path, secp] of handles) {
    const size = SIZES[path];
    const target = path === 'wasm' ? { atLeast: 0.8 } : undefined;
    const speeds: string[] = [];
    for (const items of secp.id === 'native' ? NATIVE_SIZES : [size]) {
      speeds.push(`${against(await speedUp(secp, items), target)} at ${items.toLocaleString('en')}`);
    }
    rows.push([
      titleOf(path),
      speeds.join('<br>'),
      against(await worstStall(secp, size), { atMost: 20 }, ' ms'),
      against(await abortDelay(secp, size), undefined, ' ms'),
      against(await copyTime(secp), undefined, ' µs'),
    ]);
  }
  return {
    markdown: table(
      ['Path', 'Speed ÷ the blocking call’s', 'Longest stall', 'Abort answered in', 'Copying an item'],
      rows,
    ),
  };
}
