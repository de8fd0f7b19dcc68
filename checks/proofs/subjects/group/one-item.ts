/** One point across the lanes of the ifma field: group/projective.h, and the way to the other curve and back. */
import { P } from '../../fields.js';
import { power } from '../../logic/arithmetic.js';
import { choose } from '../../logic/path.js';
import { toDigits } from '../../logic/words.js';
import { at } from '../../machines/machine.js';
import type { Subject } from '../../subject.js';
import { type Elements, formula, known } from './elements.js';
import { Fraction, anyNonzero, proveNonzero, proveSame, proveThat } from './fractions.js';
import { anyPoints } from './jacobian.js';
import { ANY_TWO, INFINITY, type Point, anyPoint, anyTwo, negated, proveAffine, proveJacobian } from './law.js';
import { rescaled, sumOf } from './law.js';
import { createJacobians } from './points.js';
import { createStructure } from './structures.js';
import { COLUMNS } from './unreduced.js';

const BETA = 0x7ae96a2b657c07106e64479eac3434e99cf0497512f58995c1396c28719501een;
const SPARE = 7;

/** The contracts of field/unreduced.h. The code between them works on the columns themselves. */
function assumeColumns(field: Elements): void {
  field.replaceInEachLane('unreduced_mul', (a, b) => a.times(b), COLUMNS.ofProduct);
  field.replace('unreduced_mul_two', (result, a, b) => {
    const others = field.readMembers(b, 2);
    const products = field.readMembers(a, 2).map((left, lane) => left.map((x, i) => x.times(at(at(others, lane), i))));
    const sums = products.map((terms) => at(terms, 0).plus(at(terms, 1)));
    field.write(result, sums, COLUMNS.ofTwoProducts);
  });
  field.replace('fe_reduce', (result, columns) => {
    field.write(result, field.read(columns, COLUMNS.reducible));
  });
}

type Coordinates = readonly [x: Fraction, y: Fraction, z: Fraction];

function asProjective(point: Point): Coordinates {
  const scale = anyNonzero();
  return point ? [point.x.times(scale), point.y.times(scale), scale] : [Fraction.of(0n), scale, Fraction.of(0n)];
}

const createLanes = (field: Elements, lanes: readonly Fraction[]): bigint =>
  field.create(lanes.map((value) => [value]));

/** The lanes of a point. Those between its coordinates hold anything. */
const projectiveLanes = ([x, y, z]: Coordinates, b: Fraction): Fraction[] =>
  [x, y, z, z.times(b, 3n)].flatMap((value) => [value, Fraction.any()]);

const addendLanes = ([x, y, z]: Coordinates, b: Fraction): Fraction[] => [
  ...[x, y, z, z.times(b, 3n)],
  ...[y.times(-1n), z.times(b, -3n), x.times(-3n), x.times(b, -9n)],
];

/** What turns (1 : 1 : 1) into an addend turns any point into one. */
const factorsFor = (b: Fraction): Fraction[] => addendLanes([Fraction.of(1n), Fraction.of(1n), Fraction.of(1n)], b);

function proveLanes(field: Elements, address: bigint, expected: readonly Fraction[], what: string): void {
  field.read(address).forEach((value, lane) => proveSame(value, at(expected, lane), what));
}

function provePoint([x, y, z]: Coordinates, expected: Point): void {
  proveNonzero(expected ? z : y, 'the coordinates are not all zero');
  if (expected) proveAffine([x, y], { x: expected.x.times(z), y: expected.y.times(z) });
  else for (const zero of [x, z]) proveSame(zero, 0n, 'infinity has an X and a Z of zero');
}

function proveProjective(field: Elements, address: bigint, expected: Point, b: Fraction): void {
  const lanes = field.read(address);
  provePoint([at(lanes, 0), at(lanes, 2), at(lanes, 4)], expected);
  proveSame(at(lanes, 6), at(lanes, 4).times(b, 3n), 'W is 3b·Z');
}

