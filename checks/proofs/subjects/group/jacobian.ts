/** The public layer's Jacobian formulas, on any curve y² = x³ + b, and those that the secret layer has too. */
import { choose } from '../../logic/path.js';
import { at } from '../../machines/machine.js';
import type { Subject } from '../../subject.js';
import { type Elements, formula, known, laneSet } from './elements.js';
import { Fraction, anyNonzero, proveThat } from './fractions.js';
import { INFINITY, type Point, RELATIONS, anyCoordinates, anyPair, anyPoint, asJacobian, casesInLanes } from './law.js';
import { finite, proveAffine, proveJacobian, rescaled, sumOf } from './law.js';
import { assumeOpposites, coordinatesOf, createJacobians, proveJacobians, proveStored } from './points.js';

/** Finite points and infinity, lane by lane. */
export function anyPoints(count: number, b: Fraction | bigint): Point[] {
  return casesInLanes([true, true, false], count).map((isFinite) => (isFinite ? anyPoint(b) : INFINITY));
}

function opposites(field: Elements): void {
  const cases = casesInLanes(['both zero', 'opposite', 'first zero', 'neither'], field.lanes);
  const lanes = cases.map((name) => {
    const first = name.endsWith('zero') ? Fraction.of(0n) : anyNonzero();
    const sum = name === 'both zero' || name === 'opposite' ? Fraction.of(0n) : anyNonzero();
    return [first, sum.minus(first)];
  });
  const operands = field.create(lanes);
  const found = known(field.bench.result(32, operands, field.offset(operands, 1)));
  proveThat(found === laneSet(cases, (name) => name === 'opposite'), 'just the opposite lanes are found');
}

function doubling(field: Elements, chains: number): void {
  const points = anyPoints(chains * field.lanes, Fraction.any());
  const doubles = points.map((point) => sumOf(point, point));
  const address = createJacobians(field, points);
  field.bench.run(address);
  proveJacobians(field, address, doubles);
}

const ADDITIONS = [...RELATIONS, 'to infinity', 'lane not chosen', 'infinite lane not chosen'] as const;

function operandsOf(name: (typeof ADDITIONS)[number], b: Fraction): [sum: Point, added: Point] {
  if (name === 'lane not chosen') return [anyPoint(b), INFINITY];
  if (name === 'infinite lane not chosen') return [INFINITY, INFINITY];
  return name === 'to infinity' ? [INFINITY, anyPoint(b)] : anyPair(name, b);
}

function addition(field: Elements): void {
  const b = Fraction.any();
  const lanes = casesInLanes(ADDITIONS, field.lanes).map((name) => operandsOf(name, b));
  const [before, after] = [lanes.map(([sum]) => sum), lanes.map((pair) => sumOf(...pair))];
  const sums = createJacobians(field, before);
  const addends = field.create(lanes.map(([, added]) => (added ? coordinatesOf(added) : anyCoordinates(2))));
  const chosen = laneSet(lanes, ([, added]) => added !== INFINITY);
  assumeOpposites(field);
  field.bench.run(sums, addends, chosen);
  proveJacobians(field, sums, after);
}

/** Meloni's addition. */
function additionWithOneZ(field: Elements): void {
  const b = Fraction.any();
  const lanes = field.eachLane(() => ({ pair: anyPair('distinct', b), z: anyNonzero() }));
  const operand = (i: number) => field.create(lanes.map(({ pair, z }) => asJacobian(at(pair, i), z).slice(0, 2)));
  const [sum, growth, step] = [field.allocate(2), field.allocate(1), operand(1)];
  field.bench.run(sum, growth, operand(0), step);
  const [sums, growths, steps] = [field.readMembers(sum, 2), field.read(growth), field.readMembers(step, 2)];
  lanes.forEach(({ pair, z }, lane) => {
    const newZ = z.times(at(growths, lane));
    proveJacobian([...at(sums, lane), newZ], finite(sumOf(...pair)));
    proveJacobian([...at(steps, lane), newZ], pair[1]);
  });
}

function rescaling(field: Elements): void {
  const lanes = field.eachLane(() => ({ x: Fraction.any(), y: Fraction.any(), factor: Fraction.any() }));
  const operands = field.create(lanes.map(({ x, y, factor }) => [x, y, factor]));
  const result = choose([operands, field.allocate(2)]);
  field.bench.run(result, operands, field.offset(operands, 1), field.offset(operands, 2));
  field.readMembers(result, 2).forEach((coordinates, lane) => {
    const { factor, ...point } = at(lanes, lane);
    proveAffine(coordinates, rescaled(point, factor));
  });
}

/** Two groups of lanes, so that they share an inversion. */
function normalizing(field: Elements): void {
  const points = anyPoints(2 * field.lanes, Fraction.any());
  const results = field.allocate(2 * points.length, field.cell);
  field.bench.run(results, createJacobians(field, points), BigInt(points.length));
  points.forEach((point, i) => proveStored(field, results, i, point));
}

const WITH_ONE_Z = 'two points with one Z and different x give their sum, and the second of them, at a new Z';
const RESCALED = 'r is (x·factor², y·factor³), in place or not';

export const JACOBIAN: Subject[] = [
  formula('fe_are_opposite', 'it finds the lanes where a = −b and neither is zero', opposites),
  formula('jacobian_double', 'a finite point gives its double, and infinity stays', (field) => doubling(field, 1)),
  formula('jacobian_double_side_by_side', 'each chain is doubled', (field) =>
    doubling(field, Math.min(field.lanes, 2)),
  ),
  formula('jacobian_add', 'the sum of points that are distinct, equal, opposite or infinity', addition),
  formula('add_with_common_z', WITH_ONE_Z, additionWithOneZ),
  formula('add_with_same_z', WITH_ONE_Z, additionWithOneZ),
  formula('rescale', RESCALED, rescaling),
  formula('secret_rescale', RESCALED, rescaling),
  formula('jacobian_to_points', 'each point is written out as (X/Z², Y/Z³), or as infinity', normalizing),
];
