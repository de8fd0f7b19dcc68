import type { Bytes, Secp256k1 } from '@secp-kit/core';
import { checkSecp, readChoice, refuseArgument, runOrThrow } from '@secp-kit/core/internal';
import { joinParts, recoverKey } from './input.js';
import { readPayload, signPayload, withIdFirst } from './like-noble.js';

/** The `customCrypto` of @ethereumjs/common 10.1. Each function throws a `SecpError` where ethereumjs's own throws. */
export interface EthereumjsCrypto {
  /** The 64 bytes x‖y of the signer. `v` is 0 or 1, or else 27 or 28 without `chainId`, and as in EIP-155 with it. */
  readonly ecrecover: (msgHash: Uint8Array, v: bigint, r: Uint8Array, s: Uint8Array, chainId?: bigint) => Bytes;
  /** As `secp256k1.sign` of @noble/curves 2, which hashes the message unless `prehash` is false. s is always low. */
  readonly ecsign: (
    message: Uint8Array,
    privateKey: Uint8Array,
    options?: {
      prehash?: boolean;
      lowS?: boolean;
      format?: 'compact' | 'recovered' | 'der';
      extraEntropy?: boolean | Uint8Array;
    },
  ) => Bytes;
  /** The signer's key in SEC1, compressed unless `compressed` is false. */
  readonly ecdsaRecover: (signature: Uint8Array, recoveryId: number, hash: Uint8Array, compressed?: boolean) => Bytes;
}

const FORMATS = ['compact', 'recovered', 'der'] as const;

/**
 * Makes ethereumjs sign and recover on this handle, with the same results. Only extra entropy differs: it must be a
 * boolean or 32 bytes, where ethereumjs takes any length.
 *
 * @example
 * ```ts
 * import { Common, Mainnet } from '@ethereumjs/common';
 * import { Secp256k1 } from 'secp-kit';
 * import { ethereumjsCrypto } from 'secp-kit/ethereum';
 *
 * const common = new Common({ chain: Mainnet, customCrypto: ethereumjsCrypto(Secp256k1.get()) });
 * console.log(common.chainName()); // → mainnet
 * ```
 */
export function ethereumjsCrypto(secp: Secp256k1): EthereumjsCrypto {
  runOrThrow(() => checkSecp(secp));
  return {
    ecrecover: (msgHash, v, r, s, chainId) =>
      runOrThrow(() => {
        const split = { signature: joinParts(r, s), recoveryId: parityOnChain(v, chainId) };
        return recoverKey(secp, split, readPayload(msgHash, false)).toBytes('raw');
      }),
    ecsign: (message, privateKey, { prehash = true, lowS, format, extraEntropy } = {}) =>
      runOrThrow(() => {
        if (lowS === false) refuseArgument('invalid-argument', 'lowS', 'cannot be false: every signature has a low s.');
        const chosen = readChoice(format, 'format', FORMATS);
        const signed = signPayload(secp, message, privateKey, { prehash, extraEntropy });
        if (chosen === 'recovered') return withIdFirst(signed);
        return chosen === 'der' ? secp.ecdsaSignatureSerializeDer(signed.signature) : signed.signature.toBytes();
      }),
    ecdsaRecover: (signature, recoveryId, hash, compressed = true) =>
      secp
        .ecdsaRecoverableSignatureParseCompact(signature, recoveryId)
        .andThen((recoverable) => secp.ecdsaRecover(recoverable, hash))
        .unwrap()
        .toBytes(compressed ? 'compressed' : 'uncompressed'),
  };
}

/** Unlike a signature on its own, a transaction's v must be that of its chain. */
function parityOnChain(v: bigint, chainId: bigint | undefined): number {
  const parity = v === 0n || v === 1n ? v : v - (chainId === undefined ? 27n : 2n * chainId + 35n);
  if (parity === 0n || parity === 1n) return Number(parity);
  const allowed = chainId === undefined ? '27 or 28' : 'twice the chain id plus 35 or 36';
  return refuseArgument('invalid-signature', 'v', `must be 0 or 1, or ${allowed}.`);
}
