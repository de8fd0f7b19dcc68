/** Random operands, in the various forms that a word takes during a proof. */
import { power } from '../logic/arithmetic.js';
import { ProofFailure, input, runExample } from '../logic/path.js';
import { type Random, edgyBetween } from '../logic/random.js';
import { type Term, add, scale } from '../logic/term.js';

/** Often small, since many operands are counts or indices. */
export const anyValue = (random: Random, bits: number): bigint =>
  BigInt.asUintN(bits, random(2) ? edgyBetween(random, 0n, power(bits) - 1n) : random(Number(random(3))));

/** A term that stands for this word in the running example. */
export function disguise(random: Random, value: bigint, bits: number): Term {
  const [cut, wraps] = [random(16) % BigInt(bits), (random(2) - 2n) * power(bits)];
  const low = BigInt.asUintN(Number(cut), value);
  const forms = [
    () => value + wraps,
    () => input(0n, power(bits) - 1n, value),
    () => input(-power(bits - 1), power(bits - 1) - 1n, BigInt.asIntN(bits, value)),
    () => input(-power(bits + 1), power(bits + 1), value + wraps),
    () => input(value - random(Number(cut)), value + random(Number(cut)), value),
    () => add(value, scale(input(0n, 1n, 0n), random(bits) - value)),
    () => add(input(0n, (1n << cut) - 1n, low), scale(input(0n, power(bits) >> cut, value >> cut), 1n << cut)),
    () =>
      value < 256n
        ? add(...[...Array(8).keys()].map((i) => scale(input(0n, 1n, (value >> BigInt(i)) & 1n), power(i))))
        : value,
  ];
  return forms[Number(random(3))]?.() ?? value;
}

/** The results of `count` runs on examples. Runs that the model refuses, as it does an overflow, are left out. */
export function collect<Sample>(name: string, count: number, random: Random, run: () => Sample): Sample[] {
  const samples: Sample[] = [];
  for (let tries = 0; samples.length < count; tries++) {
    try {
      runExample(() => samples.push(run()), random);
    } catch (error) {
      if (!(error instanceof ProofFailure) || tries > 200 * count)
        throw new Error(`No sample of ${name}`, { cause: error });
    }
  }
  return samples;
}
