/** The split of a scalar k into halves of 128 bits, with k ≡ k₀ + k₁·λ mod n. */
import { N } from '../fields.js';
import { divide, multiply, power } from '../logic/arithmetic.js';
import { within } from '../logic/condition.js';
import { valueOf } from '../logic/path.js';
import { prove, proveCongruent, proveFrom } from '../logic/prove.js';
import { type Term, add, scale, subtract } from '../logic/term.js';
import { at } from '../machines/machine.js';
import type { Bench, Subject } from '../subject.js';
import { assumeScalarOperation } from './scalar.js';

const LAMBDA = 0x5363ad4cc05c30e0a5261c028812645a122e22ea20816678df02967c1b23bd72n;

/** These two only guide the proof. If the code used others, the proof would fail. */
const A = 0x3086d221a7d46bcde86c90e49284eb15n;
const B = 0xe4437ed6010e88286f547fa90abfe4c3n;

const HALF_BOUND = (64n << 128n) / 100n;

const rounding = (routine: string): Subject => ({
  routine,
  statement: 'r = k·ratio / 2^384, to the nearest',
  prove(bench) {
    const [r, k, ratio] = [bench.memory.allocate(32), bench.anyNumber(), bench.anyNumber()];
    bench.machine.replace('number_mul', ([product = 0n], original) => {
      original();
      // The same words, but reduced, which spares the solver from following their wrapping.
      bench.memory.storeAll(valueOf(product), bench.target.wordBits / 8, bench.readWords(valueOf(product), 512));
      return [];
    });
    bench.run(r, k.address, ratio.address);
    const error = subtract(multiply(k.value, ratio.value), scale(bench.readNumber(r), power(384)));
    prove(within(error, -power(383), power(383) - 1n), 'r is the nearest');
  },
});

/** Stands in for a routine that was proved with `rounding`. Its calls add what they took and gave to the list. */
function assumeRounding(bench: Bench, routine: string): { k: Term; quotient: Term }[] {
  const calls: { k: Term; quotient: Term }[] = [];
  bench.machine.replace(routine, ([r = 0n, ...inputs]) => {
    const [k = 0n, ratio = 0n] = inputs.map((address) => bench.readNumber(valueOf(address)));
    const { quotient } = divide(add(multiply(k, ratio), power(383)), 384);
    bench.writeNumber(valueOf(r), quotient);
    calls.push({ k, quotient });
    return [];
  });
  return calls;
}

/** (k, 0) less c₁·(A, −B) and c₂·(A + B, A), two pairs that stand for zero. */
const exactHalves = (k: Term, [c1 = 0n, c2 = 0n]: Term[]): [Term, Term] => [
  subtract(k, add(scale(c1, A), scale(c2, A + B))),
  subtract(scale(c1, B), scale(c2, A)),
];

/** The code works mod 2^256. Numbers that are congruent and close together are equal. */
function proveHalf(actual: Term, exact: Term, bound: bigint): void {
  const isSmall = prove(within(exact, 1n - bound, bound - 1n), 'a half is within its bound');
  const fits = prove(within(actual, -power(255), power(256) - power(129)), 'a half has the right sign');
  proveCongruent(actual, exact, power(256), 'a half is right mod 2^256');
  proveFrom([isSmall, fits], within(subtract(actual, exact), 1n - power(256), power(256) - 1n), 'a half is right');
}

const SECRET_SPLIT: Subject = {
  routine: 'secret_split',
  statement: 'each half is 2^129 + hᵢ with |hᵢ| < 0.64·2^128, and k ≡ (2h₀ + 1) + (2h₁ + 1)·λ mod n',
  prove(bench) {
    const [r, k] = [bench.memory.allocate(64), bench.anyNumber(N)];
    assumeScalarOperation(bench, 'secret_scalar_add', (a, b) => add(a, b));
    assumeScalarOperation(bench, 'secret_scalar_mul', multiply);
    const calls = assumeRounding(bench, 'secret_quotient');
    bench.run(r, k.address);
    const halves = exactHalves(
      at(calls, 0).k,
      calls.map(({ quotient }) => quotient),
    );
    halves.forEach((half, i) =>
      proveHalf(subtract(bench.readNumber(r + BigInt(32 * i)), power(129)), half, HALF_BOUND),
    );
    const [m0 = 0n, m1 = 0n] = halves.map((half) => add(scale(half, 2n), 1n));
    proveCongruent(add(m0, scale(m1, LAMBDA)), k.value, N, 'the halves add up to k');
  },
};

const PUBLIC_SPLIT: Subject = {
  routine: 'scalar_split',
  statement: 'k ≡ k₀ + k₁·λ mod n, where both halves are under 0.64·2^128 in size, or else k₀ = k < 2^128',
  prove(bench) {
    const size = 32 + bench.target.wordBits / 8;
    const [r, k] = [bench.memory.allocate(2 * size), bench.anyNumber(N)];
    const calls = assumeRounding(bench, 'scale_and_round');
    bench.run(r, k.address);
    const halves = exactHalves(
      k.value,
      calls.map(({ quotient }) => quotient),
    );
    halves.forEach((half, i) => {
      const address = r + BigInt(size * i);
      const sign = at([1n, -1n], Number(valueOf(at(bench.memory.loadAll(address + 32n, 1, 1), 0))));
      proveHalf(scale(bench.readNumber(address), sign), half, calls.length > 0 ? HALF_BOUND : power(128));
    });
    proveCongruent(add(halves[0], scale(halves[1], LAMBDA)), k.value, N, 'the halves add up to k');
  },
};

export const SPLIT: Subject[] = [rounding('secret_quotient'), SECRET_SPLIT, rounding('scale_and_round'), PUBLIC_SPLIT];
