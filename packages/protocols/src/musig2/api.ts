/** The types of MuSig2. If a signer caused a failure, `error.indexes` has its position in the list concerned. */
import type {
  Bytes,
  KeyPair,
  PubKey,
  PubKeyInput,
  Result,
  ScalarInput,
  SchnorrSignature,
  XOnlyPubKey,
} from '@secp-kit/core';
import type { SecretNonce } from './secret-nonce.js';

/** MuSig2 (BIP327) on one handle. No method throws. */
export interface MuSig2 {
  /** Sorts keys by their compressed bytes, for signers who have not agreed on an order. */
  sortKeys(pubKeys: readonly PubKeyInput[]): Result<PubKey[]>;
  /**
   * Makes the group of 1 to 65,536 signers. The order of the keys changes the group's key.
   *
   * @example
   * ```ts
   * import { Secp256k1 } from 'secp-kit';
   * import { musig2 } from 'secp-kit/musig2';
   *
   * const secp = Secp256k1.get();
   * const musig = musig2(secp);
   * const [alice, bob] = [secp.ecKeyPairCreate(), secp.ecKeyPairCreate()];
   * const group = musig.aggregateKeys([alice.pubKey, bob.pubKey]).unwrap();
   * console.log(group.xOnlyPubKey.toBytes().length); // → 32
   * ```
   */
  aggregateKeys(pubKeys: readonly PubKeyInput[]): Result<MuSigGroup>;
  /**
   * The first round: a fresh nonce, for one signature. The private key and the options protect it against weak
   * randomness, so pass a public key only if the private one is not available yet.
   *
   * @example
   * ```ts
   * import { Secp256k1 } from 'secp-kit';
   * import { musig2 } from 'secp-kit/musig2';
   *
   * const secp = Secp256k1.get();
   * const musig = musig2(secp);
   * const [alice, bob] = [secp.ecKeyPairCreate(), secp.ecKeyPairCreate()];
   * const group = musig.aggregateKeys([alice.pubKey, bob.pubKey]).unwrap();
   * const { secretNonce, publicNonce } = musig.createNonce(alice, { group }).unwrap();
   * console.log(String(secretNonce), publicNonce.length); // → SecretNonce(hidden) 66
   * ```
   */
  createNonce(signer: KeyPair | PubKeyInput, options?: NonceOptions): Result<NoncePair>;
  /** Adds up everyone's public nonces, into 66 bytes. Whoever does this need not be trusted. */
  aggregateNonces(publicNonces: readonly Uint8Array[]): Result<Bytes>;
  /**
   * Starts the second round, for a message of any length.
   *
   * @example
   * ```ts
   * import { Secp256k1 } from 'secp-kit';
   * import { musig2 } from 'secp-kit/musig2';
   *
   * const secp = Secp256k1.get();
   * const musig = musig2(secp);
   * const [alice, bob] = [secp.ecKeyPairCreate(), secp.ecKeyPairCreate()];
   * const group = musig.aggregateKeys([alice.pubKey, bob.pubKey]).unwrap();
   * const message = secp.taggedSha256('example', 'hello');
   * const [a, b] = [musig.createNonce(alice).unwrap(), musig.createNonce(bob).unwrap()];
   * const nonce = musig.aggregateNonces([a.publicNonce, b.publicNonce]).unwrap();
   * const session = musig.startSession(group, nonce, message).unwrap();
   * const partials = [session.sign(a.secretNonce, alice).unwrap(), session.sign(b.secretNonce, bob).unwrap()];
   * const signature = session.aggregate(partials).unwrap();
   * console.log(secp.schnorrSigVerify(signature, message, group.xOnlyPubKey).ok); // → true
   * ```
   */
  startSession(group: MuSigGroup, aggregateNonce: Uint8Array, message: Uint8Array): Result<MuSigSession>;
  /**
   * Does both rounds at once and keeps no state. Only the signer who goes last can use it: `othersNonce` is
   * `aggregateNonces` of all the other signers' nonces.
   *
   * @example
   * ```ts
   * import { Secp256k1 } from 'secp-kit';
   * import { musig2 } from 'secp-kit/musig2';
   *
   * const secp = Secp256k1.get();
   * const musig = musig2(secp);
   * const [alice, bob] = [secp.ecKeyPairCreate(), secp.ecKeyPairCreate()];
   * const group = musig.aggregateKeys([alice.pubKey, bob.pubKey]).unwrap();
   * const message = secp.taggedSha256('example', 'hello');
   * const othersNonce = musig.createNonce(alice).unwrap().publicNonce;
   * const { publicNonce, partial } = musig.signDeterministic(bob, group, othersNonce, message).unwrap();
   * console.log(publicNonce.length, partial.length); // → 66 32
   * ```
   */
  signDeterministic(
    keyPair: KeyPair,
    group: MuSigGroup,
    othersNonce: Uint8Array,
    message: Uint8Array,
    options?: DeterministicOptions,
  ): Result<DeterministicPart>;
}

