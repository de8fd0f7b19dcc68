import { provider as wasm } from '@secp-kit/backend-wasm';
import { type PubKey, type Result, Secp256k1, type SharedSecret } from '@secp-kit/core';
import type { BulkEcdh } from '@secp-kit/core/engine';
import { describe, expect, test, vi } from 'vitest';
import { bytesOf, codeOf, everyPath, hash, keysFor, numberOf, secp, thirdParty, withKernel } from './fixtures.js';

const { N } = Secp256k1;
const { pubKey, privKey } = keysFor(1);

const show = (result: Result<PubKey | SharedSecret>) =>
  result.ok ? ('toBytes' in result.value ? result.value.toBytes('raw') : result.value.exportBytes()) : result.error;

const tweaks = [
  ...[0n, 1n, N - 1n, N, -1n, N - numberOf(privKey.exportBytes()), numberOf(privKey.exportBytes())].flatMap((tweak) =>
    tweak < 0n ? [tweak] : [tweak, bytesOf(tweak)],
  ),
  ...[hash('a'), hash('b'), new Uint8Array(31), 'ab' as never, undefined as never],
];

const other = keysFor(2);
const keys = [
  ...[other.pubKey, other.pubKey.toBytes(), other.pubKey.toBytes('uncompressed'), Secp256k1.G],
  ...[other.xOnlyPubKey as never, other.xOnlyPubKey.toBytes(), bytesOf(5n), Uint8Array.of(2, ...bytesOf(5n))],
  ...[other.pubKey.toBytes('uncompressed').fill(7, 60), other.pubKey.toBytes().fill(5, 0, 1), null as never],
];

describe.each(everyPath)('on %s', (_, handle) => {
  test.each([pubKey, pubKey.toBytes()])('ecPubKeyTweakAddMany gives what each single call gives (%#)', async (key) => {
    const singly = tweaks.map((tweak) => secp.ecPubKeyTweakAdd(key, tweak));
    expect(new Set(singly.map(codeOf)).size).toBe(5);
    expect(handle.ecPubKeyTweakAddMany(key, tweaks).map(show)).toEqual(singly.map(show));
    expect((await handle.ecPubKeyTweakAddManyAsync(key, tweaks)).map(show)).toEqual(singly.map(show));
  });

  test('a bad key is the answer for every tweak', () => {
    const bad = Uint8Array.of(2, ...bytesOf(5n));
    expect(handle.ecPubKeyTweakAddMany(bad, [1n, N]).map(codeOf)).toEqual(['invalid-public-key', 'invalid-public-key']);
  });

  test.each([undefined, 'x', 'point', (_: Uint8Array, y: Uint8Array) => y] as const)(
    'ecdhMany gives what each single call gives, with the output %s',
    async (output) => {
      const singly = keys.map((key) => secp.ecdh(key, privKey, { output }));
      expect(singly.filter(({ ok }) => ok)).toHaveLength(output === 'x' ? 6 : 4);
      expect(handle.ecdhMany(keys, privKey, { output }).map(show)).toEqual(singly.map(show));
      expect((await handle.ecdhManyAsync(keys, privKey, { output })).map(show)).toEqual(singly.map(show));
    },
  );

  test('an x-only key gives the shared x of either parity, and no other output', () => {
    const negated = handle.ecPubKeyNegate(other.pubKey).unwrap();
    const [x, ...same] = [other.xOnlyPubKey, other.pubKey, negated].map((key) =>
      show(handle.ecdh(key, privKey, { output: 'x' })),
    );
    expect(same).toEqual([x, x]);
    expect(handle.ecdh(other.xOnlyPubKey.toBytes(), privKey)).toMatchObject({
      error: { code: 'invalid-length', message: expect.stringContaining("output: 'x'") as string },
    });
  });
});

test.each(withKernel)('tweaked keys on %s keep their order across slices', async (_, handle) => {
  const many = Array.from({ length: 8300 }, (_, i) => tweaks[i % tweaks.length]!);
  const hex = (result: Result<PubKey>) => (result.ok ? result.value.toHex() : result.error.code);
  const once = tweaks.map((tweak) => hex(secp.ecPubKeyTweakAdd(pubKey, tweak)));
  const expected = many.map((_, i) => once[i % once.length]);
  expect(handle.ecPubKeyTweakAddMany(pubKey, many).map(hex)).toEqual(expected);
  expect((await handle.ecPubKeyTweakAddManyAsync(pubKey, many)).map(hex)).toEqual(expected);
});

test('a kernel that predates addTweaks leaves them to the engine', () => {
  const kernel = { ...wasm.load().loadKernel!(undefined).kernel!, addTweaks: undefined };
  const handle = thirdParty({ loadKernel: () => ({ kernel, skipped: [] }) }).get();
  expect(handle.ecPubKeyTweakAddMany(pubKey, [7n]).map(show)).toEqual([show(secp.ecPubKeyTweakAdd(pubKey, 7n))]);
});

test('destroying the key stops ecdhManyAsync, which keeps what it found', async () => {
  const doomed = keysFor(3).privKey;
  const many = new Array<PubKey>(200).fill(pubKey);
  const results = await secp.ecdhManyAsync(many, doomed, { onProgress: () => doomed.destroy() });
  expect([results.length, ...new Set(results.map(codeOf))]).toEqual([200, 'ok', 'destroyed']);
});

test('an output callback that destroys the key is the last to be given a shared point', () => {
  const doomed = keysFor(3).privKey;
  const output = (x: Uint8Array) => (doomed.destroy(), x);
  expect(secp.ecdhMany([pubKey, pubKey], doomed, { output }).map(codeOf)).toEqual(['ok', 'destroyed']);
});

test('shared points from other threads are wiped, even those that come after an abort', async () => {
  const answers: Uint8Array[] = [];
  const multiply = async (slots: Uint8Array) => {
    const answer = new Uint8Array(slots.length).fill(4);
    await new Promise((resolve) => setTimeout(resolve, 10 * answers.push(answer)));
    return answer;
  };
  const bulkEcdh: BulkEcdh = { multiply: () => undefined, background: { threads: 2, multiply } };
  const controller = new AbortController();
  const control = { signal: controller.signal, onProgress: () => controller.abort() };
  const results = await thirdParty({ bulkEcdh })
    .get()
    .ecdhManyAsync(new Array<PubKey>(5000).fill(pubKey), privKey, control);
  expect([answers.length > 1, ...new Set(results.map(codeOf))]).toEqual([true, 'ok', 'aborted']);
  await vi.waitFor(() => expect(answers.some((answer) => answer.includes(4))).toBe(false), { timeout: 10_000 });
});

test('what is no array, or too long a one, is misuse', async () => {
  expect(() => secp.ecdhMany(pubKey as never, privKey)).toThrow(expect.objectContaining({ code: 'invalid-argument' }));
  const tooMany = new Array<never>(4_194_305);
  expect(() => secp.ecPubKeyTweakAddMany(pubKey, tooMany)).toThrow(expect.objectContaining({ code: 'limit-exceeded' }));
  await expect(secp.ecdhManyAsync(tooMany, privKey)).rejects.toMatchObject({ code: 'limit-exceeded' });
});
