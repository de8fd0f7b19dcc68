import { AsyncLocalStorage } from 'node:async_hooks';
import { getEventListeners } from 'node:events';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { provider as native } from '@secp-kit/backend-native';
import { provider as pure } from '@secp-kit/backend-pure';
import { provider as wasm } from '@secp-kit/backend-wasm';
import type { VerifyItem } from '@secp-kit/core';
import type { BulkEcdh, Kernel } from '@secp-kit/core/engine';
import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { codeOf, hash, keysFor, secp, thirdParty } from './fixtures.js';

const keys = keysFor(1);
const message = hash('message');
const signature = secp.schnorrSigSign32(message, keys).unwrap().toBytes();
const item: VerifyItem = { kind: 'schnorr', signature, message, pubKey: keys.xOnlyPubKey.toBytes() };
const items = (count: number) => new Array<VerifyItem>(count).fill(item);
const times = <T>(length: number, make: (index: number) => T) => Array.from({ length }, (_, index) => make(index));

afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
});

/** A handle whose two threads answer a slice only when the test says so. */
function onHeldThreads() {
  const given: number[] = [];
  const held: (() => void)[] = [];
  const hold = (answers: Uint8Array) => new Promise<Uint8Array>((resolve) => held.push(() => resolve(answers)));
  const verify = (records: Uint8Array) => {
    given.push(records.length / 163);
    return hold(new Uint8Array(records.length / 163).fill(1));
  };
  const kernel = { ...wasm.load().loadKernel!(undefined).kernel!, background: { threads: 2, verify } } as Kernel;
  const multiply = (slots: Uint8Array) => hold(new Uint8Array(slots.length).fill(4));
  const bulkEcdh: BulkEcdh = { multiply: () => undefined, background: { threads: 2, multiply } };
  const handle = thirdParty({ bulkEcdh, loadKernel: () => ({ kernel, skipped: [] }) }).get();
  const answerOne = async () => {
    held.shift()?.();
    await nextTurn();
  };
  const answerAll = async () => {
    for (let idle = 0; idle < 20; idle = held.length > 0 ? 0 : idle + 1) await answerOne();
  };
  onTestFinished(answerAll); // Slices that stay held would keep the next test's waiting.
  return { handle, given, answerOne, answerAll };
}

/** A handle on this thread, with a clock that moves by one millisecond for each item, and at no other time. */
function onSlowEngine() {
  const clock = { now: 0 };
  const schnorrVerify = (...args: [Uint8Array, Uint8Array, Uint8Array]) => {
    clock.now++;
    return Buffer.from(args[0]).equals(signature) || secp.schnorrSigVerify(...args).ok;
  };
  const handle = thirdParty({ schnorrVerify }).get();
  vi.spyOn(Date, 'now').mockImplementation(() => clock.now);
  return { handle, clock };
}

describe('on other threads', () => {
  test.each(['aborted', 'closed'])('calls that are %s drop the slices that wait', async (code) => {
    const { handle, given, answerAll } = onHeldThreads();
    const controller = new AbortController();
    const calls = times(20, () => handle.verifyManyAsync(items(10_000), { signal: controller.signal }));
    if (code === 'aborted') controller.abort();
    else handle.close();
    await nextTurn();
    await answerAll();
    expect(new Set((await Promise.all(calls)).map(codeOf))).toEqual(new Set([code]));
    expect(given).toHaveLength(3);
  });

  test('an abort frees the items of a call while the threads are still busy', async () => {
    setFlagsFromString('--expose-gc');
    const collectGarbage = runInNewContext('gc') as () => void;
    const { handle, answerAll } = onHeldThreads();
    const first = handle.verifyManyAsync(items(10_000));
    const bytesHeld = async () => {
      for (let i = 0; i < 3; i++) await nextTurn().then(collectGarbage);
      return process.memoryUsage().arrayBuffers;
    };
    const [before, controller] = [await bytesHeld(), new AbortController()];
    const calls = times(20, () => handle.verifyManyAsync(items(8192), { signal: controller.signal }));
    expect((await bytesHeld()) - before).toBeGreaterThan(20e6);
    controller.abort();
    await Promise.all(calls);
    expect((await bytesHeld()) - before).toBeLessThan(2e6);
    await answerAll();
    expect(codeOf(await first)).toBe('ok');
  });

  test('a small call gets the next free place, however many large ones wait', async () => {
    const { handle, given, answerOne, answerAll } = onHeldThreads();
    const calls = [...times(8, () => handle.verifyManyAsync(items(20_000))), handle.verifyManyAsync(items(4))];
    await answerOne();
    expect(given).toEqual([4096, 4096, 4096, 4]);
    await answerAll();
    expect(new Set((await Promise.all(calls)).map(codeOf))).toEqual(new Set(['ok']));
  });

  test('small calls do not starve a large one', async () => {
    const { handle, given, answerAll } = onHeldThreads();
    const calls = [...times(600, () => handle.verifyManyAsync(items(16))), handle.verifyManyAsync(items(20_000))];
    await answerAll();
    await Promise.all(calls);
    expect(given.slice(0, 600).filter((count) => count > 16).length).toBeGreaterThan(1);
  });

  test('a key that is destroyed while its slices are under way gives no secret', async () => {
    const { handle, answerAll } = onHeldThreads();
    const { privKey } = keysFor(2);
    const call = handle.ecdhManyAsync(new Array<Uint8Array>(100).fill(keys.pubKey.toBytes()), privKey);
    privKey.destroy();
    await answerAll();
    expect(new Set((await call).map(codeOf))).toEqual(new Set(['destroyed']));
  });

  test('verifyAsync calls that arrive in one turn share slices, and a lone one stays on this thread', async () => {
    const { handle, given, answerAll } = onHeldThreads();
    expect(codeOf(await handle.verifyAsync(item))).toBe('ok');
    const calls = times(200, () => Promise.resolve().then(() => handle.verifyAsync(item)));
    await answerAll();
    expect(new Set((await Promise.all(calls)).map(codeOf))).toEqual(new Set(['ok']));
    expect(given).toEqual([100, 100]);
  });

  test('a batch of verifyAsync calls that have all been aborted is dropped', async () => {
    const { handle, given, answerAll } = onHeldThreads();
    const [first, controller] = [handle.verifyManyAsync(items(8192)), new AbortController()];
    const calls = times(200, () => handle.verifyAsync(item, { signal: controller.signal }));
    await nextTurn().then(() => nextTurn());
    controller.abort();
    expect(new Set((await Promise.all(calls)).map(codeOf))).toEqual(new Set(['aborted']));
    await answerAll();
    expect([codeOf(await first), given.reduce((sum, count) => sum + count)]).toEqual(['ok', 8192]);
  });
});

