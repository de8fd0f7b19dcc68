import { getEventListeners } from 'node:events';
import type { BulkProgress } from '@secp-kit/core';
import { describe, expect, test } from 'vitest';
import { badIn, batchOf, codeOf, everyPath, schnorrOffBy, secp } from './fixtures.js';

const [good, bad] = [schnorrOffBy(1, 0n), schnorrOffBy(2, 1n)];

describe.each(everyPath)('verifyAsync on %s', (_, handle) => {
  const size = { ifma: 60_000, wide64: 30_000, wasm: 3000, none: 150 }[handle.describe().kernel ?? 'none'];
  const longBatch = () => batchOf(handle, new Array<typeof good>(size).fill(good));

  test('lets other work run, and reports progress up to the total', async () => {
    const reports: BulkProgress[] = [];
    const doneAtTurns: number[] = [];
    const timer = setInterval(() => doneAtTurns.push(reports.at(-1)?.done ?? 0), 1);
    const result = await longBatch().verifyAsync({ onProgress: (progress) => reports.push(progress) });
    clearInterval(timer);
    expect(codeOf(result)).toBe('ok');
    expect(reports.at(-1)).toEqual({ done: size, total: size });
    expect(reports).toEqual(reports.toSorted((a, b) => a.done - b.done));
    expect(doneAtTurns.some((done) => done > 0 && done < size)).toBe(true);
  });

  test('stops with aborted, and leaves no listener behind', async () => {
    const controller = new AbortController();
    const reports: BulkProgress[] = [];
    const onProgress = (progress: BulkProgress) => {
      reports.push(progress);
      controller.abort();
    };
    expect(codeOf(await longBatch().verifyAsync({ signal: controller.signal, onProgress }))).toBe('aborted');
    expect(reports).toHaveLength(1);
    expect(getEventListeners(controller.signal, 'abort')).toEqual([]);
  });

  test('is aborted by a signal that already is, even when empty', async () => {
    for (const items of [[], [good]]) {
      expect(codeOf(await batchOf(handle, items).verifyAsync({ signal: AbortSignal.abort() }))).toBe('aborted');
    }
  });

  test('takes the items at once, so that later ones go to the next verification', async () => {
    const batch = batchOf(handle, [good, bad]);
    const first = batch.verifyAsync();
    bad.addTo(batch);
    const answers = await Promise.all([first, batch.verifyAsync(), batch.verifyAsync()]);
    expect(answers.map(badIn)).toEqual([[1], [0], []]);
  });
});

test('a wrong option loses no item', async () => {
  const batch = batchOf(secp, [bad]);
  expect(codeOf(await batch.verifyAsync({ signal: 'stop' } as never))).toBe('invalid-argument');
  expect(badIn(batch.verify())).toEqual([0]);
});
