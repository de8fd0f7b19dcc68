import { provider as wasm } from '@secp-kit/backend-wasm';
import { type EcdsaItem, type Result, type SchnorrItem, Secp256k1, type VerifyItem } from '@secp-kit/core';
import { HINT_BASE, type Kernel, RecordLayout } from '@secp-kit/core/engine';
import { describe, expect, test } from 'vitest';
import {
  badIn,
  bytesOf,
  codeOf,
  everyPath,
  hash,
  keysFor,
  numberOf,
  secp,
  thirdParty,
  withKernel,
} from './fixtures.js';

const { N, P } = Secp256k1;
const compact = (r: bigint, s: bigint) => Buffer.concat([bytesOf(r), bytesOf(s)]);
const messageOf = (result: Result<true>) => (result.ok ? 'ok' : result.error.message);

function schnorr(seed: number) {
  const [keys, message] = [keysFor(seed), hash(`message ${seed}`)];
  const signature = secp.schnorrSigSign32(message, keys).unwrap().toBytes();
  return { kind: 'schnorr', signature, message, pubKey: keys.xOnlyPubKey.toBytes() } satisfies SchnorrItem;
}

function ecdsa(seed: number, keys = keysFor(seed)) {
  const digest = hash(`digest ${seed}`);
  const { signature, recoveryId } = secp.ecdsaSignRecoverable(digest, keys.privKey).unwrap();
  const pubKey = keys.pubKey.toBytes();
  return { kind: 'ecdsa', signature: signature.toBytes(), digest, pubKey, recoveryId } satisfies EcdsaItem;
}

function tweak(seed: number): VerifyItem {
  const [internal, amount] = [keysFor(seed).xOnlyPubKey.toBytes(), hash(`tweak ${seed}`)];
  const { xOnlyPubKey, parity } = secp.xOnlyPubKeyTweakAdd(internal, amount).unwrap();
  return { kind: 'tweak', tweaked: xOnlyPubKey.toBytes(), parity, internal, tweak: amount };
}

/** Valid under the key that it recovers to, whatever r, s and the digest are. */
function solved(r: bigint, s: bigint, recoveryId: number, digest = hash('solved')): EcdsaItem[] {
  const signature = compact(r, s);
  const key = secp.ecdsaRecover(Uint8Array.of(...signature, recoveryId), digest);
  return key.ok ? [{ kind: 'ecdsa', signature, digest, pubKey: key.value.toBytes(), recoveryId }] : [];
}

function withHighS(item: ReturnType<typeof ecdsa>): EcdsaItem {
  const [r, s] = [numberOf(item.signature.subarray(0, 32)), numberOf(item.signature.subarray(32))];
  return { ...item, signature: compact(r, N - s), recoveryId: item.recoveryId ^ 1 };
}

const hinted = Array.from({ length: 60 }, (_, i) => ecdsa(i));
const mixed = [...hinted.slice(0, 4), ...[1, 2, 3].map(schnorr), ...[1, 2].map(tweak)];

