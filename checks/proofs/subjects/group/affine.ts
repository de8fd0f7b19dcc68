/** The public layer's affine additions, which share their inversions. */
import { choose, endPath } from '../../logic/path.js';
import { at } from '../../machines/machine.js';
import type { Subject } from '../../subject.js';
import { type Elements, formula, known, laneSet } from './elements.js';
import { Fraction, proveSame, proveThat } from './fractions.js';
import { ANY_TWO, INFINITY, type Point, RELATIONS, anyPair, anyPoint, anyTwo, casesInLanes, finite } from './law.js';
import { negated, proveAffine, relatedTo, sumOf } from './law.js';
import {
  assumeOpposites,
  coordinatesOf,
  createPoints,
  proveInfiniteLanes,
  proveStored,
  writePoints,
} from './points.js';
import { createStructure, membersAt } from './structures.js';

const createAdder = ({ bench }: Elements) =>
  createStructure(bench, 'pair_adder', ['pairs', 'slopes', 'runs', 'cancelled']);

/** Two groups of lanes, so that they share an inversion. */
function pairs(field: Elements): void {
  const b = Fraction.any();
  const cases = field.lanes === 1 ? [choose(RELATIONS), choose(RELATIONS)] : casesInLanes(RELATIONS, 2 * field.lanes);
  const operands = cases.map((relation) => anyPair(relation, b));
  const adder = createAdder(field);
  writePoints(field, adder.pairs, operands.flat());
  assumeOpposites(field);
  field.bench.run(adder.pairs, BigInt(operands.length));
  operands.forEach((pair, i) => {
    proveStored(field, adder.pairs, 2 * i, sumOf(...pair));
    const marks = known(field.bench.memory.load(adder.cancelled + BigInt(Math.floor(i / field.lanes)), 1), 8);
    const isMarked = ((marks >> BigInt(i % field.lanes)) & 1n) === 1n;
    proveThat(isMarked === (cases[i] === 'opposite'), 'just the opposite pairs are marked as cancelled');
  });
}

/** Limbs that stand for an x, which is never zero, are not all zero. On any other limbs the real code runs. */
function assumeBlanks(field: Elements): void {
  field.bench.machine.replace('cell_is_blank', ([cell = 0n], original) =>
    at(field.read(known(cell, 64), field.cell), 0).isZero() === false ? [0n] : original(),
  );
}

function anyTwoPoints(field: Elements): void {
  const pair = anyTwo(choose(ANY_TWO), Fraction.any());
  const [first, second] = [createPoints(field, [pair[0]]), createPoints(field, [pair[1]])];
  assumeBlanks(field);
  assumeOpposites(field);
  field.bench.run(createAdder(field).pairs, first, first, second);
  proveStored(field, first, 0, sumOf(...pair));
}

/** A sum that is infinity holds some other point, and a digit of zero has some entry, in any relation to the sum. */
const ROW_CASES = RELATIONS.flatMap((relation) =>
  [false, true].flatMap((isInfinite) => [1, -1, 0].map((digit) => ({ relation, isInfinite, digit }))),
);

function generatorRow(field: Elements): void {
  const { bench } = field;
  const lanes = casesInLanes(ROW_CASES, field.lanes).map((row) => ({ ...row, pair: anyPair(row.relation, 7n) }));
  const { groups, digits } = createStructure(bench, 'generator_sums', ['groups', 'digits']);
  const group = membersAt(bench, groups, 'generator_sum', ['sum', 'addendX', 'infinite']);
  const digit = membersAt(bench, digits, 'generator_digit', ['entries', 'nonzero', 'negative']);
  const entries = lanes.map(({ pair, digit }) => createPoints(field, [digit < 0 ? negated(pair[1]) : pair[1]]));
  field.writeMembers(
    group.sum,
    lanes.map(({ pair }) => coordinatesOf(pair[0])),
  );
  bench.memory.store(
    group.infinite,
    4,
    laneSet(lanes, ({ isInfinite }) => isInfinite),
  );
  bench.memory.storeAll(digit.entries, Number(digit.nonzero - digit.entries) / field.lanes, entries);
  bench.memory.store(
    digit.nonzero,
    4,
    laneSet(lanes, ({ digit }) => digit !== 0),
  );
  bench.memory.store(
    digit.negative,
    4,
    laneSet(lanes, ({ digit }) => digit < 0),
  );
  assumeOpposites(field);
  bench.run(groups, createAdder(field).pairs, 1n);

  const sums = lanes.map(({ pair, isInfinite, digit }) =>
    sumOf(isInfinite ? INFINITY : pair[0], digit ? pair[1] : INFINITY),
  );
  proveInfiniteLanes(field, group.infinite, sums);
  // A lane that is infinity must still hold a point of the curve, for the next row's slope.
  field.readMembers(group.sum, 2).forEach((held, lane) => proveAffine(held, sums[lane] ?? at(lanes, lane).pair[0]));
}

