import type { Bytes } from '../base/bytes.js';
import type { Result } from '../base/result.js';
import type { Parity } from '../curve/point.js';
import type { KeyPair } from '../values/key-pair.js';
import type { PubKey, PubKeyFormat, XOnlyPubKey } from '../values/public-keys.js';
import type { PrivKey, SharedSecret } from '../values/secrets.js';
import type { EcdsaSignature, RecoverableSignature, SchnorrSignature } from '../values/signatures.js';
import type {
  EcdhOptions,
  EcdhXOptions,
  EcdsaSignatureInput,
  EcdsaSignOptions,
  EcdsaVerifyOptions,
  MessageHashOptions,
  PubKeyInput,
  ScalarInput,
  SchnorrSignatureInput,
  SchnorrSignOptions,
  TweakedXOnlyPubKey,
  XOnlyPubKeyInput,
} from './arguments.js';
import type { AsyncOptions, Batch, BulkProgress, KeyPrefix, PrefixProgress, RecoveryItem, VerifyItem } from './bulk.js';
import type { Description } from './provider.js';

/**
 * A handle on one provider. Every provider gives the same bytes and the same error codes.
 *
 * A method that returns a Result never throws; the others throw `SecpError` on misuse. Bytes are copied in and out.
 */
export interface Secp256k1 extends Disposable {
  /** The provider's id. */
  readonly id: string;
  /** What really runs. This loads the kernel, if there is one. */
  describe(): Description;
  /** Whether `close()` was called. */
  readonly isClosed: boolean;
  /** Ends this handle alone: later calls on it give `closed`. Values stay usable with other handles. */
  close(): void;
  /**
   * Renews the engine's side-channel blinding, from 32 secret bytes or fresh ones. Loading does it once. On `wasm`
   * nothing renews it: see `describe().caveats`.
   */
  randomizeContext(seed?: Uint8Array): void;
  /** Up to 65,536 secure random bytes, from the option `randomBytes` or else from `crypto.getRandomValues`. */
  randomBytes(length: number): Bytes;

  /** A random key. */
  ecPrivKeyCreate(): PrivKey;
  /** The key for a number from 1 to n − 1. */
  ecPrivKeyParse(scalar: ScalarInput): Result<PrivKey>;
  /** The key int(entropy) mod (n − 1) + 1, from 32 to 1,024 bytes. Not constant-time. */
  ecPrivKeyFromEntropy(entropy: Uint8Array): Result<PrivKey>;
  /** privKey + tweak. `invalid-tweak` if the sum is 0. */
  ecPrivKeyTweakAdd(privKey: PrivKey, tweak: ScalarInput): Result<PrivKey>;
  /** privKey · tweak, for a tweak from 1 to n − 1. */
  ecPrivKeyTweakMul(privKey: PrivKey, tweak: ScalarInput): Result<PrivKey>;
  ecPrivKeyNegate(privKey: PrivKey): Result<PrivKey>;

  /** A pair that holds this very `privKey`, not a copy, or a random one. */
  ecKeyPairCreate(privKey?: PrivKey): KeyPair;
  /** The pair for a BIP341 output key: the private key is negated first where y is odd. */
  keyPairXOnlyTweakAdd(keyPair: KeyPair, tweak: ScalarInput): Result<KeyPair>;

  ecPubKeyCreate(privKey: PrivKey): PubKey;
  /** Reads SEC1 that starts with 02, 03 or 04. Hybrid keys and infinity are refused. */
  ecPubKeyParse(bytes: Uint8Array): Result<PubKey>;
  ecPubKeyFromCoordinates(x: ScalarInput, y: ScalarInput): Result<PubKey>;
  /** The point with this x and an even y. */
  ecPubKeyFromXOnly(key: XOnlyPubKey | Uint8Array): Result<PubKey>;
  /** Compressed by default. */
  ecPubKeySerialize(pubKey: PubKeyInput, format?: PubKeyFormat): Bytes;
  /** The 65 bytes of a SEC1 key. */
  ecPointUncompress(bytes: Uint8Array): Result<Bytes>;
  /** pubKey + tweak·G. The tweak may be 0, and must be public: the time taken depends on it. */
  ecPubKeyTweakAdd(pubKey: PubKeyInput, tweak: ScalarInput): Result<PubKey>;
  /** tweak·pubKey. The tweak must be public: the time taken depends on it. For a secret one, use `ecdh`. */
  ecPubKeyTweakMul(pubKey: PubKeyInput, tweak: ScalarInput): Result<PubKey>;
  ecPubKeyNegate(pubKey: PubKeyInput): Result<PubKey>;
  /** The sum of one or more keys. `point-at-infinity` only if the whole sum is. */
  ecPubKeyCombine(...pubKeys: readonly PubKeyInput[]): Result<PubKey>;
  ecPubKeyCombine(pubKeys: readonly PubKeyInput[]): Result<PubKey>;

