/** Repeatable random numbers, for examples and for comparing the prover's models with real execution. */
import { createHash } from 'node:crypto';

/** Gives a number of so many bits. */
export type Random = (bits: number) => bigint;

export function seeded(seed: string): Random {
  let [count, pool] = [0, ''];
  return (bits) => {
    const length = (bits >> 2) + 1;
    while (pool.length < length) {
      pool += createHash('shake256', { outputLength: 1024 }).update(`${seed} ${count++}`).digest('hex');
    }
    const digits = pool.slice(0, length);
    pool = pool.slice(length);
    return BigInt.asUintN(bits, BigInt(`0x${digits}`));
  };
}

export const bitLength = (x: bigint): number => (x === 0n ? 0 : x.toString(2).length);

/** A number from `low` to `high`, which is often near an end, zero or a power of two, since carries hide there. */
export function edgyBetween(random: Random, low: bigint, high: bigint): bigint {
  const bits = bitLength(high - low);
  const small = random(Number(random(3)));
  const power = 1n << (random(16) % BigInt(bits + 1));
  const edge = [low, high, low + small, high - small, small, -small, power, power - 1n][Number(random(4))];
  return edge !== undefined && edge >= low && edge <= high ? edge : low + (random(bits + 8) % (high - low + 1n));
}
