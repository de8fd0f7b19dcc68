import { provider as pure } from '@secp-kit/backend-pure';
import { provider as wasm } from '@secp-kit/backend-wasm';
import { type KeyPrefix, type PrefixProgress, Secp256k1 } from '@secp-kit/core';
import type { Kernel, PrefixQuery } from '@secp-kit/core/engine';
import { bech32 } from '@scure/base';
import { describe, expect, test } from 'vitest';
import { bytesOf, codeOf, everyPath, numberOf, secp, thirdParty } from './fixtures.js';

const publicKeyOf = (secret: bigint) => secp.ecPubKeyCreate(secp.ecPrivKeyParse(secret).unwrap());

describe.each(everyPath)('the prefix search on %s', (_, handle) => {
  test.each(['0', 'F', '0xbe', 'c0f'])('finds a key with an even y that starts with %s', async (hex) => {
    const { privKey, pubKey } = (await handle.findKeyWithPrefix({ hex })).unwrap();
    expect(pubKey.toHex()).toMatch(new RegExp(`^02${hex.replace('0x', '')}`, 'i'));
    expect(pure.get().ecPubKeyCreate(privKey).equals(pubKey)).toBe(true);
  });

  test.each(['q', 'npub1l7', 'AC'])('finds an npub that starts with %s', async (npub) => {
    const { xOnlyPubKey } = (await handle.findKeyWithPrefix({ npub })).unwrap();
    const encoded = bech32.encode('npub', bech32.toWords(xOnlyPubKey.toBytes()));
    expect(encoded).toMatch(new RegExp(`^npub1${npub.replace('npub1', '')}`, 'i'));
  });

  test('gives keys that are not near each other', async () => {
    const find = async () => numberOf((await handle.findKeyWithPrefix({ hex: 'a' })).unwrap().privKey.exportBytes());
    const [a, b] = [await find(), await find()];
    for (const gap of [a - b, a + b - Secp256k1.N]) expect(gap * gap).toBeGreaterThan(2n ** 400n);
  });

  test('reports tries, rate and expected time until it is aborted', async () => {
    const controller = new AbortController();
    const reports: PrefixProgress[] = [];
    const onProgress = (progress: PrefixProgress) => {
      if (reports.push(progress) === 3) controller.abort();
    };
    const result = await handle.findKeyWithPrefix({ hex: 'f'.repeat(16) }, { signal: controller.signal, onProgress });
    expect([codeOf(result), reports.length]).toEqual(['aborted', 3]);
    const { tries, triesPerSecond, expectedTries, expectedSeconds } = reports[2]!;
    expect(tries).toBeGreaterThan(reports[1]!.tries);
    expect([expectedTries, expectedSeconds]).toEqual([2 ** 64, 2 ** 64 / triesPerSecond]);
  });
});

test.each([
  [1n, 1n],
  [1n, 64n],
  [1n, 65n],
  [1n, 700n],
  [Secp256k1.N - 70n, 71n],
  [Secp256k1.N - 64n, 200n],
  [2n ** 200n, 0n],
  [2n ** 200n, 63n],
  [2n ** 200n, 512n],
])('the walk on pure from %s, past doubling and infinity, meets the key at offset %s', async (base, offset) => {
  const wanted = publicKeyOf((base + offset) % Secp256k1.N).xOnly();
  const handle = pure.get({ randomBytes: () => bytesOf(base) });
  const found = await handle.findKeyWithPrefix({ hex: wanted.toHex().slice(0, 16) });
  expect(found.unwrap().xOnlyPubKey.toHex()).toBe(wanted.toHex());
});

function withWalk(findPrefix: Kernel['findPrefix']) {
  const kernel = { ...wasm.load().loadKernel!(undefined).kernel!, findPrefix };
  return thirdParty({ loadKernel: () => ({ kernel, skipped: [] }) });
}

test('the kernel is given the public point, and nothing of the secret', async () => {
  const queries: PrefixQuery[] = [];
  const handle = withWalk((query) => queries.push(query)).get({ randomBytes: () => bytesOf(77n) });
  const hex = publicKeyOf(78n).xOnly().toHex().slice(0, 16);
  expect(codeOf(await handle.findKeyWithPrefix({ hex }))).toBe('ok');
  const [point, prefix] = [publicKeyOf(77n).toBytes('uncompressed'), new Uint8Array(Buffer.from(hex, 'hex'))];
  expect(queries).toEqual([{ point, prefix, bits: 64, start: 0, count: expect.any(Number) as number }]);
});

test('a wrong offset from the kernel gives no key', async () => {
  const handle = withWalk(() => 5).get();
  expect(codeOf(await handle.findKeyWithPrefix({ hex: 'f'.repeat(16) }))).toBe('self-test-failed');
});

test.each<[unknown, string, RegExp]>([
  [{ hex: 'abg' }, 'invalid-argument', /"g"/],
  [{ npub: 'bob' }, 'invalid-argument', /"b".*no 1, b, i or o/],
  [{ npub: 'a1' }, 'invalid-argument', /"1"/],
  [{ npub: '\u212a' }, 'invalid-argument', /cannot hold/],
  [{ hex: 'a'.repeat(17) }, 'limit-exceeded', /16 characters.*64 bits, got 17/],
  [{ npub: 'a'.repeat(13) }, 'limit-exceeded', /12 characters.*64 bits, got 13/],
  [{ hex: '' }, 'invalid-argument', /empty/],
  [{ hex: 10 }, 'invalid-argument', /hex must be a string/],
  [{ hex: 'a', npub: 'a' }, 'invalid-argument', /either hex or npub/],
  ['abc', 'invalid-argument', /prefix must be a plain object/],
])('the prefix %j is refused by name', async (prefix, code, message) => {
  const error = { code, message: expect.stringMatching(message) as string };
  expect(await secp.findKeyWithPrefix(prefix as KeyPrefix)).toMatchObject({ error });
});
