import { runInNewContext } from 'node:vm';
import { MAX_SLICE, RecordLayout, type Kernel, type PrefixQuery } from '@secp-kit/core/engine';
import { expect, it } from 'vitest';
import { asRecovery, ecdsa, known, pack, shifted, uncompressed } from '../support/items.js';
import { G, toBytes, toHex } from '../support/numbers.js';
import { mixedItems } from '../support/pool.js';

const bytes = (size: number) => new Uint8Array(size);
const ONE_RECORD = bytes(RecordLayout.size);
const QUERY: PrefixQuery = { point: uncompressed(G.x, G.y), prefix: bytes(8), bits: 8, start: 0, count: 1 };
const NOT_BYTES = [null, 7, 'text', [0], { length: 1 }, new ArrayBuffer(1), new Int8Array(1), new Uint32Array(163)];

const BAD_QUERIES: Partial<Record<keyof PrefixQuery, unknown>>[] = [
  ...[bytes(33), bytes(66), 'text'].map((point) => ({ point })),
  ...[bytes(7), bytes(9), undefined].map((prefix) => ({ prefix })),
  ...[0, 65, 1.5, NaN, '8', 2 ** 32 + 8].map((bits) => ({ bits })),
  ...[0, -1, 2 ** 30 + 1, Infinity, 1n].map((count) => ({ count })),
  ...[-1, 0.5, Number.MAX_SAFE_INTEGER, 2 ** 64, null].map((start) => ({ start })),
];

function detached(size: number): Uint8Array {
  const array = bytes(size);
  structuredClone(array, { transfer: [array.buffer] });
  return array;
}

/** What every path refuses before C sees it. */
export function argumentsSuite(kernel: Kernel) {
  it('refuses arguments that are not bytes', () => {
    for (const junk of NOT_BYTES as never[]) {
      expect(() => kernel.verify(junk, undefined, bytes(1))).toThrow('records must be a Uint8Array.');
      expect(() => kernel.verify(ONE_RECORD, junk, bytes(1))).toThrow('seed must be a Uint8Array.');
      expect(() => kernel.verify(ONE_RECORD, undefined, junk)).toThrow('verdicts must be a Uint8Array.');
      expect(() => kernel.recover(ONE_RECORD, junk)).toThrow('points must be a Uint8Array.');
    }
  });

  it('refuses wrong lengths', () => {
    for (const size of [1, RecordLayout.size + 1, (MAX_SLICE + 1) * RecordLayout.size]) {
      const message = `records must be at most 8192 times 163 bytes, got ${size}.`;
      expect(() => kernel.verify(bytes(size), undefined, bytes(MAX_SLICE + 1))).toThrow(message);
      expect(() => kernel.recover(bytes(size), bytes(65))).toThrow(message);
    }
    for (const off of [-1, 1]) {
      expect(() => kernel.verify(ONE_RECORD, bytes(32 + off), bytes(1))).toThrow('seed must be 32 bytes');
      expect(() => kernel.verify(ONE_RECORD, undefined, bytes(1 + off))).toThrow('verdicts must be 1 bytes');
      expect(() => kernel.recover(ONE_RECORD, bytes(65 + off))).toThrow('points must be 65 bytes');
    }
    expect(() => kernel.verify(ONE_RECORD, undefined, detached(1))).toThrow(/^verdicts /);
  });

  it('refuses a prefix query outside its limits, by the name of the field', () => {
    for (const change of BAD_QUERIES) {
      expect(() => kernel.findPrefix({ ...QUERY, ...change } as PrefixQuery)).toThrow(
        `${Object.keys(change)[0]!} must`,
      );
    }
  });

  it('takes unaligned views and arrays of another realm, and writes only where it is asked', () => {
    const records = pack(mixedItems(9));
    const foreign = runInNewContext(`new Uint8Array(${records.length + 1})`) as Uint8Array;
    foreign.set(records, 1);
    const verdicts = bytes(11).fill(7);
    kernel.verify(foreign.subarray(1), bytes(35).subarray(3), verdicts.subarray(1, 10));
    expect([...verdicts]).toEqual([7, 1, 1, 1, 1, 1, 1, 1, 1, 1, 7]);
    expect(records.equals(foreign.subarray(1))).toBe(true);
  });
}

/** What only the addon has: it reads the caller's memory in place, and it has threads. */
export function addonSuite(kernel: Kernel) {
  const background = kernel.background!;

  it('refuses shared, detached and overlapping memory', async () => {
    const shared = (size: number) => new Uint8Array(new SharedArrayBuffer(size));
    expect(() => kernel.verify(shared(163), undefined, bytes(1))).toThrow('records must not be in shared memory');
    expect(() => kernel.verify(ONE_RECORD, shared(32), bytes(1))).toThrow('seed must not be in shared memory');
    expect(() => kernel.recover(ONE_RECORD, shared(65))).toThrow('points must not be in shared memory');
    expect(() => kernel.verify(detached(163), undefined, bytes(0))).toThrow('records is detached');
    expect(() => kernel.verify(ONE_RECORD, undefined, ONE_RECORD.subarray(162))).toThrow('must not overlap');
    await expect(background.verify(shared(163), undefined)).rejects.toThrow('shared memory');
    await expect(background.recover(detached(163))).rejects.toThrow('detached');
    await expect(background.findPrefix({ ...QUERY, bits: 0 })).rejects.toThrow('bits must');
  });

  it('answers in the background from its own copy of the inputs', async () => {
    const key = known(5n);
    const signatures = pack(mixedItems(40).map((item, index) => shifted(item, index === 17 ? 1n : 0n)));
    const recoveries = pack([asRecovery(ecdsa(key, known(6n), 7n))]);
    const query = { ...QUERY, prefix: toBytes(key.x).subarray(0, 8), bits: 64, start: 2, count: 9 };
    const answers = Promise.all([
      background.verify(signatures, bytes(32)),
      background.verify(bytes(0), undefined),
      background.recover(recoveries),
      background.findPrefix(query),
      background.findPrefix({ ...query, start: 5 }),
    ]);
    for (const input of [signatures, recoveries, query.prefix]) input.fill(0);
    const [verdicts, ...others] = await answers;
    expect(verdicts).toEqual(bytes(40).fill(1).fill(0, 17, 18));
    expect(others.map((answer) => (answer instanceof Uint8Array ? toHex(answer) : answer))).toEqual([
      '',
      toHex(uncompressed(key.x, key.y)),
      4,
      undefined,
    ]);
  });
}
