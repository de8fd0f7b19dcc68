/** The types of MuSig2. Where a party caused a failure, `error.indexes` has its position in the list concerned. */
import type { KeyPair, PubKey, PubKeyInput, Result, ScalarInput, SchnorrSignature, XOnlyPubKey } from '@secp-kit/core';
import type { SecretNonce } from './secret-nonce.js';

/** BIP327 on one handle. No method throws. */
export interface MuSig2 {
  /** The keys in ascending order of their compressed bytes, for signers who have agreed on no order. */
  sortKeys(pubKeys: readonly PubKeyInput[]): Result<PubKey[]>;
  /** The group of 1 to 65,536 signers. Their order changes its key. */
  aggregateKeys(pubKeys: readonly PubKeyInput[]): Result<MuSigGroup>;
  /**
   * A fresh nonce, for one signature. The private key and every option harden it against weak randomness; pass a
   * public key only where the private one is not at hand yet.
   */
  createNonce(signer: KeyPair | PubKeyInput, options?: NonceOptions): Result<NoncePair>;
  /** The 66 bytes that stand for everyone's public nonces. Anyone may compute them: they need no trust. */
  aggregateNonces(publicNonces: readonly Uint8Array[]): Result<Uint8Array>;
  /** The second round, for a message of any length. */
  startSession(group: MuSigGroup, aggregateNonce: Uint8Array, message: Uint8Array): Result<MuSigSession>;
  /** Both rounds at once, with no state, for the one signer who goes last. `othersNonce` aggregates all the rest. */
  signDeterministic(
    keyPair: KeyPair,
    group: MuSigGroup,
    othersNonce: Uint8Array,
    message: Uint8Array,
    options?: DeterministicOptions,
  ): Result<DeterministicPart>;
}

/** Signers, with the tweaks applied so far. It is immutable and public. */
export interface MuSigGroup {
  /** The signers' keys. A position here is what `verifyPartial` blames. */
  readonly signers: readonly PubKey[];
  readonly pubKey: PubKey;
  /** The key under which the group's signatures verify. */
  readonly xOnlyPubKey: XOnlyPubKey;
  /** A new group whose key is tweak·G more. `xOnly` is true for Taproot, and false for BIP32. */
  tweak(tweak: ScalarInput, options: { readonly xOnly: boolean }): Result<MuSigGroup>;
}

/** What is already known of the signature to come. None of it binds the nonce. */
export interface NonceOptions {
  /** The group, or its x-only key. */
  readonly group?: MuSigGroup | XOnlyPubKey | Uint8Array | undefined;
  readonly message?: Uint8Array | undefined;
  /** Anything that differs between sessions, such as a counter. */
  readonly extra?: Uint8Array | undefined;
}

export interface NoncePair {
  readonly secretNonce: SecretNonce;
  /** 66 bytes, for the other signers. */
  readonly publicNonce: Uint8Array;
}

/** The signing of one message by one group. It holds no secret. */
export interface MuSigSession {
  /** A partial signature of 32 bytes, already verified. The nonce is spent even if this fails. */
  sign(secretNonce: SecretNonce, keyPair: KeyPair): Result<Uint8Array>;
  /** Ok only for the right part from the signer with this nonce and key. A failure blames that signer. */
  verifyPartial(partial: Uint8Array, publicNonce: Uint8Array, pubKey: PubKeyInput): Result<true>;
  /** The BIP340 signature, already verified, from one part for each signer. */
  aggregate(partials: readonly Uint8Array[]): Result<SchnorrSignature>;
}

export interface DeterministicOptions {
  /** 32 bytes. Fresh ones harden the signer against side channels; without any, the result is repeatable. */
  readonly auxRand?: Uint8Array | undefined;
}

export interface DeterministicPart {
  /** 66 bytes. */
  readonly publicNonce: Uint8Array;
  /** 32 bytes. */
  readonly partial: Uint8Array;
}
