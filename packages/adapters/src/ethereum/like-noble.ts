/** ox, viem and ethereumjs hand their arguments straight to @noble/curves, so their hooks must take them as it does. */
import type { Bytes, EcdsaSignOptions, PrivKey, RecoverableSignature, Secp256k1 } from '@secp-kit/core';
import { ANY_BYTES, type BytesRule, digest, readBytes, valueOf, withSecrets } from '@secp-kit/core/internal';

/** What noble takes as a digest. */
export const ANY_DIGEST: BytesRule = { ...ANY_BYTES, lengths: 'at most 8192', allows: (length) => length <= 8192 };

/** The leftmost 256 bits of a digest of any length, as a number (SEC 1, section 4.1.3, step 5). */
export function fitDigest(bytes: Uint8Array): Uint8Array {
  if (bytes.length === 32) return bytes;
  const fitted = new Uint8Array(32);
  fitted.set(bytes.subarray(0, 32), Math.max(0, 32 - bytes.length));
  return fitted;
}

/** The 32 bytes that are signed: the payload's SHA-256 if `prehash` is set, or else the payload itself. */
export function readPayload(payload: unknown, prehash: boolean): Uint8Array {
  if (prehash) return digest('sha256', readBytes(payload, 'payload', ANY_BYTES));
  return fitDigest(readBytes(payload, 'payload', ANY_DIGEST));
}

/** noble takes extra entropy of any length. libsecp256k1 takes 32 bytes, so core refuses any other length but 0. */
export function signOptions(extraEntropy: boolean | Uint8Array | undefined): EcdsaSignOptions {
  if (extraEntropy === true) return { extraEntropy: 'random' };
  return extraEntropy === false || extraEntropy?.length === 0 ? {} : { extraEntropy };
}

/** What `use` makes of a private key that came as bytes. Our copy is wiped afterwards. */
export function withPrivKey<T>(secp: Secp256k1, bytes: Uint8Array, use: (privKey: PrivKey) => T): T {
  return withSecrets((keep) => use(keep(valueOf(secp.ecPrivKeyParse(bytes), 'privateKey'))));
}

export function signPayload(
  secp: Secp256k1,
  payload: Uint8Array,
  privateKey: Uint8Array,
  { prehash, extraEntropy }: { readonly prehash: boolean; readonly extraEntropy?: boolean | Uint8Array | undefined },
): RecoverableSignature {
  const signed = readPayload(payload, prehash);
  return withPrivKey(secp, privateKey, (key) =>
    valueOf(secp.ecdsaSignRecoverable(signed, key, signOptions(extraEntropy))),
  );
}

/** noble's format 'recovered': the recovery id first, then r‖s. */
export function withIdFirst({ recoveryId, signature }: RecoverableSignature): Bytes {
  const bytes = new Uint8Array(65);
  bytes[0] = recoveryId;
  bytes.set(signature.toBytes(), 1);
  return bytes;
}
