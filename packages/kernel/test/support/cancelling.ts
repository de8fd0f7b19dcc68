// Batches whose errors add up to nothing, so that they pass an equation whose weights are equal.
import { MAX_SLICE } from '@secp-kit/core/engine';
import { ALWAYS_COMBINED, SMALL_SIZES, WINDOW_SIZES } from './batch.js';
import { challenged, known, shifted, type Item } from './items.js';
import { Fn, Random, range } from './numbers.js';
import { hintedItems, lazy, mixedItems } from './pool.js';

export interface Forgery {
  readonly items: readonly Item[];
  readonly bad: readonly number[];
}

const random = new Random('cancelling');

function pairAt(size: number, first: number, second: number): Forgery {
  const items = mixedItems(size);
  const delta = random.boundaryScalar();
  items[first] = shifted(items[first]!, delta);
  items[second] = shifted(items[second]!, -delta);
  return { items, bad: [first, second] };
}

/** At the start, at both ends, across the middle where a failed batch is halved, and at the end. */
function positionClasses(size: number): Forgery[] {
  const [middle, last] = [Math.floor(size / 2), size - 1];
  return [pairAt(size, 0, last), pairAt(size, middle - 1, middle), pairAt(size, 0, 1), pairAt(size, last - 1, last)];
}

function otherErrors(): Forgery[] {
  const [key, other] = [known(random.scalar()), known(random.scalar())];
  const sign = (signer = key) => challenged(signer, known(random.scalar()), random.scalar());
  const [a, b, c] = [sign(), sign(), sign(other)];
  return [
    [shifted(a, 1n), shifted(a, -1n)],
    [shifted(a, 1n), shifted(b, 1n), shifted(c, -2n)],
    [
      { ...a, a: c.a },
      { ...c, a: a.a },
    ],
    [
      { ...a, b: c.b },
      { ...c, b: a.b },
    ],
    [
      { ...a, c: Fn.add(a.c, 1n) },
      { ...b, c: Fn.sub(b.c, 1n) },
    ],
  ].map((forged) => ({ items: [...forged, ...mixedItems(ALWAYS_COMBINED)], bad: range(forged.length) }));
}

/** Moves the digest so that an ECDSA item's equation is off by delta·G. */
const offBy = (item: Item, delta: bigint): Item => ({ ...item, c: Fn.create(item.c + delta * item.b) });

/** Digests that cancel each other, and digests that cancel the error of another kind of item. */
export const hintedForgeries = lazy((): Forgery[] =>
  [ALWAYS_COMBINED, 300].flatMap((size) => {
    const [items, delta] = [hintedItems(size), random.boundaryScalar()];
    const forged = items.with(1, offBy(items[1]!, delta));
    return [
      ...[2, 9, size - 1].map((at) => ({ items: forged.with(at, offBy(items[at]!, -delta)), bad: [1, at] })),
      { items: forged.with(5, shifted(mixedItems(1)[0]!, -delta)), bad: [1, 5] },
    ];
  }),
);

/** By what they vary. `thorough` adds cases that would take too long on a checked build. */
export const FORGERIES: Record<string, (thorough: boolean) => Forgery[]> = {
  'in each position class, at every size from 2 to 70': (thorough) =>
    SMALL_SIZES.slice(2).flatMap((size) => positionClasses(size).filter((_, index) => thorough || index === size % 4)),
  'in every two lanes': (thorough) =>
    range(8).flatMap((lane) =>
      (thorough ? range(8, 1) : [8]).map((distance) => pairAt(ALWAYS_COMBINED, lane, lane + distance)),
    ),
  'at every window size': (thorough) =>
    WINDOW_SIZES.flatMap((size) => positionClasses(size).slice(0, thorough ? 4 : 1)),
  'a power of two apart': (thorough) =>
    range(thorough ? 13 : 6).map((bit) => pairAt(bit === 12 ? MAX_SLICE : 2 ** bit + ALWAYS_COMBINED, 3, 3 + 2 ** bit)),
  'in one signature twice, in three, in R and in the challenge': lazy(otherErrors),
};
