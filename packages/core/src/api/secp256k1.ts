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
import type {
  AsyncOptions,
  Batch,
  BulkProgress,
  KeyPrefix,
  PrefixProgress,
  RecoverableItem,
  RecoveryItem,
  VerifyItem,
} from './bulk.js';
import type { Description } from './provider.js';

/**
 * A handle on one provider. Get one from `Secp256k1.get()`. Every provider gives the same bytes and the same error
 * codes.
 *
 * A method that returns a Result never throws. The other methods throw a `SecpError` on misuse. Bytes are copied on the
 * way in and on the way out, so you may change or wipe your arrays at any time.
 */
export interface Secp256k1 extends Disposable {
  /** The provider's id. */
  readonly id: string;
  /**
   * Tells which engine and kernel path run behind this handle, their known faults, and what was passed over. It loads
   * the C kernel, if the provider has one.
   *
   * @example
   * ```ts
   * import { Secp256k1 } from 'secp-kit';
   *
   * const secp = Secp256k1.get();
   * console.log(secp.describe().id === secp.id); // → true
   * ```
   */
  describe(): Description;
  /** Whether `close()` was called. */
  readonly isClosed: boolean;
  /**
   * Ends this handle: later calls on it give `closed`. Other handles, and the keys and signatures that it made, stay
   * usable.
   */
  close(): void;
  /**
   * Renews the engine's side-channel blinding, from a secret `seed` of 32 bytes or from fresh random bytes. Loading a
   * provider already does this once. On `wasm` it has no effect: see `describe().caveats`.
   */
  randomizeContext(seed?: Uint8Array): void;
  /** Up to 65,536 secure random bytes, from the option `randomBytes` or else from `crypto.getRandomValues`. */
  randomBytes(length: number): Bytes;

  /** A new random private key. */
  ecPrivKeyCreate(): PrivKey;
  /**
   * The private key for a number from 1 to n − 1, given as 32 big-endian bytes or as a BigInt. Any other number gives
   * `invalid-private-key`. For hex, PEM, WIF and other text, use `decodePrivKey` from `secp-kit/formats`.
   *
   * @example
   * ```ts
   * import { Secp256k1 } from 'secp-kit';
   *
   * const secp = Secp256k1.get();
   * const privKey = secp.ecPrivKeyParse(1n).unwrap();
   * console.log(secp.ecPubKeyCreate(privKey).equals(Secp256k1.G)); // → true
   * ```
   */
  ecPrivKeyParse(scalar: ScalarInput): Result<PrivKey>;
  /**
   * Maps 32 to 1,024 random bytes to the private key int(entropy) mod (n − 1) + 1. The same bytes give the same key in
   * every release. It is not constant-time.
   */
  ecPrivKeyFromEntropy(entropy: Uint8Array): Result<PrivKey>;
  /** A new private key, privKey + tweak mod n. The tweak may be secret. A sum of 0 gives `invalid-tweak`. */
  ecPrivKeyTweakAdd(privKey: PrivKey, tweak: ScalarInput): Result<PrivKey>;
  /** A new private key, privKey · tweak mod n, for a tweak from 1 to n − 1. The tweak may be secret. */
  ecPrivKeyTweakMul(privKey: PrivKey, tweak: ScalarInput): Result<PrivKey>;
  /** A new private key, n − privKey. Its public key has the same x and the other y. */
  ecPrivKeyNegate(privKey: PrivKey): Result<PrivKey>;

  /**
   * A private key with its public key. Without an argument the key is new and random. The pair holds the `privKey` that
   * you pass, not a copy, so destroying one destroys the other.
   *
   * @example
   * ```ts
   * import { Secp256k1 } from 'secp-kit';
   *
   * const secp = Secp256k1.get();
   * const keys = secp.ecKeyPairCreate();
   * console.log(keys.pubKey.toBytes().length, String(keys.privKey)); // → 33 PrivKey(hidden)
   * keys.destroy();
   * ```
   */
  ecKeyPairCreate(privKey?: PrivKey): KeyPair;
  /**
   * The key pair that signs for a Taproot output key (BIP341). If the public key's y is odd, the private key is negated
   * before the tweak is added.
   */
  keyPairXOnlyTweakAdd(keyPair: KeyPair, tweak: ScalarInput): Result<KeyPair>;

