import { keccak_256 } from '@noble/hashes/sha3.js';
import type { EcdsaSignOptions, PrivKey, Secp256k1 } from '@secp-kit/core';
import { ANY_BYTES, exactly, readOptions, refuseArgument, runOrThrow } from '@secp-kit/core/internal';
import type { Hex, NonceManager, PrivateKeyAccount, TransactionSerializable } from 'viem';
import { hashAuthorization, hashMessage, hashTypedData, serializeTransaction } from 'viem/utils';
import { readBytesOrHex } from '../ethereum/input.js';
import { ANY_DIGEST, fitDigest } from '../ethereum/like-noble.js';
import { digestSigner, isRemote, type RemoteKey, type Signed, toRsv } from '../ethereum/signer.js';

/** The options of `viemAccount`. */
export interface ViemAccountOptions {
  /** As in `privateKeyToAccount`. */
  readonly nonceManager?: NonceManager | undefined;
  /**
   * `true` for fresh entropy in each signature, or 32 fixed bytes. It takes the place of viem's `setSignEntropy`, whose
   * setting no other code can read.
   */
  readonly extraEntropy?: true | Hex | Uint8Array | undefined;
}

/**
 * An account that does all that one from viem's `privateKeyToAccount` does, with the same bytes. It holds this very key,
 * not a copy, so destroying the key or closing the handle ends it.
 *
 * @example
 * ```ts
 * import { Secp256k1 } from 'secp-kit';
 * import { viemAccount } from 'secp-kit/viem';
 * import { verifyMessage } from 'viem';
 *
 * const secp = Secp256k1.get();
 * const account = viemAccount(secp, secp.ecPrivKeyCreate());
 * const signature = await account.signMessage({ message: 'hello' });
 * console.log(await verifyMessage({ address: account.address, message: 'hello', signature })); // → true
 * ```
 */
export function viemAccount(
  secp: Secp256k1,
  key: PrivKey | RemoteKey,
  options?: ViemAccountOptions,
): PrivateKeyAccount {
  const { nonceManager, extraEntropy } = runOrThrow(() => readOptions(options, ['nonceManager', 'extraEntropy']));
  const signer = runOrThrow(() => digestSigner(secp, key, readEntropy(extraEntropy, key)));
  const sign = (hash: Hex): Signed | Promise<Signed> =>
    signer.sign(runOrThrow(() => fitDigest(readBytesOrHex(hash, 'hash', ANY_DIGEST))));

  return {
    address: signer.address,
    publicKey: `0x${signer.pubKey.toHex('uncompressed')}`,
    nonceManager: nonceManager as NonceManager | undefined,
    source: 'privateKey', // Some of viem's smart accounts take no other kind of owner.
    type: 'local',
    sign: async ({ hash }) => toRsv(await sign(hash)),
    signMessage: async ({ message }) => toRsv(await sign(hashMessage(message))),
    signTypedData: async (typedData) => toRsv(await sign(hashTypedData(typedData))),
    async signAuthorization(request) {
      const authorization = {
        address: request.contractAddress ?? request.address,
        chainId: request.chainId,
        nonce: request.nonce,
      };
      return { ...authorization, ...withV(await sign(hashAuthorization(authorization))) };
    },
    async signTransaction(transaction, { serializer = serializeTransaction } = {}) {
      const payload = await serializer(partToSign(transaction));
      const digest = keccak_256(runOrThrow(() => readBytesOrHex(payload, 'The serialized transaction', ANY_BYTES)));
      return serializer(transaction, withV(await signer.sign(digest)));
    },
  };
}

const ENTROPY = /* @__PURE__ */ exactly(32, 'true, or 32 bytes in a Uint8Array or as 0x hex');

function readEntropy(value: unknown, key: unknown): EcdsaSignOptions | undefined {
  if (value === undefined) return undefined;
  if (isRemote(key)) refuseArgument('invalid-argument', 'extraEntropy', 'cannot be given to a remote key.');
  return { extraEntropy: value === true ? 'random' : readBytesOrHex(value, 'extraEntropy', ENTROPY) };
}

function withV({ r, s, yParity }: Signed): Signed & { readonly v: bigint } {
  return { r, s, v: yParity === 0 ? 27n : 28n, yParity };
}

/** A signature covers neither an earlier signature nor, by EIP-4844, the blobs that travel beside the transaction. */
function partToSign<T extends TransactionSerializable>(transaction: T): T {
  const { type, blobs, sidecars } = transaction;
  const hasBlobs = type === 'eip4844' || blobs !== undefined || sidecars !== undefined;
  const noSignature = { r: undefined, s: undefined, v: undefined, yParity: undefined };
  return { ...transaction, ...noSignature, ...(hasBlobs && { sidecars: false }) };
}
