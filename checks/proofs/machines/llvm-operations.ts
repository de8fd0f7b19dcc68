/**
 * LLVM's instructions and intrinsics that compute a value from values. Each one that a proof uses is also run on the
 * real CPU, and compared with its entry here.
 */
import { divide, flag, multiply, pick, power, withRange } from '../logic/arithmetic.js';
import { equal, not, truthOf, within } from '../logic/condition.js';
import { ProofFailure, valueOf } from '../logic/path.js';
import { prove } from '../logic/prove.js';
import { type Term, add, fromDigits, scale, subtract } from '../logic/term.js';
import { bitwise, compare, countTrailingZeros, shiftRight, shiftRightSigned } from '../logic/words.js';
import { signed, toDigits, unsigned } from '../logic/words.js';
import { type Instruction, leavesOf } from './llvm-syntax.js';
import { type Value, at, unknownInstruction } from './machine.js';

export type Operation = (args: readonly Value[], instruction: Instruction) => Value;

interface Lane {
  readonly x: Term;
  readonly y: Term;
  readonly z: Term;
  /** Of the first operand. */
  readonly bits: number;
  readonly words: Instruction['words'];
}

/** An operation that treats each lane alone. An operand that is one number serves every lane. */
export const eachLane =
  (compute: (lane: Lane) => Term): Operation =>
  (args, { operands, words }) =>
    args
      .reduce((a, b) => (b.length > a.length ? b : a))
      .map((_, i) => {
        const [x = 0n, y = 0n, z = 0n] = args.map((value) => value[i] ?? value[0]);
        return compute({ x, y, z, words, bits: at(operands, 0).type.bits });
      });

/** C leaves signed overflow undefined, and clang says so with `nsw`. There, the proof must show that none occurs. */
const arithmetic = (compute: (x: Term, y: Term) => Term): Operation =>
  eachLane(({ x, y, bits, words }) => {
    if (words.includes('nuw')) {
      prove(
        within(compute(unsigned(x, bits), unsigned(y, bits)), 0n, power(bits) - 1n),
        'no unsigned number overflows',
      );
    }
    if (!words.includes('nsw')) {
      const result = compute(x, y);
      return typeof result === 'bigint' ? BigInt.asIntN(bits, result) : result;
    }
    const result = compute(signed(x, bits), signed(y, bits));
    const [low, high] = [-power(bits - 1), power(bits - 1) - 1n];
    if (!truthOf(within(result, low, high))) prove(within(result, low, high), 'no signed number overflows');
    return withRange(result, low, high);
  });

const shift = (compute: (x: Term, count: number, bits: number) => Term): Operation =>
  eachLane(({ x, y, bits, words }) => {
    if (words.length > 0) unknownInstruction(`a shift with ${words.join(' ')}`);
    const count = Number(valueOf(unsigned(y, bits)));
    if (count >= bits) prove(equal(0n, 1n), 'no shift is as wide as its word');
    return compute(x, count, bits);
  });

/** Division occurs only on counts and positions, so each value of an operand gets a path. */
const division = (read: typeof signed, compute: (x: bigint, y: bigint) => bigint): Operation =>
  eachLane(({ x, y, bits, words }) => {
    const [dividend, divisor] = [valueOf(read(x, bits)), valueOf(read(y, bits))];
    const isDefined = divisor !== 0n && !(divisor === -1n && dividend === -power(bits - 1));
    if (!isDefined || (words.includes('exact') && dividend % divisor !== 0n)) {
      throw new ProofFailure('a division has no defined result');
    }
    return compute(dividend, divisor);
  });

const withOverflow =
  (sign: bigint): Operation =>
  (args, { operands }) => {
    const { bits } = at(operands, 0).type;
    const [x = 0n, y = 0n] = args.map((value) => unsigned(at(value, 0), bits));
    const { quotient, remainder } = divide(add(x, scale(y, sign)), bits);
    return [remainder, scale(quotient, sign)];
  };

