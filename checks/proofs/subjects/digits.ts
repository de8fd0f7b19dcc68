/** The digits by which a scalar picks multiples of a point. */
import { P } from '../fields.js';
import { divide, power } from '../logic/arithmetic.js';
import { all, atMost, equal, implies, less, within } from '../logic/condition.js';
import { choose, endPath, input, valueOf } from '../logic/path.js';
import { prove, proveCongruent, proveEqual } from '../logic/prove.js';
import { type Term, add, fromDigits, scale, subtract } from '../logic/term.js';
import { signed, unsigned } from '../logic/words.js';
import { at } from '../machines/machine.js';
import type { Bench, Subject } from '../subject.js';
import { isUnit } from '../targets.js';
import { proveSame } from './field.js';

const range = (first: number, last: number): number[] => Array.from({ length: last - first + 1 }, (_, i) => first + i);

const SECRET_WIDTHS = [5, 6];
const PUBLIC_WIDTHS = range(4, 12);

const WORDS_BITS: Subject = {
  routine: 'words_bits',
  statement: 'it gives the bits of a number from any position up, for windows of 5, 6, 20 and 21 bits',
  prove(bench) {
    const [a, { wordBits }, width] = [bench.anyNumber(), bench.target, choose([...SECRET_WIDTHS, 20, 21])];
    // Every position starts a window in one of these ways to cut the number up.
    const first = choose(range(0, width - 1));
    const windows = range(0, Math.ceil(256 / width)).map((i) =>
      bench.result(wordBits, a.address, ...[256 / wordBits, first + i * width, width].map(BigInt)),
    );
    prove(all(...windows.map((window) => within(window, 0n, power(width) - 1n))), 'each window fits its width');
    proveEqual(fromDigits(windows, width), divide(a.value, first).quotient, 'the windows add up to the number');
  },
};

const PICK_MULTIPLE: Subject = {
  routine: 'pick_multiple',
  statement: 'a window v of w bits picks the multiple 2v − (2^w − 1) from a table of odd multiples, for w of 5 and 6',
  appliesTo: isUnit,
  prove(bench) {
    const { memory, target } = bench;
    const { fe } = target.field;
    const width = choose(fe.lanes === 1 ? SECRET_WIDTHS : [5]);
    const [number, window, bits] = [bench.anyNumber(), input(0n, 51n), valueOf(input(0n, power(width) - 1n))];
    bench.machine.replace('words_bits', (args) => {
      const expected = [number.address, BigInt(256 / target.wordBits), scale(window, BigInt(width)), BigInt(width)];
      proveSame([args], [expected]);
      return [bits];
    });
    const digit = Number(2n * bits - (power(width) - 1n));
    const [r, table] = [memory.allocate(2 * fe.size), memory.allocate(fe.size << width)];
    // The other entries are never written, so they hold anything.
    const [x = [], y = []] = [0, 1].map((i) => {
      const lanes = Array.from({ length: fe.lanes }, () => fe.anyLimbs());
      fe.write(memory, table + BigInt((Math.abs(digit) - 1 + i) * fe.size), lanes);
      return lanes;
    });
    memory.protect(table);
    bench.run(r, table, number.address, window, BigInt(width));
    proveSame(fe.read(memory, r), x);
    fe.read(memory, r + BigInt(fe.size)).forEach((limbs, lane) => {
      proveCongruent(
        fe.valueOf(limbs),
        scale(fe.valueOf(at(y, lane)), digit < 0 ? -1n : 1n),
        P,
        'y has the right sign',
      );
      prove(fe.inBound(limbs), 'y is within the bound');
    });
  },
};

function proveDigits(digits: Term[], width: number, number: Term): void {
  proveEqual(fromDigits(digits, width), number, 'the digits add up to the number');
  prove(all(...digits.map((digit) => within(digit, -power(width - 1), power(width - 1)))), 'each digit is in range');
}

const windowsOf = (bits: number, width: number): number[] => range(0, Math.ceil((bits + 1) / width) - 1);

const DIGIT_POSITIONS = 129;

/** A new `half_scalar`, and room for its `digits`. */
function anyHalf(bench: Bench): { half: bigint; magnitude: Term; sign: bigint; r: bigint; read: () => Term[] } {
  const { memory, target } = bench;
  const [words, isNegative] = [bench.anyWords(power(128)), choose([0n, 1n])];
  const [half, r] = [bench.createWords([...words, isNegative]), memory.allocate(DIGIT_POSITIONS)];
  memory.protect(half);
  const read = () => range(0, DIGIT_POSITIONS - 1).map((i) => signed(memory.load(r + BigInt(i), 1), 8));
  return { half, magnitude: fromDigits(words, target.wordBits), sign: 1n - 2n * isNegative, r, read };
}

