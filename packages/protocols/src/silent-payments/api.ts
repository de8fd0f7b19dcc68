/** The types of Silent Payments. If one entry of a list caused a failure, `error.indexes` has its position. */
import type { AsyncOptions, BulkProgress, PrivKey, PubKey, PubKeyInput, Result, XOnlyPubKey } from '@secp-kit/core';

/** Silent Payments (BIP352) on one handle. No method throws. */
export interface SilentPayments {
  /** Reads an `sp1…` or `tsp1…` address, of version 0 to 30. */
  decodeAddress(text: string): Result<SilentAddress>;
  /**
   * The public key that an input contributes, or `undefined` if it contributes none. `unsupported-format` means that it
   * spends a SegWit version above 1: such a transaction holds no silent payment.
   */
  inputPubKey(input: SpentInput): Result<PubKey | undefined>;
  /**
   * The Taproot output key for each recipient, in order. Each private key is checked against the script that it spends.
   * The receivers find the outputs only in a transaction that has all of them, and exactly these inputs.
   *
   * @example
   * ```ts
   * import { Secp256k1 } from 'secp-kit';
   * import { silentPayments } from 'secp-kit/silent-payments';
   *
   * const secp = Secp256k1.get();
   * const silent = silentPayments(secp);
   * const [scanKey, spend] = [secp.ecPrivKeyCreate(), secp.ecKeyPairCreate()];
   * const receiver = silent.receiver({ scanKey, spendKey: spend.pubKey }).unwrap();
   * const [coin, outpoint] = [secp.ecKeyPairCreate(), new Uint8Array(36).fill(1)];
   * const prevoutScript = Uint8Array.of(0x51, 32, ...coin.xOnlyPubKey.toBytes());
   * const inputs = [{ outpoint, prevoutScript, privKey: coin.privKey }];
   * const outputs = silent.createOutputs({ inputs, recipients: [receiver.address()] }).unwrap();
   * console.log(outputs.length); // → 1
   * ```
   */
  createOutputs(payment: CheckedPayment): Result<XOnlyPubKey[]>;
  /**
   * @deprecated Give each input its `prevoutScript`. Without it nothing can be checked, and a wrong key, a missing key
   * or a missing `taproot` flag makes a payment that its receiver never finds.
   */
  // eslint-disable-next-line @typescript-eslint/unified-signatures, @typescript-eslint/no-deprecated -- only this form is deprecated
  createOutputs(payment: Payment): Result<XOnlyPubKey[]>;
  /**
   * Sums up all the inputs of a transaction in the one key that scanning needs. It is `undefined` for a transaction
   * that cannot hold a silent payment.
   *
   * @example
   * ```ts
   * import { Secp256k1 } from 'secp-kit';
   * import { silentPayments } from 'secp-kit/silent-payments';
   *
   * const secp = Secp256k1.get();
   * const silent = silentPayments(secp);
   * const [coin, outpoint] = [secp.ecKeyPairCreate(), new Uint8Array(36).fill(1)];
   * const prevoutScript = Uint8Array.of(0x51, 32, ...coin.xOnlyPubKey.toBytes());
   * const input = { prevoutScript, scriptSig: new Uint8Array(), witness: [new Uint8Array(64)] };
   * const tweak = silent.transactionTweak([{ outpoint, pubKey: silent.inputPubKey(input).unwrap() }]).unwrap();
   * console.log(tweak?.toBytes().length); // → 33
   * ```
   */
  transactionTweak(inputs: readonly PublicInput[]): Result<PubKey | undefined>;
  /**
   * Makes a receiver. It holds `scanKey` itself, not a copy, so it stops working once that key is destroyed.
   */
  receiver(options: ReceiverOptions): Result<Receiver>;
}

/** The chain that an address is for. Signet uses 'testnet' too. */
export type Network = 'mainnet' | 'testnet';

/** The contents of an address. */
export interface SilentAddress {
  /** The receiver's public scan key. */
  readonly scanKey: PubKey;
  /** The receiver's public spend key, with the address's label added if it has one. */
  readonly spendKey: PubKey;
  /** The chain that the address is for. */
  readonly network: Network;
}

/** An input of a signed transaction, with the script that it spends. */
export interface SpentInput {
  /** The scriptPubKey of the coin that is spent. */
  readonly prevoutScript: Uint8Array;
  /** Empty for a native SegWit input. */
  readonly scriptSig: Uint8Array;
  /** The items of the witness stack. */
  readonly witness: readonly Uint8Array[];
}

/** An input as anyone sees it on the chain. */
export interface PublicInput {
  /** 36 bytes as on the wire: the txid, reversed from how it is displayed, and a little-endian index. */
  readonly outpoint: Uint8Array;
  /** What `inputPubKey` gave. */
  readonly pubKey?: PubKeyInput | undefined;
}

/** A coin that the sender spends. A P2TR, P2WPKH, P2SH or P2PKH coin needs either `privKey` or `eligible: false`. */
export interface CheckedInput {
  /** 36 bytes as on the wire: the txid, reversed from how it is displayed, and a little-endian index. */
  readonly outpoint: Uint8Array;
  /** The coin's scriptPubKey, with no length before it. */
  readonly prevoutScript: Uint8Array;
  /** The key that spends the script. For Taproot, that is the key of the tweaked output, not the internal key. */
  readonly privKey?: PrivKey | undefined;
  /**
   * False for a coin that contributes no key, though its script looks as if it might: P2SH around anything but P2WPKH,
   * an uncompressed key, or a Taproot script path under BIP341's unspendable internal key. This cannot be checked.
   */
  readonly eligible?: boolean | undefined;
}

