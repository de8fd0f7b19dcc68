/**
 * The public layer's division steps, which take several at once. With T = 2^(steps taken), its loop keeps
 * rows·(f₀, g₀) ≡ T·(f, g), a determinant of T, an odd f, and rows of size T at most. The second row may run ahead by
 * the low zeros of g, which the next round shifts out. Each half of a round is proved on its own.
 */
import { multiply, power, signOfProduct } from '../logic/arithmetic.js';
import { all, atMost, equal, less, within } from '../logic/condition.js';
import { assume, choose, decide, endPath, input, valueOf } from '../logic/path.js';
import { prove, proveCongruent, proveEqual, proveFrom } from '../logic/prove.js';
import { type Term, add, exampleOf, scale, subtract } from '../logic/term.js';
import { signed, unsigned } from '../logic/words.js';
import type { Locals } from '../machines/machine.js';
import type { Bench, Subject } from '../subject.js';
import { isUnit } from '../targets.js';
import { type Matrix, type Row, identity, isNear, product, proveMatrix, times } from './division-steps.js';

const ETA_BOUND = power(20);

interface State {
  readonly f: Term;
  readonly g: Term;
  readonly rows: Matrix;
  readonly scale: Term;
  readonly left: Term;
}

const sumsOf = ([x, y]: Row): Term[] => [add(x, y), subtract(x, y)];
const isWithin = (row: Row, bound: Term) => all(...sumsOf(row).map((sum) => isNear(sum, bound)));

function anyRow(bound: Term): Row {
  const anyEntry = () => input(-power(128), power(128), (exampleOf(bound) / 2n) * exampleOf(input(-1n, 1n)));
  const row = [anyEntry(), anyEntry()] as const;
  assume(isWithin(row, bound));
  return row;
}

/** Any odd word. Its last two bits get paths of their own, which lets algebra see that f² ≡ 1 mod 8. */
const anyOdd = (bits: number): Term => add(scale(input(0n, power(bits - 2) - 1n), 4n), choose([1n, 3n]));

const variablesOf = ({ f, g, rows: [[u, v], [q, r]] }: State) => Object.entries({ f, g, u, v, q, r });

function write({ memory, target }: Bench, locals: Locals, state: State): void {
  for (const [name, value] of variablesOf(state)) memory.store(locals(name), target.wordBits / 8, value);
  memory.store(locals('left'), 4, state.left);
}

function proveHolds({ memory, target: { wordBits } }: Bench, locals: Locals, state: State): void {
  for (const [name, value] of variablesOf(state)) {
    proveCongruent(memory.load(locals(name), wordBits / 8), value, power(wordBits), `${name} is as expected`);
  }
  proveCongruent(memory.load(locals('left'), 4), state.left, power(32), 'the steps are counted');
}

/** `after` has the rows step·before.rows, and is exact and has the right determinant if `before` is and has. */
function proveExact(before: State, step: Matrix, after: State, growth: bigint): void {
  const [f0, g0] = [input(0n, power(64)), input(0n, power(64))];
  const errors = ({ rows, f, g, scale }: State): Row => [
    subtract(times(rows[0], f0, g0), multiply(scale, f)),
    subtract(times(rows[1], f0, g0), multiply(scale, g)),
  ];
  const [[a, b], [c, d]] = step;
  proveEqual(errors(after)[0], times(step[0], ...errors(before)), 'the first row stays exact');
  proveEqual(errors(after)[1], times(step[1], ...errors(before)), 'the second row stays exact');
  proveEqual(subtract(multiply(a, d), multiply(b, c)), growth, 'the determinant grows with T');
}

