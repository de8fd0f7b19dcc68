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
  /** Whether the bytes are a SEC1 public key. Unlike in tiny-secp256k1, a hybrid key (06, 07) is false. */
  isPoint: (point: Uint8Array) => boolean;
  /** Whether the bytes are a SEC1 public key of 33 bytes. */
  isPointCompressed: (point: Uint8Array) => boolean;
  /** Whether the bytes are an x-only public key (BIP340). */
  isXOnlyPoint: (point: Uint8Array) => boolean;
  /** a + b. */
  pointAdd: (a: Uint8Array, b: Uint8Array, compressed?: boolean) => Uint8Array | null;
  /** point + tweak·G. The tweak must be public: the time taken depends on it. */
  pointAddScalar: (point: Uint8Array, tweak: Uint8Array, compressed?: boolean) => Uint8Array | null;
  /** The same point, compressed or uncompressed. */
  pointCompress: (point: Uint8Array, compressed?: boolean) => Uint8Array;
  /** tweak·point, by the routine of `ecdh`, and as safe for a private key as that: see `describe().caveats`. */
  pointMultiply: (point: Uint8Array, tweak: Uint8Array, compressed?: boolean) => Uint8Array | null;
  /** The 32 bytes of the point's x. */
  xOnlyPointFromPoint: (point: Uint8Array) => Uint8Array;
  /** The BIP341 output key, for a public tweak. */
  xOnlyPointAddTweak: (point: Uint8Array, tweak: Uint8Array) => { parity: Parity; xOnlyPubkey: Uint8Array } | null;
  /** Whether `tweaked` is the Taproot output key for `point` and `tweak`. Without `parity`, either parity will do. */
  xOnlyPointAddTweakCheck: (point: Uint8Array, tweak: Uint8Array, tweaked: Uint8Array, parity?: Parity) => boolean;
}

/** A private key that comes back is a new array, and yours to wipe. */
export interface PrivateFunctions {
  /** Whether the bytes are a number from 1 to n − 1. */
  isPrivate: (privateKey: Uint8Array) => boolean;
  /** The public key, compressed by default. It is never `null`, but the type follows tiny-secp256k1's. */
  pointFromScalar: (privateKey: Uint8Array, compressed?: boolean) => Uint8Array | null;
  /** The x-only public key. */
  xOnlyPointFromScalar: (privateKey: Uint8Array) => Uint8Array;
  /** privateKey + tweak mod n. */
  privateAdd: (privateKey: Uint8Array, tweak: Uint8Array) => Uint8Array | null;
  /** privateKey − tweak mod n. */
  privateSub: (privateKey: Uint8Array, tweak: Uint8Array) => Uint8Array | null;
  /** n − privateKey. */
  privateNegate: (privateKey: Uint8Array) => Uint8Array;
}

/** The defaults are tiny-secp256k1's, not those of `Secp256k1`. */
export interface SignatureFunctions {
  /** An ECDSA signature by RFC 6979, with a low s. */
  sign: (hash: Uint8Array, privateKey: Uint8Array, extraData?: Uint8Array) => Uint8Array;
  /** As `sign`, with the recovery id. */
  signRecoverable: (
    hash: Uint8Array,
    privateKey: Uint8Array,
    extraData?: Uint8Array,
  ) => { signature: Uint8Array; recoveryId: RecoveryId };
  /** BIP340. Without `auxRand` it uses zeros, and so is deterministic. */
  signSchnorr: (hash: Uint8Array, privateKey: Uint8Array, auxRand?: Uint8Array) => Uint8Array;
  /** Whether an ECDSA signature is valid. It accepts a high s unless `strict` is true. */
  verify: (hash: Uint8Array, point: Uint8Array, signature: Uint8Array, strict?: boolean) => boolean;
  /** Whether a Schnorr signature (BIP340) is valid. */
  verifySchnorr: (hash: Uint8Array, xOnlyPoint: Uint8Array, signature: Uint8Array) => boolean;
  /** The public key that made an ECDSA signature, uncompressed by default. */
  recover: (hash: Uint8Array, signature: Uint8Array, recoveryId: RecoveryId, compressed?: boolean) => Uint8Array | null;
}
