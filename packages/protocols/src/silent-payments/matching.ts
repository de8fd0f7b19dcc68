/**
 * Which output is x(P), or x(P + L) for a label's point L. With few labels, each P + L is looked up among the outputs.
 * With many, each output ± P is looked up among the labels, so that their number stops counting. Either way the sums
 * are affine, and share one inversion. All of it takes variable time, as it does in libsecp256k1.
 */
import { Secp256k1 } from '@secp-kit/core';
import { add, type Affine, invert, mod, type Steps } from '@secp-kit/core/internal';
import type { Outputs } from './outputs.js';
import type { Label, Wallet } from './wallet.js';

const { P } = Secp256k1;

/** Starting from an output costs a square root and two sums: about as much as this many labels. */
const LABELS_PER_OUTPUT = 4;
const SUMS_PER_INVERSION = 256;
const SUMS_PER_PAUSE = 32;

/** The search of one transaction for one P. As in BIP352, the earliest output that matches wins. */
export class Search {
  /** The position of that output, or Infinity. */
  index = Infinity;
  label: Label | undefined;

  constructor(
    readonly point: Affine,
    readonly outputs: Outputs,
  ) {}

  /** Notes the output with this x, if there is one. */
  offer(x: bigint, label: Label | undefined): void {
    const index = this.outputs.indexOf(x);
    if (index < 0 || index >= this.index) return;
    this.index = index;
    this.label = label;
  }

  /** With an inversion of its own, and for any two points. */
  offerLabel(label: Label | undefined): void {
    const sum = label && add(this.point, label);
    if (sum) this.offer(sum.x, label);
  }
}

/** A search's point and a label, or an output, whose x is another. */
interface Sum {
  readonly search: Search;
  readonly other: Label | Affine;
  /** The difference of the two x. */
  readonly run: bigint;
  /** The product of the runs before this one. */
  readonly before: bigint;
}

/** Sums that wait for their inversion. */
class Sums {
  readonly #wallet: Wallet;
  #waiting: Sum[] = [];
  #product = 1n;

  constructor(wallet: Wallet) {
    this.#wallet = wallet;
  }

  add(search: Search, other: Label | Affine): void {
    const run = other.x - search.point.x;
    if (run === 0n) {
      // Such an output has already matched, with no label.
      if ('number' in other) search.offerLabel(other);
      return;
    }
    this.#waiting.push({ search, other, run, before: this.#product });
    this.#product = (this.#product * run) % P;
    if (this.#waiting.length === SUMS_PER_INVERSION) this.finish();
  }

  /** Montgomery's trick: going backwards, each run's inverse comes out of the inverse of their product. */
  finish(): void {
    let inverse = invert(this.#product, P);
    for (const { search, other, run, before } of this.#waiting.reverse()) {
      this.#lookUp(search, other, (inverse * before) % P);
      inverse = (inverse * run) % P;
    }
    this.#waiting = [];
    this.#product = 1n;
  }

  #lookUp(search: Search, other: Label | Affine, inverseRun: bigint): void {
    const { x, y } = search.point;
    const xOfSum = (rise: bigint): bigint => {
      const slope = (rise * inverseRun) % P;
      return mod(slope * slope - x - other.x, P);
    };
    if ('number' in other) {
      search.offer(xOfSum(other.y - y), other);
      return;
    }
    // An equal x leaves the label's sign open, and P − L is not ours. So a hit is worked out again, forwards.
    search.offerLabel(this.#wallet.labelsByX.get(xOfSum(other.y - y)));
    search.offerLabel(this.#wallet.labelsByX.get(xOfSum(other.y + y)));
  }
}

/** Carries out the searches. */
export function* runSearches(wallet: Wallet, searches: readonly Search[]): Steps<void> {
  const { labels } = wallet;
  const sums = new Sums(wallet);
  let count = 0;
  for (const search of searches) {
    const { outputs } = search;
    search.offer(search.point.x, undefined);
    const fromLabels = labels.length <= LABELS_PER_OUTPUT * outputs.xs.length;
    for (let i = 0; i < (fromLabels ? labels.length : Math.min(outputs.xs.length, search.index)); i++) {
      const other = fromLabels ? labels[i] : outputs.pointAt(i);
      if (other) sums.add(search, other);
      if (++count % SUMS_PER_PAUSE === 0) yield;
    }
  }
  sums.finish();
}