const multiplyAdd52 = (half: 'quotient' | 'remainder'): Operation =>
  eachLane(({ x, y, z }) => add(x, divide(multiply(unsigned(y, 52), unsigned(z, 52)), 52)[half]));

const bitcast: Operation = ([value = []], { type, operands }) => {
  const [from, to] = [at(operands, 0).type.bits, type.bits];
  if (from >= to) return from === to ? value : value.flatMap((lane) => toDigits(lane, to, from / to));
  const digits = value.map((lane) => unsigned(lane, from));
  return leavesOf(type).map((_, i) => fromDigits(digits.slice((i * to) / from, ((i + 1) * to) / from), from));
};

const indexIn = (value: Value, bits: number): number => Number(valueOf(unsigned(at(value, 0), bits)));

export const OPERATIONS: Record<string, Operation> = {
  add: arithmetic(add),
  sub: arithmetic(subtract),
  mul: arithmetic(multiply),
  udiv: division(unsigned, (x, y) => x / y),
  urem: division(unsigned, (x, y) => x % y),
  sdiv: division(signed, (x, y) => x / y),
  srem: division(signed, (x, y) => x % y),
  shl: shift((x, count) => scale(x, power(count))),
  lshr: shift(shiftRight),
  ashr: shift(shiftRightSigned),
  and: eachLane(({ x, y, bits }) => bitwise('and', x, y, bits)),
  or: eachLane(({ x, y, bits }) => bitwise('or', x, y, bits)),
  xor: eachLane(({ x, y, bits }) => bitwise('xor', x, y, bits)),
  icmp: eachLane(({ x, y, bits, words }) => flag(compare(at(words, -1), x, y, bits))),
  select: eachLane(({ x, y, z }) => {
    if (typeof y === 'bigint' && typeof z === 'bigint') return pick(unsigned(x, 1), z, y);
    return valueOf(unsigned(x, 1)) ? y : z;
  }),

  trunc: eachLane(({ x }) => x),
  zext: eachLane(({ x, bits }) => unsigned(x, bits)),
  sext: eachLane(({ x, bits }) => signed(x, bits)),
  ptrtoint: eachLane(({ x, bits }) => unsigned(x, bits)),
  bitcast,

  extractvalue: ([value = []], { operands, words, text }) =>
    value.length === at(operands, 0).type.members?.length ? [at(value, Number(words[0]))] : unknownInstruction(text),
  extractelement: ([vector = [], index = []], { operands }) => [at(vector, indexIn(index, at(operands, 1).type.bits))],
  insertelement: ([vector = [], lane = [], index = []], { operands }) => {
    const position = indexIn(index, at(operands, 2).type.bits);
    at(vector, position);
    return vector.with(position, at(lane, 0));
  },
  shufflevector: ([a = [], b = [], picks = []]) =>
    // A lane that LLVM leaves open has an unknown for its index, and that serves as its value too.
    picks.map((index) => (typeof index === 'bigint' ? at([...a, ...b], Number(index)) : index)),

  'llvm.expect': ([value = []]) => value,
  'llvm.uadd.with.overflow': withOverflow(1n),
  'llvm.usub.with.overflow': withOverflow(-1n),
  'llvm.cttz': eachLane(({ x, y, bits }) => {
    if (y !== 0n) prove(not(equal(unsigned(x, bits), 0n)), 'the zeros of zero are not counted');
    return countTrailingZeros(x, bits);
  }),
  'llvm.x86.avx512.vpmadd52l.uq.512': multiplyAdd52('remainder'),
  'llvm.x86.avx512.vpmadd52h.uq.512': multiplyAdd52('quotient'),
  'llvm.x86.avx512.permvar.di.512': ([a = [], picks = []]) => picks.map((index) => at(a, indexIn([index], 3))),
  'llvm.x86.avx512.vpermi2var.q.512': ([a = [], picks = [], b = []]) =>
    picks.map((index) => at([...a, ...b], indexIn([index], 4))),
};
