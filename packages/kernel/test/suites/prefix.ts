import type { Kernel } from '@secp-kit/core/engine';
import { expect, it } from 'vitest';
import { known, uncompressed } from '../support/items.js';
import { Random, range, toBytes } from '../support/numbers.js';
import { lazy } from '../support/pool.js';

const ORIGIN = new Random('prefix').scalar();

/** The first 64 bits of x((log + offset)·G). */
const head = (log: bigint, offset: number) => known(log + BigInt(offset)).x >> 192n;

const heads = lazy(() => range(2100).map((offset) => head(ORIGIN, offset)));

export function prefixSuite(kernel: Kernel, thorough: boolean) {
  function find(log: bigint, prefix: bigint, bits: number, start: number, count: number) {
    const { x, y } = known(log);
    return kernel.findPrefix({ point: uncompressed(x, y), prefix: toBytes(prefix).subarray(24), bits, start, count });
  }

  it('finds an offset anywhere in a block, and at its edges', () => {
    const edges = [0, 512, 1025, 1537, 2050].flatMap((edge) => range(thorough ? 19 : 3, edge - (thorough ? 9 : 1)));
    for (const offset of edges.filter((each) => each >= 0)) {
      expect(find(ORIGIN, heads()[offset]!, 64, 0, 2100)).toBe(offset);
    }
  });

  it('looks from start up to, and not including, start + count', () => {
    const prefix = heads()[1500]!;
    expect(find(ORIGIN, prefix, 64, 1500, 1)).toBe(1500);
    expect(find(ORIGIN, prefix, 64, 100, 1401)).toBe(1500);
    expect(find(ORIGIN, prefix, 64, 100, 1400)).toBeUndefined();
    expect(find(ORIGIN, prefix, 64, 1501, 2000)).toBeUndefined();
  });

  it('compares exactly as many bits as asked, and gives the first match', () => {
    for (const bits of thorough ? range(64, 1) : [1, 9, 32, 33, 64]) {
      const ignored = BigInt(64 - bits);
      const withOtherTail = heads()[700]! ^ (2n ** ignored - 1n);
      for (const prefix of [withOtherTail, withOtherTail ^ (2n ** ignored)]) {
        const first = heads().findIndex((each, offset) => offset < 1000 && each >> ignored === prefix >> ignored);
        expect(find(ORIGIN, prefix, bits, 0, 1000) ?? -1, `${bits} bits`).toBe(first);
      }
    }
  });

  it('starts anywhere up to the largest safe integer', () => {
    for (const start of [2 ** 31 - 5, 2 ** 32 - 5, 2 ** 40 + 1, Number.MAX_SAFE_INTEGER - 20]) {
      expect(find(ORIGIN, head(ORIGIN, start + 19), 64, start, 20)).toBe(start + 19);
    }
  });

  it('walks through infinity, which matches nothing, and through the points that it adds', () => {
    for (const log of thorough ? [1n, 513n, -1n, -3n, -511n, -512n, -513n, -1025n, -1537n] : [-512n]) {
      const beyond = Math.abs(Number(log)) * 2 + 5;
      expect(find(log, head(log, beyond), 64, 0, 4000), `from ${log}`).toBe(beyond);
      expect(find(log, 0n, 64, 0, 2100), `from ${log}`).toBeUndefined();
    }
  });

  it('finds an offset in the very block that holds infinity', () => {
    for (const offset of [0, 699, 701, 1024]) {
      const first = offset > 700 ? 1400 - offset : offset; // Opposite points share their x.
      expect(find(-700n, head(-700n, offset), 64, 0, 1025), `offset ${offset}`).toBe(first);
    }
  });

  it('finds nothing from a point off the curve', () => {
    const query = { point: uncompressed(1n, 1n), prefix: new Uint8Array(8), bits: 1, start: 0, count: 100 };
    expect(kernel.findPrefix(query)).toBeUndefined();
  });
}
