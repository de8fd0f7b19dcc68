/** The arguments and options of `Secp256k1`'s methods. */
import type { Parity } from '../curve/point.js';
import type { PubKey, XOnlyPubKey } from '../values/public-keys.js';
import type { EcdsaSignature, SchnorrSignature } from '../values/signatures.js';

/** 32 bytes, big-endian, or a BigInt. A BigInt cannot be wiped, and is not handled in constant time. */
export type ScalarInput = Uint8Array | bigint;

/** A key, or its 33 or 65 bytes of SEC1. */
export type PubKeyInput = PubKey | Uint8Array;

/** Any public key, or its 32, 33 or 65 bytes. Only x counts. */
export type XOnlyPubKeyInput = XOnlyPubKey | PubKey | Uint8Array;

/** A signature, or its 64 bytes r‖s. Never DER. */
export type EcdsaSignatureInput = EcdsaSignature | Uint8Array;

/** A signature, or its 64 bytes. */
export type SchnorrSignatureInput = SchnorrSignature | Uint8Array;

/** A hash of the caller's. */
export type HashFunction = (message: Uint8Array) => Uint8Array;

export interface EcdsaSignOptions {
  /** 32 more bytes for the nonce (RFC 6979, section 3.6), or 'random' for fresh ones. */
  readonly extraEntropy?: Uint8Array | 'random' | undefined;
  /** Signs again until r < 2^255, as Bitcoin Core does, which saves a byte of DER. */
  readonly lowR?: boolean | undefined;
}

export interface EcdsaVerifyOptions {
  /** 'reject' by default, as Bitcoin and Ethereum require. Half of OpenSSL's signatures need 'accept'. */
  readonly highS?: 'reject' | 'accept' | undefined;
}

export interface MessageHashOptions {
  /** 'sha256' by default. A digest of another length is fitted as in SEC 1. */
  readonly hash?: 'sha256' | 'sha384' | 'sha512' | HashFunction | undefined;
}

export interface SchnorrSignOptions {
  /** 32 bytes. Fresh random ones by default. */
  readonly auxRand?: Uint8Array | undefined;
}

export interface EcdhOptions {
  /**
   * 'sha256' of the compressed point (the default, as in libsecp256k1), 'x' (ANSI X9.63, OpenSSL), 'point' (65 bytes),
   * or a function of the 32-byte coordinates, which are wiped once it returns.
   */
  readonly output?: 'sha256' | 'x' | 'point' | ((x: Uint8Array, y: Uint8Array) => Uint8Array) | undefined;
}

/** The one output of ECDH that takes an x-only key. */
export interface EcdhXOptions {
  readonly output: 'x';
}

/** A BIP341 output key, with the parity that its control blocks carry. */
export interface TweakedXOnlyPubKey {
  readonly xOnlyPubKey: XOnlyPubKey;
  readonly parity: Parity;
}