  /** The public key of a private key. */
  ecPubKeyCreate(privKey: PrivKey): PubKey;
  /**
   * Reads a SEC1 public key: 33 bytes that start with 02 or 03, or 65 bytes that start with 04. A point off the curve,
   * a hybrid key (06, 07) and the point at infinity give `invalid-public-key`.
   *
   * @example
   * ```ts
   * import { Secp256k1 } from 'secp-kit';
   *
   * const secp = Secp256k1.get();
   * const bytes = Secp256k1.G.toBytes('uncompressed');
   * console.log(secp.ecPubKeyParse(bytes).unwrap().toHex().slice(0, 10)); // → 0279be667e
   * ```
   */
  ecPubKeyParse(bytes: Uint8Array): Result<PubKey>;
  /** The public key with these coordinates, or `invalid-public-key` if they are not on the curve. */
  ecPubKeyFromCoordinates(x: ScalarInput, y: ScalarInput): Result<PubKey>;
  /**
   * The public key with this x and an even y. If the holder's own public key has an odd y, the private key for this one
   * is the negation of theirs.
   */
  ecPubKeyFromXOnly(key: XOnlyPubKey | Uint8Array): Result<PubKey>;
  /** The bytes of a public key. The default format is compressed SEC1, in 33 bytes. */
  ecPubKeySerialize(pubKey: PubKeyInput, format?: PubKeyFormat): Bytes;
  /** The uncompressed form, in 65 bytes, of a SEC1 public key. */
  ecPointUncompress(bytes: Uint8Array): Result<Bytes>;
  /**
   * pubKey + tweak·G, for a tweak from 0 to n − 1. The tweak must be public, because the time taken depends on it.
   *
   * @example
   * ```ts
   * import { Secp256k1 } from 'secp-kit';
   *
   * const secp = Secp256k1.get();
   * const { privKey, pubKey } = secp.ecKeyPairCreate();
   * const child = secp.ecPrivKeyTweakAdd(privKey, 5n).unwrap();
   * console.log(secp.ecPubKeyTweakAdd(pubKey, 5n).isOkAnd((key) => key.equals(secp.ecPubKeyCreate(child)))); // → true
   * ```
   */
  ecPubKeyTweakAdd(pubKey: PubKeyInput, tweak: ScalarInput): Result<PubKey>;
  /**
   * tweak·pubKey, for a tweak from 1 to n − 1. The tweak must be public, because the time taken depends on it. To
   * multiply by a secret, use `ecdh`.
   */
  ecPubKeyTweakMul(pubKey: PubKeyInput, tweak: ScalarInput): Result<PubKey>;
  /** The public key with the same x and the other y. */
  ecPubKeyNegate(pubKey: PubKeyInput): Result<PubKey>;
  /** The sum of one or more public keys. It gives `point-at-infinity` only if the whole sum cancels. */
  ecPubKeyCombine(...pubKeys: readonly PubKeyInput[]): Result<PubKey>;
  /** The same, for an array of public keys. */
  ecPubKeyCombine(pubKeys: readonly PubKeyInput[]): Result<PubKey>;

