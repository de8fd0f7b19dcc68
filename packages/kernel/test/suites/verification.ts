import { MAX_SLICE } from '@secp-kit/core/engine';
import { expect, it } from 'vitest';
import { Method, type CountingKernel } from '../../src/calls.js';
import { ALWAYS_COMBINED, SMALL_SIZES, WINDOW_SIZES, expectAllCombined, run } from '../support/batch.js';
import { FORGERIES } from '../support/cancelling.js';
import { INVALID, VALID } from '../support/edges.js';
import { COMBINABLE, ecdsa, known, pack, shifted, tweakCheck, type Item, type Known } from '../support/items.js';
import { LAMBDA, Random, range } from '../support/numbers.js';
import { lazy, mixedItems } from '../support/pool.js';

const random = new Random('verification');
const fresh = () => known(random.scalar());
const MAKERS = [...COMBINABLE, ecdsa];

/** 160 valid items, of every kind in turn. */
const family = (points: (index: number) => [key: Known, nonce: Known]) =>
  range(160).map((index) => MAKERS[index % MAKERS.length]!(...points(index), random.boundary()));

/** Batches whose points meet in the buckets: equal, opposite, or images of each other. */
const relatedBatches = lazy(() => {
  const [key, nonce] = [fresh(), fresh()];
  const images = [1n, LAMBDA, LAMBDA ** 2n].flatMap((factor) => [known(factor * key.log), known(-factor * key.log)]);
  const small = range(6, 1).flatMap((log) => [known(BigInt(log)), known(BigInt(-log))]);
  const keys = range(40).map(fresh);
  return Object.entries({
    'one item over and over': Array<Item>(160).fill(mixedItems(1)[0]!),
    'each item twice': [...mixedItems(80), ...mixedItems(80)],
    'one key': family(() => [key, fresh()]),
    'one R': family(() => [fresh(), nonce]),
    'R = P': family((index) => [keys[index % 40]!, keys[index % 40]!]),
    "each R another's P": family((index) => [keys[index % 40]!, keys[(index + 1) % 40]!]),
    'P, −P and their images': family(() => [random.pick(images), random.pick(images)]),
    'small multiples of G': family(() => [random.pick(small), random.pick(small)]),
    'boundary keys and nonces': family(() => [known(random.boundaryScalar()), known(random.boundaryScalar())]),
    'tweak 0': keys.map((each) => tweakCheck(each, known(each.y % 2n ? -each.log : each.log))),
  });
});

const everyKind = lazy(() => family(() => [fresh(), fresh()]));

const spoil = (items: readonly Item[], bad: readonly number[]) =>
  items.map((item, index) => (bad.includes(index) ? shifted(item, 1n) : item));

/** `thorough` adds cases that would take too long on a checked build. */
export function verificationSuite(kernel: CountingKernel, thorough: boolean) {
  it('accepts valid batches by the combined equation, at every size to 70 and every window', () => {
    for (const size of [...SMALL_SIZES, ...WINDOW_SIZES, ...(thorough ? [MAX_SLICE - 1, MAX_SLICE] : [])]) {
      expectAllCombined(kernel, mixedItems(size));
    }
  });

  it('verifies exactly without a seed, and names the one bad item, at every size to 70', () => {
    for (const size of thorough ? SMALL_SIZES.slice(1) : [...range(17, 1), 64, 65]) {
      const refused = [random.below(size)];
      const items = spoil(everyKind().slice(0, size), refused);
      expect(run(kernel, items, 'exact')).toEqual({ refused, combined: 0 });
      expect(run(kernel, items).refused).toEqual(refused);
    }
  });

  it.each(Object.entries(FORGERIES))('refuses errors that cancel %s', (_, forgeries) => {
    for (const { items, bad } of forgeries(thorough)) {
      expect(run(kernel, items).refused, `${items.length} items`).toEqual(bad);
    }
  });

  it('names every bad item, whether they are few or all', () => {
    const items = thorough ? [...mixedItems(1200), ...everyKind()] : everyKind();
    for (const oneIn of [100, 10, 2, 1]) {
      const bad = range(items.length).filter(() => random.below(oneIn) === 0);
      expect(run(kernel, spoil(items, bad)).refused).toEqual(bad);
    }
  });

  it('reports the methods that it reached', () => {
    const reached = (items: Item[], seed?: Uint8Array) => {
      const { methods } = kernel.trace(pack(items), seed, new Uint8Array(items.length));
      return Object.entries(Method).flatMap(([name, bit]) => (methods & bit && name !== 'lanes' ? [name] : []));
    };
    const seed = random.bytes(32);
    expect(reached(mixedItems(1), seed)).toEqual(['ladders']);
    expect(reached(mixedItems(300), seed)).toEqual(['pippenger']);
    expect(reached(mixedItems(300))).toContain('generatorSums');
    expect(reached(spoil(mixedItems(300), [0]), seed)).toEqual(expect.arrayContaining(['halving', 'subtraction']));
    expect(reached(spoil(mixedItems(300), range(300)), seed)).not.toContain('halving');
    expect(reached(Array<Item>(12).fill(mixedItems(1)[0]!), seed)).toEqual([
      ['ifma', 'avx512', 'avx2'].includes(kernel.unit ?? kernel.path) ? 'ladders' : 'strauss',
    ]);
  });

  it('is right where points repeat or cancel', () => {
    for (const [name, items] of relatedBatches()) {
      expectAllCombined(kernel, items, name);
      expectAllCombined(kernel, items.slice(0, 12), name);
      const bad = [random.below(items.length)];
      expect(run(kernel, spoil(items, bad)).refused, name).toEqual(bad);
      if (thorough) expect(run(kernel, spoil(items, bad), 'exact').refused, name).toEqual(bad);
    }
  });

  it('accepts each valid edge case, alone, side by side and combined', () => {
    for (const [name, item] of Object.entries(VALID)) expect(run(kernel, [item]).refused, name).toEqual([]);
    const items = [...Object.values(VALID), ...Object.values(VALID)];
    expect(run(kernel, items, 'exact').refused).toEqual([]);
    expectAllCombined(kernel, items);
  });

  it('refuses each invalid edge case, alone, side by side and as the one fault of a batch', () => {
    Object.entries(INVALID).forEach(([name, item], index) => {
      expect(run(kernel, [item]).refused, name).toEqual([0]);
      const items = mixedItems(ALWAYS_COMBINED).toSpliced(index % ALWAYS_COMBINED, 0, item);
      expect(run(kernel, items).refused, name).toEqual([index % ALWAYS_COMBINED]);
    });
    // These share their keys with the valid ones, so nothing learnt from one record may carry over to another.
    const [valid, invalid] = [Object.values(VALID), Object.values(INVALID)];
    for (const mode of ['seeded', 'exact'] as const) {
      expect(run(kernel, [...valid, ...invalid], mode).refused).toEqual(range(invalid.length, valid.length));
      expect(run(kernel, [...invalid, ...valid], mode).refused).toEqual(range(invalid.length));
    }
  });
}
