import { beforeAll, expect, it } from 'vitest';
import { PUBLIC_FIELDS, build, describeOnField } from './support/builds.js';
import { known } from './support/items.js';
import { LAMBDA, P, range } from './support/numbers.js';
import { ask } from './support/probe.js';

// Real coordinates have no limb of zero, so only these show a limb that the test for infinity overlooks.
const NUMBERS = [0n, ...range(256).map((bit) => 1n << BigInt(bit))];

const { x, y } = known(5n);
const ON_CURVE = [
  [x, y],
  [x, P - y],
  [known(5n * LAMBDA).x, y],
];
const POINTS = [...ON_CURVE, [x, y + 1n], [0n, 0n]];
const PAIRS = POINTS.flatMap((a) => POINTS.map((b) => [a, b] as const));

for (const field of PUBLIC_FIELDS) {
  describeOnField(`the guards over ${field.name}`, field, () => {
    let probe: string;
    beforeAll(async () => {
      probe = await build('guard-probe', [{ file: 'test/guard_probe.c', flags: [...field.flags] }], [], ['-lm']);
    });

    it('take only zero for a blank cell', () => {
      expect(ask(probe, 'field', NUMBERS).flat()).toEqual(NUMBERS.map((number) => BigInt(number === 0n)));
    });

    it('match only equal points of the curve, and discard each point that is off it', () => {
      const expected = PAIRS.map(([a, b]) => [
        a === b && ON_CURVE.includes(a),
        !ON_CURVE.includes(a),
        !ON_CURVE.includes(b),
      ]);
      expect(ask(probe, 'group', PAIRS.flat(2), 3)).toEqual(expected.map((row) => row.map(BigInt)));
    });
  });
}