  /** Reads the 32 bytes of an x-only public key (BIP340), or gives `invalid-public-key` if no point has that x. */
  xOnlyPubKeyParse(bytes: Uint8Array): Result<XOnlyPubKey>;
  /**
   * The Taproot output key lift_x(key) + tweak·G (BIP341), with the parity of its y. The tweak must be public.
   *
   * @example
   * ```ts
   * import { Secp256k1 } from 'secp-kit';
   *
   * const secp = Secp256k1.get();
   * const { xOnlyPubKey: internal } = secp.ecKeyPairCreate();
   * const tweak = secp.taggedSha256('TapTweak', internal.toBytes());
   * const { xOnlyPubKey, parity } = secp.xOnlyPubKeyTweakAdd(internal, tweak).unwrap();
   * console.log(secp.isValid({ kind: 'tweak', tweaked: xOnlyPubKey, parity, internal, tweak })); // → true
   * ```
   */
  xOnlyPubKeyTweakAdd(key: XOnlyPubKeyInput, tweak: ScalarInput): Result<TweakedXOnlyPubKey>;
  /**
   * Ok only if `xOnlyPubKeyTweakAdd(internal, tweak)` gives `tweaked` and `parity`. For a plain boolean, use `isValid`.
   *
   * @example
   * ```ts
   * import { Secp256k1 } from 'secp-kit';
   *
   * const secp = Secp256k1.get();
   * const { xOnlyPubKey: internal } = secp.ecKeyPairCreate();
   * const { xOnlyPubKey, parity } = secp.xOnlyPubKeyTweakAdd(internal, 5n).unwrap();
   * secp.xOnlyPubKeyTweakAddCheck(xOnlyPubKey, parity, internal, 5n).unwrap(); // Throws unless it is valid.
   * ```
   */
  xOnlyPubKeyTweakAddCheck(
    tweaked: XOnlyPubKeyInput,
    parity: Parity,
    internal: XOnlyPubKeyInput,
    tweak: ScalarInput,
  ): Result<true>;

  /**
   * Signs a 32-byte digest with ECDSA. The nonce follows RFC 6979, so the same input gives the same signature. Its s is
   * always low.
   *
   * @example
   * ```ts
   * import { Secp256k1 } from 'secp-kit';
   *
   * const secp = Secp256k1.get();
   * const { privKey, pubKey } = secp.ecKeyPairCreate();
   * const digest = secp.taggedSha256('example', 'pay 5');
   * const signature = secp.ecdsaSign(digest, privKey).unwrap();
   * console.log(secp.isValid({ kind: 'ecdsa', signature, digest, pubKey })); // → true
   * ```
   */
  ecdsaSign(digest: Uint8Array, privKey: PrivKey, options?: EcdsaSignOptions): Result<EcdsaSignature>;
  /** As `ecdsaSign`, and adds the recovery id, with which `ecdsaRecover` finds the public key. */
  ecdsaSignRecoverable(digest: Uint8Array, privKey: PrivKey, options?: EcdsaSignOptions): Result<RecoverableSignature>;
  /**
   * Hashes a message and signs the digest, as `ecdsaSign` does. Text is taken as UTF-8. The hash is SHA-256 by default.
   *
   * @example
   * ```ts
   * import { Secp256k1 } from 'secp-kit';
   *
   * const secp = Secp256k1.get();
   * const { privKey } = secp.ecKeyPairCreate();
   * console.log(secp.ecdsaSignMessage('pay 5', privKey).unwrap().toBytes().length); // → 64
   * ```
   */
  ecdsaSignMessage(
    message: Uint8Array | string,
    privKey: PrivKey,
    options?: EcdsaSignOptions & MessageHashOptions,
  ): Result<EcdsaSignature>;
  /**
   * Ok only for a valid ECDSA signature over a 32-byte digest. A well-formed signature that is not valid gives
   * `verification-failed`. The id of a `RecoverableSignature` is ignored.
   *
   * A Result is always truthy, so test `.ok`, call `unwrap()`, or use `isValid`, which gives a plain boolean.
   *
   * @example
   * ```ts
   * import { Secp256k1 } from 'secp-kit';
   *
   * const secp = Secp256k1.get();
   * const { privKey, pubKey } = secp.ecKeyPairCreate();
   * const digest = secp.taggedSha256('example', 'pay 5');
   * const signature = secp.ecdsaSign(digest, privKey).unwrap();
   *
   * secp.ecdsaVerify(signature, digest, pubKey).unwrap(); // Throws unless it is valid.
   * console.log(secp.isValid({ kind: 'ecdsa', signature, digest, pubKey })); // → true
   * ```
   */
  ecdsaVerify(
    signature: EcdsaSignatureInput | RecoverableSignature,
    digest: Uint8Array,
    pubKey: PubKeyInput,
    options?: EcdsaVerifyOptions,
  ): Result<true>;
  /**
   * Hashes a message as `ecdsaSignMessage` does, and is ok only for a valid signature over that digest.
   *
   * A Result is always truthy, so test `.ok` or call `unwrap()`. After a step that may fail, go on with `andThen`.
   *
   * @example
   * ```ts
   * import { Secp256k1 } from 'secp-kit';
   *
   * const secp = Secp256k1.get();
   * const { privKey, pubKey } = secp.ecKeyPairCreate();
   * const der = secp.ecdsaSignatureSerializeDer(secp.ecdsaSignMessage('pay 5', privKey).unwrap());
   *
   * const result = secp.ecdsaSignatureParseDer(der).andThen((parsed) => secp.ecdsaVerifyMessage(parsed, 'pay 5', pubKey));
   * result.unwrap(); // Throws unless it parsed and is valid.
   * ```
   */
  ecdsaVerifyMessage(
    signature: EcdsaSignatureInput | RecoverableSignature,
    message: Uint8Array | string,
    pubKey: PubKeyInput,
    options?: EcdsaVerifyOptions & MessageHashOptions,
  ): Result<true>;
  /**
   * The public key that made a recoverable signature, which may also be given as the 65 bytes r‖s‖id. A high s is
   * accepted. If no key fits, it gives `invalid-signature`.
   *
   * Nearly every input recovers to some key, so `.ok` proves nothing. Compare the key with the one that you expect.
   *
   * @example
   * ```ts
   * import { Secp256k1 } from 'secp-kit';
   *
   * const secp = Secp256k1.get();
   * const { privKey, pubKey } = secp.ecKeyPairCreate();
   * const digest = secp.taggedSha256('example', 'pay 5');
   * const signature = secp.ecdsaSignRecoverable(digest, privKey).unwrap();
   * console.log(secp.ecdsaRecover(signature, digest).isOkAnd((signer) => signer.equals(pubKey))); // → true
   * ```
   */
  ecdsaRecover(signature: RecoverableSignature | Uint8Array, digest: Uint8Array): Result<PubKey>;
  /**
   * Adds the recovery id to a signature from a signer that gives none, such as a KMS, and makes its s low. If the
   * signature is not valid for this digest and key, it gives `verification-failed`.
   */
  ecdsaFindRecoveryId(
    signature: EcdsaSignatureInput,
    digest: Uint8Array,
    pubKey: PubKeyInput,
  ): Result<RecoverableSignature>;

