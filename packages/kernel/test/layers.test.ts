import { createHash } from 'node:crypto';
import { MAX_SLICE, RecordKind, RecordLayout } from '@secp-kit/core/engine';
import { beforeAll, expect, it } from 'vitest';
import { SMALL_SIZES, WINDOW_SIZES } from './support/batch.js';
import { PUBLIC_FIELDS, buildProbe, describeOnField } from './support/builds.js';
import { asRecovery, ecdsa, isCombinable, known, pack, uncompressed } from './support/items.js';
import { Fn, Fp, G, LAMBDA, N, P, Random, range, toBytes, toNumber } from './support/numbers.js';
import { hintedItems, lazy, mixedItems } from './support/pool.js';
import { ask, expectRows } from './support/probe.js';

const random = new Random('layers');

const fieldCases = lazy(() =>
  range(2400).map(() => {
    const a = random.boundary();
    const b = random.pick([random.boundary(), random.boundary(), a % P, Fp.create(-a), Fp.inv(a % P || 1n)]);
    const c = random.pick([random.boundary(), Fp.create(a * a - b * b)]);
    const values = [
      ...[a, b, c, a + b, a - b, a * b, a * a, (3n * (a + b) * (P + 1n)) / 2n],
      ...[a * a - b * b - c, (a - b) ** 2n - a * b, c * c - c, Fp.pow(c % P, (P + 1n) / 4n), Fp.inv(a % P || 1n)],
    ].map((value) => Fp.create(value));
    const zeros = values.reduce((mask, value, bit) => (value === 0n ? mask | (1n << BigInt(bit)) : mask), 0n);
    return { input: [a, b, c], output: [...values, zeros] };
  }),
);

const scalarCases = lazy(() =>
  range(4000).map(() => {
    const [a, b] = [random.boundary(), random.boundary()];
    const values = [a, BigInt(a < N), a + b, -a, a * b, Fn.inv(a % N || 1n)];
    return { input: [a, b], output: values.map((value) => Fn.create(value)) };
  }),
);

function coordinates(log: bigint): bigint[] {
  const { x, y } = log % N === 0n ? { x: 0n, y: 0n } : known(log);
  return [x, y];
}

const groupCases = lazy(() =>
  range(320).map(() => {
    const a = random.boundaryScalar();
    const near = (...logs: bigint[]) => Fn.create(random.pick([random.boundary(), ...logs])) || 1n;
    const b = near(a, -a, 2n * a, -2n * a, LAMBDA * a, -LAMBDA * a);
    const c = near(2n * a + b, -2n * a - b);
    return { input: [a, b, c].flatMap(coordinates), output: [2n * a + b + c, a + b].flatMap(coordinates) };
  }),
);

/** Sums over a few points and scalars, so that buckets meet equal and opposite points. Every third is infinity. */
const msmCases = lazy(() =>
  [1, 2, 7, 9, 33, 150].map((count, index) => {
    const logs = range(3).flatMap(() =>
      [1n, -1n, LAMBDA].map(
        (
          (log) => (by) =>
            by * log
        )(random.boundaryScalar()),
      ),
    );
    const factors = [0n, ...range(count >> 1).map(() => random.boundaryScalar()), random.scalar()];
    const terms = range(count).map(() => ({ k: random.pick(factors), log: random.pick(logs) }));
    const total = terms.reduce((sum, { k, log }) => sum + k * log, 0n);
    const g = Fn.create(index % 3 === 2 ? -total : random.boundary());
    const input = [g, BigInt(count), ...terms.flatMap(({ k, log }) => [k, ...coordinates(log)])];
    return { input, sum: coordinates(g + total) };
  }),
);

