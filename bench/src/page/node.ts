/** Stands in for the little of Node that the samples use. A page's bytes are plain `Uint8Array`s. */
import { sha256 } from '@noble/hashes/sha2.js';

Object.assign(Uint8Array.prototype, {
  equals(this: Uint8Array, other: Uint8Array): boolean {
    return this.length === other.length && this.every((byte, i) => byte === other[i]);
  },
});

export const Buffer = { from: (bytes: ArrayLike<number>): Uint8Array => Uint8Array.from(bytes) };

export const createHash = (): object => ({
  update: (data: string | Uint8Array) => ({
    digest: () => sha256(typeof data === 'string' ? new TextEncoder().encode(data) : data),
  }),
});
