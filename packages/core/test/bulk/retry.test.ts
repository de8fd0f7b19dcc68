import { runInNewContext } from 'node:vm';
import { describe, expect, test } from 'vitest';
import { badIn, batchOf, codeOf, everyPath, schnorrOffBy, secp, thirdParty } from './fixtures.js';

const [good, forged] = [schnorrOffBy(1, 0n), schnorrOffBy(2, 1n)];

const explode = () => {
  throw new Error('boom');
};

describe.each(everyPath)('a batch on %s that ended without a verdict', (_, handle) => {
  test.each([
    ['aborted', { signal: AbortSignal.abort() }],
    ['invalid-argument', { onProgress: explode }],
  ])('repeats %s until an item is added', async (code, control) => {
    const batch = batchOf(handle, [good, forged, good]);
    const first = await batch.verifyAsync(control);
    expect(codeOf(first)).toBe(code);
    expect([batch.verify(), await batch.verifyAsync(), batch.verify()]).toEqual([first, first, first]);
    forged.addTo(batch);
    expect([badIn(batch.verify()), codeOf(batch.verify())]).toEqual([[0], 'ok']);
  });

  test('fails a retry that does not wait for the aborted call', async () => {
    const [batch, controller] = [batchOf(handle, [forged]), new AbortController()];
    const first = batch.verifyAsync({ signal: controller.signal });
    controller.abort();
    expect([batch.verify(), await first].map(codeOf)).toEqual(['aborted', 'aborted']);
  });

  test('still gives a queue the verdict on what came in meanwhile', async () => {
    const batch = batchOf(handle, [good]);
    const first = batch.verifyAsync({ signal: AbortSignal.abort() });
    forged.addTo(batch);
    expect([codeOf(await first), badIn(batch.verify())]).toEqual(['aborted', [0]]);
  });
});

test('a retry repeats the error of an engine that threw', () => {
  let broken = false;
  const handle = thirdParty({
    schnorrVerify: (...args) => (broken ? explode() : secp.schnorrSigVerify(...args).ok),
  }).get();
  const batch = batchOf(handle, [forged]);
  broken = true;
  expect([batch.verify(), batch.verify()].map(codeOf)).toEqual(['provider-unavailable', 'provider-unavailable']);
});

test('a retry fails after a timeout that runs no catch', () => {
  let stuck = false;
  const schnorrVerify = (...args: [Uint8Array, Uint8Array, Uint8Array]) => {
    while (stuck);
    return secp.schnorrSigVerify(...args).ok;
  };
  const batch = batchOf(thirdParty({ schnorrVerify }).get(), [forged]);
  stuck = true;
  expect(() => void runInNewContext('batch.verify()', { batch }, { timeout: 500 })).toThrow('timed out');
  stuck = false;
  expect([batch.size, codeOf(batch.verify())]).toEqual([0, 'aborted']);
});
