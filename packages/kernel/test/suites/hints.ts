import { RecordKind } from '@secp-kit/core/engine';
import { expect, it } from 'vitest';
import type { CountingKernel } from '../../src/calls.js';
import { ALWAYS_COMBINED, expectAllCombined, run } from '../support/batch.js';
import { hintedForgeries } from '../support/cancelling.js';
import { INVALID, VALID } from '../support/edges.js';
import { hinted, known, pack, shifted, withHint, type Item } from '../support/items.js';
import { N, Random, range } from '../support/numbers.js';
import { hintedItems, mixedItems } from '../support/pool.js';

const random = new Random('hints');
const IDS = range(4);
const ecdsaCases = (cases: Record<string, Item>) =>
  Object.values(cases).filter(({ kind }) => kind === RecordKind.ecdsa);

/** Negating s negates R, so it flips the hint's parity. */
const otherS = (item: Item): Item => ({ ...item, b: N - item.b, detail: item.detail ^ 1 });

/** ECDSA records whose `detail` names R. */
export function hintsSuite(kernel: CountingKernel, thorough: boolean) {
  it('accepts hinted ECDSA by the combined equation, alone and among other kinds', () => {
    for (const size of [1, 3, 4, 7, 8, 39, ALWAYS_COMBINED, 300]) expectAllCombined(kernel, hintedItems(size));
    expectAllCombined(
      kernel,
      hintedItems(40).flatMap((item, at) => [item, mixedItems(40)[at]!]),
    );
  });

  it('combines both forms of s, ids 2 and 3, and digests that are all zero', () => {
    const edges = ecdsaCases(VALID)
      .filter((item) => item !== VALID['ECDSA with s negated'])
      .map((item) => withHint(item));
    const items = [...edges, ...edges.map(otherS), ...hintedItems(ALWAYS_COMBINED).map(otherS)];
    for (const id of IDS) expect(items.map(({ detail }) => detail)).toContain(withHint(items[0]!, id).detail);
    expectAllCombined(kernel, items);
    expectAllCombined(
      kernel,
      range(ALWAYS_COMBINED, 1).map((log) => hinted(known(BigInt(log)), known(random.scalar()), 0n)),
    );
  });

  it('accepts a valid signature under each wrong hint, but never by the equation', () => {
    for (const flip of [1, 2, 3]) {
      const wrong = (item: Item): Item => ({ ...item, detail: item.detail ^ flip });
      expect(run(kernel, hintedItems(thorough ? 300 : 50).map(wrong))).toEqual({ refused: [], combined: 0 });
      const { refused, combined } = run(kernel, hintedItems(300).with(17, wrong(hintedItems(18)[17]!)));
      expect(refused).toEqual([]);
      expect(combined).toBeGreaterThanOrEqual(150);
      expect(combined).toBeLessThan(300);
    }
  });

  it('gives each edge case its verdict under every hint', () => {
    const [valid, invalid] = [ecdsaCases(VALID), ecdsaCases(INVALID)];
    for (const id of IDS) {
      const items = [...invalid, ...valid].map((item) => withHint(item, id));
      expect(run(kernel, items).refused).toEqual(range(invalid.length));
      for (const item of items.slice(0, invalid.length).filter((_, at) => thorough || at % 4 === id)) {
        expect(run(kernel, [item, ...hintedItems(ALWAYS_COMBINED)]).refused).toEqual([0]);
      }
    }
  });

  it('takes any other detail for no hint', () => {
    const items = hintedItems(256).map((item, detail) => ({ ...item, detail }));
    expect(run(kernel, items).refused).toEqual([]);
    expect(
      run(
        kernel,
        items.map((item) => shifted(item, 1n)),
      ).refused,
    ).toEqual(range(256));
    expect(run(kernel, items.toSpliced(4, 4))).toEqual({ refused: [], combined: 0 });
  });

  it('refuses hinted signatures whose errors cancel', () => {
    for (const { items, bad } of hintedForgeries()) expect(run(kernel, items).refused).toEqual(bad);
  });

  if (!kernel.allValid) return;
  it('says that all are valid only if every record joins one equation that holds', () => {
    const allValid = (items: readonly Item[]) => kernel.allValid!(pack(items), random.bytes(32));
    const { passing, failing } = allValidCases();
    for (const items of passing) expect(allValid(items)).toBe(true);
    for (const items of failing) expect(allValid(items)).toBe(false);
  });
}

/** Lists for `allValid`. It also fails a valid record that cannot join the equation, and an empty list. */
export function allValidCases(): Record<'passing' | 'failing', (readonly Item[])[]> {
  const good = [...mixedItems(6), ...hintedItems(6)];
  const unable = [
    VALID['ECDSA: plain']!,
    ...[1, 2, 3].map((flip) => ({ ...good[6]!, detail: good[6]!.detail ^ flip })),
  ];
  const invalid = [...Object.values(INVALID), ...ecdsaCases(INVALID).map((item) => withHint(item))];
  return {
    passing: [good, good.slice(0, 1), mixedItems(384)],
    failing: [
      [],
      ...[...unable, ...invalid].map((item) => [...good, item]),
      ...hintedForgeries().map(({ items }) => items),
    ],
  };
}
