import { expect } from 'vitest';
import type { CountingKernel } from '../../src/calls.js';
import { isCombinable, pack, type Item } from './items.js';
import { Random, range } from './numbers.js';

/** From this many valid items up, every path must use its combined equation. */
export const ALWAYS_COMBINED = 48;

/** Every size around the lane count and the cut-offs. */
export const SMALL_SIZES = range(71);

/** With the small sizes, these reach every window that the kernel chooses. layers.test.ts holds them to that. */
export const WINDOW_SIZES = [100, 150, 257, 513, 1300];

const seeds = new Random('seeds');

export function run(kernel: CountingKernel, items: readonly Item[], mode: 'seeded' | 'exact' = 'seeded') {
  const verdicts = new Uint8Array(items.length).fill(0xee);
  const combined = kernel.verify(pack(items), mode === 'seeded' ? seeds.bytes(32) : undefined, verdicts);
  expect(verdicts.every((verdict) => verdict <= 1)).toBe(true);
  return { refused: range(items.length).filter((index) => verdicts[index] === 0), combined };
}

/** The exact routine would hide an equation that always fails, so this also asks which of the two accepted. */
export function expectAllCombined(kernel: CountingKernel, items: readonly Item[], label = `${items.length} items`) {
  const { refused, combined } = run(kernel, items);
  expect(refused, label).toEqual([]);
  const combinable = items.filter(isCombinable).length;
  expect(combinable >= ALWAYS_COMBINED ? [combinable] : [0, combinable], label).toContain(combined);
}
