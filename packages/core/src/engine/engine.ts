import type { KernelChoice, VectorUnit } from './kernel.js';

/** A point on the curve, never infinity: 64 bytes, x‖y, big-endian. */
export type Point = Uint8Array;

/** Which of the four points that can have made an ECDSA signature did so. */
export type RecoveryId = 0 | 1 | 2 | 3;

/** An operation that an engine hands to another. */
export interface Delegation {
  /** The name of the `Secp256k1` method. */
  readonly operation: string;
  readonly engine: string;
  /** Absent if every call is handed over. */
  readonly when?: string;
}

/** One term of a sum: `scalar`, which is less than n, times `point`. */
export interface Term {
  readonly point: Point;
  readonly scalar: Uint8Array;
}

/**
 * ECDH of one secret with up to `MAX_SLICE` keys. Each key is SEC1 in a 65-byte slot, as in a record, and may be off the
 * curve or start with any byte. Each answer is 65 bytes: secret·key uncompressed, or a first byte of 0 for a bad key.
 */
export interface BulkEcdh {
  /** Writes one answer for each key to `points`. */
  multiply(keys: Uint8Array, secret: Uint8Array, points: Uint8Array): void;
  /** The same on other threads. The inputs are copied before `multiply` returns, and core wipes the answer. */
  readonly background?: {
    /** How many calls run at once. */
    readonly threads: number;
    /** Gives one answer for each key. */
    multiply(keys: Uint8Array, secret: Uint8Array): Promise<Uint8Array>;
  };
}

/**
 * What a backend supplies: whole operations on bytes that core has checked.
 *
 * Numbers are 32 bytes, big-endian. A `secret` is from 1 to n − 1, and must meet only constant-time code. A `digest` is
 * reduced mod n. An engine neither changes nor keeps an argument, and returns new arrays, which core then owns:
 * never a `Buffer`. `undefined` stands for "no such point", infinity or zero.
 */
export interface Engine {
  /** The library that does the work. */
  readonly name: string;
  /** Work handed to another provider's `load()`, which has passed a self-test of its own. */
  readonly delegated?: readonly Delegation[];
  /** What is known to be wrong with it, in sentences for `describe()`. */
  readonly caveats?: readonly string[];
  /** Whether the engine verifies on its own kernel anyway, so that core may as well send it whole records. */
  readonly verifiesOnKernel?: boolean;

  /** The point with this x, which is less than p, and this parity of y. */
  liftX(x: Uint8Array, parity: 0 | 1): Point | undefined;
  /** a + b. */
  pointAdd(a: Point, b: Point): Point | undefined;
  /** point + tweak·G, for a public tweak from 1 to n − 1. */
  pointAddTweak(point: Point, tweak: Uint8Array): Point | undefined;
  /** tweak·point, for a public tweak from 1 to n − 1. */
  pointMultiply(point: Point, tweak: Uint8Array): Point;

  /** secret·G. */
  publicKey(secret: Uint8Array): Point;
  /** The tweak is from 0 to n − 1, and may be secret too. */
  secretAdd(secret: Uint8Array, tweak: Uint8Array): Uint8Array | undefined;
  /** The tweak is from 1 to n − 1, and may be secret too. */
  secretMultiply(secret: Uint8Array, tweak: Uint8Array): Uint8Array;
  /** n − secret. */
  secretNegate(secret: Uint8Array): Uint8Array;
  /** secret·point. */
  ecdh(point: Point, secret: Uint8Array): Point;

  /** r‖s with a low s, by RFC 6979 with SHA-256. `extraEntropy` is the 32 bytes of its section 3.6. */
  ecdsaSign(
    digest: Uint8Array,
    secret: Uint8Array,
    extraEntropy: Uint8Array | undefined,
  ): { signature: Uint8Array; recoveryId: RecoveryId };
  /** r and s are from 1 to n − 1, and s is low. */
  ecdsaVerify(signature: Uint8Array, digest: Uint8Array, point: Point): boolean;
  /** r and s are from 1 to n − 1, and s may be high. */
  ecdsaRecover(signature: Uint8Array, recoveryId: RecoveryId, digest: Uint8Array): Point | undefined;

  /** BIP340 signing of a message of any length. `point` is secret·G, whose y may be odd. */
  schnorrSign(message: Uint8Array, secret: Uint8Array, point: Point, auxRand: Uint8Array): Uint8Array;
  /** BIP340 verification. r and x are less than p, and s less than n; an x that is not on the curve gives false. */
  schnorrVerify(signature: Uint8Array, message: Uint8Array, x: Uint8Array): boolean;

  /** Without it, `ecdhMany` loops on `ecdh`. */
  readonly bulkEcdh?: BulkEcdh;
  /** Renews side-channel blinding, from 32 secret bytes if the engine can take them. */
  randomize?(seed: Uint8Array): void;
  /**
   * A kernel for bulk work. Never throws.
   *
   * @param forced The path that the option `kernel` or `SECP_KIT_KERNEL` names, or that `vector` needs.
   * @param forcedBy Which of those it was, as the start of a sentence.
   * @param vector The vector unit that the option `vector` names.
   */
  loadKernel?(forced: string | undefined, forcedBy?: string, vector?: VectorUnit): KernelChoice;
  /** Whether public terms add up to infinity. Without a kernel, this lets core verify in batches. */
  sumIsInfinity?(terms: readonly Term[]): boolean;
}
