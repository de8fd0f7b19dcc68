import { MAX_SLICE, RecordLayout } from '../engine/kernel.js';
import type { RecordWriter } from './records.js';

const RECORD_SIZE = RecordLayout.size;
const FIRST_CAPACITY = 4;

/** A run of records, and the position of its first. */
export interface Slice {
  readonly records: Uint8Array;
  readonly start: number;
}

/** Records in chunks of `MAX_SLICE`, so that a long list is never copied. Only the first chunk starts small. */
export class RecordList {
  readonly #fullChunks: Uint8Array[] = [];
  #chunk = new Uint8Array(0);
  #count = 0;

  get count(): number {
    return this.#count;
  }

  /** Adds nothing if `write` throws. */
  add<Claim>(write: RecordWriter<Claim>, claim: Claim): void {
    if (this.#usedInChunk() === this.#chunk.length) this.#grow();
    write(this.#chunk, this.#usedInChunk(), claim);
    this.#count++;
  }

  /** Every record once, in order. `sizeFor` gives the most records that the next slice may have. */
  *slices(sizeFor: (remaining: number) => number): Generator<Slice, void> {
    let start = 0;
    for (const chunk of [...this.#fullChunks, this.#chunk.subarray(0, this.#usedInChunk())]) {
      for (let at = 0; at < chunk.length;) {
        const records = chunk.subarray(at, at + sizeFor(this.#count - start) * RECORD_SIZE);
        yield { records, start };
        at += records.length;
        start += records.length / RECORD_SIZE;
      }
    }
  }

  #usedInChunk(): number {
    return (this.#count - this.#fullChunks.length * MAX_SLICE) * RECORD_SIZE;
  }

  #grow(): void {
    const old = this.#chunk;
    const capacity = old.length / RECORD_SIZE;
    this.#chunk = new Uint8Array(Math.min(Math.max(4 * capacity, FIRST_CAPACITY), MAX_SLICE) * RECORD_SIZE);
    if (capacity === MAX_SLICE) this.#fullChunks.push(old);
    else this.#chunk.set(old);
  }
}