describe.each(everyPath)('verifyMany on %s', (_, handle) => {
  const many = handle.describe().kernel ? hinted : hinted.slice(0, 6);

  test('accepts valid items of every kind, and none', async () => {
    const answers = [handle.verifyMany(mixed), await handle.verifyManyAsync(mixed), handle.verifyMany([])];
    expect(answers.map((answer) => answer.unwrap())).toEqual([true, true, true]);
  });

  test('fails all that is no item, holes included', async () => {
    const junk = [
      null,
      undefined,
      1,
      'schnorr',
      [],
      {},
      { kind: 'ECDSA' },
      new Uint8Array(64),
      { ...schnorr(1), kind: 'ecdsa' },
    ];
    const items = [schnorr(1), ...junk] as VerifyItem[];
    items[items.length + 1] = schnorr(2);
    const bad = Array.from({ length: junk.length + 1 }, (_, i) => i + 1);
    expect([badIn(handle.verifyMany(items)), badIn(await handle.verifyManyAsync(items))]).toEqual([bad, bad]);
  });

  test.each([0, 1, 2, 3, 27, -1, 0.5, null, '1'])('gives the same answers when every hint is %o', (recoveryId) => {
    const items = many.with(3, { ...many[3]!, digest: hash('forged') }).map((item) => ({ ...item, recoveryId }));
    expect(badIn(handle.verifyMany(items as EcdsaItem[]))).toEqual([3]);
  });

  test('names two hinted items whose digests cancel', () => {
    // With equal weights, z/s of the two would err by opposite amounts; for an equation times s, z itself would.
    for (const scaled of [true, false]) {
      const shifted = (item: (typeof many)[0], delta: bigint) => {
        const step = scaled ? numberOf(item.signature.subarray(32)) : 1n;
        return { ...item, digest: bytesOf((numberOf(item.digest) + (N + delta) * step) % N) };
      };
      const items = many.with(1, shifted(many[1]!, 5n)).with(4, shifted(many[4]!, -5n));
      expect(badIn(handle.verifyMany(items))).toEqual([1, 4]);
    }
  });

  test('takes the ids 2 and 3, right or wrong', () => {
    const rare = [1n, 2n, 4n, 6n, 7n, P - N - 1n].flatMap((r) => [2, 3].flatMap((id) => solved(r, 9n, id)));
    expect(rare.length).toBeGreaterThanOrEqual(4);
    for (const flip of [0, 1, 2, 3]) {
      const items = rare.map((item) => ({ ...item, recoveryId: item.recoveryId! ^ flip }));
      expect(badIn(handle.verifyMany([...items, ...many]))).toEqual([]);
    }
  });

  test('holds high-S to its policy, whatever the hint', async () => {
    for (const item of [withHighS(many[0]!), { ...withHighS(many[0]!), recoveryId: many[0]!.recoveryId }]) {
      const items = [item, ...many];
      expect([handle.verifyMany(items), handle.verifyMany(items, { highS: 'reject' })].map(badIn)).toEqual([[0], [0]]);
      expect(badIn(handle.verifyMany(items, { highS: 'accept' }))).toEqual([]);
      expect(badIn(await handle.verifyManyAsync(items, { highS: 'accept' }))).toEqual([]);
    }
  });

  test('agrees with the single call on each side of where wire bytes take the short cut', () => {
    const edges = [1n, 2n ** 240n - 1n, 2n ** 240n, 0x7fffn << 240n, N / 2n, N / 2n + 1n, 0xfffen << 240n, N - 1n];
    const valid = edges.flatMap((s) => [
      ...solved(Secp256k1.G.x, s, 0),
      ...solved(Secp256k1.G.x, 5n, 0, bytesOf(s + 2n)),
    ]);
    const outOfRange = [0n, N, 2n ** 256n - 1n]
      .flatMap((x) => [compact(x, 1n), compact(1n, x)])
      .map((signature) => ({ ...many[0]!, signature }));
    const items = [...valid, ...outOfRange];
    const expected = items.flatMap(({ signature, digest, pubKey }, i) =>
      secp.ecdsaVerify(signature, digest, pubKey).ok ? [] : [i],
    );
    expect(expected).toHaveLength(3 + outOfRange.length);
    expect(badIn(handle.verifyMany(items))).toEqual(expected);
  });

  test('gives the cause of the first malformed item, as a batch does', () => {
    const event = schnorr(1);
    const forged = { ...event, message: hash('forged') };
    const asHex = { ...event, signature: Buffer.from(event.signature).toString('hex') as never };
    const offCurve = { ...event, pubKey: bytesOf(5n) };
    const both = (...items: SchnorrItem[]) => {
      const batch = handle.createBatch();
      for (const { signature, message, pubKey } of items) batch.addSchnorr(signature, message, pubKey);
      expect(batch.verify()).toEqual(handle.verifyMany(items));
      return messageOf(handle.verifyMany(items));
    };
    expect(both(event, forged)).not.toContain('malformed');
    expect(both(forged, asHex, offCurve)).toMatch(
      /^3 of 3 .* Item 1 is malformed: signature .* got a string.*decodeHex/,
    );
    expect(both(forged, offCurve, asHex)).toMatch(/Item 1 is malformed: pubKey is not a point/);
  });

  test('answers for the items as they were when it was called', async () => {
    const items = [{ ...schnorr(1), message: hash('forged') }, schnorr(2)];
    const running = handle.verifyManyAsync(items);
    items[0]!.message.set(schnorr(1).message);
    items.pop()!.signature.fill(0);
    expect(badIn(await running)).toEqual([0]);
  });
});

test.each(withKernel)('indexes on %s run on across slices', async (_, handle) => {
  const bad = [0, 95, 96, 383, 384, 4096, 8191, 8192, 8999];
  const items = Array.from({ length: 9000 }, (_, i) => hinted[i % 60]!);
  for (const index of bad) items[index] = { ...items[index]!, digest: hash('forged') };
  expect([badIn(handle.verifyMany(items)), badIn(await handle.verifyManyAsync(items))]).toEqual([bad, bad]);
});

test('a kernel is given each hint: as it came, from a RecoverableSignature, or flipped with a high s', () => {
  const details: number[] = [];
  const real = wasm.load().loadKernel!(undefined).kernel!;
  const verify: Kernel['verify'] = (records, ...rest) => {
    for (let at = 0; at < records.length; at += RecordLayout.size) details.push(records[at + RecordLayout.detail]!);
    real.verify(records, ...rest);
  };
  const handle = thirdParty({ loadKernel: () => ({ kernel: { ...real, verify }, skipped: [] }) }).get();
  const item = hinted[0]!;
  const signature = secp.ecdsaRecoverableSignatureParseCompact(item.signature, item.recoveryId).unwrap();
  const items = [
    item,
    { ...item, signature, recoveryId: undefined },
    withHighS(item),
    { ...item, recoveryId: undefined },
  ];
  expect(codeOf(handle.verifyMany(items, { highS: 'accept' }))).toBe('ok');
  expect(details).toEqual([...new Array<number>(3).fill(HINT_BASE + item.recoveryId), 0]);
});

test('an item whose getter throws fails alone', () => {
  const hostile = Object.defineProperty(schnorr(1), 'pubKey', { get: () => JSON.parse('') as never });
  expect(badIn(secp.verifyMany([schnorr(2), hostile, schnorr(3)]))).toEqual([1]);
});

test('what is no array, too long a one or a wrong option gives no verdict', async () => {
  const answers = [
    secp.verifyMany(new Set(mixed) as never),
    secp.verifyMany(new Array<never>(4_194_305)),
    secp.verifyMany(mixed, { highs: 'accept' } as never),
    await secp.verifyManyAsync(mixed, { signal: AbortSignal.abort() }),
  ];
  expect(answers.map(badIn)).toEqual(['invalid-argument', 'limit-exceeded', 'invalid-argument', 'aborted']);
});
