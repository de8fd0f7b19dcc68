import type { AsyncOptions, BulkProgress, Bytes, PubKey, PubKeyInput, Result } from '@secp-kit/core';

/** BIP32's public derivation on one handle. Neither method throws. */
export interface Bip32 {
  /**
   * Reads an xpub, ypub or zpub, their testnet forms tpub, upub and vpub, or the multisig forms Ypub, Zpub, Upub and
   * Vpub. All derive the same keys. An xprv gives `unsupported-format`.
   *
   * @example
   * ```ts
   * import { Secp256k1 } from 'secp-kit';
   * import { bip32 } from 'secp-kit/bip32';
   *
   * const secp = Secp256k1.get();
   * const xpub =
   *   'xpub6CJx8Pdu8zW665qPJYw6ifZFjnCxubaLsmVG8vXZ8ob2oCz4DqrkDKC4roNsSLkMjuG3tTDHnL6rFDGUWvwHP9Nuz1cN3SZaSKMoX3ukL6E';
   * console.log(bip32(secp).parse(xpub).unwrap().child(0).ok); // → true
   * ```
   */
  parse(xpub: string): Result<Bip32Node>;
  /** The node with this public key and chain code. */
  from(parts: Bip32Parts): Result<Bip32Node>;
}

/** What an extended public key consists of. */
export interface Bip32Parts {
  /** A `PubKey`, or its SEC1 bytes. */
  readonly pubKey: PubKeyInput;
  /** 32 bytes. */
  readonly chainCode: Uint8Array;
}

/** An extended public key. It cannot spend, but whoever has it can list all the keys below it. */
export interface Bip32Node {
  /** The key that an address is made from. */
  readonly pubKey: PubKey;
  /** A copy of the 32 bytes. */
  readonly chainCode: Bytes;
  /**
   * The child at an index from 0 to 2^31 − 1. A hardened index gives `invalid-argument`. About one index in 2^127 has no
   * child, and gives an error too: BIP32 says to skip it.
   */
  child(index: number): Result<Bip32Node>;
  /**
   * What `child` gives for each of `count` indexes, starting at `from`, far faster than a loop. It throws if either is
   * not a whole number, if `count` is above 4,194,304, and on a closed handle.
   *
   * @example
   * ```ts
   * import { Secp256k1 } from 'secp-kit';
   * import { bip32 } from 'secp-kit/bip32';
   *
   * const secp = Secp256k1.get();
   * const parent = bip32(secp).from({ pubKey: secp.ecKeyPairCreate().pubKey, chainCode: secp.randomBytes(32) }).unwrap();
   * const pubKeys = parent.children(0, 100).map((child) => child.unwrap().pubKey);
   * console.log(pubKeys.length); // → 100
   * ```
   */
  children(from: number, count: number): Result<Bip32Node>[];
  /** As `children`, without blocking the event loop. If it is stopped, the indexes that are left get the reason. */
  childrenAsync(from: number, count: number, options?: AsyncOptions<BulkProgress>): Promise<Result<Bip32Node>[]>;
}
