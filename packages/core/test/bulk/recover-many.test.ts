import { type PubKey, type RecoveryItem, type Result, Secp256k1 } from '@secp-kit/core';
import { describe, expect, test } from 'vitest';
import { bytesOf, codeOf, everyPath, hash, keysFor, secp, withKernel } from './fixtures.js';

function signed(seed: number): RecoveryItem {
  const digest = hash(`digest ${seed}`);
  const { signature, recoveryId } = secp.ecdsaSignRecoverable(digest, keysFor(seed).privKey).unwrap();
  return { signature: seed % 2 === 0 ? signature : signature.toBytes(), recoveryId, digest };
}

const compact = (r: bigint, s: bigint) => Buffer.concat([bytesOf(r), bytesOf(s)]);
const show = (result: Result<PubKey>) => (result.ok ? result.value.toHex('raw') : result.error);

const items: RecoveryItem[] = [
  ...[0, 1, 2, 3, 4].map(signed),
  ...[0, 1, 2, 3, 4].flatMap((recoveryId) => [
    { ...signed(5), recoveryId },
    { signature: compact(7n, 7n), recoveryId, digest: hash('r + n') },
    { signature: compact(Secp256k1.G.x, 1n), recoveryId, digest: bytesOf(1n) }, // Infinity, for the id 0.
    { signature: compact(1n, Secp256k1.N - 1n), recoveryId, digest: new Uint8Array(32).fill(255) },
  ]),
  { ...signed(6), signature: compact(0n, 1n) },
  { ...signed(6), digest: new Uint8Array(31) },
];

const singly = items.map(({ signature, recoveryId, digest }) =>
  secp
    .ecdsaRecoverableSignatureParseCompact(signature as Uint8Array, recoveryId)
    .andThen((recoverable) => secp.ecdsaRecover(recoverable, digest)),
);

describe.each(everyPath)('recovery in bulk on %s', (_, handle) => {
  test('gives the key or the error of each single call', async () => {
    expect(handle.ecdsaRecoverMany(items).map(show)).toEqual(singly.map(show));
    expect((await handle.ecdsaRecoverManyAsync(items)).map(show)).toEqual(singly.map(show));
    expect(show(singly[4]!)).toBe(keysFor(4).pubKey.toHex('raw'));
  });

  test('gives nothing for nothing', async () => {
    expect([handle.ecdsaRecoverMany([]), await handle.ecdsaRecoverManyAsync([])]).toEqual([[], []]);
  });
});

test.each(withKernel)('keys on %s keep their order across slices', async (_, handle) => {
  const many = Array.from({ length: 8300 }, (_, i) => items[i % items.length]!);
  const expected = many.map((_, i) => show(singly[i % items.length]!));
  expect(handle.ecdsaRecoverMany(many).map(show)).toEqual(expected);
  expect((await handle.ecdsaRecoverManyAsync(many)).map(show)).toEqual(expected);
});

test('an abort keeps the keys that were found, and marks the rest', async () => {
  const controller = new AbortController();
  const many = new Array<RecoveryItem>(5000).fill(signed(0));
  const results = await secp.ecdsaRecoverManyAsync(many, {
    signal: controller.signal,
    onProgress: () => controller.abort(),
  });
  expect(results).toHaveLength(5000);
  expect([...new Set(results.map(codeOf))]).toEqual(['ok', 'aborted']);
});

test('what is no array, or too long a one, is misuse', async () => {
  expect(() => secp.ecdsaRecoverMany('items' as never)).toThrow(expect.objectContaining({ code: 'invalid-argument' }));
  await expect(secp.ecdsaRecoverManyAsync(new Array<never>(4_194_305))).rejects.toMatchObject({
    code: 'limit-exceeded',
  });
});
