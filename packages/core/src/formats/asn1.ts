import { refuseEncoding } from './refusals.js';
import { lineBreakAtEnd } from './text.js';

/** The DER tags that key files use. `field0` and `field1` are [0] and [1]; `bits1` is an implicit [1] BIT STRING. */
export const Tag = {
  integer: 0x02,
  bitString: 0x03,
  octetString: 0x04,
  null: 0x05,
  oid: 0x06,
  sequence: 0x30,
  bits1: 0x81,
  field0: 0xa0,
  field1: 0xa1,
} as const;

/** Refuses DER that breaks off or strays from its structure. */
export function refuseDer(fault: string): never {
  return refuseEncoding(`key is damaged DER: ${fault}. Export it again, and copy it as a binary file or as PEM.`);
}

/** Where the contents of the element at `at` start, whatever the form of its length. */
export function contentsAt(bytes: Uint8Array, at = 0): number {
  return at + 2 + Math.max((bytes[at + 1] ?? 0) - 0x80, 0);
}

/** Whether `bytes` start with a SEQUENCE whose length reaches exactly to their end. */
export function isOneSequence(bytes: Uint8Array): boolean {
  const start = contentsAt(bytes);
  const length = bytes.subarray(start > 2 ? 2 : 1, start).reduce((value, byte) => value * 256 + byte, 0);
  return bytes[0] === Tag.sequence && start + length === bytes.length;
}

/** Reads DER elements one after another. Contents are views of the input, so wiping that wipes them. */
export class DerReader {
  #rest: Uint8Array;

  constructor(bytes: Uint8Array) {
    this.#rest = bytes;
  }

  /** A reader inside the one SEQUENCE that fills `bytes`. */
  static ofSequence(bytes: Uint8Array): DerReader {
    const outer = new DerReader(bytes);
    const inner = outer.enter(Tag.sequence);
    // Shells and editors end a file with a line break.
    if (outer.#rest.length !== lineBreakAtEnd(outer.#rest)) outer.end();
    return inner;
  }

  /** Whether there is a next element, and it has this tag. */
  isAt(tag: number): boolean {
    return this.#rest[0] === tag;
  }

  /** The contents of the next element, which must have this tag. */
  read(tag: number): Uint8Array {
    const [found, first = 0, second = 0, third = 0] = this.#rest;
    if (found !== tag) refuseDer('a field is missing or of the wrong type');
    // Input is at most 64 KiB, so two bytes hold any length.
    const [start, length, least] =
      first < 0x80 ? [2, first, 0] : first === 0x81 ? [3, second, 0x80] : [4, second * 256 + third, 0x100];
    if (first === 0x80 || first > 0x82 || length < least) {
      refuseEncoding('key is not strict DER: a length is not in its shortest form. Export it again as DER or PEM.');
    }
    if (start + length > this.#rest.length) refuseDer('it is cut short');
    const contents = this.#rest.subarray(start, start + length);
    this.#rest = this.#rest.subarray(start + length);
    return contents;
  }

  /** A reader inside the next element. */
  enter(tag: number): DerReader {
    return new DerReader(this.read(tag));
  }

  /** The bytes of a BIT STRING. */
  readBits(tag: number = Tag.bitString): Uint8Array {
    const contents = this.read(tag);
    if (contents[0] !== 0) refuseDer('a bit string is not whole bytes');
    return contents.subarray(1);
  }

  /** A positive INTEGER that counts something. One too large to be exact is past every limit anyway. */
  readCount(): number {
    const contents = this.read(Tag.integer);
    const count = contents.reduce((value, byte) => value * 256 + byte, 0);
    if (count === 0 || (contents[0] ?? 0) >= 0x80) refuseDer('a count is not positive');
    return count;
  }

  /** An OBJECT IDENTIFIER in dotted form. */
  readOid(): string {
    const contents = this.read(Tag.oid);
    const arcs: number[] = [];
    let arc = 0;
    for (const byte of contents) {
      if (arc === 0 && byte === 0x80) refuseDer('an object identifier is padded');
      arc = arc * 128 + (byte & 0x7f);
      if (byte >= 0x80) continue;
      arcs.push(arc);
      arc = 0;
    }
    const [head, ...tail] = arcs;
    // Messages show identifiers, so key bytes that damage has moved here must not be taken for one.
    const isPlausible =
      contents.length <= 11 && head !== undefined && head < 128 && tail.every((part) => part < 2 ** 21);
    if (!isPlausible || arc !== 0) refuseDer('an object identifier is malformed');
    const root = Math.min(Math.floor(head / 40), 2);
    return [root, head - 40 * root, ...tail].join('.');
  }

  /** Refuses anything left unread. */
  end(): void {
    if (this.#rest.length > 0) refuseDer('bytes are left over after its last field');
  }
}
