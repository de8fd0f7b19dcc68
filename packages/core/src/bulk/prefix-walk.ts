/** The prefix search where there is no kernel: BigInt additions on public points, which share their inversions. */
import { concat, fromBigInt, toBigInt } from '../base/bytes.js';
import { add, type Affine, invert, mod } from '../curve/affine.js';
import { CURVE, P } from '../curve/constants.js';
import { toAffine } from '../curve/point.js';
import type { Engine } from '../engine/engine.js';
import type { PrefixQuery } from '../engine/kernel.js';
import { addTweak } from '../operations/public-keys.js';

/** How many additions share an inversion. */
const BLOCK = 64;

const G: Affine = { x: CURVE.Gx, y: CURVE.Gy };

/** G, 2·G and so on, up to BLOCK·G. */
const multiples: Affine[] = [];

export function walkForPrefix(engine: Engine, { point, prefix, bits, start, count }: PrefixQuery): number | undefined {
  const highest = multiples[multiples.length - 1];
  for (let next = add(highest, G); next && multiples.length < BLOCK; next = add(next, G)) multiples.push(next);
  const shift = BigInt(256 - bits);
  const wanted = toBigInt(concat(prefix, new Uint8Array(24))) >> shift;
  const first = addTweak(engine, point.slice(1), fromBigInt(BigInt(start)));
  let base = first && toAffine(first);
  for (let done = 0; done < count; done += BLOCK) {
    const { xs, last } = step(base);
    const hit = [base?.x, ...xs].findIndex((x) => x !== undefined && x >> shift === wanted);
    if (hit >= 0) return done + hit < count ? start + done + hit : undefined;
    base = last;
  }
  return undefined;
}

/** The x of base + each of the multiples, and the whole of the last such sum. */
function step(base: Affine | undefined): { xs: (bigint | undefined)[]; last: Affine | undefined } {
  const inverses = base && invertAll(multiples.map(({ x }) => x - base.x));
  if (!inverses) {
    // The base is infinity or, but for its sign, one of the multiples.
    const sums = multiples.map((multiple) => add(base, multiple));
    return { xs: sums.map((sum) => sum?.x), last: sums[BLOCK - 1] };
  }
  let [slope, sumX] = [0n, 0n];
  const xs = multiples.map(({ x, y }, i) => {
    slope = ((y - base.y) * (inverses[i] ?? 0n)) % P;
    return (sumX = mod(slope * slope - base.x - x, P));
  });
  return { xs, last: { x: sumX, y: mod(slope * (base.x - sumX) - base.y, P) } };
}

/** Montgomery's trick: every inverse, of either sign, for the price of one. `undefined` if a value is 0. */
function invertAll(values: readonly bigint[]): bigint[] | undefined {
  let product = 1n;
  const inverses = values.map((value) => {
    const before = product;
    product = (product * value) % P;
    return before;
  });
  if (product === 0n) return undefined;
  let inverse = invert(product, P);
  for (let i = values.length - 1; i >= 0; i--) {
    inverses[i] = ((inverses[i] ?? 0n) * inverse) % P;
    inverse = (inverse * (values[i] ?? 0n)) % P;
  }
  return inverses;
}
