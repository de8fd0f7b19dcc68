/** The types of bulk work. */
import type { Result } from '../base/result.js';
import type { Parity } from '../curve/point.js';
import type { RecoverableSignature } from '../values/signatures.js';
import type {
  EcdsaSignatureInput,
  EcdsaVerifyOptions,
  PubKeyInput,
  ScalarInput,
  SchnorrSignatureInput,
  XOnlyPubKeyInput,
} from './arguments.js';

/** The part of an `AbortSignal` that is used, so that these types need neither the DOM's nor Node's. */
export interface AbortSignalLike {
  readonly aborted: boolean;
  /** Calls `listener` when the signal fires. */
  addEventListener(type: 'abort', listener: () => void): void;
  /** Undoes `addEventListener`. */
  removeEventListener(type: 'abort', listener: () => void): void;
}

/** The options of every async bulk call. */
export interface AsyncOptions<Progress> {
  /** Stops the work with `aborted`. Work that has not begun is dropped. */
  readonly signal?: AbortSignalLike | undefined;
  /** Called every few milliseconds of work. If it throws, the work stops with `invalid-argument`. */
  readonly onProgress?: ((progress: Progress) => void) | undefined;
}

/** How many of a call's items are done. */
export interface BulkProgress {
  readonly done: number;
  readonly total: number;
}

/** The arguments of `schnorrSigVerify`. */
export interface SchnorrItem {
  readonly kind: 'schnorr';
  readonly signature: SchnorrSignatureInput;
  readonly message: Uint8Array;
  readonly pubKey: XOnlyPubKeyInput;
}

/** The arguments of `ecdsaVerify`. */
export interface EcdsaItem {
  readonly kind: 'ecdsa';
  /** A `RecoverableSignature` brings its own hint. */
  readonly signature: EcdsaSignatureInput | RecoverableSignature;
  readonly digest: Uint8Array;
  readonly pubKey: PubKeyInput;
  /** A hint from 0 to 3, which about doubles the speed. A wrong one costs time, and never changes the answer. */
  readonly recoveryId?: number | undefined;
}

/** The arguments of `xOnlyPubKeyTweakAddCheck`. */
export interface TweakItem {
  readonly kind: 'tweak';
  readonly tweaked: XOnlyPubKeyInput;
  readonly parity: Parity;
  readonly internal: XOnlyPubKeyInput;
  readonly tweak: ScalarInput;
}

/** One thing to verify: the arguments of a single call, and a `kind` that says which call. */
export type VerifyItem = SchnorrItem | EcdsaItem | TweakItem;

/**
 * A queue of up to 4,194,304 checks of any kinds. The `add` methods take the arguments of the single calls and copy
 * them. They never fail: a malformed item is a failing item. For items that are all at hand, use `verifyMany`.
 */
export interface Batch {
  /** How many items were added since the last verification. */
  readonly size: number;
  /** Adds the arguments of `schnorrSigVerify`. */
  addSchnorr(signature: SchnorrSignatureInput, message: Uint8Array, pubKey: XOnlyPubKeyInput): Batch;
  /** Adds the arguments of `ecdsaVerify`. A `RecoverableSignature` verifies about twice as fast. */
  addEcdsa(
    signature: EcdsaSignatureInput | RecoverableSignature,
    digest: Uint8Array,
    pubKey: PubKeyInput,
    options?: EcdsaVerifyOptions,
  ): Batch;
  /** Adds the arguments of `xOnlyPubKeyTweakAddCheck`. */
  addTweakCheck(tweaked: XOnlyPubKeyInput, parity: Parity, internal: XOnlyPubKeyInput, tweak: ScalarInput): Batch;
  /**
   * Empties the batch, and is ok if every item was valid, or there was none. On `verification-failed`, `error.indexes`
   * lists exactly the items that are invalid or malformed. After any other error, no item counts as verified, and
   * verifying again with nothing added repeats that error.
   *
   * @example
   * ```ts
   * import { Secp256k1 } from 'secp-kit';
   *
   * const secp = Secp256k1.get();
   * const { privKey, pubKey } = secp.ecKeyPairCreate();
   * const digest = secp.taggedSha256('example', 'hello');
   * const signature = secp.ecdsaSign(digest, privKey).unwrap();
   *
   * const batch = secp.createBatch().addEcdsa(signature, digest, pubKey);
   * batch.verify().unwrap(); // Throws unless every item is valid.
   * ```
   */
  verify(): Result<true>;
  /**
   * As `verify`, without blocking the event loop. It empties the batch at once, even if it is aborted later.
   *
   * @example
   * ```ts
   * import { Secp256k1 } from 'secp-kit';
   *
   * const secp = Secp256k1.get();
   * const { privKey, pubKey } = secp.ecKeyPairCreate();
   * const digest = secp.taggedSha256('example', 'hello');
   * const signature = secp.ecdsaSign(digest, privKey).unwrap();
   *
   * const batch = secp.createBatch().addEcdsa(signature, digest, pubKey);
   * (await batch.verifyAsync()).unwrap(); // Throws unless every item is valid.
   * ```
   */
  verifyAsync(options?: AsyncOptions<BulkProgress>): Promise<Result<true>>;
}

/** An item of `ecdsaRecoverMany`: the arguments of `ecdsaRecover`. */
export interface RecoverableItem {
  /** A `RecoverableSignature`, or the 65 bytes r‖s‖id. */
  readonly signature: RecoverableSignature | Uint8Array;
  readonly digest: Uint8Array;
}

/** An item of `ecdsaRecoverMany` whose recovery id stands beside its signature. */
export interface RecoveryItem {
  readonly signature: EcdsaSignatureInput;
  /** 0 to 3. */
  readonly recoveryId: number;
  readonly digest: Uint8Array;
}

/** How an x-only public key is to start: up to 16 hex digits, or up to 12 characters after `npub1`. */
export type KeyPrefix =
  { readonly hex: string; readonly npub?: undefined } | { readonly npub: string; readonly hex?: undefined };

/** How a search for a prefix is going. */
export interface PrefixProgress {
  readonly tries: number;
  readonly triesPerSecond: number;
  /** The mean number of tries for this prefix. */
  readonly expectedTries: number;
  /** The mean wait from now at this rate. It does not shrink: every try has the same chance. */
  readonly expectedSeconds: number;
}
