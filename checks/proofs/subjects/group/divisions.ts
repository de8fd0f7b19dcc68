/** The divisions that the formulas rely on. Lanes and elements share one inversion of a plain number. */
import { choose, valueOf } from '../../logic/path.js';
import { at } from '../../machines/machine.js';
import { P } from '../../fields.js';
import type { Subject } from '../../subject.js';
import { type Elements, formula, known } from './elements.js';
import { Fraction, anyNonzero, proveSame, proveThat } from './fractions.js';
import { anyCoordinates } from './law.js';

function sharedDivision(field: Elements): void {
  const count = choose([1, 2, 3]);
  const dividends = field.eachLane(() => anyCoordinates(count));
  const divisors = field.eachLane(() => Array.from({ length: count }, anyNonzero));
  const results = field.create(dividends);
  field.bench.run(results, field.create(divisors), BigInt(count));
  field.readMembers(results, count).forEach((quotients, lane) => {
    const products = quotients.map((quotient, i) => quotient.times(at(at(divisors, lane), i)));
    products.forEach((product, i) => proveSame(product, at(at(dividends, lane), i), 'each quotient is right'));
  });
}

/** The three routines, by one layer's names, that take a lane to a `u256`, invert that, and bring it to every lane. */
const inversionOfLanes = (toNumber: string, invert: string, fromNumber: string) => (field: Elements) => {
  const { bench } = field;
  const numbers = new Map<bigint, Fraction>();
  field.replace(toNumber, (number, a, lane) => void numbers.set(number, at(field.read(a), Number(lane))));
  field.replace(invert, (result, number, prime) => {
    proveThat(known(bench.readNumber(prime), 256) === P, 'the inverse is taken mod p');
    numbers.set(result, Fraction.of(1n).over(numbers.get(number) ?? 0n));
  });
  bench.machine.replace(fromNumber, ([result = 0n, number = 0n], original) => {
    const value = numbers.get(valueOf(number));
    if (!value) return original();
    field.write(valueOf(result), Array<Fraction>(field.lanes).fill(value));
    return [];
  });
  const values = field.eachLane(anyNonzero);
  const operand = field.create(values.map((value) => [value]));
  const result = choose([operand, field.allocate(1)]);
  bench.run(result, operand);
  field
    .read(result)
    .forEach((inverse, lane) => proveSame(inverse.times(at(values, lane)), 1n, 'each lane is inverted'));
};

const INVERTED = 'if the inversion of a number is right, each lane of a nonzero element is inverted';

export const DIVISIONS: Subject[] = [
  formula('secret_invert', INVERTED, inversionOfLanes('secret_to_number', 'number_invert', 'secret_from_number')),
  formula('fe_invert', INVERTED, inversionOfLanes('fe_lane_to_u256', 'u256_invert', 'fe_from_u256')),
  formula('fe_divide_many', 'one, two or three quotients come of one inversion', sharedDivision),
];
