/** The types of Silent Payments. Where one entry of a list caused a failure, `error.indexes` has its position. */
import type { AsyncOptions, BulkProgress, PrivKey, PubKey, PubKeyInput, Result, XOnlyPubKey } from '@secp-kit/core';

/** BIP352 on one handle. No method throws. */
export interface SilentPayments {
  /** Reads an `sp1…` or `tsp1…` address, of version 0 to 30. */
  decodeAddress(text: string): Result<SilentAddress>;
  /**
   * The key that an input contributes, or `undefined` if it has none. `unsupported-format` means that it spends a
   * SegWit version above 1: such a transaction holds no silent payment.
   */
  inputPubKey(input: SpentInput): Result<PubKey | undefined>;
  /** The Taproot output key for each recipient, in order. They hold only for exactly these inputs, and all together. */
  createOutputs(payment: Payment): Result<XOnlyPubKey[]>;
  /** What a receiver needs of a transaction's inputs, all of them, or `undefined` for a transaction to skip. */
  transactionTweak(inputs: readonly PublicInput[]): Result<PubKey | undefined>;
  /** It holds this very `scanKey`, not a copy, so destroying that key ends the receiver. */
  receiver(options: ReceiverOptions): Result<Receiver>;
}

/** 'testnet' is also signet. */
export type Network = 'mainnet' | 'testnet';

export interface SilentAddress {
  readonly scanKey: PubKey;
  /** With the address's label added, if it has one. */
  readonly spendKey: PubKey;
  readonly network: Network;
}

/** An input as it stands in a signed transaction, with the script that it spends. */
export interface SpentInput {
  readonly prevoutScript: Uint8Array;
  readonly scriptSig: Uint8Array;
  /** The items of the stack. */
  readonly witness: readonly Uint8Array[];
}

export interface PublicInput {
  /** 36 bytes as on the wire: the txid, reversed from how it is displayed, and a little-endian index. */
  readonly outpoint: Uint8Array;
  /** What `inputPubKey` gave. */
  readonly pubKey?: PubKeyInput | undefined;
}

export interface PrivateInput {
  /** 36 bytes as on the wire: the txid, reversed from how it is displayed, and a little-endian index. */
  readonly outpoint: Uint8Array;
  /** Absent if, and only if, the input contributes no key. For Taproot, the tweaked key of the output. */
  readonly privKey?: PrivKey | undefined;
  /** Whether the input spends a Taproot output. */
  readonly taproot?: boolean | undefined;
}

export interface Payment {
  /** Every input of the transaction. */
  readonly inputs: readonly PrivateInput[];
  /** Addresses of one network. Repeat one to pay it more than once. */
  readonly recipients: readonly string[];
}

export interface ReceiverOptions {
  readonly scanKey: PrivKey;
  readonly spendKey: PubKeyInput;
  /** Whole numbers below 2^32. Label 0, for change, is always included. */
  readonly labels?: readonly number[] | undefined;
  /** 'mainnet' by default. */
  readonly network?: Network | undefined;
}

/** A transaction, as far as scanning needs it. Other members, such as a txid, are left alone. */
export interface ScanItem {
  /** From `transactionTweak`, or from a server. */
  readonly tweak: PubKeyInput;
  /** The key of each Taproot output: 32 bytes, which need not be on the curve. */
  readonly outputs: readonly (XOnlyPubKey | Uint8Array)[];
}

export interface FoundOutput {
  readonly output: XOnlyPubKey;
  readonly label: number | undefined;
  /** 32 bytes. `ecPrivKeyTweakAdd` of the private spend key and these is the output's key. */
  readonly privKeyTweak: Uint8Array;
}

/**
 * Finds payments, and cannot spend them. The calls on many items give a Result for each, and throw only for what is
 * no list, too long a list, a bad option or a closed handle.
 */
export interface Receiver {
  /** Throws for a label that this receiver does not scan for. Label 0 is for your own change: never hand it out. */
  address(label?: number): string;
  /** The outputs that are ours, in the order in which the sender derived them. */
  scan(item: ScanItem): Result<readonly FoundOutput[]>;
  /** What `scan` gives for each of up to 4,194,304 items. */
  scanMany(items: readonly ScanItem[]): Result<readonly FoundOutput[]>[];
  /**
   * As `scanMany`, without blocking the event loop. It copies the list, but reads each item only as it comes to it. If
   * it is stopped, even inside a transaction, the items that are left get the reason.
   */
  scanManyAsync(
    items: readonly ScanItem[],
    options?: AsyncOptions<BulkProgress>,
  ): Promise<Result<readonly FoundOutput[]>[]>;
  /**
   * For each tweak, the keys of which a transaction that pays us has at least one: for no label, for label 0, and for
   * the other labels in their order. One call gives up to 4,194,304 keys.
   */
  candidates(tweaks: readonly PubKeyInput[]): Result<XOnlyPubKey[]>[];
  /** As `candidates`. It reads and stops as `scanManyAsync` does. */
  candidatesAsync(
    tweaks: readonly PubKeyInput[],
    options?: AsyncOptions<BulkProgress>,
  ): Promise<Result<XOnlyPubKey[]>[]>;
}