/** The signers, with the tweaks applied so far. A group is immutable and holds no secret. */
export interface MuSigGroup {
  /** The signers' keys. An error from `verifyPartial` gives positions in this list. */
  readonly signers: readonly PubKey[];
  /** The aggregate key with its y, which BIP32 and a Taproot control block need. */
  readonly pubKey: PubKey;
  /** The key under which the group's signatures verify. */
  readonly xOnlyPubKey: XOnlyPubKey;
  /** A new group, with tweak·G added to its key. `xOnly` is true for Taproot and false for BIP32. */
  tweak(tweak: ScalarInput, options: { readonly xOnly: boolean }): Result<MuSigGroup>;
  /**
   * The group for the Taproot output (BIP341) whose internal key is this group's key. `merkleRoot` is the 32-byte root
   * of the output's script tree. Leave it out if there are no scripts.
   *
   * @example
   * ```ts
   * import { Secp256k1 } from 'secp-kit';
   * import { musig2 } from 'secp-kit/musig2';
   *
   * const secp = Secp256k1.get();
   * const musig = musig2(secp);
   * const [alice, bob] = [secp.ecKeyPairCreate(), secp.ecKeyPairCreate()];
   * const group = musig.aggregateKeys([alice.pubKey, bob.pubKey]).unwrap();
   * const script = Uint8Array.of(0x51, 32, ...group.taprootTweak().unwrap().xOnlyPubKey.toBytes());
   * console.log(script.length); // → 34
   * ```
   */
  taprootTweak(merkleRoot?: Uint8Array): Result<MuSigGroup>;
}

/** What is already known about the signature. It is hashed into the nonce, and does not limit what the nonce signs. */
export interface NonceOptions {
  /** The group, or its x-only key. */
  readonly group?: MuSigGroup | XOnlyPubKey | Uint8Array | undefined;
  /** The message that will be signed. */
  readonly message?: Uint8Array | undefined;
  /** Anything that differs between sessions, such as a counter. */
  readonly extra?: Uint8Array | undefined;
}

/** One signer's output of the first round. */
export interface NoncePair {
  /** Keep it for `session.sign`. */
  readonly secretNonce: SecretNonce;
  /** 66 bytes, for the other signers. */
  readonly publicNonce: Uint8Array;
}

/** The signing of one message by one group. It holds no secret. */
export interface MuSigSession {
  /**
   * A partial signature of 32 bytes, already verified. The nonce is spent even if this fails. A nonce that faulty
   * randomness has repeated is refused, if its copy has signed a different session.
   */
  sign(secretNonce: SecretNonce, keyPair: KeyPair): Result<Bytes>;
  /** Ok only for the right partial signature from the signer with this nonce and key. A failure names that signer. */
  verifyPartial(partial: Uint8Array, publicNonce: Uint8Array, pubKey: PubKeyInput): Result<true>;
  /**
   * The BIP340 signature, already verified, from one partial signature for each signer.
   */
  aggregate(partials: readonly Uint8Array[]): Result<SchnorrSignature>;
}

/** The options of `signDeterministic`. */
export interface DeterministicOptions {
  /** 32 bytes. Fresh ones protect the signer against side channels. Without them, the result is repeatable. */
  readonly auxRand?: Uint8Array | undefined;
}

/** What the last signer sends to the others. */
export interface DeterministicPart {
  /** 66 bytes. */
  readonly publicNonce: Uint8Array;
  /** The partial signature, of 32 bytes. */
  readonly partial: Uint8Array;
}
