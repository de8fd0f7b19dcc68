/** The secret layer's doubling and additions. One mask serves all of its lanes, so all lanes are in the same case. */
import { power } from '../../logic/arithmetic.js';
import { choose } from '../../logic/path.js';
import { at } from '../../machines/machine.js';
import type { Subject } from '../../subject.js';
import { type Elements, formula, known } from './elements.js';
import { Fraction, proveSame, proveThat } from './fractions.js';
import { type Finite, type Point, RELATIONS, anyCoordinates, anyPair, anyPoint, asJacobian, finite } from './law.js';
import { proveJacobian, sumOf } from './law.js';
import { createAffine } from './points.js';

const createJacobian = (field: Elements, points: readonly Finite[]): bigint =>
  field.create(points.map((point) => asJacobian(point)));

/** Here infinity is a Z of zero. */
function proveSums(field: Elements, address: bigint, expected: readonly Point[]): void {
  field.readMembers(address, 3).forEach((coordinates, lane) => {
    const point = expected[lane];
    if (point) proveJacobian(coordinates, point);
    else proveSame(at(coordinates, 2), 0n, 'infinity has a Z of zero');
  });
}

/** Once and twice, to show that the loop counts. Doubling a finite point never gives a y of zero. */
function secretDoubling(field: Elements): void {
  const [b, times] = [Fraction.any(), field.lanes === 1 ? choose([1, 2]) : 1];
  let points = field.eachLane(() => anyPoint(b));
  const address = createJacobian(field, points);
  field.bench.run(address, BigInt(times));
  for (let i = 0; i < times; i++) {
    for (const { y } of points) y.assumeNonzero();
    points = points.map((point) => finite(sumOf(point, point)));
  }
  proveSums(field, address, points);
}

function createPairs(field: Elements, relation: (typeof RELATIONS)[number]) {
  const b = Fraction.any();
  const pairs = field.eachLane(() => anyPair(relation, b));
  const sum = createJacobian(
    field,
    pairs.map(([first]) => first),
  );
  const addend = createAffine(
    field,
    pairs.map(([, second]) => second),
  );
  return { sum, addend, expected: pairs.map((pair) => sumOf(...pair)) };
}

/** Its callers' arguments that the points differ in x stand beside those calls, and are assumed here. */
function secretDistinctAddition(field: Elements): void {
  const { sum, addend, expected } = createPairs(field, 'distinct');
  field.bench.run(sum, addend, field.allocate(2));
  proveSums(field, sum, expected);
}

function secretAnyAddition(field: Elements): void {
  const relation = choose(RELATIONS);
  const { sum, addend, expected } = createPairs(field, relation);
  const { wordBits } = field.bench.target;
  const cancelled = known(field.bench.result(wordBits, sum, addend), wordBits);
  proveThat(
    cancelled === (relation === 'opposite' ? power(wordBits) - 1n : 0n),
    'the mask tells whether the points cancel',
  );
  proveSums(field, sum, expected);
}

/**
 * a + b + c, over the contract just proved. Each addition gives infinity or some finite point, which stands for the
 * sum. After infinity, the second one has no contract, and may give anything.
 */
function secretLastTwoAdditions(field: Elements): void {
  const b = Fraction.any();
  const anyPoints = () => field.eachLane(() => anyPoint(b));
  const [start, first, second] = [anyPoints(), anyPoints(), anyPoints()];
  const [sum, addends] = [createJacobian(field, start), [first, second].map((points) => createAffine(field, points))];
  const totals: Point[][] = [start];
  field.replace('secret_add_any', (a, addend) => {
    proveThat(a === sum && addend === addends[totals.length - 1], 'b and then c are added to a');
    const before = at(totals, -1);
    proveSums(field, a, before);
    const isCancelled = choose([false, true]);
    const after = field.eachLane(() => (isCancelled ? undefined : anyPoint(b)));
    const coordinatesOf = (point: Point) => (point ? asJacobian(point) : [...anyCoordinates(2), Fraction.of(0n)]);
    field.writeMembers(
      a,
      after.map((point) => (before[0] ? coordinatesOf(point) : anyCoordinates(3))),
    );
    totals.push(before[0] ? after : second);
    return [isCancelled ? -1n : 0n];
  });
  field.bench.run(sum, ...addends);
  proveThat(totals.length === 3, 'both points are added');
  proveSums(field, sum, at(totals, -1));
}

export const SECRET_POINTS: Subject[] = [
  formula('secret_double', 'a finite point gives its double, and the double of that', secretDoubling),
  formula('secret_add_distinct', 'the sum of finite points that differ in x', secretDistinctAddition),
  formula('secret_add_any', 'the sum of points that are distinct, equal or opposite', secretAnyAddition),
  formula('secret_add_last_two', 'a + b + c, also where a + b or the total is infinity', secretLastTwoAdditions),
];
