import { fails, script, single, VALID, type Case } from '../../case.js';
import { abortedSignal, copyOf } from '../../portable.js';
import { bytes32, concat, toInt } from '../../reference/bytes.js';
import { mod, N, publicPoint } from '../../reference/curve.js';
import { compact, sign } from '../../reference/ecdsa.js';
import { signWithNonce } from '../../reference/schnorr.js';
import { show } from '../../show.js';
import { asPubKey } from '../expect.js';
import { range, seededBytes, seededScalar, type Named } from '../samples.js';
import { batchOf, ecdsaItem, mixedItems, refusedBy, schnorrItem, tweakItem, type Item } from './signed.js';

function batchCase(name: string, items: readonly Item[], refused: readonly number[]): Case {
  const run = script('the indexes that verify() refuses', (secp) => {
    const given = copyOf(items);
    const indexes = refusedBy(batchOf(secp, given).verify());
    return show(given) === show(items) ? indexes : `${show(indexes)}, but it changed an item`;
  });
  return single(name, run, show(refused));
}

const shifted = (scalar: Uint8Array, delta: bigint): Uint8Array => bytes32(mod(toInt(scalar) + delta, N));

function shiftedSchnorr(index: number, delta: bigint): Item {
  const [method, signature, ...rest] = schnorrItem(index);
  return [method, concat(signature.subarray(0, 32), shifted(signature.subarray(32), delta)), ...rest];
}

function shiftedTweak(index: number, delta: bigint): Item {
  const [method, output, yParity, internal, tweak] = tweakItem(index);
  return [method, output, yParity, internal, shifted(tweak, delta)];
}

/** Two errors that add up to nothing pass a batch equation whose weights are equal, or the same in each lane. */
function cancellingPairs(): Case[] {
  const places = [
    [2, 0, 1],
    [3, 0, 2],
    [9, 0, 8],
    [17, 7, 8],
    [33, 16, 32],
    [70, 1, 65],
    [70, 68, 69],
    [260, 3, 259],
  ] as const;
  const delta = seededScalar('delta');
  // A tweak may stand on either side of the equation, so a mixed pair is tried with both signs.
  const pairs = [
    ['Schnorr signatures', shiftedSchnorr, shiftedSchnorr, -delta, places],
    ['tweak checks', shiftedTweak, shiftedTweak, -delta, places.slice(0, 6)],
    ['a signature and a tweak check', shiftedSchnorr, shiftedTweak, -delta, places.slice(2, 5)],
    ['a signature and a tweak check of the same sign', shiftedSchnorr, shiftedTweak, delta, places.slice(2, 5)],
  ] as const;
  return pairs.flatMap(([name, first, second, secondDelta, where]) =>
    where.map(([size, i, j]) => {
      const items = range(size).map((at) => (at === j ? second(j, secondDelta) : first(at, at === i ? delta : 0n)));
      return batchCase(`cancelling pair of ${name} at ${i} and ${j} of ${size}`, items, [i, j]);
    }),
  );
}

function sizes(): Case[] {
  return [0, 1, 2, 3, 7, 8, 9, 15, 16, 17, 31, 32, 33, 64, 65].flatMap((size) => [
    batchCase(`${size} valid Schnorr signatures`, range(size).map(schnorrItem), []),
    batchCase(
      `${size} valid items of mixed kinds, then a bad one`,
      [...mixedItems(size), shiftedSchnorr(0, 1n)],
      [size],
    ),
  ]);
}

/** Equal and opposite points meet in a multi-scalar multiplication, where plain addition formulas divide by zero. */
function relatedItems(): Case[] {
  const secret = seededScalar('one key');
  const key = bytes32(publicPoint(secret).x);
  const signed = (i: number, nonce: bigint): Item => {
    const message = seededBytes(`related ${i}`);
    return ['addSchnorr', signWithNonce(secret, message, nonce), message, key];
  };
  const sets: Named<(index: number) => Item> = [
    ['one signature repeated', () => schnorrItem(0)],
    ['one ECDSA signature repeated', () => ecdsaItem(0)],
    ['one key for all', (i) => signed(i, seededScalar(`related nonce ${i}`))],
    ['R = P for all', (i) => signed(i, secret)],
    ['tweak 0 for all', () => ['addTweakCheck', key, 0, key, bytes32(0n)]],
  ];
  const indexes = range(24);
  return [
    ...sets.map(([name, item]) => batchCase(name, indexes.map(item), [])),
    batchCase(
      'nothing but bad signatures',
      indexes.map((i) => shiftedSchnorr(i, 1n)),
      indexes,
    ),
    batchCase(
      'one bad signature repeated',
      indexes.map(() => shiftedSchnorr(0, 1n)),
      indexes,
    ),
  ];
}

function lifeCycle(): Case[] {
  const withBadItem = (): Item[] => [...mixedItems(20), shiftedSchnorr(0, 1n), ...mixedItems(3)];
  const emptied = script('size, then size and verify() after verify()', (secp) => {
    const batch = batchOf(secp, withBadItem());
    const { size } = batch;
    batch.verify();
    return [size, batch.size, batch.verify()];
  });
  const copied = script('verify() after the added bytes are zeroed', (secp) => {
    const items = mixedItems(15);
    const batch = batchOf(secp, items);
    for (const argument of items.flat()) if (argument instanceof Uint8Array) argument.fill(0);
    return batch.verify();
  });
  const later = script('the indexes that verifyAsync() refuses', async (secp) =>
    refusedBy(await batchOf(secp, withBadItem()).verifyAsync()),
  );
  const aborted = script('verifyAsync() with an aborted signal', (secp) =>
    batchOf(secp, mixedItems(3)).verifyAsync({ signal: abortedSignal() }),
  );
  const retried = script('verify() after an aborted verifyAsync() of a bad item', async (secp) => {
    const batch = batchOf(secp, withBadItem());
    await batch.verifyAsync({ signal: abortedSignal() });
    return batch.verify();
  });
  return [
    single('a retry after an abort repeats it', retried, fails('aborted')),
    single('verify empties the batch', emptied, show([withBadItem().length, 0, VALID])),
    single('a batch keeps its own copy of each item', copied, VALID),
    single('verifyAsync gives the same answer', later, '[20]'),
    single('verifyAsync stops on abort', aborted, fails('aborted')),
  ];
}

function bulkRecovery(): Case[] {
  const signers = range(10).map((i) => {
    const [secret, digest] = [seededScalar(`recovered ${i}`), seededBytes(`recovered ${i}`)];
    const signature = sign(secret, digest);
    return { secret, item: { signature: compact(signature), recoveryId: signature.recoveryId, digest } };
  });
  const items = signers.map(({ item }, i) => (i === 4 ? { ...item, signature: new Uint8Array(64) } : item));
  const keys = signers.map(({ secret }, i) => (i === 4 ? fails('invalid-signature') : asPubKey(publicPoint(secret))));
  return [
    single(
      'ecdsaRecoverMany of nothing',
      script('ecdsaRecoverMany([])', (secp) => secp.ecdsaRecoverMany([])),
      '[]',
    ),
    single(
      'ecdsaRecoverManyAsync answers each item in its place',
      script('ecdsaRecoverManyAsync', (secp) => secp.ecdsaRecoverManyAsync(copyOf(items))),
      show(keys),
    ),
  ];
}

/** What only a batch can get wrong. */
export function batchCases(): Case[] {
  return [cancellingPairs, sizes, relatedItems, lifeCycle, bulkRecovery].flatMap((cases) => cases());
}
