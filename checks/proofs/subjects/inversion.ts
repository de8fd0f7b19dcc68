/**
 * Inversion mod p and mod n. Its loop keeps d·a ≡ f and e·a ≡ g, with f and g at most the modulus in size, and d and e
 * between −2·modulus and modulus. So once f is ±1, ±d is the inverse.
 */
import { N, P } from '../fields.js';
import { multiply, power, withRange } from '../logic/arithmetic.js';
import { type Condition, all, atMost, equal, less, within } from '../logic/condition.js';
import { assume, choose, decide, endPath, input, valueOf } from '../logic/path.js';
import { dropIfUnreachable, prove, proveCongruent, proveEqual, proveFrom, proveUnreachable } from '../logic/prove.js';
import { type Term, add, exampleOf, fromDigits, scale, subtract } from '../logic/term.js';
import { signed, unsigned } from '../logic/words.js';
import { type Locals, at } from '../machines/machine.js';
import type { Bench, Subject } from '../subject.js';
import { isUnit } from '../targets.js';
import { type Matrix, RUN_STEPS, anyMatrix, proveSmallSum, times, writeMatrix } from './division-steps.js';
import { proveSame } from './field.js';

/** Wuille's bound, which is not proved here: so many steps from δ = ½ bring any 256-bit g to zero. */
const ENOUGH_STEPS = 590n;

/** A `step_number`: its limbs have two bits fewer than a word, and only the last has a sign. */
interface StepNumber {
  readonly limbs: Term[];
  readonly value: Term;
}

type Numbers = Record<'f' | 'g' | 'd' | 'e', StepNumber>;

const eachNumber = (make: (name: keyof Numbers) => StepNumber): Numbers => ({
  f: make('f'),
  g: make('g'),
  d: make('d'),
  e: make('e'),
});

/** The four numbers of the loop, in the variables of the routine. */
class Loop {
  readonly modulus = choose([P, N]);
  readonly bits: number;
  readonly #size: number;
  readonly #count: number;

  constructor(readonly bench: Bench) {
    this.bits = bench.target.wordBits - 2;
    this.#size = bench.target.wordBits / 8;
    this.#count = Math.floor(256 / this.bits) + 1;
  }

