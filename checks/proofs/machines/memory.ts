/** Memory as separate objects at known addresses. To leave an object, or to write to a constant one, is a failure. */
import { divide, power } from '../logic/arithmetic.js';
import { ProofFailure, input } from '../logic/path.js';
import { type Term, add, scale } from '../logic/term.js';
import { unsigned } from '../logic/words.js';

/** A word, as one store wrote it. */
interface Cell {
  readonly start: number;
  readonly size: number;
  readonly value: Term;
}

interface Region {
  readonly base: number;
  readonly size: number;
  /** The cell that holds each byte. */
  readonly cells: (Cell | undefined)[];
  isConstant: boolean;
}

/** Objects lie this far apart, and above all that a WebAssembly module keeps in its own memory. */
const SPACING = 2 ** 20;
const FIRST_ADDRESS = 2 ** 28;

export class Memory {
  readonly #objects: Region[] = [];
  readonly #fixed: Region[] = [];

  /** A new object, whose bytes may be anything. */
  allocate(size: number): bigint {
    if (size >= SPACING) throw new ProofFailure('an object is too large for the prover');
    const base = FIRST_ADDRESS + this.#objects.length * SPACING;
    this.#objects.push({ base, size, cells: [], isConstant: false });
    return BigInt(base);
  }

  /** An object that lasts as long as the memory, at the address that the code has built in, if there is one. */
  place(size: number, base = SPACING * (this.#fixed.length + 1)): bigint {
    if (size >= SPACING || base >= FIRST_ADDRESS) throw new ProofFailure('the constants are too large for the prover');
    this.#fixed.push({ base, size, cells: [], isConstant: false });
    return BigInt(base);
  }

  /** Makes the object at this address constant. */
  protect(address: bigint): void {
    this.#find(address, 0)[0].isConstant = true;
  }

  mark(): number {
    return this.#objects.length;
  }

  /** Ends the objects that were allocated since the mark. */
  release(mark: number): void {
    this.#objects.length = mark;
  }

  store(address: bigint, size: number, value: Term): void {
    const [region, start] = this.#find(address, size);
    if (region.isConstant) throw new ProofFailure('the code writes to an input or a constant');
    write(region, { start, size, value });
  }

  /** A term that is congruent to the word there. */
  load(address: bigint, size: number): Term {
    const pieces = this.#pieces(address, size);
    if (pieces.length === 1) return pieces[0]?.value ?? 0n;
    return add(...pieces.map((piece) => scale(unsigned(piece.value, 8 * piece.size), power(8 * piece.start))));
  }

  copy(to: bigint, from: bigint, size: number): void {
    for (const piece of this.#pieces(from, size)) this.store(to + BigInt(piece.start), piece.size, piece.value);
  }

  storeAll(address: bigint, size: number, values: readonly Term[]): void {
    values.forEach((value, i) => this.store(address + BigInt(i * size), size, value));
  }

  /** The unsigned values of `count` words. */
  loadAll(address: bigint, size: number, count: number): Term[] {
    return Array.from({ length: count }, (_, i) => unsigned(this.load(address + BigInt(i * size), size), 8 * size));
  }

  /** A new object that holds these words. */
  create(size: number, values: readonly Term[]): bigint {
    const address = this.allocate(size * values.length);
    this.storeAll(address, size, values);
    return address;
  }

  #find(pointer: bigint, size: number): [Region, number] {
    const address = Number(pointer);
    const region =
      this.#objects[Math.floor((address - FIRST_ADDRESS) / SPACING)] ??
      this.#fixed.find(({ base, size }) => address >= base && address < base + size);
    if (!region || address + size > region.base + region.size) throw new ProofFailure('the code leaves an object');
    return [region, address - region.base];
  }

  /** The parts of cells that make up a stretch, each with its place in that stretch. */
  #pieces(address: bigint, length: number): Cell[] {
    const [region, first] = this.#find(address, length);
    const pieces: Cell[] = [];
    for (let start = first; start < first + length;) {
      const cell = region.cells[start] ?? fillGap(region, start, first + length);
      let size = 1;
      while (start + size < first + length && region.cells[start + size] === cell) size++;
      const value = start === cell.start ? cell.value : divide(cell.value, 8 * (start - cell.start)).quotient;
      pieces.push({ start: start - first, size, value });
      start += size;
    }
    return pieces;
  }
}

function write(region: Region, cell: Cell): Cell {
  for (let i = 0; i < cell.size; i++) region.cells[cell.start + i] = cell;
  return cell;
}

/** Bytes that were never written hold anything. */
function fillGap(region: Region, start: number, end: number): Cell {
  let size = 1;
  while (size < 8 && start + size < end && !region.cells[start + size]) size++;
  return write(region, { start, size, value: input(0n, power(8 * size) - 1n) });
}
