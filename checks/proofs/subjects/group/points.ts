/** Points of the group law, as the public layer keeps them in memory. */
import { at } from '../../machines/machine.js';
import { type Elements, known, laneSet } from './elements.js';
import { type Fraction, proveThat } from './fractions.js';
import { type Finite, type Point, anyCoordinates, asJacobian, proveAffine, proveJacobian } from './law.js';
import { structureOf } from './structures.js';

export const coordinatesOf = ({ x, y }: Finite): Fraction[] => [x, y];

/** A new `affine`, with a point in each lane. */
export const createAffine = (field: Elements, points: readonly Finite[]): bigint =>
  field.create(points.map(coordinatesOf));

/** Where each point of an array of `jacobian` starts, and its points lane by lane. */
function inGroups(field: Elements, address: bigint, points: readonly Point[]): [bigint, Point[]][] {
  return Array.from({ length: points.length / field.lanes }, (_, i) => [
    field.offset(address, i, structureOf(field.bench, 'jacobian')),
    points.slice(i * field.lanes, (i + 1) * field.lanes),
  ]);
}

/** A new array of `jacobian`. Infinity is marked in a set of lanes, and then its coordinates may be anything. */
export function createJacobians(field: Elements, points: readonly Point[]): bigint {
  const address = field.allocate(points.length / field.lanes, structureOf(field.bench, 'jacobian'));
  for (const [start, lanes] of inGroups(field, address, points)) {
    const coordinates = lanes.map((point) => (point ? asJacobian(point) : anyCoordinates(3)));
    const infinite = laneSet(lanes, (point) => !point);
    field.bench.memory.store(field.offset(field.writeMembers(start, coordinates), 3), 4, infinite);
  }
  return address;
}

export function proveInfiniteLanes(field: Elements, address: bigint, expected: readonly Point[]): void {
  const marked = known(field.bench.memory.load(address, 4));
  proveThat(marked === laneSet(expected, (point) => !point), 'just the lanes that hold infinity are marked so');
}

export function proveJacobians(field: Elements, address: bigint, expected: readonly Point[]): void {
  for (const [start, lanes] of inGroups(field, address, expected)) {
    proveInfiniteLanes(field, field.offset(start, 3), lanes);
    const coordinates = field.readMembers(start, 3);
    lanes.forEach((point, lane) => point && proveJacobian(at(coordinates, lane), point));
  }
}

/** Writes an array of `point`, where infinity is all zeros. */
export function writePoints(field: Elements, address: bigint, points: readonly Point[]): bigint {
  points.forEach((point, i) => {
    const start = field.offset(address, 2 * i, field.cell);
    if (point) field.writeMembers(start, [coordinatesOf(point)], field.cell);
    else field.bench.memory.storeAll(start, 1, Array<bigint>(2 * field.cell.size).fill(0n));
  });
  return address;
}

export const createPoints = (field: Elements, points: readonly Point[]): bigint =>
  writePoints(field, field.allocate(2 * points.length, field.cell), points);

/** Proves what the `point` at this index of an array is. */
export function proveStored(field: Elements, address: bigint, index: number, expected: Point): void {
  const start = field.offset(address, 2 * index, field.cell);
  if (expected) {
    proveAffine(at(field.readMembers(start, 2, field.cell), 0), expected);
  } else {
    const isBlank = field.bench.memory.loadAll(start, 1, 2 * field.cell.size).every((byte) => byte === 0n);
    proveThat(isBlank, 'infinity is stored as zeros');
  }
}

/** `fe_are_opposite` combines two sets of lanes whose members need not be known, so it is proved apart. */
export function assumeOpposites(field: Elements): void {
  field.replace('fe_are_opposite', (a, b) => {
    const others = field.read(b);
    const members = field.read(a).map((first, lane) => {
      const [cancel, isZero] = [first.plus(at(others, lane)).isZero(), first.isZero()];
      if (cancel === false || isZero === true) return false;
      return cancel === true && isZero === false ? true : undefined;
    });
    return [field.laneFlags(members)];
  });
}
