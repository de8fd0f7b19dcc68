import { Secp256k1 } from '@secp-kit/core';
import { describe, expect, test } from 'vitest';
import {
  badIn,
  batchOf,
  bytesOf,
  codeOf,
  ecdsa,
  everyPath,
  expectedBad,
  hash,
  type Item,
  keysFor,
  schnorr,
  schnorrOffBy,
  secp,
  tweakCheck,
  tweakOffBy,
  withKernel,
} from './fixtures.js';

/** Every way to give each kind of item, right and wrong. */
function variety(seed: number): Item[] {
  const keys = keysFor(seed);
  const { pubKey, xOnlyPubKey } = keys;
  const [digest, long] = [hash(`digest ${seed}`), new Uint8Array(seed * 50).fill(seed)];
  const signature = secp.ecdsaSign(digest, keys.privKey).unwrap();
  const highS = Buffer.concat([bytesOf(signature.r), bytesOf(Secp256k1.N - signature.s)]);
  const [short, other] = [secp.schnorrSigSign(digest, keys).unwrap(), secp.schnorrSigSign(long, keys).unwrap()];
  const offCurve = pubKey.toBytes('uncompressed').fill(1, 64, 65).fill(2, 63, 64);
  const tweaked = secp.xOnlyPubKeyTweakAdd(pubKey, digest).unwrap();
  const keyForms = [pubKey, pubKey.toBytes(), pubKey.toBytes('uncompressed'), offCurve];
  const xOnlyForms = [xOnlyPubKey, xOnlyPubKey.toBytes(), ...keyForms, bytesOf(5n), bytesOf(Secp256k1.P + 1n)];
  return [
    ...keyForms.map((key) => ecdsa(signature, digest, key)),
    ...xOnlyForms.flatMap((key) => [
      schnorr(short, digest, key),
      schnorr(other.toBytes(), long, key),
      tweakCheck(tweaked.xOnlyPubKey, tweaked.parity, key, digest),
      tweakCheck(key, 0, xOnlyPubKey, 0n),
    ]),
    ecdsa(highS, digest, pubKey),
    ecdsa(highS, digest, pubKey, { highS: 'accept' }),
    ecdsa(signature, hash('other'), pubKey),
    ecdsa(signature, digest.subarray(1), pubKey),
    ecdsa(signature, digest, pubKey, { highs: 'accept' } as never),
    schnorr(short, long, pubKey),
    schnorr(other, digest, pubKey),
    schnorr(signature as never, digest, pubKey),
    tweakCheck(tweaked.xOnlyPubKey, tweaked.parity === 0 ? 1 : 0, pubKey, digest),
    tweakCheck(tweaked.xOnlyPubKey, 2 as never, pubKey, digest),
  ];
}

const mixed = [0, 1, 2].flatMap(variety);
const valid = mixed.filter((item) => item.valid);
const linear = Array.from({ length: 70 }, (_, i) => (i % 3 === 2 ? tweakOffBy(i, 0n) : schnorrOffBy(i, 0n)));

test('the mixed items hold many valid and many bad ones', () => {
  expect([valid.length, mixed.length - valid.length]).toEqual([72, 66]);
});

describe.each(everyPath)('a batch on %s', (_, handle) => {
  test('refuses exactly the items that the single calls refuse', async () => {
    expect(badIn(batchOf(handle, mixed).verify())).toEqual(expectedBad(mixed));
    expect(badIn(await batchOf(handle, mixed).verifyAsync())).toEqual(expectedBad(mixed));
  });

  test('gives the single answer for each item alone', () => {
    const items = variety(3);
    expect(items.map((item) => batchOf(handle, [item]).verify().ok)).toEqual(items.map((item) => item.valid));
  });

  test('accepts valid items at every size from 0 to 70', () => {
    for (let size = 0; size <= 70; size++) expect(codeOf(batchOf(handle, valid.slice(0, size)).verify())).toBe('ok');
  });

  test.each([
    [3, 0, 1],
    [4, 0, 3],
    [9, 7, 8],
    [70, 0, 63],
    [70, 63, 64],
    [70, 64, 69],
  ])('of %i names a pair at %i and %i whose errors cancel', (size, first, second) => {
    for (const partner of [schnorrOffBy(101, -5n), tweakOffBy(102, -5n), tweakOffBy(102, 5n)]) {
      const items = linear.slice(0, size).with(first, schnorrOffBy(100, 5n)).with(second, partner);
      expect(badIn(batchOf(handle, items).verify())).toEqual([first, second]);
    }
  });

  test('is emptied by verifying, and can be used again', () => {
    const batch = batchOf(handle, [linear[0]!, schnorrOffBy(1, 1n)]);
    expect([batch.size, badIn(batch.verify()), batch.size]).toEqual([2, [1], 0]);
    schnorrOffBy(1, 1n).addTo(batch);
    expect(badIn(batch.verify())).toEqual([0]);
  });

  test('copies what is added', () => {
    const [keys, message] = [keysFor(1), hash('message')];
    const args = [secp.schnorrSigSign(message, keys).unwrap().toBytes(), message, keys.xOnlyPubKey.toBytes()] as const;
    const batch = handle.createBatch().addSchnorr(...args);
    for (const bytes of args) bytes.fill(0);
    expect(badIn(batch.addSchnorr(...args).verify())).toEqual([1]);
  });
});

test.each(withKernel)('indexes on %s run on across slices', async (_, handle) => {
  const bad = [0, 4095, 4096, 8191, 8192, 16_383, 16_384, 16_999];
  const items = Array.from({ length: 17_000 }, (_, i) => linear[i % 70]!);
  for (const index of bad) items[index] = schnorrOffBy(index, 1n);
  expect(badIn(batchOf(handle, items).verify())).toEqual(bad);
  expect(badIn(await batchOf(handle, items).verifyAsync())).toEqual(bad);
});

test('unwrap keeps the indexes', () => {
  const result = batchOf(secp, [linear[0]!, schnorrOffBy(1, 1n)]).verify();
  expect(() => result.unwrap()).toThrow(expect.objectContaining({ code: 'verification-failed', indexes: [1] }));
});

test('one item past 4,194,304 is refused, and the batch can be used again', () => {
  const [batch, keys, message] = [secp.createBatch(), keysFor(1), hash('message')];
  const signature = secp.schnorrSigSign(message, keys).unwrap();
  while (batch.size <= 4_194_304) batch.addSchnorr(signature, message, keys.xOnlyPubKey);
  expect(batch.verify()).toMatchObject({
    error: { code: 'limit-exceeded', message: expect.stringMatching(/4194304.*4194305/) as string },
  });
  expect(codeOf(batch.addSchnorr(signature, message, keys.xOnlyPubKey).verify())).toBe('ok');
});
