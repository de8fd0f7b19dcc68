import type { Parity } from '../curve/point.js';
import type { RecoveryId } from '../engine/engine.js';

/**
 * The API of tiny-secp256k1 2.2. A point is 33 or 65 bytes of SEC1, a signature is the 64 bytes r‖s, and all else is 32
 * bytes. A result of infinity or of the private key 0 is `null`. Bad input throws a `TypeError` with tiny-secp256k1's
 * message, such as "Expected Point", and a `cause` that says more.
 */
export interface TinySecp256k1 extends PointFunctions, PrivateFunctions, SignatureFunctions {
  /** Renews the engine's side-channel blinding. */
  __initializeContext: () => void;
}

/** Without `compressed`, a point comes back in the form of the first argument. */
export interface PointFunctions {
  /** False for a hybrid key (06, 07), which tiny-secp256k1 takes. */
  isPoint: (point: Uint8Array) => boolean;
  isPointCompressed: (point: Uint8Array) => boolean;
  isXOnlyPoint: (point: Uint8Array) => boolean;
  pointAdd: (a: Uint8Array, b: Uint8Array, compressed?: boolean) => Uint8Array | null;
  /** point + tweak·G. The tweak must be public: the time taken depends on it. */
  pointAddScalar: (point: Uint8Array, tweak: Uint8Array, compressed?: boolean) => Uint8Array | null;
  pointCompress: (point: Uint8Array, compressed?: boolean) => Uint8Array;
  /** tweak·point, by the routine of `ecdh`, and as safe for a private key as that: see `describe().caveats`. */
  pointMultiply: (point: Uint8Array, tweak: Uint8Array, compressed?: boolean) => Uint8Array | null;
  xOnlyPointFromPoint: (point: Uint8Array) => Uint8Array;
  /** The BIP341 output key, for a public tweak. */
  xOnlyPointAddTweak: (point: Uint8Array, tweak: Uint8Array) => { parity: Parity; xOnlyPubkey: Uint8Array } | null;
  /** Without `parity`, either will do. */
  xOnlyPointAddTweakCheck: (point: Uint8Array, tweak: Uint8Array, tweaked: Uint8Array, parity?: Parity) => boolean;
}

/** A private key that comes back is a new array, and yours to wipe. */
export interface PrivateFunctions {
  isPrivate: (privateKey: Uint8Array) => boolean;
  /** Compressed by default. Never `null`: the type is tiny-secp256k1's. */
  pointFromScalar: (privateKey: Uint8Array, compressed?: boolean) => Uint8Array | null;
  xOnlyPointFromScalar: (privateKey: Uint8Array) => Uint8Array;
  privateAdd: (privateKey: Uint8Array, tweak: Uint8Array) => Uint8Array | null;
  privateSub: (privateKey: Uint8Array, tweak: Uint8Array) => Uint8Array | null;
  privateNegate: (privateKey: Uint8Array) => Uint8Array;
}

/** The defaults are tiny-secp256k1's, not those of `Secp256k1`. */
export interface SignatureFunctions {
  /** RFC 6979, with a low s. */
  sign: (hash: Uint8Array, privateKey: Uint8Array, extraData?: Uint8Array) => Uint8Array;
  signRecoverable: (
    hash: Uint8Array,
    privateKey: Uint8Array,
    extraData?: Uint8Array,
  ) => { signature: Uint8Array; recoveryId: RecoveryId };
  /** BIP340. Without `auxRand` it uses zeros, and so is deterministic. */
  signSchnorr: (hash: Uint8Array, privateKey: Uint8Array, auxRand?: Uint8Array) => Uint8Array;
  /** Accepts high-S unless `strict` is true. */
  verify: (hash: Uint8Array, point: Uint8Array, signature: Uint8Array, strict?: boolean) => boolean;
  verifySchnorr: (hash: Uint8Array, xOnlyPoint: Uint8Array, signature: Uint8Array) => boolean;
  /** Uncompressed by default. */
  recover: (hash: Uint8Array, signature: Uint8Array, recoveryId: RecoveryId, compressed?: boolean) => Uint8Array | null;
}
