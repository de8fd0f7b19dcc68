/** Numbers of 256 bits, and scalars, which are always under n. */
import { N, P } from '../fields.js';
import { divideBy, multiply, power } from '../logic/arithmetic.js';
import { type Condition, all, atMost, equal, exactlyWhen, less, within } from '../logic/condition.js';
import { assume, choose, input, valueOf } from '../logic/path.js';
import { prove, proveCongruent, proveEqual } from '../logic/prove.js';
import { type Term, add, fromDigits, scale, subtract } from '../logic/term.js';
import { unsigned } from '../logic/words.js';
import { type Value, at } from '../machines/machine.js';
import type { Bench, Subject } from '../subject.js';
import { isUnit } from '../targets.js';
import { proveMask } from './masks.js';

function proveResidue(r: Term, expected: Term, modulus: bigint): void {
  proveCongruent(r, expected, modulus, 'the result is congruent to the one expected');
  prove(less(r, modulus), 'the result is reduced');
}

/** The secret layer answers with a mask, and the public one with a `bool`. */
function proveAnswer(bench: Bench, answer: Value, condition: Condition): void {
  if (/^(secret|number)_/.test(bench.routine)) proveMask(bench, answer, condition);
  else prove(exactlyWhen(equal(unsigned(at(answer, 0), 1), 1n), condition), 'the answer is right');
}

function constantNumber(bench: Bench, limit?: bigint): { address: bigint; value: Term } {
  const number = bench.anyNumber(limit);
  bench.memory.protect(number.address);
  return number;
}

const operation = (routine: string, formula: string, expected: (...inputs: Term[]) => Term): Subject => ({
  routine,
  statement: `r = ${formula} mod n, however r aliases its inputs`,
  prove(bench) {
    const [r, inputs] = bench.aliased(expected.length, 32, () => bench.anyNumber(N));
    bench.run(r, ...inputs.map(({ address }) => address));
    proveResidue(bench.readNumber(r), expected(...inputs.map(({ value }) => value)), N);
  },
});

const test = (routine: string, what: string, condition: (...inputs: Term[]) => Condition): Subject => ({
  routine,
  statement: `it tells whether ${what}`,
  prove(bench) {
    const inputs = Array.from({ length: condition.length }, () => constantNumber(bench));
    const answer = bench.run(...inputs.map(({ address }) => address));
    proveAnswer(bench, answer, condition(...inputs.map(({ value }) => value)));
  },
});

/** Runs a routine on any 32 bytes. */
function readBytes(bench: Bench): { r: Term; number: Term; answer: Value } {
  const bytes = Array.from({ length: 32 }, () => input(0n, 255n));
  const [r, address] = [bench.memory.allocate(32), bench.memory.create(1, bytes)];
  bench.memory.protect(address);
  const answer = bench.run(r, address);
  return { r: bench.readNumber(r), number: fromDigits(bytes.toReversed(), 8), answer };
}

const numberFromBytes = (routine: string): Subject => ({
  routine,
  statement: 'r is the big-endian number',
  prove(bench) {
    const { r, number } = readBytes(bench);
    proveEqual(r, number, 'the value is kept');
  },
});

const scalarFromBytes = (routine: string, least: bigint): Subject => ({
  routine,
  statement: `r is the big-endian number mod n, and it tells whether that was from ${least} to n − 1`,
  prove(bench) {
    const { r, number, answer } = readBytes(bench);
    proveResidue(r, number, N);
    proveAnswer(bench, answer, within(number, least, N - 1n));
  },
});

const toBytes = (routine: string): Subject => ({
  routine,
  statement: 'the bytes are the number, big-endian',
  prove(bench) {
    const [bytes, a] = [bench.memory.allocate(32), constantNumber(bench)];
    bench.run(bytes, a.address);
    proveEqual(fromDigits(bench.memory.loadAll(bytes, 1, 32).toReversed(), 8), a.value, 'the value is kept');
  },
});

const withCarry = (routine: string, sign: bigint): Subject => ({
  routine,
  statement: `r and the carry make a ${sign > 0n ? '+' : '−'} b, however r aliases its inputs`,
  prove(bench) {
    const [r, inputs] = bench.aliased(2, 32, () => bench.anyNumber());
    const [a, b] = [at(inputs, 0), at(inputs, 1)];
    const carry = bench.result(1, r, a.address, b.address);
    proveEqual(add(bench.readNumber(r), scale(carry, sign << 256n)), add(a.value, scale(b.value, sign)), 'it is exact');
  },
});