/** From the top of the loop to the test of `left`: the zeros of g are shifted out. */
function proveShift(bench: Bench, run: () => bigint): void {
  const { wordBits } = bench.target;
  const left = Number(valueOf(input(1n, BigInt(wordBits - 2))));
  const zeros = Number(valueOf(input(0n, BigInt(left))));
  const growth = power(zeros);
  const g =
    zeros === left
      ? input(0n, power(wordBits - zeros) - 1n)
      : add(scale(input(0n, power(wordBits - zeros - 1) - 1n), 2n), 1n);
  const size = input(1n, power(62));
  const rows = [anyRow(size), anyRow(scale(size, growth))] as const;
  const before = { f: input(0n, power(wordBits)), g: scale(g, growth), rows, scale: size, left: BigInt(left) };
  const step: Matrix = [[growth, 0n], [0n, 1n]]; // prettier-ignore
  const after = { f: before.f, g, rows: product(step, rows), scale: scale(size, growth), left: BigInt(left - zeros) };
  if (zeros === left) {
    // Neither depends on `left`, so once for each count of zeros is enough.
    proveExact(before, step, after, growth);
    prove(all(...after.rows.map((row) => isWithin(row, after.scale))), 'the rows stay small');
  }
  bench.machine.atLoop(bench.routine, 0, (locals) => write(bench, locals, before));
  bench.machine.atLabel(bench.routine, 'if.end', (locals) => {
    prove(less(0n, after.left), 'the loop ends after its last step');
    proveHolds(bench, locals, after);
    endPath();
  });
  proveMatrix(bench, run(), after.rows);
  prove(equal(after.left, 0n), 'the loop does not end early');
}

/** From there to the top again: f and g may swap, and a multiple of f clears some low bits of g. */
function proveElimination(bench: Bench, run: () => bigint, eta: bigint, start: { f: Term; g: Term }): void {
  const { memory, target } = bench;
  const [size, steps, delta] = [input(1n, power(62)), BigInt(target.wordBits - 2), input(-ETA_BOUND, ETA_BOUND)];
  const [f, g, rows] = [anyOdd(target.wordBits), anyOdd(target.wordBits), [anyRow(size), anyRow(size)] as const];
  const before = { f, g, rows, scale: size, left: input(1n, steps) };
  const swap: Matrix = decide(less(delta, 0n)) ? [[0n, 1n], [-1n, 0n]] : identity(1n); // prettier-ignore
  bench.machine.atLabel(bench.routine, 'if.end', (locals) => {
    write(bench, locals, before);
    memory.store(eta, 4, delta);
  });
  bench.machine.atLoop(bench.routine, 0, (locals, round) => {
    if (round === 0) {
      proveHolds(bench, locals, { ...start, rows: identity(1n), scale: 1n, left: steps });
      write(bench, locals, { ...before, g: 1n, left: steps }); // Any state that leads straight to the second half.
      return;
    }
    const bits = valueOf(signed(memory.load(locals('bits'), 4), 32));
    const multiple = unsigned(memory.load(locals('multiple'), target.wordBits / 8), target.wordBits);
    const step = product([[1n, 0n], [multiple, 1n]], swap); // prettier-ignore
    const after = { ...before, f: times(step[0], f, g), g: times(step[1], f, g), rows: product(step, rows) };
    proveHolds(bench, locals, after);
    proveExact(before, step, after, 1n);
    prove(within(bits, 1n, before.left), 'it clears no more bits than steps are left');
    proveCongruent(after.g, 0n, 1n << bits, 'the low bits of g are cleared');

    const [kept, added] = product(swap, rows);
    const [limit, premises] = [
      (1n << bits) - 1n,
      [kept, added].map((row) => prove(isWithin(row, size), 'a row is small')),
    ];
    premises.push(
      prove(atMost(multiple, limit), 'the multiple is small'),
      signOfProduct(subtract(limit, multiple), size),
    );
    for (const sum of sumsOf(kept))
      premises.push(...[add, subtract].map((join) => signOfProduct(multiple, join(size, sum))));
    proveFrom(premises, isWithin(after.rows[1], scale(size, 1n << bits)), 'the second row runs ahead no further');
    endPath();
  });
  run();
  prove(equal(0n, 1n), 'the loop does not end early');
}

export const VARIABLE_STEPS: Subject = {
  routine: 'next_steps',
  statement: 'its matrix has small rows and the determinant 2^STEP_BITS, and makes f and g divisible by that',
  appliesTo: isUnit,
  prove: (bench: Bench): void => {
    const [matrix, eta] = [
      bench.memory.allocate(bench.target.wordBits / 2),
      bench.memory.create(4, [input(-ETA_BOUND, ETA_BOUND)]),
    ];
    const start = { f: input(0n, power(64)), g: input(0n, power(64)) };
    const run = () => {
      bench.run(matrix, eta, start.f, start.g);
      return matrix;
    };
    if (choose([true, false])) proveShift(bench, run);
    else proveElimination(bench, run, eta, start);
  },
};