function describeField(probePath: Promise<string>) {
  let probe: string;
  beforeAll(async () => {
    probe = await probePath;
  });
  const answers = (operation: string, cases: { input: bigint[] }[], width: number) =>
    ask(
      probe,
      operation,
      cases.flatMap(({ input }) => input),
      width,
    );

  it('computes mod p as BigInt does', () => expectRows(answers('field', fieldCases(), 14), fieldCases()));

  it('computes mod n as BigInt does, and splits a scalar into halves of 128 bits', () => {
    const rows = answers('scalar', scalarCases(), 10);
    expectRows(rows, scalarCases());
    const badSplits = rows.filter((row) => {
      const [low, lowSign, high, highSign] = row.slice(6) as [bigint, bigint, bigint, bigint];
      const sum = (lowSign ? -low : low) + (highSign ? -high : high) * LAMBDA;
      return Fn.create(sum) !== row[0] || (low | high) >> 128n !== 0n;
    });
    expect(badSplits).toEqual([]);
  });

  it('adds points that are equal, opposite or neither', () =>
    expectRows(answers('group', groupCases(), 4), groupCases()));

  it("sums multiples alike by Strauss's method and at every width of Pippenger's", () => {
    for (const { input, sum } of msmCases()) {
      const sums = ask(probe, 'msm', input, 2);
      expect(sums.length).toBeGreaterThan(4);
      expect(sums).toEqual(sums.map(() => sum));
    }
  });

  it('chooses no window that the batch tests leave out', () => {
    const widths = (sizes: number[]) => new Set(ask(probe, 'width', sizes.map(BigInt)).flat());
    expect(widths([...SMALL_SIZES, ...WINDOW_SIZES])).toEqual(
      widths([...range(128), ...range(MAX_SLICE / 16).map((step) => 16 * step + 1)]),
    );
  });

  it('draws a different weight of 128 bits for each item', () => {
    const weights = ask(probe, 'weights', [1n, BigInt(MAX_SLICE), 0n, pack(mixedItems(1))]).flat();
    expect(new Set(weights).size).toBe(MAX_SLICE);
    for (const bit of range(128)) {
      const set = weights.filter((weight) => weight & (1n << BigInt(bit))).length;
      expect(Math.abs(set / MAX_SLICE - 0.5), `bit ${bit}`).toBeLessThan(0.04); // seven standard deviations
    }
  });

  it('draws the weights from every byte of the seed, and every byte of every record that has a meaning', () => {
    const items = [
      ...mixedItems(3),
      ...hintedItems(1),
      { ...ecdsa(known(1n), known(2n), 3n), key: uncompressed(G.x, G.y) },
    ];
    const hashed = items.flatMap(({ kind, key }, index) => {
      const own = kind === RecordKind.tweakCheck ? [RecordLayout.detail] : range(32, RecordLayout.c);
      if (items[index] === hintedItems(1)[0]) own.push(RecordLayout.detail);
      const offsets = [RecordLayout.kind, ...own, ...range(64, RecordLayout.a), ...range(key.length, RecordLayout.key)];
      return offsets.map((offset) => 32 + index * RecordLayout.size + offset);
    });
    const original = Buffer.concat([random.bytes(32), pack(items)]);
    const changed = [...range(32), ...hashed].map((at) => original.map((byte, index) => byte ^ Number(index === at)));
    const queries = [original, ...changed].flatMap((bytes) => [BigInt(items.length), 1n, bytes]);
    expect(new Set(ask(probe, 'weights', queries).flat()).size).toBe(changed.length + 1);
  });

  it('takes the weights from SHA-256 of a counter, and of a key that hashes the seed and the records', () => {
    const sha256 = (...parts: Uint8Array[]) => createHash('sha256').update(Buffer.concat(parts)).digest();
    const plain = { ...ecdsa(known(1n), known(2n), 3n), key: uncompressed(G.x, G.y) };
    const items = [...mixedItems(3), ...hintedItems(1), plain, asRecovery(plain)];
    const hashed = items.flatMap((item) => {
      const { kind, detail, a, b, c, key } = item;
      if (kind === RecordKind.recovery) return [Buffer.of(kind)];
      if (kind === RecordKind.tweakCheck) return [Buffer.of(kind, detail), toBytes(a), toBytes(b), key];
      const hint = kind === RecordKind.ecdsa ? [isCombinable(item) ? detail : 0] : [];
      return [Buffer.of(kind, ...hint), ...[a, b, c].map(toBytes), key];
    });
    const [tag, seed] = [sha256(Buffer.from('secp-kit/batch weights')), random.bytes(32)];
    const key = sha256(tag, tag, seed, ...hashed);
    const expected = range(600).map((counter) => {
      const block = sha256(key, Buffer.of(counter >> 8, counter & 0xfe));
      return toNumber(block.subarray(16 * (counter % 2)).subarray(0, 16));
    });
    expect(ask(probe, 'weights', [BigInt(items.length), 600n, seed, pack(items)]).flat()).toEqual(expected);
  });

  it('stops at a failed check', () => {
    expect(() => ask(probe, 'check', [N])).toThrow('check failed: scalar_in_bound');
  });
}

for (const field of PUBLIC_FIELDS) {
  describeOnField(`the layers over ${field.name}`, field, () => describeField(buildProbe(field)));
}
