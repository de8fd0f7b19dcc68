import type { Secp256k1 } from '@secp-kit/core';
import { attemptOn, checkSecp, runOrThrow } from '@secp-kit/core/internal';
import { decodeAddress } from './address.js';
import type { SilentPayments } from './api.js';
import { inputPubKey } from './input-key.js';
import { createReceiver } from './receiver.js';
import { createOutputs, transactionTweak } from './transaction.js';

export type * from './api.js';

/**
 * Silent Payments (BIP352) on this handle: a receiver publishes one address, and no onlooker can link its payments.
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
 * console.log(receiver.address().slice(0, 4)); // → sp1q
 * ```
 */
export function silentPayments(secp: Secp256k1): SilentPayments {
  runOrThrow(() => checkSecp(secp));
  return Object.freeze<SilentPayments>({
    decodeAddress: (text) => attemptOn(secp, () => decodeAddress(secp, text, 'The address')),
    inputPubKey: (input) => attemptOn(secp, () => inputPubKey(secp, input)),
    createOutputs: (payment: unknown) => attemptOn(secp, () => createOutputs(secp, payment)),
    transactionTweak: (inputs) => attemptOn(secp, () => transactionTweak(secp, inputs)),
    receiver: (options) => attemptOn(secp, () => createReceiver(secp, options)),
  });
}