  /** Reads the 32 bytes of a BIP340 key. */
  xOnlyPubKeyParse(bytes: Uint8Array): Result<XOnlyPubKey>;
  /** The BIP341 output key lift_x(key) + tweak·G, for a public tweak. */
  xOnlyPubKeyTweakAdd(key: XOnlyPubKeyInput, tweak: ScalarInput): Result<TweakedXOnlyPubKey>;
  /** Ok only if `xOnlyPubKeyTweakAdd(internal, tweak)` gives `tweaked` and `parity`. */
  xOnlyPubKeyTweakAddCheck(
    tweaked: XOnlyPubKeyInput,
    parity: Parity,
    internal: XOnlyPubKeyInput,
    tweak: ScalarInput,
  ): Result<true>;

  /** Signs a 32-byte digest by RFC 6979, with a low s. */
  ecdsaSign(digest: Uint8Array, privKey: PrivKey, options?: EcdsaSignOptions): Result<EcdsaSignature>;
  /** As `ecdsaSign`, with the recovery id. */
  ecdsaSignRecoverable(digest: Uint8Array, privKey: PrivKey, options?: EcdsaSignOptions): Result<RecoverableSignature>;
  /** Hashes bytes, or text as UTF-8, and signs the digest. */
  ecdsaSignMessage(
    message: Uint8Array | string,
    privKey: PrivKey,
    options?: EcdsaSignOptions & MessageHashOptions,
  ): Result<EcdsaSignature>;
  /** Ok only for a valid signature over a 32-byte digest. A well-formed wrong one gives `verification-failed`. */
  ecdsaVerify(
    signature: EcdsaSignatureInput | RecoverableSignature,
    digest: Uint8Array,
    pubKey: PubKeyInput,
    options?: EcdsaVerifyOptions,
  ): Result<true>;
  /** Hashes bytes, or text as UTF-8, and verifies over the digest. */
  ecdsaVerifyMessage(
    signature: EcdsaSignatureInput | RecoverableSignature,
    message: Uint8Array | string,
    pubKey: PubKeyInput,
    options?: EcdsaVerifyOptions & MessageHashOptions,
  ): Result<true>;
  /**
   * The key under which a signature, or its 65 bytes r‖s‖id, is valid. High-S is accepted. Nearly any input gives some
   * key, so compare it with the one you expect. `invalid-signature` if there is none.
   */
  ecdsaRecover(signature: RecoverableSignature | Uint8Array, digest: Uint8Array): Result<PubKey>;
  /** Adds the recovery id for signers that give none, and makes s low. `verification-failed` if no id fits. */
  ecdsaFindRecoveryId(
    signature: EcdsaSignatureInput,
    digest: Uint8Array,
    pubKey: PubKeyInput,
  ): Result<RecoverableSignature>;

  /** Reads the 64 bytes r‖s. High-S parses. */
  ecdsaSignatureParseCompact(bytes: Uint8Array): Result<EcdsaSignature>;
  /** Reads strict DER, or gives `invalid-encoding`. High-S parses. */
  ecdsaSignatureParseDer(bytes: Uint8Array): Result<EcdsaSignature>;
  /** Reads the 64 bytes r‖s and an id from 0 to 3. */
  ecdsaRecoverableSignatureParseCompact(bytes: Uint8Array, recoveryId: number): Result<RecoverableSignature>;
  ecdsaSignatureSerializeCompact(signature: EcdsaSignatureInput): Bytes;
  ecdsaSignatureSerializeDer(signature: EcdsaSignatureInput): Bytes;

  /** Signs exactly 32 bytes by BIP340. */
  schnorrSigSign32(message: Uint8Array, keyPair: KeyPair, options?: SchnorrSignOptions): Result<SchnorrSignature>;
  /** Signs a message of any length by BIP340, without hashing it first. */
  schnorrSigSign(message: Uint8Array, keyPair: KeyPair, options?: SchnorrSignOptions): Result<SchnorrSignature>;
  /** Ok only for a valid BIP340 signature over a message of any length. */
  schnorrSigVerify(signature: SchnorrSignatureInput, message: Uint8Array, pubKey: XOnlyPubKeyInput): Result<true>;
  /** Reads the 64 bytes of a BIP340 signature. */
  schnorrSigParse(bytes: Uint8Array): Result<SchnorrSignature>;
  /** BIP340's SHA-256(SHA-256(tag) ‖ SHA-256(tag) ‖ message). Text is taken as UTF-8. */
  taggedSha256(tag: Uint8Array | string, message: Uint8Array | string): Bytes;