function projectiveDoubling(field: Elements): void {
  const b = anyNonzero();
  const point = choose([true, false]) ? anyPoint(b) : INFINITY;
  const lanes = projectiveLanes(asProjective(point), b);
  const address = createLanes(field, lanes);
  assumeColumns(field);
  field.bench.run(address);
  proveProjective(field, address, sumOf(point, point), b);
  const spare = at(lanes, SPARE);
  proveSame(at(field.read(address), SPARE), spare.times(spare, spare, spare), 'the spare lane is raised to the fourth');
}

/** The formulas fail only where the points differ by a point with y = 0, and a curve of odd order has none. */
function projectiveAddition(field: Elements): void {
  const b = anyNonzero();
  const [first, second] = anyTwo(choose(ANY_TWO), b);
  if (first && second) sumOf(first, negated(second))?.y.assumeNonzero();
  const isSubtracting = choose([false, true]);
  const lanes = projectiveLanes(asProjective(first), b);
  const sum = createLanes(field, lanes);
  const addend = createLanes(field, addendLanes(asProjective(isSubtracting && second ? negated(second) : second), b));
  assumeColumns(field);
  field.bench.run(sum, addend, BigInt(isSubtracting));
  proveProjective(field, sum, sumOf(first, second), b);
  proveSame(at(field.read(sum), SPARE), at(lanes, SPARE), 'the spare lane is left alone');
}

const createLadder = ({ bench }: Elements) => createStructure(bench, 'item_ladder', ['table', 'digits', 'c', 'powers']);

/** Over the contracts of the doubling and the addition: each gives some point, and the table must hold that one. */
function tableOfOneItem(field: Elements): void {
  const b = anyNonzero();
  const multiples = new Map([1, 2, 3, 5, 7, 9, 11, 13, 15].map((k) => [k, asProjective(anyPoint(b))]));
  const multiple = (k: number): Coordinates => multiples.get(k) ?? [Fraction.any(), Fraction.any(), Fraction.any()];
  const advance = (address: bigint, from: number, to: number) => {
    multiple(from).forEach((value, i) => proveSame(at(field.read(address), 2 * i), value, `the sum is ${from}·P`));
    field.write(address, projectiveLanes(multiple(to), b));
  };
  let reached = 1;
  field.replace('projective_double', (address) => {
    advance(address, 1, 2);
  });
  field.replace('projective_add', (address, addend, isSubtracting) => {
    proveThat(isSubtracting === 0n, 'the step is added');
    proveLanes(field, addend, addendLanes(multiple(2), b), 'the step is 2·P');
    advance(address, reached, (reached += 2));
  });
  const { table } = createLadder(field);
  field.bench.run(table, createLanes(field, projectiveLanes(multiple(1), b)), createLanes(field, factorsFor(b)));
  for (let i = 0; i < 8; i++) {
    const [x, y, z] = multiple(2 * i + 1);
    proveLanes(field, field.offset(table, i), addendLanes([x, y, z], b), 'an entry is its odd multiple of P');
    proveLanes(
      field,
      field.offset(table, 8 + i),
      addendLanes([x.times(BETA), y, z], b),
      'an entry is its odd multiple of λ·P',
    );
  }
}

function toTheOtherCurve(field: Elements): void {
  const point = anyPoint(7n);
  const c = point.y.times(point.y);
  const b = c.times(c, c, 7n);
  const [ladder, base, factors, x] = [createLadder(field), field.allocate(1), field.allocate(1), field.allocate(1)];
  field.write(x, [point.x], field.cell);
  field.bench.run(ladder.table, base, factors, x);
  proveProjective(field, base, rescaled(point, point.y), b);
  proveLanes(field, factors, factorsFor(b), "the addends' factors are those of the other curve");
  for (const actual of field.read(ladder.c)) proveSame(actual, c, 'c is y²');
  const powers = [Fraction.of(1n), c.times(c), c.times(c, c)];
  for (const lane of field.readMembers(ladder.powers, 3)) {
    lane.forEach((actual, i) => proveSame(actual, at(powers, i), 'the powers start with 1, c² and c³'));
  }
}

