import type { AsyncOptions, BulkProgress, PubKeyInput, RecoverableSignature, Result } from '@secp-kit/core';

/** An Ethereum address, in the mixed case of EIP-55's checksum. */
export type Address = `0x${string}`;

/** A signature as viem, ox and ethers hold it. It needs `yParity` or `v`, and if it has both, they must agree. */
export interface EthereumSignatureParts {
  /** A number, up to 32 bytes, or `0x` hex. */
  readonly r: bigint | Uint8Array | string;
  /** A number, up to 32 bytes, or `0x` hex. */
  readonly s: bigint | Uint8Array | string;
  /** 0 or 1. */
  readonly yParity?: number | undefined;
  /** 0, 1, 27, 28, or 35 and up with a chain id (EIP-155). */
  readonly v?: bigint | number | undefined;
}

/** A `RecoverableSignature`, the 65 bytes r‖s‖v or their `0x` hex, or the parts. */
export type EthereumSignature = RecoverableSignature | Uint8Array | string | EthereumSignatureParts;

/** The arguments of `recoverAddress`. */
export interface AddressItem {
  readonly signature: EthereumSignature;
  /** 32 bytes, or their `0x` hex. */
  readonly digest: Uint8Array | string;
}

/** Ethereum addresses, on one handle. */
export interface Ethereum {
  /** The address of a public key. */
  address(pubKey: PubKeyInput): Result<Address>;
  /**
   * The address that signed a digest, which is 32 bytes or their `0x` hex. Nearly any input gives some address, so compare
   * it with the one that you expect. A high s is accepted, as by the EVM's `ecrecover`.
   */
  recoverAddress(signature: EthereumSignature, digest: Uint8Array | string): Result<Address>;
  /** What `recoverAddress` gives for each of up to 4,194,304 items, several times faster than a loop. */
  recoverAddresses(items: readonly AddressItem[]): Result<Address>[];
  /**
   * As `recoverAddresses`, without blocking the event loop. It reads each item only when it comes to it, so do not change
   * one meanwhile. If it is stopped, the items that are left get the reason, such as `aborted`.
   */
  recoverAddressesAsync(
    items: readonly AddressItem[],
    options?: AsyncOptions<BulkProgress>,
  ): Promise<Result<Address>[]>;
}
