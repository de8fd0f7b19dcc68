import { Field } from '@noble/curves/abstract/modular.js';
import { Secp256k1 } from '@secp-kit/core';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { barrettField } from '../src/hermes/field.js';

const { p, n } = Secp256k1.CURVE;

describe.each([
  ['p', p],
  ['n', n],
])('the field mod %s', (_name, m) => {
  const [field, noble] = [barrettField(m), Field(m)];
  const mod = (value: bigint) => ((value % m) + m) % m;

  /** Each side of every word boundary, of multiples of the modulus, and of the largest number that one step reduces. */
  const powers = [32, 64, 128, 255, 256, 257, 320, 511, 512, 513, 541, 542, 543, 1100].map(
    (bits) => 1n << BigInt(bits),
  );
  const multiples = [1n, 2n, 3n, m - 1n, m, m + 1n, 1n << 286n, m * m * m].map((factor) => factor * m);
  const edges = [0n, m / 2n, (1n << 256n) - m, (m - 1n) ** 2n, ...powers, ...multiples]
    .flatMap((edge) => [edge - 1n, edge, edge + 1n])
    .flatMap((edge) => [edge, -edge]);

  const wrongFor = (a: bigint, b: bigint) =>
    field.add(a, b) !== mod(a + b) || field.sub(a, b) !== mod(a - b) || field.mul(a, b) !== mod(a * b);

  it('reduces every edge, negative ones included', () => {
    expect(edges.map((a) => [field.create(a), field.neg(a), field.sqr(a)])).toEqual(
      edges.map((a) => [mod(a), mod(-a), mod(a * a)]),
    );
  });

  it('adds, subtracts and multiplies every pair of edges', () => {
    expect(edges.flatMap((a) => edges.filter((b) => wrongFor(a, b)).map((b) => [a, b]))).toEqual([]);
  });

  it('corrects the estimate for products just above and below a multiple of the modulus', () => {
    const property = fc.property(fc.bigInt(1n, m - 1n), fc.bigInt(-3n, 3n), (a, remainder) => {
      const b = noble.div(mod(remainder), a);
      return !wrongFor(a, b) && !wrongFor(-a, b);
    });
    fc.assert(property, { seed: 1, numRuns: 500 });
  });

  it('agrees with % on random numbers of any sign and size', () => {
    const number = fc.oneof(fc.bigInt(0n, m - 1n), fc.bigInt(-4n * m, 4n * m), fc.bigInt(-(m ** 3n), m ** 3n));
    fc.assert(
      fc.property(number, number, (a, b) => !wrongFor(a, b) && field.create(a) === mod(a)),
      { seed: 2, numRuns: 5000 },
    );
  });

  it('inverts, divides, raises and takes roots as noble does', () => {
    const outcome = (work: () => bigint) => {
      try {
        return work();
      } catch {
        return 'throws';
      }
    };
    const results = (of: typeof field, a: bigint) =>
      [() => of.inv(a), () => of.div(7n, a), () => of.sqrt(a), () => of.pow(a, 0n), () => of.pow(a, m + 17n)].map(
        outcome,
      );
    for (const a of edges) expect(results(field, a)).toEqual(results(noble, mod(a)));
    expect(field.invertBatch([2n, 0n, m - 1n])).toEqual(noble.invertBatch([2n, 0n, m - 1n]));
    expect(() => field.pow(2n, -1n)).toThrow(RangeError);
  });

  it('inverts numbers of every length, and those whose quotients are all 1 or are huge', () => {
    const golden = (m * 61803398874989484820458683436563811772030917980576286213544862270526046281890n) / 10n ** 77n;
    const shaped = Array.from({ length: 255 }, (_, i) => 1n << BigInt(i)).flatMap((a) => [
      a,
      m - a,
      m / (a + 1n),
      golden / a,
    ]);
    const random = fc.sample(fc.bigInt(1n, m - 1n), { seed: 3, numRuns: 2000 });
    expect([...shaped, ...random].filter((a) => mod(a * field.inv(a)) !== 1n)).toEqual([]);
  });

  it('takes only reduced numbers for elements', () => {
    expect([-1n, 0n, m - 1n, m].map((a) => [field.isValid(a), field.isValidNot0(a)])).toEqual([
      [false, false],
      [true, false],
      [true, true],
      [false, false],
    ]);
    const bytesOf = (a: bigint) => noble.toBytes(a);
    expect(field.toBytes(field.fromBytes(bytesOf(m - 1n)))).toEqual(bytesOf(m - 1n));
    expect(field.fromBytes(bytesOf(m), true)).toBe(m);
    for (const bytes of [bytesOf(m), new Uint8Array(31)]) expect(() => field.fromBytes(bytes)).toThrow();
    expect(() => field.isValid(1 as never)).toThrow(TypeError);
  });
});
