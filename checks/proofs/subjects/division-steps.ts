/**
 * The secret layer's division steps, which work on the low words of f and g alone. They are compared, step by step,
 * with Bernstein and Yang's definition on the whole numbers.
 */
import { divide, multiply, power, signOfProduct } from '../logic/arithmetic.js';
import { type Condition, all, atMost, equal, less, within } from '../logic/condition.js';
import { assume, choose, decide, endPath, input, valueOf } from '../logic/path.js';
import { prove, proveCongruent, proveEqual, proveFrom } from '../logic/prove.js';
import { type Term, add, exampleOf, scale, subtract } from '../logic/term.js';
import { unsigned } from '../logic/words.js';
import { at } from '../machines/machine.js';
import type { Bench, Subject } from '../subject.js';

export const RUN_STEPS = 30;

/** The factors of f and g in one of the two numbers that they become. */
export type Row = readonly [Term, Term];
export type Matrix = readonly [Row, Row];

/** After i steps from (f₀, g₀), the rows times (f₀, g₀) are 2^i·(f, g). `zeta` is −(δ + ½). */
interface State {
  readonly f: Term;
  readonly g: Term;
  readonly zeta: Term;
  readonly rows: Matrix;
}

export const times = ([x, y]: Row, f: Term, g: Term): Term => add(multiply(x, f), multiply(y, g));

export const identity = (factor: bigint): Matrix => [
  [factor, 0n],
  [0n, factor],
];

export const product = ([first, second]: Matrix, [[u, v], [q, r]]: Matrix): Matrix => [
  [times(first, u, q), times(first, v, r)],
  [times(second, u, q), times(second, v, r)],
];

/** |x| + |y| ≤ 2^bits. */
export const isSmall = ([x, y]: Row, bits: number): Condition =>
  all(...[add(x, y), subtract(x, y)].map((sum) => within(sum, -power(bits), power(bits))));

/** Any matrix whose rows are small. */
export function anyMatrix(bits: number): Matrix {
  const anyRow = (): Row => {
    const x = input(-power(bits), power(bits));
    const room = power(bits) - (exampleOf(x) < 0n ? -exampleOf(x) : exampleOf(x));
    const row = [x, input(-power(bits), power(bits), exampleOf(input(-1n, 1n)) * room)] as const;
    assume(isSmall(row, bits));
    return row;
  };
  return [anyRow(), anyRow()];
}

export function writeMatrix({ memory, target }: Bench, address: Term, matrix: Matrix): void {
  memory.storeAll(valueOf(address), target.wordBits / 8, matrix.flat());
}

export function proveMatrix({ memory, target: { wordBits } }: Bench, address: bigint, expected: Matrix): void {
  expected.flat().forEach((entry, i) => {
    const word = memory.load(address + BigInt((i * wordBits) / 8), wordBits / 8);
    proveCongruent(word, entry, power(wordBits), 'the matrix is that of the steps');
  });
}

/** The definition of a step: the matrix that takes (f, g) to twice their next values, and the next zeta. */
function divisionStep({ g, zeta }: State): { step: Matrix; zeta: Term } {
  const keepF: Row = [2n, 0n];
  if (valueOf(unsigned(g, 1)) === 0n) return { step: [keepF, [0n, 1n]], zeta: add(zeta, -1n) };
  if (!decide(less(zeta, 0n))) return { step: [keepF, [1n, 1n]], zeta: add(zeta, -1n) };
  return { step: [[0n, 2n], [-1n, 1n]], zeta: subtract(-2n, zeta) }; // prettier-ignore
}

const NUMBER_BOUND = power(256);
export const ZETA_BOUND = power(20);

/** Any f and g, where f is odd, and any zeta that has moved no further than so many steps can take it. */
function anyState(rows: Matrix, zetaBound: Term): State {
  const f = add(scale(input(-NUMBER_BOUND / 2n, NUMBER_BOUND / 2n - 1n), 2n), 1n);
  const zeta = input(-2n * ZETA_BOUND, 2n * ZETA_BOUND, exampleOf(input(-1n, 1n)));
  assume(isNear(zeta, zetaBound));
  return { f, g: input(-NUMBER_BOUND, NUMBER_BOUND), zeta, rows };
}

export const isNear = (zeta: Term, bound: Term): Condition => within(zeta, scale(bound, -1n), bound);

/** Any word whose low `bits` bits are those of x. */
const withLowBits = (x: Term, bits: number): Term => add(x, scale(input(0n, power(64)), power(bits)));

/** How many low bits of f and g are right when each run of a batch starts. */
const precisionsOf = ({ target }: Bench): number[] => (target.wordBits === 64 ? [62, 32] : [30]);

/** Proves that the words hold zeta, and the low bits of f and g. */
function proveWords({ target }: Bench, [f = 0n, g = 0n, zeta = 0n]: Term[], state: State, bits: number): void {
  proveCongruent(f, state.f, power(bits), 'the low bits of f are right');
  proveCongruent(g, state.g, power(bits), 'the low bits of g are right');
  proveCongruent(zeta, state.zeta, power(target.wordBits), 'zeta is right');
}

const wordsFor = ({ f, g, zeta }: State, bits: number): Term[] => [withLowBits(f, bits), withLowBits(g, bits), zeta];

