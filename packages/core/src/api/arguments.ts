/** The arguments and options of `Secp256k1`'s methods. */
import type { Parity } from '../curve/point.js';
import type { PubKey, XOnlyPubKey } from '../values/public-keys.js';
import type { EcdsaSignature, SchnorrSignature } from '../values/signatures.js';

/** A number, as 32 big-endian bytes or as a BigInt. A BigInt cannot be wiped, and is not handled in constant time. */
export type ScalarInput = Uint8Array | bigint;

/** A public key, or its SEC1 encoding in 33 or 65 bytes. */
export type PubKeyInput = PubKey | Uint8Array;

/** Any public key, or its encoding in 32, 33 or 65 bytes. Only its x coordinate is used. */
export type XOnlyPubKeyInput = XOnlyPubKey | PubKey | Uint8Array;

/** An ECDSA signature, or its 64 bytes r‖s. For DER, use `ecdsaSignatureParseDer` first. */
export type EcdsaSignatureInput = EcdsaSignature | Uint8Array;

/** A Schnorr signature, or its 64 bytes. */
export type SchnorrSignatureInput = SchnorrSignature | Uint8Array;

/** Your own hash function, which gives the digest of a message. */
export type HashFunction = (message: Uint8Array) => Uint8Array;

/** The options of ECDSA signing. */
export interface EcdsaSignOptions {
  /** 32 more bytes for the nonce (RFC 6979, section 3.6), or 'random' for fresh ones. */
  readonly extraEntropy?: Uint8Array | 'random' | undefined;
  /** Signs again until r < 2^255, as Bitcoin Core does, which saves a byte of DER. */
  readonly lowR?: boolean | undefined;
}

/** The options of ECDSA verification. */
export interface EcdsaVerifyOptions {
  /**
   * What to do with a signature whose s is above n / 2. The default is 'reject', as Bitcoin and Ethereum require. Half
   * of the signatures from OpenSSL or a KMS need 'accept'.
   */
  readonly highS?: 'reject' | 'accept' | undefined;
}

/** How a message is hashed before ECDSA signs or verifies it. */
export interface MessageHashOptions {
  /** The default is 'sha256'. Of a longer digest, the first 32 bytes are used, as in SEC 1. */
  readonly hash?: 'sha256' | 'sha384' | 'sha512' | HashFunction | undefined;
}

/** The options of Schnorr signing. */
export interface SchnorrSignOptions {
  /** BIP340's 32 auxiliary bytes. By default they are fresh and random, so each signature is different. */
  readonly auxRand?: Uint8Array | undefined;
}

/** The options of ECDH. */
export interface EcdhOptions {
  /**
   * What the shared secret holds. 'sha256' is the hash of the compressed point: the default, as in libsecp256k1. 'x' is
   * the x coordinate, as in ANSI X9.63 and OpenSSL. 'point' is the 65 bytes of the uncompressed point. A function is
   * given the two 32-byte coordinates, which are wiped when it returns.
   */
  readonly output?: 'sha256' | 'x' | 'point' | ((x: Uint8Array, y: Uint8Array) => Uint8Array) | undefined;
}

/** The options of ECDH with an x-only public key, for which 'x' is the only possible output. */
export interface EcdhXOptions {
  /** The shared secret is the x coordinate of the shared point. */
  readonly output: 'x';
}

/** A Taproot output key (BIP341). */
export interface TweakedXOnlyPubKey {
  /** The key that goes into the output script. */
  readonly xOnlyPubKey: XOnlyPubKey;
  /** The parity of its y, which a control block carries. */
  readonly parity: Parity;
}