  /** The x of privKey·pubKey. Parity cannot change it, so an x-only key will do. */
  ecdh(pubKey: XOnlyPubKeyInput, privKey: PrivKey, options: EcdhXOptions): Result<SharedSecret>;
  /** A secret from privKey·pubKey. Not every engine does this in constant time: see `describe().caveats`. */
  ecdh(pubKey: PubKeyInput, privKey: PrivKey, options?: EcdhOptions): Result<SharedSecret>;

  /**
   * Whether one signature or tweak is valid, as a plain boolean. A malformed item is false. It throws only where there
   * is no verdict: on a closed handle, for a bad option, or if the provider fails.
   *
   * @example
   * ```ts
   * if (!secp.isValid({ kind: 'ecdsa', signature, digest, pubKey })) throw new Error('Bad signature');
   * ```
   */
  isValid(item: VerifyItem, options?: EcdsaVerifyOptions): boolean;

  /**
   * Ok only if each of up to 4,194,304 items is valid, which is far faster to learn than by a loop. On
   * `verification-failed`, `error.indexes` lists exactly the items that the single calls refuse, and all that is no item.
   * After any other error, no item counts as verified.
   */
  verifyMany(items: readonly VerifyItem[], options?: EcdsaVerifyOptions): Result<true>;
  /** As `verifyMany`. It copies the items before it returns, and then does not block the event loop. */
  verifyManyAsync(
    items: readonly VerifyItem[],
    options?: EcdsaVerifyOptions & AsyncOptions<BulkProgress>,
  ): Promise<Result<true>>;
  /** An empty queue, for items that come one by one. It verifies as `verifyMany` does. */
  createBatch(): Batch;
  /** What `ecdsaRecover` gives for each of up to 4,194,304 items. */
  ecdsaRecoverMany(items: readonly RecoveryItem[]): Result<PubKey>[];
  /**
   * As `ecdsaRecoverMany`. It copies the items before it returns, and then does not block the event loop. If it is
   * stopped, the items that are left get the reason, such as `aborted`.
   */
  ecdsaRecoverManyAsync(
    items: readonly RecoveryItem[],
    options?: AsyncOptions<BulkProgress>,
  ): Promise<Result<PubKey>[]>;
  /** What `ecPubKeyTweakAdd` gives for each of up to 4,194,304 tweaks, which must be public. */
  ecPubKeyTweakAddMany(pubKey: PubKeyInput, tweaks: readonly ScalarInput[]): Result<PubKey>[];
  /** As `ecPubKeyTweakAddMany`. It copies and stops as `ecdsaRecoverManyAsync` does. */
  ecPubKeyTweakAddManyAsync(
    pubKey: PubKeyInput,
    tweaks: readonly ScalarInput[],
    options?: AsyncOptions<BulkProgress>,
  ): Promise<Result<PubKey>[]>;
  /** What `ecdh` gives for each of up to 4,194,304 keys. A bad key fails its own item alone. */
  ecdhMany(pubKeys: readonly PubKeyInput[], privKey: PrivKey, options?: EcdhOptions): Result<SharedSecret>[];
  ecdhMany(pubKeys: readonly XOnlyPubKeyInput[], privKey: PrivKey, options: EcdhXOptions): Result<SharedSecret>[];
  /**
   * As `ecdhMany`. It copies the public keys and stops as `ecdsaRecoverManyAsync` does. It keeps no copy of `privKey`,
   * so destroying that stops it with `destroyed`.
   */
  ecdhManyAsync(
    pubKeys: readonly PubKeyInput[],
    privKey: PrivKey,
    options?: EcdhOptions & AsyncOptions<BulkProgress>,
  ): Promise<Result<SharedSecret>[]>;
  ecdhManyAsync(
    pubKeys: readonly XOnlyPubKeyInput[],
    privKey: PrivKey,
    options: EcdhXOptions & AsyncOptions<BulkProgress>,
  ): Promise<Result<SharedSecret>[]>;
  /** Searches for a fresh key with an even y whose x starts with `prefix`, without blocking the event loop. */
  findKeyWithPrefix(prefix: KeyPrefix, options?: AsyncOptions<PrefixProgress>): Promise<Result<KeyPair>>;
}