  #range(name: keyof Numbers): [bigint, bigint] {
    return name === 'f' || name === 'g' ? [-this.modulus, this.modulus] : [1n - 2n * this.modulus, this.modulus - 1n];
  }

  read(locals: Locals): Numbers {
    return eachNumber((name) => {
      const words = Array.from({ length: this.#count }, (_, i) => locals(name) + BigInt(i * this.#size));
      const limbs = words.map((address) => signed(this.bench.memory.load(address, this.#size), 8 * this.#size));
      prove(all(...limbs.slice(0, -1).map((limb) => within(limb, 0n, power(this.bits) - 1n))), `${name} is carried`);
      return { limbs, value: fromDigits(limbs, this.bits) };
    });
  }

  /** Gives each of the four any value in its range. */
  forget(locals: Locals): Numbers {
    return eachNumber((name) => {
      const [low, high] = this.#range(name);
      const example = exampleOf(input(low, high));
      const limbs = Array.from({ length: this.#count }, (_, i) => {
        const shift = BigInt(i * this.bits);
        if (i === this.#count - 1) return input(low >> shift, high >> shift, example >> shift);
        return input(0n, power(this.bits) - 1n, BigInt.asUintN(this.bits, example >> shift));
      });
      assume(within(fromDigits(limbs, this.bits), low, high));
      this.bench.memory.storeAll(locals(name), this.#size, limbs);
      return { limbs, value: fromDigits(limbs, this.bits) };
    });
  }

  proveStart({ f, g, d, e }: Numbers, a: Term): void {
    proveEqual(g.value, a, 'g starts at a');
    prove(all(equal(f.value, this.modulus), equal(d.value, 0n), equal(e.value, 1n)), 'f, d and e start right');
  }

  /** `multiples` are those of the modulus that the code added to make d and e divisible. */
  proveBatch(before: Numbers, after: Numbers, matrix: Matrix, multiples: Term[]): void {
    const { modulus, bits } = this;
    const a = input(0n, modulus - 1n);
    const error = (d: StepNumber, f: StepNumber) => subtract(multiply(d.value, a), f.value);
    const raised = [before.d, before.e].map((number) => add(number.value, isNegative(number) ? modulus : 0n));
    matrix.forEach((row, i) => {
      const [f, d] = i === 0 ? (['f', 'd'] as const) : (['g', 'e'] as const);
      // The matrix of real steps makes this zero.
      const dropped = unsigned(times(row, at(before.f.limbs, 0), at(before.g.limbs, 0)), bits);
      const forF = subtract(times(row, before.f.value, before.g.value), dropped);
      const forD = add(times(row, before.d.value, before.e.value), scale(at(multiples, i), modulus));
      const kept = add(times(row, error(before.d, before.f), error(before.e, before.g)), dropped);
      proveCongruent(scale(error(after[d], after[f]), power(bits)), kept, modulus, `${d}·a ≡ ${f} is kept`);

      const sums = [
        [f, forF, proveSmallSum(row, bits, [before.f.value, before.g.value], modulus)],
        [d, forD, proveSmallSum(row, bits, raised, modulus - 1n)],
      ] as const;
      for (const [name, sum, isSmall] of sums) {
        const isExact = proveEqual(scale(after[name].value, power(bits)), sum, `${name} is the matrix's`);
        proveFrom([isExact, isSmall], within(after[name].value, ...this.#range(name)), `${name} stays in range`);
      }
    });
  }
}

const isNegative = ({ limbs }: StepNumber): boolean => decide(less(at(limbs, -1), 0n));

/** What the two layers do differently. */
interface Layer {
  readonly routine: string;
  readonly statement: string;
  /** The routine that gives the matrix, and the one that gives a multiple of the modulus. */
  readonly steps: string;
  readonly multiple: string;
  /** Says what else holds at the loop's start, and gives the claims for a batch's start, its end and the loop's end. */
  readonly start: (
    bench: Bench,
    locals: Locals,
  ) => { lowWords: (args: readonly Term[]) => Term[]; afterBatch: () => Condition; atEnd: (g: Term) => Condition };
}

const inversion = ({ routine, statement, steps, multiple, start }: Layer): Subject => ({
  routine,
  statement: `${statement}: it starts in its invariant, each batch keeps that, and r ≡ ±d with the sign of f, reduced`,
  appliesTo: isUnit,
  prove(bench) {
    const { machine, memory, target } = bench;
    const loop = new Loop(bench);
    const [a, prime, matrix] = [bench.anyNumber(loop.modulus), memory.allocate(32), anyMatrix(loop.bits)];
    const r = choose([true, false]) ? a.address : memory.allocate(32);
    bench.writeNumber(prime, loop.modulus);
    const multiples: Term[] = [];
    let additions = 0;
    let entry: { numbers: Numbers; claims: ReturnType<Layer['start']> } | undefined;
    const entered = () => entry ?? proveUnreachable('the loop is entered');

    machine.atLoop(routine, 0, (locals, round) => {
      if (round > 0) {
        prove(entered().claims.afterBatch(), 'the steps are counted');
        loop.proveBatch(entered().numbers, loop.read(locals), matrix, multiples);
        endPath();
      }
      loop.proveStart(loop.read(locals), a.value);
      entry = { claims: start(bench, locals), numbers: loop.forget(locals) };
    });
    machine.replace(steps, ([result = 0n, ...args]) => {
      // The place of r plays no part in a batch.
      if (r === a.address) endPath();
      const { numbers, claims } = entered();
      const [f = 0n, g = 0n] = claims.lowWords(args);
      proveCongruent(f, numbers.f.value, power(loop.bits), 'the steps get the low bits of f');
      proveCongruent(g, numbers.g.value, power(loop.bits), 'the steps get the low bits of g');
      writeMatrix(bench, result, matrix);
      [numbers.d, numbers.e].forEach(isNegative);
      return [];
    });
    machine.replace(multiple, (_, original) => {
      const [result, limit] = [at(original(), 0), power(target.wordBits - 1)];
      prove(within(result, -limit, limit - 1n), 'a multiple of the modulus fits a word');
      multiples.push(withRange(result, -limit, limit - 1n));
      return multiples.slice(-1);
    });
    machine.replace('step_number_add', (args, original) => {
      // Each sign gets a path of its own, so that no product of two unknowns arises.
      args.forEach(valueOf);
      isNegative(entered().numbers.f);
      if (++additions > 3) dropIfUnreachable();
      return original();
    });

    bench.run(r, a.address, prime);
    const { numbers, claims } = entered();
    prove(claims.atEnd(numbers.g.value), 'the loop does not end early');
    const expected = scale(numbers.d.value, isNegative(numbers.f) ? -1n : 1n);
    proveCongruent(bench.readNumber(r), expected, loop.modulus, 'r ≡ ±d');
    prove(less(bench.readNumber(r), loop.modulus), 'r is reduced');
  },
});

const SECRET = inversion({
  routine: 'number_invert',
  statement: `at least ${ENOUGH_STEPS} steps from δ = ½`,
  steps: 'fixed_steps',
  multiple: 'masked_multiple',
  start({ memory, target: { wordBits } }, locals) {
    const [size, counter, state] = [wordBits / 8, locals('done'), locals('state')];
    const [done, zeta] = [input(0n, 2n * ENOUGH_STEPS), input(0n, power(wordBits) - 1n)];
    const zetaAddress = state + BigInt(2 * size);
    const holds = (address: bigint, bytes: number, value: Term) =>
      equal(signed(memory.load(address, bytes), 8 * bytes), value);
    prove(all(holds(counter, 4, 0n), holds(zetaAddress, size, -1n)), 'the count and δ start right');
    memory.store(counter, 4, done);
    let current = signed(zeta, wordBits);
    memory.store(zetaAddress, size, current);
    return {
      lowWords([address = 0n]) {
        prove(all(equal(address, state), holds(zetaAddress, size, current)), 'δ goes on from the last batch');
        const words = memory.loadAll(state, size, 2);
        current = input(-power(wordBits - 1), power(wordBits - 1) - 1n);
        memory.storeAll(state, size, [...words.map(() => input(0n, power(wordBits) - 1n)), current]);
        return words;
      },
      afterBatch() {
        const next = add(done, BigInt((wordBits / 32) * RUN_STEPS));
        return all(holds(counter, 4, next), atMost(next, 2n * ENOUGH_STEPS), holds(zetaAddress, size, current));
      },
      atEnd: () => atMost(ENOUGH_STEPS, done),
    };
  },
});

const PUBLIC = inversion({
  routine: 'u256_invert',
  statement: 'steps until g = 0',
  steps: 'next_steps',
  multiple: 'exact_multiple',
  start: () => ({ lowWords: (args) => args.slice(1), afterBatch: () => all(), atEnd: (g) => equal(g, 0n) }),
});

const SCALAR_INVERSE: Subject = {
  routine: 'secret_scalar_invert',
  statement: 'it inverts a into r, mod n',
  prove(bench) {
    const [r, a, calls] = [bench.memory.allocate(32), bench.anyNumber(N), [] as Term[][]];
    bench.machine.replace('number_invert', ([result = 0n, operand = 0n, prime = 0n]) => {
      calls.push([result, operand, bench.readNumber(valueOf(prime))]);
      return [];
    });
    for (const address of [r, a.address]) bench.memory.protect(address);
    bench.run(r, a.address);
    proveSame(calls, [[r, a.address, N]]);
  },
};

export const INVERSION: Subject[] = [SECRET, SCALAR_INVERSE, PUBLIC];
