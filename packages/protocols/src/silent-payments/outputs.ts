import type { Secp256k1 } from '@secp-kit/core';
import { type Affine, isBytes, isKind, lengthOf, readArray, toBigInt } from '@secp-kit/core/internal';
import { readXOnlyPubKey } from '../common/public-keys.js';
import { blaming } from '../common/parties.js';
import { liftX } from '../common/points.js';
import { MAX_OUTPUTS } from './limits.js';

/** Up to this many outputs, a search is quicker than making an index. */
const FEW = 16;

/** The Taproot outputs of one transaction, as the x of each. */
export class Outputs {
  readonly xs: bigint[] = [];
  readonly #secp: Secp256k1;
  /** By text: senders choose the numbers, and V8 hashes only the low 64 bits of a BigInt. */
  #indexes: Map<string, number> | undefined;
  /** `null` for an output that is no point, or is already found. */
  #points: Map<number, Affine | null> | undefined;

  constructor(secp: Secp256k1, outputs: unknown) {
    this.#secp = secp;
    readArray(outputs, 'outputs', (output, index) => this.xs.push(readX(secp, output, index)), MAX_OUTPUTS);
  }

  /** The position of the first output with this x, or −1. */
  indexOf(x: bigint): number {
    if (this.xs.length <= FEW) return this.xs.indexOf(x);
    this.#indexes ??= new Map(this.xs.map((one, index) => [one.toString(16), index] as const).reverse());
    return this.#indexes.get(x.toString(16)) ?? -1;
  }

  /** The output as a point with an even y, if it is one and may still match. */
  pointAt(index: number): Affine | undefined {
    const points = (this.#points ??= new Map<number, Affine | null>());
    if (!points.has(index)) {
      const key = liftX(this.#secp, this.xs[index] ?? 0n, false);
      points.set(index, key ? { x: key.x, y: key.y } : null);
    }
    return points.get(index) ?? undefined;
  }

  /** Spares later searches an output that has matched. */
  drop(index: number): void {
    (this.#points ??= new Map<number, Affine | null>()).set(index, null);
  }
}

/** Anyone can pay to 32 bytes that are on no curve, and that must not hide a payment beside them. */
function readX(secp: Secp256k1, output: unknown, index: number): bigint {
  if (isBytes(output) && lengthOf(output) === 32) return toBigInt(output);
  if (isKind(output, 'XOnlyPubKey')) return output.x;
  return blaming([index], () => readXOnlyPubKey(secp, output, `outputs[${index}]`).x);
}
