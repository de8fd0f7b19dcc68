/** How each field lays out its elements, and the bound that its operations take and give. */
import { power } from './logic/arithmetic.js';
import { type Condition, all, within } from './logic/condition.js';
import { input } from './logic/path.js';
import { type Term, fromDigits } from './logic/term.js';
import { at } from './machines/machine.js';
import type { Memory } from './machines/memory.js';

export const P = 2n ** 256n - 2n ** 32n - 977n;
export const N = 0xfffffffffffffffffffffffffffffffebaaedce6af48a03bbfd25e8cd0364141n;

/** The limbs of one element, the least significant first. */
export type Limbs = readonly Term[];

/** An `fe`, with an element in each lane, or an `fe_cell`, which has one lane. */
export interface Layout {
  readonly lanes: number;
  readonly size: number;
  /** Any element within the bound. In a run on an example, it has the value `example`, if that is given. */
  anyLimbs(example?: bigint): Limbs;
  inBound(limbs: Limbs): Condition;
  valueOf(limbs: Limbs): Term;
  write(memory: Memory, address: bigint, elements: readonly Limbs[]): void;
  read(memory: Memory, address: bigint): Limbs[];
}

export interface Field {
  readonly fe: Layout;
  readonly cell: Layout;
}

/** Unsigned limbs of `size` bytes, each worth 2^bits of the one before. A limb's lanes lie side by side. */
export function unsignedLimbs(lanes: number, size: number, bits: number, bounds: bigint[]): Field {
  const layout = (count: number): Layout => ({
    lanes: count,
    size: count * size * bounds.length,
    anyLimbs: (example) =>
      bounds.map((bound, i) => input(0n, bound - 1n, example && BigInt.asUintN(bits, example >> BigInt(i * bits)))),
    inBound: (limbs) => all(...bounds.map((bound, i) => within(at(limbs, i), 0n, bound - 1n))),
    valueOf: (limbs) => fromDigits(limbs, bits),
    write(memory, address, elements) {
      const words = bounds.flatMap((_, i) => elements.map((limbs) => at(limbs, i)));
      memory.storeAll(address, size, words);
    },
    read(memory, address) {
      const words = memory.loadAll(address, size, count * bounds.length);
      return Array.from({ length: count }, (_, lane) => words.filter((_, i) => i % count === lane));
    },
  });
  return { fe: layout(lanes), cell: layout(1) };
}

const times = (count: number, bound: bigint): bigint[] => Array<bigint>(count).fill(bound);

export const WIDE64 = unsignedLimbs(1, 8, 64, times(4, power(64)));
export const WASM = unsignedLimbs(1, 4, 29, times(9, power(29) + power(24)));
export const IFMA = unsignedLimbs(8, 8, 52, [...times(4, power(52)), power(48) + 63n]);