  /** Reads the 64 bytes r‖s. It accepts a high s, which verification refuses by default. */
  ecdsaSignatureParseCompact(bytes: Uint8Array): Result<EcdsaSignature>;
  /** Reads strict DER, or gives `invalid-encoding`. It accepts a high s, which verification refuses by default. */
  ecdsaSignatureParseDer(bytes: Uint8Array): Result<EcdsaSignature>;
  /** Reads the 64 bytes r‖s and a recovery id from 0 to 3. */
  ecdsaRecoverableSignatureParseCompact(bytes: Uint8Array, recoveryId: number): Result<RecoverableSignature>;
  /** The 64 bytes r‖s. */
  ecdsaSignatureSerializeCompact(signature: EcdsaSignatureInput): Bytes;
  /** The signature in strict DER, which takes at most 72 bytes. */
  ecdsaSignatureSerializeDer(signature: EcdsaSignatureInput): Bytes;

  /**
   * Makes a Schnorr signature (BIP340) over exactly 32 bytes, such as a Taproot sighash or a Nostr event id.
   *
   * @example
   * ```ts
   * import { Secp256k1 } from 'secp-kit';
   *
   * const secp = Secp256k1.get();
   * const keys = secp.ecKeyPairCreate();
   * const message = secp.taggedSha256('example', 'pay 5');
   * console.log(secp.schnorrSigSign32(message, keys).unwrap().toBytes().length); // → 64
   * ```
   */
  schnorrSigSign32(message: Uint8Array, keyPair: KeyPair, options?: SchnorrSignOptions): Result<SchnorrSignature>;
  /** Makes a Schnorr signature (BIP340) over a message of any length, without hashing it first. */
  schnorrSigSign(message: Uint8Array, keyPair: KeyPair, options?: SchnorrSignOptions): Result<SchnorrSignature>;
  /**
   * Ok only for a valid Schnorr signature (BIP340) over a message of any length.
   *
   * A Result is always truthy, so test `.ok`, call `unwrap()`, or use `isValid`, which gives a plain boolean.
   *
   * @example
   * ```ts
   * import { Secp256k1 } from 'secp-kit';
   *
   * const secp = Secp256k1.get();
   * const keys = secp.ecKeyPairCreate();
   * const message = new TextEncoder().encode('pay 5');
   * const signature = secp.schnorrSigSign(message, keys).unwrap();
   *
   * secp.schnorrSigVerify(signature, message, keys.xOnlyPubKey).unwrap(); // Throws unless it is valid.
   * console.log(secp.isValid({ kind: 'schnorr', signature, message, pubKey: keys.xOnlyPubKey })); // → true
   * ```
   */
  schnorrSigVerify(signature: SchnorrSignatureInput, message: Uint8Array, pubKey: XOnlyPubKeyInput): Result<true>;
  /** Reads the 64 bytes of a BIP340 signature. */
  schnorrSigParse(bytes: Uint8Array): Result<SchnorrSignature>;
  /** BIP340's SHA-256(SHA-256(tag) ‖ SHA-256(tag) ‖ message). Text is taken as UTF-8. */
  taggedSha256(tag: Uint8Array | string, message: Uint8Array | string): Bytes;

