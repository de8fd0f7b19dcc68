import { expect, it } from 'vitest';
import type { CountingKernel } from '../../src/calls.js';
import { run } from '../support/batch.js';
import { INVALID, RECOVERIES, VALID } from '../support/edges.js';
import { ecdsa, known, pack, schnorr, uncompressed, type Item } from '../support/items.js';
import { Random, range, toBytes, toHex } from '../support/numbers.js';

const random = new Random('few');
const signature = (make: typeof ecdsa) => make(known(random.scalar()), known(random.scalar()), random.scalar());
const NEIGHBORS = [signature(ecdsa), signature(schnorr)];

/** Every place in a slice of two or three, as its size and the index in it. */
const PLACES = [2, 3].flatMap((size) => range(size).map((at) => [size, at] as const));

/** Slices that are too small to give each lane of the ifma path an item. One item alone is in the other suites. */
export function fewSuite(kernel: CountingKernel, thorough: boolean) {
  const placesOf = (index: number) => (thorough ? PLACES : [PLACES[index % PLACES.length]!]);

  it('gives each edge case its own verdict in a slice of two or three', () => {
    [...Object.entries(VALID), ...Object.entries(INVALID)].forEach(([name, item], index) => {
      for (const [size, at] of placesOf(index)) {
        const items = NEIGHBORS.slice(0, size - 1).toSpliced(at, 0, item);
        expect(run(kernel, items).refused, name).toEqual(name in VALID ? [] : [at]);
      }
    });
  });

  it('recovers in a slice of two or three what it recovers alone', () => {
    function keysOf(items: Item[]) {
      const points = Buffer.alloc(65 * items.length, 0xee);
      kernel.recover(pack(items), points);
      return items.map((_, at) => points.toString('hex', 65 * at, 65 * at + 65));
    }
    for (const size of thorough ? [2, 3] : [3]) {
      const items = RECOVERIES.filter((_, index) => thorough || index % 4 === 0);
      const slices = range(Math.ceil(items.length / size)).map((i) => items.slice(i * size, (i + 1) * size));
      expect(slices.flatMap(keysOf)).toEqual(items.flatMap((item) => keysOf([item])));
    }
  });

  it('multiplies a point by tweaks on both sides of 2^128', () => {
    const key = known(random.scalar());
    const coordinates = ({ x, y }: typeof key) => uncompressed(x, y).subarray(1);
    for (const tweak of [-1n, 0n, 1n].map((step) => 2n ** 128n + step)) {
      const product = kernel.pointMultiply(coordinates(key), toBytes(tweak));
      expect(toHex(product)).toBe(toHex(coordinates(known(key.log * tweak))));
    }
  });
}
