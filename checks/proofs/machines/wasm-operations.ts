/**
 * WebAssembly's instructions that compute a value from values. Each one that a proof uses is also run by Node's engine,
 * and compared with its entry here.
 */
import { flag, multiply, pick, power } from '../logic/arithmetic.js';
import { equal } from '../logic/condition.js';
import { valueOf } from '../logic/path.js';
import { type Term, add, scale, subtract } from '../logic/term.js';
import { bitwise, compare, countTrailingZeros, shiftRight, shiftRightSigned } from '../logic/words.js';
import { signed, unsigned } from '../logic/words.js';

export interface WasmOperation {
  readonly operands: readonly string[];
  readonly result: string;
  readonly compute: (...operands: Term[]) => Term;
}

function operationsOn(bits: 32 | 64): [string, WasmOperation][] {
  const type = `i${bits}`;
  const entry = (name: string, operands: string[], result: string, compute: WasmOperation['compute']) =>
    [name, { operands, result, compute }] satisfies [string, WasmOperation];
  const unary = (name: string, compute: (x: Term) => Term) => entry(`${type}.${name}`, [type], type, compute);
  const binary = (name: string, compute: (x: Term, y: Term) => Term) =>
    entry(`${type}.${name}`, [type, type], type, (x, y) => {
      const result = compute(x, y);
      return typeof result === 'bigint' ? BigInt.asIntN(bits, result) : result;
    });
  const countOf = (y: Term) => Number(valueOf(unsigned(y, Math.log2(bits))));
  const rotateRight = (x: Term, count: number) =>
    add(scale(unsigned(x, count), power(bits - count)), shiftRight(x, count, bits));
  const comparison = (name: string, predicate: string) =>
    entry(`${type}.${name}`, [type, type], 'i32', (x, y) => flag(compare(predicate, x, y, bits)));
  return [
    binary('add', add),
    // The optimiser negates a top word that may have wrapped many times, which the solver follows better if reduced.
    binary('sub', (x, y) => subtract(x, bits === 32 ? unsigned(y, bits) : y)),
    binary('mul', multiply),
    ...(['and', 'or', 'xor'] as const).map((name) => binary(name, (x, y) => bitwise(name, x, y, bits))),
    binary('shl', (x, y) => scale(x, power(countOf(y)))),
    binary('shr_u', (x, y) => shiftRight(x, countOf(y), bits)),
    binary('shr_s', (x, y) => shiftRightSigned(x, countOf(y), bits)),
    binary('rotl', (x, y) => rotateRight(x, bits - countOf(y))),
    binary('rotr', (x, y) => rotateRight(x, countOf(y))),
    unary('ctz', (x) => countTrailingZeros(x, bits)),
    ...[8, 16, 32].filter((from) => from < bits).map((from) => unary(`extend${from}_s`, (x) => signed(x, from))),
    entry(`${type}.eqz`, [type], 'i32', (x) => flag(equal(unsigned(x, bits), 0n))),
    ...['eq', 'ne'].map((name) => comparison(name, name)),
    ...['lt', 'le', 'gt', 'ge'].flatMap((name) => ['s', 'u'].map((sign) => comparison(`${name}_${sign}`, sign + name))),
  ];
}

function select(first: Term, second: Term, condition: Term): Term {
  const isZero = flag(equal(unsigned(condition, 32), 0n));
  if (typeof first === 'bigint' && typeof second === 'bigint') return pick(isZero, first, second);
  return valueOf(isZero) ? second : first;
}

export const WASM_OPERATIONS = new Map<string, WasmOperation>([
  ...operationsOn(32),
  ...operationsOn(64),
  ['i32.wrap_i64', { operands: ['i64'], result: 'i32', compute: (x) => unsigned(x, 32) }],
  ['i64.extend_i32_u', { operands: ['i32'], result: 'i64', compute: (x) => unsigned(x, 32) }],
  ['i64.extend_i32_s', { operands: ['i32'], result: 'i64', compute: (x) => signed(x, 32) }],
  ['select', { operands: ['i64', 'i64', 'i32'], result: 'i64', compute: select }],
]);