  /**
   * The x coordinate of privKey·pubKey, as OpenSSL and Nostr use it. The parity of y cannot change it, so an x-only key
   * will do.
   */
  ecdh(pubKey: XOnlyPubKeyInput, privKey: PrivKey, options: EcdhXOptions): Result<SharedSecret>;
  /**
   * A shared secret from the point privKey·pubKey. By default it is the SHA-256 of the compressed point, as in
   * libsecp256k1. Only the `kernel` provider does this in constant time: see `describe().caveats`.
   *
   * @example
   * ```ts
   * import { Secp256k1 } from 'secp-kit';
   *
   * const secp = Secp256k1.get();
   * const [alice, bob] = [secp.ecKeyPairCreate(), secp.ecKeyPairCreate()];
   * const hers = secp.ecdh(bob.pubKey, alice.privKey).unwrap();
   * console.log(hers.equals(secp.ecdh(alice.pubKey, bob.privKey).unwrap())); // → true
   * ```
   */
  ecdh(pubKey: PubKeyInput, privKey: PrivKey, options?: EcdhOptions): Result<SharedSecret>;

  /**
   * Whether one signature or Taproot tweak is valid, as a plain boolean. A malformed item is false. It throws only
   * where there is no verdict: on a closed handle, for a bad option, or if the provider fails.
   *
   * @example
   * ```ts
   * import { Secp256k1 } from 'secp-kit';
   *
   * const secp = Secp256k1.get();
   * const { privKey, pubKey } = secp.ecKeyPairCreate();
   * const digest = secp.taggedSha256('example', 'pay 5');
   * const signature = secp.ecdsaSign(digest, privKey).unwrap();
   *
   * console.log(secp.isValid({ kind: 'ecdsa', signature, digest, pubKey })); // → true
   * console.log(secp.isValid({ kind: 'ecdsa', signature, digest: new Uint8Array(32), pubKey })); // → false
   * ```
   */
  isValid(item: VerifyItem, options?: EcdsaVerifyOptions): boolean;