const SIGNED_WINDOWS: Subject[] = [
  {
    routine: 'window_digit',
    statement: 'the digits add up to the number, and are at most 2^(w − 1) in size, for w from 4 to 12',
    prove(bench) {
      const [a, width] = [bench.anyNumber(), choose(PUBLIC_WIDTHS)];
      const digits = windowsOf(256, width).map((i) =>
        signed(at(bench.run(a.address, BigInt(i), BigInt(width)), 0), 32),
      );
      proveDigits(digits, width, a.value);
    },
  },
  {
    routine: 'next_digit',
    alsoRuns: ['read_digits'],
    statement: 'the digits add up to the half, and are at most 2^(w − 1) in size, for w from 4 to 12',
    prove(bench) {
      const [a, width, reader] = [bench.anyNumber(power(128)), choose(PUBLIC_WIDTHS), bench.memory.allocate(24)];
      bench.machine.call('read_digits', reader, a.address);
      const digits = windowsOf(128, width).map(() => signed(at(bench.run(reader, BigInt(width)), 0), 32));
      proveDigits(digits, width, a.value);
    },
  },
  {
    routine: 'fixed_digits',
    statement:
      'the digits at every fifth position add up to the signed half, are at most 16 in size, and are the only ones',
    prove(bench) {
      const { half, magnitude, sign, r, read } = anyHalf(bench);
      bench.run(r, half, 5n);
      const digits = read();
      prove(all(...digits.filter((_, i) => i % 5 !== 0).map((digit) => equal(digit, 0n))), 'the other digits are zero');
      proveDigits(
        digits.filter((_, i) => i % 5 === 0),
        5,
        scale(magnitude, sign),
      );
    },
  },
  {
    routine: 'digit_sign',
    statement: 'it is 1 for a negative digit, and otherwise 0',
    prove(bench) {
      const isNegative = choose([false, true]);
      const digit = isNegative ? input(-power(31), -1n) : input(0n, power(31) - 1n);
      prove(equal(bench.result(32, digit), BigInt(isNegative)), 'the sign is right');
    },
  },
  {
    routine: 'digit_magnitude',
    statement: 'it is the size of the digit',
    prove(bench) {
      const size = input(0n, power(31) - 1n);
      prove(equal(bench.result(32, scale(size, choose([1n, -1n]))), size), 'the size is right');
    },
  },
];

/**
 * By induction, at any position. What is left to write there is rest = (magnitude >> position) + carry, which is at
 * most 2^(128 − position). So no digit lies past position 128, and nothing is left when the loop ends.
 */
const SLIDING_DIGITS: Subject = {
  routine: 'sliding_digits',
  statement: 'the digits add up to the signed half, and are zero, or odd and under 2^(w − 1) in size, for w of 4 and 5',
  prove(bench) {
    const { machine, memory, target } = bench;
    const [{ half, sign, r, read }, width] = [anyHalf(bench), choose([4, 5])];
    const [position, carry] = [input(0n, 200n), choose([0n, 1n])];
    // The magnitude from the position up. Each length of the run of bits that the code skips gets a path.
    const bits = range(0, 15 + width).map(() => input(0n, 1n));
    bits.slice(0, 16).find((bit) => valueOf(bit) !== carry);
    const upper = fromDigits([...bits, input(0n, power(128))], 1);
    const rest = add(upper, carry);
    // The digits from the position on.
    const ahead = memory.create(1, Array<bigint>(16).fill(0n));
    machine.replace('words_bits', (args) => {
      const count = valueOf(at(args, 3));
      proveSame([args], [[half, BigInt(256 / target.wordBits), position, BigInt(16 + width)]]);
      return [unsigned(upper, Number(count))];
    });
    machine.atLoop(bench.routine, 0, (locals, round) => {
      const [nextPosition = 0n] = memory.loadAll(locals('position'), 4, 1);
      const nextCarry = bench.readNumber(locals('carry'), target.wordBits);
      if (round === 0) {
        prove(all(...[nextPosition, nextCarry, ...read()].map((value) => equal(value, 0n))), 'all starts at zero');
        memory.store(locals('position'), 4, position);
        memory.store(locals('carry'), target.wordBits / 8, carry);
        memory.store(locals('r'), target.wordBits / 8, subtract(ahead, position));
        return;
      }
      const advance = Number(valueOf(subtract(nextPosition, position)));
      const nextRest = add(divide(upper, advance).quotient, valueOf(nextCarry));
      const digits = memory.loadAll(ahead, 1, 16).map((byte) => signed(byte, 8));
      proveEqual(add(scale(fromDigits(digits, 1), sign), scale(nextRest, power(advance))), rest, 'nothing is lost');
      digits.forEach((digit, i) => {
        if (digit === 0n) return;
        const isSmall = within(digit, 1n - power(width - 1), power(width - 1) - 1n);
        prove(all(isSmall, equal(unsigned(digit, 1), 1n), less(BigInt(i), BigInt(advance))), 'a digit is in range');
        prove(atMost(power(i), rest), 'no digit lies past the end');
      });
      const limit = input(0n, power(128));
      prove(
        all(atMost(nextCarry, 1n), implies(atMost(rest, power(advance - 1)), equal(nextRest, 0n))),
        'the rest runs out',
      );
      prove(implies(atMost(rest, scale(limit, power(advance))), atMost(nextRest, limit)), 'the rest shrinks');
      endPath();
    });
    bench.run(r, half, BigInt(width));
    prove(atMost(BigInt(DIGIT_POSITIONS), position), 'the loop does not end early');
    prove(all(...memory.loadAll(ahead, 1, 16).map((byte) => equal(byte, 0n))), 'nothing is written after the loop');
  },
};

export const DIGITS: Subject[] = [WORDS_BITS, PICK_MULTIPLE, ...SIGNED_WINDOWS, SLIDING_DIGITS];