/** The kinds of step, as in convoy.h. A list of steps has its last step first. */
const [DOUBLING, ADDING_SUM, ADDING, ADDING_FIRST] = [0n, 1n, 2n, 3n];

/** The convoy has no test for equal x. The argument that it meets none is at the top of convoy.h, and is assumed here. */
function convoySteps(field: Elements): void {
  const { bench } = field;
  const steps = choose([[DOUBLING], [ADDING], [ADDING_SUM, ADDING_FIRST]]);
  const [start, added] = anyPair('distinct', 7n);
  const halfway = steps[0] === DOUBLING ? start : finite(sumOf(start, added));
  if (steps[0] === ADDING_SUM) halfway.x.minus(start.x).assumeNonzero();

  const convoy = createStructure(bench, 'convoy', ['tables', 'steps', 'travellers']);
  const one = membersAt(bench, convoy.travellers, 'traveller', [
    'sum',
    'firstX',
    'firstSlope',
    'item',
    'step',
    'stepsLeft',
  ]);
  field.writeMembers(convoy.tables, [[added.x, Fraction.any(), added.y]]);
  field.writeMembers(one.sum, [coordinatesOf(start)]);
  bench.memory.storeAll(convoy.steps, 1, steps);
  bench.memory.store(one.item, 2, 0n);
  bench.memory.store(one.stepsLeft, 1, BigInt(steps.length));
  const adder = createAdder(field);
  steps.forEach(() => bench.run(convoy.tables, adder.pairs, 1n));
  proveAffine(at(field.readMembers(one.sum, 2), 0), steps[0] === ADDING ? halfway : finite(sumOf(halfway, start)));
}

const REACH = 512;

/** Follows a block as far as its first two groups of steps S. Its divisions are proved in divisions.ts. */
function prefixBlock(field: Elements): void {
  const { bench } = field;
  const centre = anyPoint(7n);
  const clash = choose([-1, 0, 2 * field.lanes - 1]);
  const relationAt = (i: number) => (i === clash ? choose(['equal', 'opposite'] as const) : 'distinct');
  const steps = Array.from({ length: 2 * field.lanes }, (_, i) => relatedTo(centre, relationAt(i), 7n));
  const walk = createStructure(bench, 'prefix_walk', ['multiples', 'steps']);
  field.writeMembers(walk.steps, steps.slice(0, field.lanes).map(coordinatesOf));
  field.writeMembers(field.offset(walk.steps, 2), steps.slice(field.lanes).map(coordinatesOf));
  for (let group = 2; group < REACH / field.lanes; group++) {
    bench.memory.copy(field.offset(walk.steps, 2 * group), walk.steps, 2 * field.fe.size);
  }

  const untried = new Map<number, Point>([[REACH, centre]]);
  steps.forEach((step, i) => {
    untried.set(REACH + i + 1, sumOf(centre, step)).set(REACH - i - 1, sumOf(centre, negated(step)));
  });
  assumeBlanks(field);
  field.replace('fe_divide_many', (quotients, divisors, count) => {
    proveThat(clash < 0 && Number(count) === REACH / field.lanes, 'all steps are divided, unless one has the x of C');
    for (const group of [0, 1]) {
      const [quotient, below] = [field.offset(quotients, group), field.read(field.offset(divisors, group))];
      const results = field.read(quotient).map((above, lane) => above.over(at(below, lane)));
      field.write(quotient, results);
    }
  });
  field.replace('try_offset', (_, x, offset) => {
    const reached = untried.get(Number(offset));
    proveThat(clash < 0 && untried.delete(Number(offset)), 'each offset is tried once, and none in a block given up');
    proveSame(at(field.read(x, field.cell), 0), finite(reached).x, 'x is as the group law has it');
    if (untried.size === 0) endPath();
  });
  const isDone = known(bench.result(1, walk.multiples, createPoints(field, [centre]), BigInt(REACH)));
  proveThat(clash >= 0 && isDone === 0n, 'just a block with infinity in it is given up');
}

export const AFFINE: Subject[] = [
  formula('add_pairs', 'the sums of points that are distinct, equal or opposite', pairs),
  formula('point_add', 'the sum of points that are distinct, equal, opposite or infinity', anyTwoPoints),
  formula('add_row_to_all', 'each sum, finite or not, gains its entry, its negative or nothing', generatorRow),
  formula('take_next_steps', 'the steps give 2·S, S + Q and 2·S + Q, where no two x are equal', convoySteps),
  formula('try_block', 'the x of C + S and of C − S are tried, unless some S has the x of C', prefixBlock),
];