describe('on this thread', () => {
  test('1,000 small calls share one time budget', async () => {
    const { handle, clock } = onSlowEngine();
    const calls = Promise.all(times(1000, () => handle.verifyManyAsync(items(2))));
    const stalls: number[] = [];
    while (clock.now < 2000) {
      const before = clock.now;
      await nextTurn();
      stalls.push(clock.now - before);
    }
    expect(Math.max(...stalls)).toBe(3);
    expect(new Set((await calls).map(codeOf))).toEqual(new Set(['ok']));
  });

  test('a small call does not wait for a round of the large ones', async () => {
    const { handle, clock } = onSlowEngine();
    const large = times(8, () => handle.verifyManyAsync(items(100)));
    await handle.verifyManyAsync(items(4));
    expect(clock.now).toBeLessThan(16); // Taking turns with each of them would need 36.
    await Promise.all(large);
  });

  test('a loop of awaited calls lets the event loop turn', async () => {
    const { handle } = onSlowEngine();
    let turned = false;
    setImmediate(() => (turned = true));
    for (let i = 0; i < 8; i++) await handle.verifyAsync(item);
    expect(turned).toBe(true);
  });

  test("a callback sees its own call's AsyncLocalStorage", async () => {
    const { handle } = onSlowEngine();
    const storage = new AsyncLocalStorage<number>();
    const seen = times(3, () => new Set<number | undefined>());
    const start = (id: number) =>
      handle.verifyManyAsync(items(20), { onProgress: () => seen[id]!.add(storage.getStore()) });
    await Promise.all(times(3, (id) => storage.run(id, start, id)));
    expect(seen).toEqual([new Set([0]), new Set([1]), new Set([2])]);
  });

  test('a turn that fake timers dropped does not hold up later calls', async () => {
    vi.useFakeTimers();
    const early = [secp.verifyAsync(item), secp.verifyManyAsync([item])];
    await Promise.resolve();
    vi.useRealTimers();
    expect((await Promise.all([secp.verifyAsync(item), ...early])).map(codeOf)).toEqual(['ok', 'ok', 'ok']);
  });

  test("on workerd, no call depends on another request's timer", async () => {
    vi.stubGlobal('WebSocketPair', Object);
    vi.useFakeTimers();
    const settled = vi.fn();
    for (const call of [secp.verifyAsync(item), secp.verifyManyAsync([item])]) void call.then(settled);
    await Promise.resolve();
    vi.useRealTimers();
    const later = await Promise.all([secp.verifyAsync(item), secp.verifyManyAsync([item])]);
    expect(later.map(codeOf)).toEqual(['ok', 'ok']);
    expect(settled).not.toHaveBeenCalled();
  });
});

test('calls that share a signal share one listener, and leave none behind', async () => {
  const { signal } = new AbortController();
  const calls = times(30, (i) =>
    i % 2 ? secp.verifyAsync(item, { signal }) : secp.verifyManyAsync([item], { signal }),
  );
  expect(getEventListeners(signal, 'abort')).toHaveLength(1);
  await Promise.all(calls);
  expect(getEventListeners(signal, 'abort')).toEqual([]);
});

test('lets timers through on React Native, whose setImmediate does not', async () => {
  vi.stubGlobal('navigator', { product: 'ReactNative' });
  vi.stubGlobal('setImmediate', queueMicrotask);
  const timer = vi.fn();
  setTimeout(timer, 0);
  expect((await pure.get().verifyManyAsync([item])).ok).toBe(true);
  expect(timer).toHaveBeenCalled();
});

test('a call on the addon ends under fake timers, even after a test has set the clock', async () => {
  const threaded = native.get();
  vi.useFakeTimers();
  for (const year of [2030, 2031]) {
    vi.setSystemTime(new Date(year, 0));
    expect((await threaded.verifyManyAsync([item])).ok).toBe(true);
  }
});