/** Stands in for a routine that was proved with `operation`. */
export function assumeScalarOperation(bench: Bench, routine: string, expected: (a: Term, b: Term) => Term): void {
  bench.machine.replace(routine, (args) => {
    const [r = 0n, ...inputs] = args.map((address) => valueOf(address));
    const [a = 0n, b = 0n] = inputs.map((address) => bench.readNumber(address));
    prove(all(less(a, N), less(b, N)), `${routine} gets scalars under n`);
    bench.writeNumber(r, divideBy(expected(a, b), N).remainder);
    return [];
  });
}

const SECRET: Subject[] = [
  numberFromBytes('number_from_bytes'),
  toBytes('number_to_bytes'),
  test('number_is_zero', 'a = 0', (a) => equal(a, 0n)),
  // The optimiser has built its one caller's constant into the module's copy.
  { ...test('number_is_less', 'a < b', less), appliesTo: isUnit },
  { ...test('number_is_less', 'a > n/2', (a) => less(N / 2n, a)), appliesTo: (target) => !isUnit(target) },
  {
    routine: 'number_reduce',
    statement: 'a number under 2p or 2n becomes its residue, and the mask tells whether it was that already',
    prove(bench) {
      const [modulus, a, carry] = [choose([P, N]), bench.anyNumber(), input(0n, 1n)];
      const [number, address] = [add(a.value, scale(carry, power(256))), bench.memory.allocate(32)];
      assume(less(number, 2n * modulus));
      bench.writeNumber(address, modulus);
      const answer = bench.run(a.address, carry, address);
      proveResidue(bench.readNumber(a.address), number, modulus);
      proveMask(bench, answer, less(number, modulus));
    },
  },
  {
    routine: 'number_mul',
    statement: 'r = a·b',
    prove(bench) {
      const [r, a, b] = [bench.memory.allocate(64), constantNumber(bench), constantNumber(bench)];
      bench.run(r, a.address, b.address);
      proveEqual(bench.readNumber(r, 512), multiply(a.value, b.value), 'r = a·b');
    },
  },
  scalarFromBytes('secret_scalar_from_bytes', 0n),
  scalarFromBytes('secret_key_from_bytes', 1n),
  toBytes('secret_scalar_to_bytes'),
  test('secret_scalar_is_zero', 'a = 0', (a) => equal(a, 0n)),
  test('secret_scalar_is_high', 'a > n/2', (a) => less(N / 2n, a)),
  operation('secret_scalar_add', 'a + b', (a, b) => add(a, b)),
  operation('secret_scalar_mul', 'a·b', multiply),
  {
    routine: 'secret_scalar_negate_if',
    statement: 'a becomes −a mod n if the mask is set, and otherwise stays',
    prove(bench) {
      const [a, mask] = [bench.anyNumber(N), choose([0n, -1n])];
      bench.run(a.address, mask);
      proveResidue(bench.readNumber(a.address), scale(a.value, mask | 1n), N);
    },
  },
];

const PUBLIC: Subject[] = [
  numberFromBytes('u256_from_bytes'),
  toBytes('u256_to_bytes'),
  withCarry('u256_add', 1n),
  withCarry('u256_sub', -1n),
  test('u256_equal', 'a = b', equal),
  test('u256_less', 'a < b', less),
  test('u256_is_zero', 'a = 0', (a) => equal(a, 0n)),
  test('u256_is_odd', 'a is odd', (a) => equal(unsigned(a, 1), 1n)),
  test('scalar_in_bound', 'a < n', (a) => atMost(a, N - 1n)),
  scalarFromBytes('scalar_from_bytes', 0n),
  operation('scalar_add', 'a + b', (a, b) => add(a, b)),
  operation('scalar_sub', 'a − b', subtract),
  operation('scalar_negate', '−a', (a) => scale(a, -1n)),
  operation('scalar_mul', 'a·b', multiply),
];

export const SCALAR: Subject[] = [...SECRET, ...PUBLIC];
