/**
 * The contract between core and a kernel: code that does bulk work on public data, given as packed records.
 *
 * | kind                | detail      | a         | b     | c                      | key          |
 * | ------------------- | ----------- | --------- | ----- | ---------------------- | ------------ |
 * | `refused`           |             |           |       |                        |              |
 * | `schnorr`           |             | r         | s     | the 32-byte message    | even y       |
 * | `schnorrChallenged` |             | r         | s     | BIP340 challenge hash  | even y       |
 * | `tweakCheck`        | parity      | tweaked x | tweak |                        | even y       |
 * | `ecdsa`             | hint        | r         | s     | digest                 | any          |
 * | `recovery`          | recovery id | r         | s     | digest                 |              |
 *
 * `a`, `b` and `c` are 32 bytes, big-endian; `c` may be n or more. `key` is SEC1 in a 65-byte slot: 02 or 03 and x,
 * or 04, x and y. It may be off the curve. Unused bytes hold anything. Policy is core's, so high-S verifies here.
 */
export const RecordLayout = { kind: 0, detail: 1, a: 2, b: 34, c: 66, key: 98, size: 163 } as const;

/** The first byte of a record. `refused` stands for an item that core found malformed, and always fails. */
export const RecordKind = {
  refused: 0,
  schnorr: 1,
  schnorrChallenged: 2,
  tweakCheck: 3,
  ecdsa: 4,
  recovery: 5,
} as const;

/**
 * An `ecdsa` record whose `detail` is this plus a recovery id hints at the point R, so that it can join a batch
 * equation. Any other `detail` is no hint. A wrong hint costs time, and never changes the verdict.
 */
export const HINT_BASE = 4;

/** The most records, tweaks or keys in one call. */
export const MAX_SLICE = 8192;

/** The byte that a kernel writes for a valid record. Any other value is a refusal. */
export const VERDICT_VALID = 1;

/** Which arithmetic a kernel runs on. */
export type KernelPath = 'ifma' | 'wide64' | 'wasm';

/**
 * The vector instructions that a path's bulk calls use. 'ifma' belongs to the path `ifma`, 'avx512' and 'avx2' to
 * `wide64`, and 'simd' to `wasm`. 'none' is the scalar code of `wide64` or `wasm`.
 */
export type VectorUnit = 'ifma' | 'avx512' | 'avx2' | 'simd' | 'none';

/** A vector unit of the chosen path that is not in use. */
export interface SkippedVector {
  readonly vector: VectorUnit;
  readonly reason: string;
}

/** The vector unit in use, and why better ones are not. */
export interface VectorChoice {
  readonly vector: VectorUnit;
  readonly skipped: readonly SkippedVector[];
}

/** Looks for an offset i, from `start` up to but not including `start + count`, where x(point + i·G) has a prefix. */
export interface PrefixQuery {
  /** Uncompressed SEC1. */
  readonly point: Uint8Array;
  /** Eight bytes, of which the first `bits` count. */
  readonly prefix: Uint8Array;
  /** 1 to 64. */
  readonly bits: number;
  /** `start + count` is a safe integer. */
  readonly start: number;
  /** 1 to 2^30. */
  readonly count: number;
}

/** Bulk work on the calling thread. No secret is ever passed in. */
export interface BulkWorker {
  /**
   * Writes one verdict for each record. `seed` is 32 fresh random bytes, which allow a randomised batch equation;
   * without it each record is verified exactly.
   */
  verify(records: Uint8Array, seed: Uint8Array | undefined, verdicts: Uint8Array): void;
  /** Writes 65 bytes for each `recovery` record: its uncompressed key, or a first byte of 0 where there is none. */
  recover(records: Uint8Array, points: Uint8Array): void;
  /**
   * Writes 65 bytes for each 32 of `tweaks`: point + tweak·G, or a first byte of 0 where that is infinity or the tweak
   * is n or more. `point` is uncompressed SEC1, on the curve. Without this method, core loops on the engine.
   */
  addTweaks?(point: Uint8Array, tweaks: Uint8Array, points: Uint8Array): void;
  /** A matching offset, or `undefined` if the range has none. */
  findPrefix(query: PrefixQuery): number | undefined;
}

/** The same work on other threads. Inputs are copied before a method returns. */
export interface BackgroundWorker {
  /** How many calls run at once. */
  readonly threads: number;
  /** As `BulkWorker.verify`. It gives the verdicts. */
  verify(records: Uint8Array, seed: Uint8Array | undefined): Promise<Uint8Array>;
  /** As `BulkWorker.recover`. It gives the points. */
  recover(records: Uint8Array): Promise<Uint8Array>;
  /** As `BulkWorker.addTweaks`. It gives the points. */
  addTweaks?(point: Uint8Array, tweaks: Uint8Array): Promise<Uint8Array>;
  /** As `BulkWorker.findPrefix`. */
  findPrefix(query: PrefixQuery): Promise<number | undefined>;
}

/** A loaded kernel that has passed its self-test. */
export interface Kernel extends BulkWorker {
  readonly path: KernelPath;
  readonly background?: BackgroundWorker;
  /** Present on a path that chooses among vector units. It loads them, if no bulk call has yet. */
  describeVector?(): VectorChoice;
  /**
   * True only if one batch equation shows every record to be valid. False shows nothing. It never verifies a record on
   * its own, so bad ones cannot make it slow, and core can give it long slices on the event loop's thread.
   */
  allValid?(records: Uint8Array, seed: Uint8Array): boolean;
}

/** A kernel path that was passed over. */
export interface SkippedKernel {
  readonly path: KernelPath;
  readonly reason: string;
}

/** The best kernel that loads here, if any does, and why better ones did not. */
export interface KernelChoice {
  readonly kernel: Kernel | undefined;
  readonly skipped: readonly SkippedKernel[];
}