function backToTheCurve(field: Elements): void {
  const y = anyNonzero();
  const point = choose([true, false]) ? anyPoint(7n) : INFINITY;
  const c = y.times(y);
  const address = createLanes(field, projectiveLanes(asProjective(point && rescaled(point, y)), c.times(c, c, 7n)));
  const inEachLane = (value: Fraction) =>
    createLanes(
      field,
      field.eachLane(() => value),
    );
  field.bench.run(address, inEachLane(c), inEachLane(y));
  proveProjective(field, address, point, Fraction.of(7n));
}

/** Follows the exponent of c, as a plain number in the spare lane: a doubling multiplies it by 4, and products add. */
function exponentOfTheRoot(field: Elements): void {
  const { bench, fe } = field;
  const read = (address: bigint) => known(fe.valueOf(at(fe.read(bench.memory, address), SPARE)), 260);
  const write = (address: bigint, exponent: bigint): undefined => {
    proveThat(exponent < power(256), 'the exponent stays small');
    fe.write(
      bench.memory,
      address,
      field.eachLane((lane) => (lane === SPARE ? toDigits(exponent, 52, 5) : fe.anyLimbs())),
    );
  };
  let doublings = 0;
  field.replace('projective_double', (address) => {
    doublings++;
    write(address, 4n * read(address));
  });
  field.replace('unreduced_mul', (result, a, b) => write(result, read(a) + read(b)));
  field.replace('fe_reduce', (result, columns) => write(result, read(columns)));
  const [result, ladder] = [field.allocate(1), createLadder(field)];
  // An addition leaves the spare lane alone, so the digits may as well be zero.
  bench.memory.storeAll(ladder.digits, 1, Array<bigint>(Number(ladder.c - ladder.digits)).fill(0n));
  [0n, 2n, 3n].forEach((exponent, i) => write(field.offset(ladder.powers, i), exponent));
  bench.run(result, ladder.table);
  proveThat(read(result) === (P + 1n) / 4n, 'the spare lane ends as c^((p + 1)/4)');
  proveThat(doublings === 128, 'there is a doubling between each two positions of the digits');
}

/** The sums of the generator's rows come in Jacobian coordinates, one in each lane. */
function additionOfLanes(field: Elements): void {
  const seven = Fraction.of(7n);
  const points = anyPoints(field.lanes, seven);
  const [sum, waiting] = [field.allocate(1), points.filter(Boolean)];
  field.replace('projective_add', (address, addend, isSubtracting) => {
    proveThat(address === sum && isSubtracting === 0n && waiting.length > 0, 'no more than the finite lanes are added');
    const lanes = field.read(addend);
    const coordinates = [at(lanes, 0), at(lanes, 1), at(lanes, 2)] as const;
    provePoint(coordinates, waiting.shift());
    proveLanes(field, addend, addendLanes(coordinates, seven), 'an addend has the multiples of its coordinates');
  });
  field.bench.run(sum, createJacobians(field, points));
  proveThat(waiting.length === 0, 'every finite lane is added');
}

function projectiveToJacobian(field: Elements): void {
  const point = choose([true, false]) ? anyPoint(7n) : INFINITY;
  const result = field.allocate(4);
  field.bench.run(result, createLanes(field, projectiveLanes(asProjective(point), Fraction.of(7n))));
  for (const coordinates of field.readMembers(result, 3)) {
    if (point) proveJacobian(coordinates, point);
    else proveSame(at(coordinates, 2), 0n, 'infinity has a Z of zero');
  }
}

export const ONE_ITEM: Subject[] = [
  formula('projective_double', 'a point or infinity gives its double, and no column overflows', projectiveDoubling),
  formula('projective_add', 'the sum or difference of any two points, and no column overflows', projectiveAddition),
  formula('projective_add_lanes', 'the point in each finite lane is added', additionOfLanes),
  formula('jacobian_from_projective', 'the same point, or a Z of zero for infinity', projectiveToJacobian),
  formula('leave_curve', 'from x alone comes the point on the curve whose b is 7y⁶', toTheOtherCurve),
  formula('return_to_curve', 'a point of that curve, or infinity, is mapped back', backToTheCurve),
  formula('tabulate_item', 'the table holds P, 3·P, … 15·P, and λ times each', tableOfOneItem),
  formula('climb_item_ladder', 'the 128 doublings leave c^((p + 1)/4) in the spare lane', exponentOfTheRoot),
];