/** The argument of `createOutputs`. */
export interface CheckedPayment {
  /** Every input of the transaction. */
  readonly inputs: readonly CheckedInput[];
  /** Addresses of one network. Repeat one to pay it more than once. */
  readonly recipients: readonly string[];
}

/**
 * A coin that the sender spends, without its script.
 *
 * @deprecated Use `CheckedInput`, whose key is checked against the script that it spends.
 */
export interface PrivateInput {
  /** 36 bytes as on the wire: the txid, reversed from how it is displayed, and a little-endian index. */
  readonly outpoint: Uint8Array;
  /** Absent if, and only if, the input contributes no key. For Taproot, the tweaked key of the output. */
  readonly privKey?: PrivKey | undefined;
  /** Whether the input spends a Taproot output. */
  readonly taproot?: boolean | undefined;
}

/**
 * A payment whose inputs have no scripts.
 *
 * @deprecated Use `CheckedPayment`, whose keys are checked against the scripts that they spend.
 */
export interface Payment {
  /** Every input of the transaction. */
  // eslint-disable-next-line @typescript-eslint/no-deprecated -- deprecated together
  readonly inputs: readonly PrivateInput[];
  /** Addresses of one network. Repeat one to pay it more than once. */
  readonly recipients: readonly string[];
}

/** A wallet's keys and labels. */
export interface ReceiverOptions {
  /** The private scan key, which finds payments. */
  readonly scanKey: PrivKey;
  /** The full public spend key. Its private key can stay offline. */
  readonly spendKey: PubKeyInput;
  /** Whole numbers below 2^32. Label 0, for change, is always included. */
  readonly labels?: readonly number[] | undefined;
  /** 'mainnet' by default. */
  readonly network?: Network | undefined;
}

/** What scanning needs of a transaction. Other members, such as a txid, are ignored. */
export interface ScanItem {
  /** From `transactionTweak`, or from a server. */
  readonly tweak: PubKeyInput;
  /** The key of each Taproot output: 32 bytes, which need not be on the curve. */
  readonly outputs: readonly (XOnlyPubKey | Uint8Array)[];
}

/** An output that pays the receiver. */
export interface FoundOutput {
  /** The key in the output's script. */
  readonly output: XOnlyPubKey;
  /** The label of the address that was paid, if it has one. */
  readonly label: number | undefined;
  /** 32 bytes. Add them to the private spend key with `ecPrivKeyTweakAdd`, to get the output's private key. */
  readonly privKeyTweak: Uint8Array;
}

/**
 * Finds payments, but cannot spend them. The calls on lists give a Result for each item. They throw only for an
 * argument that is not an array or is too long, a bad option, or a closed handle.
 */
export interface Receiver {
  /** Throws for a label that this receiver does not scan for. Label 0 is for your own change: never hand it out. */
  address(label?: number): string;
  /**
   * The outputs that pay this receiver, in the order in which the sender derived them.
   *
   * @example
   * ```ts
   * import { Secp256k1 } from 'secp-kit';
   * import { silentPayments } from 'secp-kit/silent-payments';
   *
   * const secp = Secp256k1.get();
   * const silent = silentPayments(secp);
   * const [scanKey, spend] = [secp.ecPrivKeyCreate(), secp.ecKeyPairCreate()];
   * const receiver = silent.receiver({ scanKey, spendKey: spend.pubKey }).unwrap();
   * const [coin, outpoint] = [secp.ecKeyPairCreate(), new Uint8Array(36).fill(1)];
   * const prevoutScript = Uint8Array.of(0x51, 32, ...coin.xOnlyPubKey.toBytes());
   * const inputs = [{ outpoint, prevoutScript, privKey: coin.privKey }];
   * const outputs = silent.createOutputs({ inputs, recipients: [receiver.address()] }).unwrap();
   * const pubKey = secp.ecPubKeyFromXOnly(coin.xOnlyPubKey).unwrap();
   * const tweak = silent.transactionTweak([{ outpoint, pubKey }]).unwrap()!;
   * console.log(receiver.scan({ tweak, outputs }).unwrap().length); // → 1
   * ```
   */
  scan(item: ScanItem): Result<readonly FoundOutput[]>;
  /** What `scan` gives for each of up to 4,194,304 items. */
  scanMany(items: readonly ScanItem[]): Result<readonly FoundOutput[]>[];
  /**
   * As `scanMany`, without blocking the event loop. It copies the list, but reads each item only when it comes to it.
   * It can be stopped even inside a transaction, and the items that are left then get the reason.
   */
  scanManyAsync(
    items: readonly ScanItem[],
    options?: AsyncOptions<BulkProgress>,
  ): Promise<Result<readonly FoundOutput[]>[]>;
  /**
   * For each tweak, the output keys to look for in a block filter: a transaction that pays this receiver has at least
   * one of them. They are for no label, for label 0, and for the other labels in their order. One call gives up to
   * 4,194,304 keys.
   */
  candidates(tweaks: readonly PubKeyInput[]): Result<XOnlyPubKey[]>[];
  /** As `candidates`. It reads and stops as `scanManyAsync` does. */
  candidatesAsync(
    tweaks: readonly PubKeyInput[],
    options?: AsyncOptions<BulkProgress>,
  ): Promise<Result<XOnlyPubKey[]>[]>;
}
