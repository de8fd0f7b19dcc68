import { MAX_SLICE } from '@secp-kit/core/engine';
import { expect, it } from 'vitest';
import type { CountingKernel } from '../../src/calls.js';
import { known, uncompressed, type Known } from '../support/items.js';
import { Fn, LAMBDA, MAX_256, N, P, Random, range, toBytes, toHex } from '../support/numbers.js';
import { lazy } from '../support/pool.js';
import { lift } from '../support/reference.js';

const random = new Random('points');
const sec1 = ({ x, y }: Known) => uncompressed(x, y);
const coordinates = (point: Known) => sec1(point).subarray(1);
const shown = (bytes: Uint8Array | undefined) => bytes && toHex(bytes);
const expected = (log: bigint) => (log % N === 0n ? undefined : toHex(coordinates(known(log))));

/** Keys that are entries of the generator's table, or sums of a few, meet an equal or opposite point on the way. */
const tweakCases = lazy(() =>
  [random.scalar(), 1n, N - 1n, N - 5n, 2n ** 90n, N - 2n ** 90n - 3n].map((log, index) => {
    const edges = [0n, 1n, 3n, 5n, log, N - log, N - 1n, N, MAX_256, 2n ** 90n, 2n ** 200n + 5n, 2n ** 200n + 1n];
    const tweaks = [...edges, ...range(index ? 200 : 601).map(() => random.boundary())];
    return { key: known(log), tweaks, sums: tweaks.map((tweak) => (tweak < N ? expected(log + tweak) : undefined)) };
  }),
);

function sumsOf(points: Uint8Array) {
  return range(points.length / 65).map((at) =>
    points[65 * at] === 0 ? undefined : toHex(points.subarray(65 * at, 65 * at + 65)).replace(/^04/, ''),
  );
}

/** Adding many tweaks to one key, and the operations on one point. */
export function pointsSuite(kernel: CountingKernel, thorough: boolean) {
  function addTweaks(point: Uint8Array, tweaks: bigint[]) {
    const points = new Uint8Array(65 * tweaks.length).fill(0xee);
    kernel.addTweaks(point, Buffer.concat(tweaks.map(toBytes)), points);
    return sumsOf(points);
  }

  it('adds tweaks, with no sum for infinity or a tweak of n or more, in batches of every method', () => {
    for (const { key, tweaks, sums } of tweakCases()) {
      for (const size of [0, 1, 2, 3, 12, 31, 33, tweaks.length]) {
        expect(addTweaks(sec1(key), tweaks.slice(0, size))).toEqual(sums.slice(0, size));
      }
    }
    if (!thorough) return;
    const { key, tweaks, sums } = tweakCases()[0]!;
    const repeated = <T>(values: T[]) => range(MAX_SLICE).map((at) => values[at % values.length]!);
    expect(addTweaks(sec1(key), repeated(tweaks))).toEqual(repeated(sums));
  });

  it('adds no tweak to what is not a key', () => {
    for (const point of [uncompressed(1n, 1n), uncompressed(0n, 0n), sec1(known(1n)).fill(6, 0, 1)]) {
      expect(addTweaks(point, [0n, 1n, 2n])).toEqual([undefined, undefined, undefined]);
    }
  });

  if (kernel.background) {
    it('adds tweaks in the background, from its own copy of them', async () => {
      const { key, tweaks, sums } = tweakCases()[0]!;
      const inputs = [sec1(key), Buffer.concat(tweaks.map(toBytes))] as const;
      const answer = kernel.background!.addTweaks(...inputs);
      for (const input of inputs) input.fill(0);
      expect(sumsOf(await answer)).toEqual(sums);
    });
  }

  it('lifts an x to the point of each parity, if there is one', () => {
    for (const x of [0n, 1n, P - 3n, P, P + 1n, ...range(20).map(() => random.boundary())]) {
      for (const parity of [0, 1] as const) {
        expect(shown(kernel.liftX(toBytes(x), parity))).toBe(lift(x, parity)?.toHex(false).slice(2));
      }
    }
  });

  it('adds, tweaks and multiplies single points that are equal, opposite or neither', () => {
    for (const log of [1n, N - 1n, ...range(10).map(() => random.boundaryScalar())]) {
      const point = coordinates(known(log));
      for (const other of [1n, log, N - log, Fn.mul(log, LAMBDA), random.boundaryScalar()]) {
        expect(shown(kernel.pointAdd(point, coordinates(known(other))))).toBe(expected(log + other));
        expect(shown(kernel.pointAddTweak(point, toBytes(other)))).toBe(expected(log + other));
        expect(shown(kernel.pointMultiply(point, toBytes(other)))).toBe(expected(log * other));
      }
    }
  });

  it('gives no single result from a point off the curve or a tweak out of range', () => {
    const [good, bad] = [coordinates(known(7n)), new Uint8Array(64)];
    expect([kernel.pointAdd(good, bad), kernel.pointAdd(bad, good)]).toEqual([undefined, undefined]);
    expect([kernel.pointAddTweak(bad, toBytes(1n)), kernel.pointAddTweak(good, toBytes(N))]).toEqual([
      undefined,
      undefined,
    ]);
    expect(() => kernel.pointMultiply(bad, toBytes(2n))).toThrow('no product');
    expect(() => kernel.pointMultiply(good, toBytes(0n))).toThrow('no product');
  });

  it('gives no product of a point off the curve or by a tweak of n or more, where the tweak is long', () => {
    const { x, y } = known(7n);
    const [good, bad] = [y, y + 2n].map((each) => uncompressed(x, each).subarray(1));
    expect(() => kernel.pointMultiply(bad!, toBytes(LAMBDA))).toThrow('no product');
    for (const tweak of [N, N + 1n, MAX_256]) {
      expect(() => kernel.pointMultiply(good!, toBytes(tweak))).toThrow('no product');
    }
  });

  it('refuses points and tweaks of the wrong length', () => {
    const bytes = (size: number) => new Uint8Array(size);
    expect(() => kernel.addTweaks(bytes(33), bytes(32), bytes(65))).toThrow('point must be 65 bytes');
    expect(() => kernel.addTweaks(bytes(65), bytes(32), bytes(64))).toThrow('points must be 65 bytes');
    for (const size of [33, 32 * (MAX_SLICE + 1)]) {
      expect(() => kernel.addTweaks(bytes(65), bytes(size), bytes(65))).toThrow('tweaks must be at most 8192 times 32');
    }
    expect(() => kernel.liftX(bytes(31), 0)).toThrow('x must be 32 bytes');
    expect(() => kernel.pointAdd(bytes(64), bytes(65))).toThrow('point must be 64 bytes');
    expect(() => kernel.pointMultiply(bytes(64), bytes(0))).toThrow('tweak must be 32 bytes');
  });
}
