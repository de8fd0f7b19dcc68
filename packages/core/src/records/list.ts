import { MAX_SLICE } from '../engine/kernel.js';

/** Writes a value as the entry that starts at byte `at`. */
export type Writer<Value> = (bytes: Uint8Array, at: number, value: Value) => void;

/** As a `Writer`, but it may give up, and then returns false. */
export type Copier<Value> = (bytes: Uint8Array, at: number, value: Value) => boolean;

/** A run of entries, and the position of its first. */
export interface Slice {
  readonly bytes: Uint8Array;
  readonly start: number;
  readonly count: number;
}

/** Entries of one size in chunks of `MAX_SLICE`, so that a long list is never copied. Only the first may start small. */
export class PackedList {
  readonly #entrySize: number;
  readonly #expected: number;
  readonly #fullChunks: Uint8Array[] = [];
  #chunk = new Uint8Array(0);
  /** The bytes of `#chunk` that are in use. */
  #used = 0;

  constructor(entrySize: number, expected = 4) {
    this.#entrySize = entrySize;
    this.#expected = Math.max(expected, 1);
  }

  get count(): number {
    return this.#fullChunks.length * MAX_SLICE + this.#used / this.#entrySize;
  }

  /** Adds nothing if `write` throws. */
  add<Value>(write: Writer<Value>, value: Value): void {
    if (this.#used === this.#chunk.length) this.#grow();
    write(this.#chunk, this.#used, value);
    this.#used += this.#entrySize;
  }

  /** Adds nothing, and returns false, if there is no `copy` or it gives up. */
  tryAdd<Value>(copy: Copier<Value> | undefined, value: Value): boolean {
    if (!copy) return false;
    if (this.#used === this.#chunk.length) this.#grow();
    if (!copy(this.#chunk, this.#used, value)) return false;
    this.#used += this.#entrySize;
    return true;
  }

  /** Removes every entry, and keeps the last chunk for new ones. */
  clear(): void {
    this.#fullChunks.length = this.#used = 0;
  }

  /** Every entry once, in order. `sizeFor` gives the most entries that the next slice may have. */
  *slices(sizeFor: (remaining: number) => number): Generator<Slice, void> {
    let start = 0;
    for (const chunk of [...this.#fullChunks, this.#chunk.subarray(0, this.#used)]) {
      for (let at = 0; at < chunk.length;) {
        const bytes = chunk.subarray(at, at + sizeFor(this.count - start) * this.#entrySize);
        const count = bytes.length / this.#entrySize;
        yield { bytes, start, count };
        at += bytes.length;
        start += count;
      }
    }
  }

  #grow(): void {
    const old = this.#chunk;
    const capacity = old.length / this.#entrySize;
    this.#chunk = new Uint8Array(Math.min(Math.max(4 * capacity, this.#expected), MAX_SLICE) * this.#entrySize);
    if (capacity < MAX_SLICE) {
      this.#chunk.set(old);
    } else {
      this.#fullChunks.push(old);
      this.#used = 0;
    }
  }
}
