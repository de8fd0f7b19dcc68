/**
 * BIP340's batch verification, for an engine that can sum many terms.
 *
 * Each signature says R + e·P − s·G = 0. Each is multiplied by a weight that its maker cannot foresee, and the sum of
 * them all is tested. If any is false, the sum is infinity with a chance of 2^−128. Tweak checks are left to the loop,
 * where the engine's table for G makes them faster than they would be here.
 */
import { digest } from '#hashes';
import { concat, fromBigInt, toBigInt } from '../base/bytes.js';
import { mod } from '../curve/affine.js';
import { G_POINT, N } from '../curve/constants.js';
import { findPoint, liftX, xOf } from '../curve/point.js';
import type { Engine, Point, Term } from '../engine/engine.js';
import { isTrue } from '../operations/verdicts.js';
import { challengeOf, type Item } from '../records/records.js';

/** Fewer items are no faster together than apart. */
const SMALLEST_GROUP = 3;
/** More save next to nothing, and one bad item sends its whole group to the loop. */
const LARGEST_GROUP = 64;

type SchnorrItem = Item & { readonly kind: 'schnorr' | 'challenged' };

/** nonce + e·key = s·G. */
interface Equation {
  readonly nonce: Point;
  readonly key: Point;
  readonly e: bigint;
  readonly s: bigint;
}

/** The items that a batch equation shows to be valid. Of the others it shows nothing. */
export function provenTogether(
  engine: Engine,
  items: readonly Item[],
  records: Uint8Array,
  seed: Uint8Array,
): Set<Item> {
  const proven = new Set<Item>();
  const signatures = items.filter((item): item is SchnorrItem => item.kind === 'schnorr' || item.kind === 'challenged');
  if (!engine.sumIsInfinity || signatures.length < SMALLEST_GROUP) return proven;
  const nextWeight = weights(seed, records);
  for (let start = 0; start + SMALLEST_GROUP <= signatures.length; start += LARGEST_GROUP) {
    const equations = new Map<Item, Equation>();
    for (const item of signatures.slice(start, start + LARGEST_GROUP)) {
      const equation = equationOf(engine, item);
      if (equation) equations.set(item, equation);
    }
    if (!isTrue(engine.sumIsInfinity(weightedTerms(equations.values(), nextWeight)))) continue;
    for (const item of equations.keys()) proven.add(item);
  }
  return proven;
}

/** Weights from 1 to 2^128. They depend on every byte of every record, so a weak seed alone is no way in. */
function weights(seed: Uint8Array, records: Uint8Array): () => bigint {
  const key = digest('sha256', concat(seed, records));
  let counter = 0n;
  return () => (toBigInt(digest('sha256', concat(key, fromBigInt(counter++)))) >> 128n) + 1n;
}

function equationOf(engine: Engine, item: SchnorrItem): Equation | undefined {
  const [nonce, key] = [liftX(engine, xOf(item.signature), 0), findPoint(engine, item.key)];
  if (!nonce || !key) return undefined;
  const challenge = item.kind === 'schnorr' ? challengeOf(item) : item.message;
  return { nonce, key, e: toBigInt(challenge), s: toBigInt(item.signature, 32) };
}

function weightedTerms(equations: Iterable<Equation>, nextWeight: () => bigint): Term[] {
  const term = (point: Point, scalar: bigint): Term => ({ point, scalar: fromBigInt(mod(scalar, N)) });
  const terms: Term[] = [];
  let sumOfS = 0n;
  for (const { nonce, key, e, s } of equations) {
    const weight = nextWeight();
    terms.push(term(nonce, weight), term(key, weight * e));
    sumOfS += weight * s;
  }
  return [...terms, term(G_POINT, -sumOfS)];
}