/** Takes one step by the definition, and proves that this keeps the invariant. */
function advance(state: State, done: number, zetaBound: Term): State {
  const { step, zeta } = divisionStep(state);
  const [f = 0n, g = 0n] = step.map((row) => divide(times(row, state.f, state.g), 1).quotient);
  const next = { f, g, zeta, rows: product(step, state.rows) };
  const [f0, g0] = [input(-NUMBER_BOUND, NUMBER_BOUND), input(-NUMBER_BOUND, NUMBER_BOUND)];
  const errors = ({ rows, f, g }: State, steps: number): Row => [
    subtract(times(rows[0], f0, g0), scale(f, power(steps))),
    subtract(times(rows[1], f0, g0), scale(g, power(steps))),
  ];
  errors(next, done + 1).forEach((error, i) => {
    proveEqual(error, times(at(step, i), ...errors(state, done)), 'the rows stay exact if they were');
  });
  prove(all(...next.rows.map((row) => isSmall(row, done + 1))), 'the rows stay small');
  prove(all(isNear(f, NUMBER_BOUND), isNear(g, NUMBER_BOUND), equal(unsigned(f, 1), 1n)), 'f and g stay in range');
  prove(isNear(zeta, add(zetaBound, 1n)), 'zeta moves by one at most');
  return next;
}

const RUN: Subject = {
  routine: 'run_steps',
  statement: `it takes ${RUN_STEPS} division steps as they are defined, and gives their matrix, whose rows are small`,
  prove(bench) {
    const { memory, target } = bench;
    const [size, precision] = [target.wordBits / 8, choose(precisionsOf(bench))];
    const done = choose([...Array(RUN_STEPS + 1).keys()]);
    const zetaBound = input(1n, ZETA_BOUND + BigInt(RUN_STEPS));
    const packed = ([x, y]: Row) => add(x, scale(y, power(32)));
    let state = anyState(identity(1n), zetaBound);
    const [matrix, words] = [memory.allocate(4 * size), bench.createWords(wordsFor(state, precision))];

    bench.machine.atLoop('run_steps', 0, (locals, round) => {
      const [scalars, rows] = [['f', 'g', 'zeta'].map(locals), ['f_row', 'g_row'].map(locals)];
      const steps = round === 0 ? 0 : done + 1;
      if (round > 0) state = advance(state, done, zetaBound);
      proveWords(
        bench,
        scalars.map((address) => memory.load(address, size)),
        state,
        Math.max(precision - steps, 0),
      );
      rows.forEach((address, i) => {
        proveCongruent(memory.load(address, 8), packed(at(state.rows, i)), power(64), 'a packed row is right');
      });
      prove(
        all(equal(memory.load(locals('i'), 4), BigInt(steps)), atMost(BigInt(steps), BigInt(RUN_STEPS))),
        'the count is right',
      );
      if (round > 0) endPath();

      // The invariant holds at the start. Go on from any state in which it holds.
      state = anyState(anyMatrix(done), zetaBound);
      wordsFor(state, precision - done).forEach((word, i) => memory.store(at(scalars, i), size, word));
      state.rows.forEach((row, i) => memory.store(at(rows, i), 8, packed(row)));
      memory.store(locals('i'), 4, BigInt(done));
      divisionStep(state); // Splits into the cases of a step before the code does.
    });
    bench.run(matrix, words);
    prove(equal(BigInt(done), BigInt(RUN_STEPS)), 'the loop does not end early');
    proveMatrix(bench, matrix, state.rows);
    proveWords(bench, bench.readWords(words, 3 * target.wordBits), state, precision - RUN_STEPS);
  },
};

const BATCH: Subject = {
  routine: 'fixed_steps',
  statement: 'its runs follow one another, and it gives the product of their matrices, scaled, whose rows are small',
  prove(bench) {
    const { memory, target } = bench;
    const [size, bits, precisions] = [target.wordBits / 8, target.wordBits - 2, precisionsOf(bench)];
    let [runs, rows] = [0, identity(power(bits - precisions.length * RUN_STEPS))];
    const [matrix, words] = [memory.allocate(4 * size), memory.allocate(3 * size)];
    const stateNow = () => bench.readWords(words, 3 * target.wordBits);
    let left = stateNow();
    const proveUntouched = () =>
      prove(all(...stateNow().map((word, i) => equal(word, at(left, i)))), 'only runs change the state');

    bench.machine.replace('run_steps', ([result = 0n, state = 0n]) => {
      prove(equal(state, words), 'a run goes on from the last');
      proveUntouched();
      const run = anyMatrix(RUN_STEPS);
      writeMatrix(bench, result, run);
      memory.storeAll(words, size, (left = left.map(() => input(0n, power(target.wordBits) - 1n))));
      const before = bits - (precisions.length - runs++) * RUN_STEPS;
      const next = product(run, rows);
      run.forEach((row, i) => {
        for (const sign of [1n, -1n]) {
          const sums = rows.map(([x, y]) => add(x, scale(y, sign)));
          proveSmallSum(row, RUN_STEPS, sums, power(before));
        }
        prove(isSmall(at(next, i), before + RUN_STEPS), 'the rows stay small');
      });
      rows = next;
      return [];
    });
    bench.run(matrix, words);
    prove(equal(BigInt(runs), BigInt(precisions.length)), 'it makes as many runs as a limb has room for');
    proveUntouched();
    proveMatrix(bench, matrix, rows);
  },
};

/** Proves |x·a + y·b| ≤ 2^bits·bound, for a small row (x, y), and an a and a b that are at most `bound` in size. */
export function proveSmallSum(row: Row, bits: number, [a = 0n, b = 0n]: readonly Term[], bound: bigint): Condition {
  const premises = [isSmall(row, bits), isNear(a, bound), isNear(b, bound)].map((x) => prove(x, 'a factor is small'));
  const signs = [a, b].flatMap((factor, i) =>
    [1n, -1n].map((sign) => signOfProduct(at(row, i), add(bound, scale(factor, sign)))),
  );
  return proveFrom(
    [...premises, ...signs],
    isNear(times(row, a, b), bound << BigInt(bits)),
    'a sum of products is small',
  );
}

export const DIVISION_STEPS: Subject[] = [RUN, BATCH];
