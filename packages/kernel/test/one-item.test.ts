// The ifma path's code for one item across the lanes, layer by layer. suites/few.ts tests it through the kernel's calls.
import { beforeAll, expect, it } from 'vitest';
import { FIELDS, build, describeOnField } from './support/builds.js';
import { known } from './support/items.js';
import { Fn, Fp, LAMBDA, N, P, Random, range } from './support/numbers.js';
import { lazy } from './support/pool.js';
import { ask, expectRows } from './support/probe.js';
import { lift } from './support/reference.js';

const random = new Random('one item');

const LIMB = 2n ** 52n;
const TOP = 2n ** 48n;
const TOP_BOUND = TOP + 63n;
const COLUMN_BOUND = 48n * LIMB;

const valueOf = (limbs: bigint[]) => Fp.create(limbs.reduceRight((value, limb) => value * LIMB + limb, 0n));
const below = (limit: bigint) => random.pick([0n, 1n, limit - 1n, limit - 1n, random.scalar() % limit]);
const anyLimbs = () => [...range(4).map(() => below(LIMB)), below(TOP_BOUND)];
const randomColumns = () => range(5).map(() => random.scalar() % COLUMN_BOUND);

/** Columns whose carry overflows limb `from`, and runs on through the limbs up to `to`. */
const rippling = (from: number, to: number) =>
  randomColumns().map((column, i) => {
    if (i === from - 1) return (column % LIMB) | (5n * LIMB);
    if (i === from) return LIMB - 5n;
    return i > from && i <= to ? (i === 4 ? TOP : LIMB) - 1n : column;
  });

/** The coordinates of log·G, as 0 and 0 for infinity. */
function affine(log: bigint): [bigint, bigint] {
  const { x, y } = log % N === 0n ? { x: 0n, y: 0n } : known(log);
  return [x, y];
}

/** The lanes of log·G, at any Z, with anything in the lanes that are no part of it. */
function lanesOf(log: bigint): bigint[] {
  const [x, y, z] = log % N === 0n ? [0n, 1n, 0n] : [...affine(log), 1n];
  const scale = random.boundary() % P || 1n;
  return [x, y, z, 21n * z].flatMap((value) => [Fp.mul(value, scale), random.boundary()]);
}

/** The affine coordinates, then W − 21·Z and the spare lane. */
function readLanes([x, , y, , z, , w, spare]: bigint[]): bigint[] {
  expect(z === 0n ? x === 0n && y !== 0n : true).toBe(true);
  return [...(z === 0n ? [0n, 0n] : [Fp.div(x!, z!), Fp.div(y!, z!)]), Fp.create(w! - 21n * z!), spare!];
}

const groupCases = lazy(() =>
  [0n, 0n, 1n, ...range(25).map(() => random.boundaryScalar())].flatMap((a) =>
    [0n, a, -a, LAMBDA * a, -LAMBDA * a, 2n * a, random.boundaryScalar()].map((b) => {
      const input = [...lanesOf(a), ...lanesOf(b)];
      const spare = Fp.create(input[7]!);
      const output = [2n * a, a + b, a - b].flatMap((log, i) => [...affine(log), 0n, i ? spare : Fp.pow(spare, 4n)]);
      return { input, output };
    }),
  ),
);

/** Keys that are entries of the generator's table make the two parts of a sum equal or opposite, in whole or in part. */
const multiplyCases = lazy(() =>
  [1n, N - 1n, 2n ** 80n, random.scalar()].flatMap((log) => {
    const { x, y } = known(log);
    const small = [0n, 1n, 2n, 15n, 16n, N - 1n, LAMBDA, LAMBDA + 1n, 2n ** 128n - 1n, 2n ** 127n];
    return [...small, ...range(10).map(() => random.boundaryScalar())].flatMap((k) =>
      [0n, k * log, -k * log, 2n ** 250n - k * log, random.boundary()].map((g) => ({
        input: [Fn.create(g), k, x, y & 1n],
        output: affine(g + k * log),
      })),
    );
  }),
);

function describeBuild(probePath: () => Promise<string>) {
  let probe: string;
  beforeAll(async () => {
    probe = await probePath();
  }, 120_000);
  const inputs = (cases: { input: bigint[] }[]) => cases.flatMap(({ input }) => input);

  function expectReduced(lanes: bigint[][]) {
    const reduced = ask(probe, 'reduce', lanes.flat(), 5);
    expect(reduced.map(valueOf)).toEqual(lanes.map(valueOf));
    expect(reduced.filter((limbs) => limbs.some((limb, i) => limb >= (i < 4 ? LIMB : TOP_BOUND)))).toEqual([]);
  }

  it('carries columns of every size into limbs within the bound', () => {
    expectReduced(range(2000).map(() => range(5).map(() => below(random.pick([LIMB, COLUMN_BOUND])))));
  });

  it('finishes a carry that ripples, from each limb to each, in one lane alone', () => {
    const ripples = [1, 2, 3].flatMap((from) => range(5 - from, from).map((to) => [from, to] as const));
    expectReduced(
      ripples.flatMap(([from, to]) =>
        range(8).flatMap((lane) => range(8).map((each) => (each === lane ? rippling(from, to) : randomColumns()))),
      ),
    );
  });

  it('stops at a column past the bound', () => {
    expect(() => ask(probe, 'reduce', [COLUMN_BOUND, ...Array<bigint>(39).fill(0n)])).toThrow('COLUMN_BOUND');
  });

  it('multiplies limbs at their bounds', () => {
    const groups = range(100).map(() => range(4).map(() => range(8).map(anyLimbs)));
    const expected = groups.flatMap((operands) => {
      const product = (first: number, lane: number) =>
        valueOf(operands[first]![lane]!) * valueOf(operands[first + 1]![lane]!);
      return [0n, 1n].flatMap((second) => range(8).map((lane) => (product(0, lane) + second * product(2, lane)) % P));
    });
    expect(ask(probe, 'products', groups.flat(3), 5).map(valueOf)).toEqual(expected);
  });

  it('doubles, adds and subtracts points that are infinity, equal, opposite or neither', () => {
    const results = ask(probe, 'group', inputs(groupCases()), 24);
    const rows = results.map((row) => [0, 8, 16].flatMap((at) => readLanes(row.slice(at, at + 8))));
    expectRows(rows, groupCases());
  });

  it('works out g·G + k·P where a part is zero, or the parts are equal or cancel', () => {
    expectRows(ask(probe, 'multiply', inputs(multiplyCases()), 2), multiplyCases());
  });

  it('finds the y of each parity on the way, and no point where x has none, even for a k of zero', () => {
    const cases = [...range(12).map(BigInt), P - 1n, P - 3n, ...range(20).map(() => random.boundary() % P)].flatMap(
      (x) =>
        [0, 1].flatMap((parity) => {
          const point = lift(x, parity);
          return [
            { input: [0n, 1n, x, BigInt(parity)], output: point ? [point.x, point.y] : [0n, 0n] },
            { input: [1n, 0n, x, BigInt(parity)], output: affine(point ? 1n : 0n) },
          ];
        }),
    );
    expectRows(ask(probe, 'multiply', inputs(cases), 2), cases);
  });
}

for (const field of FIELDS.filter(({ name }) => name.startsWith('ifma'))) {
  const flags = [...field.flags];
  const buildProbe = () => build(`one-item-${field.name}`, [{ file: 'test/one_item_probe.c', flags }], [], []);
  describeOnField(`one item across the lanes of ${field.name}`, field, () => describeBuild(buildProbe));
}
