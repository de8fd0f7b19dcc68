import { provider as pure } from '@secp-kit/backend-pure';
import type { Secp256k1Options } from '@secp-kit/core';
import type { Engine } from '@secp-kit/core/engine';
import { expect, test, vi } from 'vitest';
import { badIn, batchOf, type Item, numberOf, schnorrOffBy, thirdParty } from './fixtures.js';

const items = [schnorrOffBy(0, 0n), schnorrOffBy(1, 0n), schnorrOffBy(2, 0n, new Uint8Array(99)), schnorrOffBy(3, 0n)];
const fixedSeed = { randomBytes: (length: number) => new Uint8Array(length) };

/** Verifies on noble, and tells what the batch equation was given and what it answered. */
function observe(batch: readonly Item[], options?: Secp256k1Options) {
  const sumIsInfinity = vi.fn<NonNullable<Engine['sumIsInfinity']>>((terms) => pure.load().sumIsInfinity!(terms));
  const bad = badIn(batchOf(thirdParty({ sumIsInfinity }, pure).get(options), batch).verify());
  const terms = sumIsInfinity.mock.calls.flatMap(([sum]) => sum.slice(0, -1));
  const weights = terms.filter((_, i) => i % 2 === 0).map(({ scalar }) => numberOf(scalar));
  return { bad, weights, answers: sumIsInfinity.mock.results.map(({ value }) => value as boolean) };
}

test('valid items pass the equation itself, and not the loop behind it', () => {
  expect(observe(items)).toMatchObject({ bad: [], answers: [true] });
});

test('duplicates, and one key for all, pass the equation', () => {
  expect(observe([items[0]!, items[0]!, items[0]!, schnorrOffBy(0, 0n, new Uint8Array(0))])).toMatchObject({
    bad: [],
    answers: [true],
  });
});

test('a cancelling pair fails the equation, even with a seed that is known', () => {
  const pair = [schnorrOffBy(4, 9n), schnorrOffBy(5, -9n)];
  expect(observe([...items, ...pair], fixedSeed)).toMatchObject({ bad: [4, 5], answers: [false] });
});

test('weights span 128 bits, and are new for each item and each verification', () => {
  const weights = [1, 2, 3, 4].flatMap(() => observe(items).weights);
  expect(new Set(weights).size).toBe(16);
  expect(weights.reduce((bits, weight) => bits | weight) >> 124n).toBeGreaterThanOrEqual(8n);
});

test("under a fixed seed, every weight depends on another item's s", () => {
  const [before, again] = [observe(items, fixedSeed).weights, observe(items, fixedSeed).weights];
  const after = observe(items.with(3, schnorrOffBy(3, 1n)), fixedSeed).weights;
  expect(again).toEqual(before);
  expect(new Set([...before, ...after]).size).toBe(8);
});

test('without randomness, each item is verified exactly', () => {
  const randomBytes = () => {
    throw new Error('No entropy.');
  };
  expect(observe([...items, schnorrOffBy(4, 1n)], { randomBytes })).toMatchObject({ bad: [4], answers: [] });
});
