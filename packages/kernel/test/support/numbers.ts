import { createCipheriv, createHash } from 'node:crypto';
import { secp256k1 } from '@noble/curves/secp256k1.js';

export const Point = secp256k1.Point;
export type Point = typeof Point.BASE;
export const { Fp, Fn, BASE: G } = Point;
export const [P, N] = [Fp.ORDER, Fn.ORDER];
export const MAX_256 = 2n ** 256n - 1n;

/** The endomorphism: LAMBDA·(x, y) = (BETA·x, y). Both are cube roots of one. */
export const LAMBDA = 0x5363ad4cc05c30e0a5261c028812645a122e22ea20816678df02967c1b23bd72n;

export const toHex = (bytes: Uint8Array) => Buffer.from(bytes).toString('hex');
export const toNumber = (bytes: Uint8Array) => BigInt(`0x${toHex(bytes)}`);
export const toBytes = (value: bigint) => Buffer.from(value.toString(16).padStart(64, '0'), 'hex');
export const range = (count: number, from = 0) => Array.from({ length: count }, (_, index) => from + index);

/** Values at which a reduction, a carry or a scalar's split changes course. */
const LANDMARKS = [0n, P, N, P / 2n, N / 2n, P - N, 2n ** 256n - P, 2n ** 256n - N, 2n ** 128n, LAMBDA, N - LAMBDA];
const LIMB_WIDTHS = [29n, 30n, 32n, 52n, 62n, 64n];

/** A repeatable stream of test data. */
export class Random {
  readonly #cipher;
  #pool = Buffer.alloc(0);

  constructor(seed: string) {
    this.#cipher = createCipheriv('aes-256-ctr', createHash('sha256').update(seed).digest(), Buffer.alloc(16));
  }

  bytes(size: number): Buffer {
    if (this.#pool.length < size) this.#pool = this.#cipher.update(Buffer.alloc(Math.max(size, 4096)));
    const taken = this.#pool.subarray(0, size);
    this.#pool = this.#pool.subarray(size);
    return taken;
  }

  below(limit: number): number {
    return this.bytes(4).readUInt32LE() % limit;
  }

  pick<T>(choices: readonly T[]): T {
    return choices[this.below(choices.length)]!;
  }

  /** 1 to n − 1. */
  scalar(): bigint {
    return (toNumber(this.bytes(32)) % (N - 1n)) + 1n;
  }

  /** A 256-bit number: mostly near a landmark or a power of two, or made of full and empty limbs. */
  boundary(): bigint {
    const nudge = BigInt(this.below(5) - 2);
    switch (this.below(5)) {
      case 0:
        return (this.pick(LANDMARKS) + nudge) & MAX_256;
      case 1:
        return (this.pick([1n, -1n]) * 2n ** BigInt(this.below(256)) + nudge) & MAX_256;
      case 2:
        return toNumber(this.bytes(32));
      default: {
        const width = this.pick(LIMB_WIDTHS);
        const full = 2n ** width - 1n;
        let value = 0n;
        for (let bit = 0n; bit < 256n; bit += width) {
          value |= this.pick([0n, 0n, 1n, full, full, full, full - 1n, this.bytes(8).readBigUInt64LE() & full]) << bit;
        }
        return value & MAX_256;
      }
    }
  }

  /** 1 to n − 1, weighted as `boundary`. */
  boundaryScalar(): bigint {
    return this.boundary() % N || 1n;
  }
}