  /**
   * Ok only if each of up to 4,194,304 items is valid, which is far faster to learn than by a loop. On
   * `verification-failed`, `error.indexes` lists exactly the items that are invalid or malformed. After any other error
   * there is no `indexes`, and no item counts as verified. To keep the valid items, use `verifyEach`.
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
   * secp.verifyMany([{ kind: 'ecdsa', signature, digest, pubKey }]).unwrap(); // Throws unless every item is valid.
   * ```
   */
  verifyMany(items: readonly VerifyItem[], options?: EcdsaVerifyOptions): Result<true>;
  /**
   * As `verifyMany`. It copies the items before it returns, and then does not block the event loop.
   *
   * @example
   * ```ts
   * import { Secp256k1, type VerifyItem } from 'secp-kit';
   *
   * const secp = Secp256k1.get();
   * const { privKey, pubKey } = secp.ecKeyPairCreate();
   * const digest = secp.taggedSha256('example', 'hello');
   * const signature = secp.ecdsaSign(digest, privKey).unwrap();
   * const items: VerifyItem[] = [{ kind: 'ecdsa', signature, digest, pubKey }];
   *
   * (await secp.verifyManyAsync(items)).unwrap(); // Throws unless every item is valid.
   * ```
   */
  verifyManyAsync(
    items: readonly VerifyItem[],
    options?: EcdsaVerifyOptions & AsyncOptions<BulkProgress>,
  ): Promise<Result<true>>;
  /**
   * A verdict for each of up to 4,194,304 items, at the speed of `verifyMany`. An item that is invalid or malformed gets
   * the error code of its single call.
   *
   * @example
   * ```ts
   * import { Secp256k1, type VerifyItem } from 'secp-kit';
   *
   * const secp = Secp256k1.get();
   * const { privKey, pubKey } = secp.ecKeyPairCreate();
   * const digest = secp.taggedSha256('example', 'hello');
   * const signature = secp.ecdsaSign(digest, privKey).unwrap();
   * const items: VerifyItem[] = [
   *   { kind: 'ecdsa', signature, digest, pubKey },
   *   { kind: 'ecdsa', signature, digest: new Uint8Array(32), pubKey },
   * ];
   *
   * const verdicts = secp.verifyEach(items);
   * const valid = items.filter((_, index) => verdicts[index]?.ok);
   * console.log(valid.length); // → 1
   * ```
   */
  verifyEach(items: readonly VerifyItem[], options?: EcdsaVerifyOptions): Result<true>[];
  /**
   * As `verifyEach`. It copies the items before it returns, and then does not block the event loop. If it is stopped,
   * the items that are left get the reason, such as `aborted`, so none of them passes for valid.
   *
   * @example
   * ```ts
   * import { Secp256k1, type VerifyItem } from 'secp-kit';
   *
   * const secp = Secp256k1.get();
   * const { privKey, pubKey } = secp.ecKeyPairCreate();
   * const digest = secp.taggedSha256('example', 'hello');
   * const signature = secp.ecdsaSign(digest, privKey).unwrap();
   * const items: VerifyItem[] = [
   *   { kind: 'ecdsa', signature, digest, pubKey },
   *   { kind: 'ecdsa', signature, digest: new Uint8Array(32), pubKey },
   * ];
   *
   * const verdicts = await secp.verifyEachAsync(items, { signal: AbortSignal.timeout(60_000) });
   * const valid = items.filter((_, index) => verdicts[index]?.ok);
   * console.log(valid.length); // → 1
   * ```
   */
  verifyEachAsync(
    items: readonly VerifyItem[],
    options?: EcdsaVerifyOptions & AsyncOptions<BulkProgress>,
  ): Promise<Result<true>[]>;
  /**
   * Verifies one item, for a server where each request needs its own verdict. Calls that arrive in the same turn of the
   * event loop share a batch, and a lone call waits for no other. The item is copied before this returns.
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
   * (await secp.verifyAsync({ kind: 'ecdsa', signature, digest, pubKey })).unwrap(); // Throws unless it is valid.
   * ```
   */
  verifyAsync(
    item: VerifyItem,
    options?: EcdsaVerifyOptions & Pick<AsyncOptions<never>, 'signal'>,
  ): Promise<Result<true>>;
  /** An empty queue, for items that come one by one. It verifies as `verifyMany` does. */
  createBatch(): Batch;
  /**
   * What `ecdsaRecover` gives for each of up to 4,194,304 items. Nearly any item gives some key, so compare each with the
   * one that you expect.
   *
   * @example
   * ```ts
   * import { Secp256k1 } from 'secp-kit';
   *
   * const secp = Secp256k1.get();
   * const { privKey, pubKey } = secp.ecKeyPairCreate();
   * const digest = secp.taggedSha256('example', 'hello');
   * const signature = secp.ecdsaSignRecoverable(digest, privKey).unwrap();
   *
   * const signers = secp.ecdsaRecoverMany([{ signature, digest }]);
   * console.log(signers.map((signer) => signer.isOkAnd((key) => key.equals(pubKey)))); // → [ true ]
   * ```
   */
  ecdsaRecoverMany(items: readonly (RecoverableItem | RecoveryItem)[]): Result<PubKey>[];
  /**
   * As `ecdsaRecoverMany`. It copies the items before it returns, and then does not block the event loop. If it is
   * stopped, the items that are left get the reason, such as `aborted`.
   */
  ecdsaRecoverManyAsync(
    items: readonly (RecoverableItem | RecoveryItem)[],
    options?: AsyncOptions<BulkProgress>,
  ): Promise<Result<PubKey>[]>;
  /**
   * What `ecPubKeyTweakAdd` gives for each of up to 4,194,304 tweaks, which must be public.
   *
   * @example
   * ```ts
   * import { Secp256k1 } from 'secp-kit';
   *
   * const secp = Secp256k1.get();
   * const keys = secp.ecPubKeyTweakAddMany(secp.ecKeyPairCreate().pubKey, [1n, 2n, Secp256k1.N]);
   * console.log(keys.map(({ ok }) => ok)); // → [ true, true, false ]
   * ```
   */
  ecPubKeyTweakAddMany(pubKey: PubKeyInput, tweaks: readonly ScalarInput[]): Result<PubKey>[];
  /** As `ecPubKeyTweakAddMany`. It copies and stops as `ecdsaRecoverManyAsync` does. */
  ecPubKeyTweakAddManyAsync(
    pubKey: PubKeyInput,
    tweaks: readonly ScalarInput[],
    options?: AsyncOptions<BulkProgress>,
  ): Promise<Result<PubKey>[]>;
  /**
   * What `ecdh` gives for each of up to 4,194,304 keys. A bad key fails its own item alone.
   *
   * @example
   * ```ts
   * import { Secp256k1 } from 'secp-kit';
   *
   * const secp = Secp256k1.get();
   * const secrets = secp.ecdhMany([secp.ecKeyPairCreate().pubKey, new Uint8Array(33)], secp.ecPrivKeyCreate());
   * console.log(secrets.map(({ ok }) => ok)); // → [ true, false ]
   * ```
   */
  ecdhMany(pubKeys: readonly PubKeyInput[], privKey: PrivKey, options?: EcdhOptions): Result<SharedSecret>[];
  /** With `{ output: 'x' }`, x-only keys will do. */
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
  /** With `{ output: 'x' }`, x-only keys will do. */
  ecdhManyAsync(
    pubKeys: readonly XOnlyPubKeyInput[],
    privKey: PrivKey,
    options: EcdhXOptions & AsyncOptions<BulkProgress>,
  ): Promise<Result<SharedSecret>[]>;
  /**
   * Searches for a fresh key with an even y whose x starts with `prefix`, without blocking the event loop.
   *
   * @example
   * ```ts
   * import { Secp256k1 } from 'secp-kit';
   *
   * const secp = Secp256k1.get();
   * const keys = (await secp.findKeyWithPrefix({ hex: 'ace' })).unwrap();
   * console.log(keys.xOnlyPubKey.toHex().slice(0, 3)); // → ace
   * ```
   */
  findKeyWithPrefix(prefix: KeyPrefix, options?: AsyncOptions<PrefixProgress>): Promise<Result<KeyPair>>;
}
