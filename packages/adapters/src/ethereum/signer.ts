/** What a viem account and an ethers signer share: a key that signs digests, whether it is here or in a KMS. */
import type {
  Bytes,
  EcdsaSignatureInput,
  EcdsaSignOptions,
  PrivKey,
  PubKey,
  PubKeyInput,
  RecoverableSignature,
  Secp256k1,
} from '@secp-kit/core';
import {
  callForeign,
  checkSecp,
  isBytes,
  isKind,
  isRecord,
  refuse,
  requireOpen,
  requirePrivKey,
  resultOf,
  runOrThrow,
  toHex,
  valueOf,
} from '@secp-kit/core/internal';
import { addressOf } from './address.js';
import type { Address } from './api.js';
import { readPubKey } from './ethereum.js';

/** A private key that lives elsewhere, as in a cloud KMS or an HSM. */
export interface RemoteKey {
  /** Its public key. For the DER or PEM that a KMS gives, use `decodePubKey` from 'secp-kit/formats'. */
  readonly pubKey: PubKeyInput;
  /**
   * Signs 32 bytes as they are, without hashing them again. The answer is an `EcdsaSignature`, its 64 bytes, or DER, and
   * its s may be high. What it throws reaches the caller unchanged.
   */
  sign(digest: Bytes): Promise<EcdsaSignatureInput>;
}

/** A signature in the terms of Ethereum's libraries. */
export interface Signed {
  readonly r: `0x${string}`;
  readonly s: `0x${string}`;
  readonly yParity: 0 | 1;
}

/** Its functions throw a `SecpError`, as the libraries expect an exception. */
export interface DigestSigner {
  readonly pubKey: PubKey;
  readonly address: Address;
  sign(digest: Uint8Array): Signed | Promise<Signed>;
  /** Absent for a remote key. */
  readonly signSync?: (digest: Uint8Array) => Signed;
}

export function isRemote(key: unknown): key is RemoteKey {
  return isRecord(key) && callForeign('key', () => typeof key.sign === 'function');
}

/** `options` apply to a local key. */
export function digestSigner(secp: Secp256k1, key: PrivKey | RemoteKey, options?: EcdsaSignOptions): DigestSigner {
  checkSecp(secp);
  requireOpen(secp);
  if (isRemote(key)) {
    const pubKey = readPubKey(
      secp,
      callForeign('key', () => key.pubKey),
    );
    return { pubKey, address: addressOf(pubKey), sign: (digest) => signRemotely(secp, key, pubKey, digest) };
  }
  const pubKey = secp.ecPubKeyCreate(requirePrivKey(key, 'key'));
  const sign = (digest: Uint8Array): Signed =>
    runOrThrow(() => toSigned(valueOf(secp.ecdsaSignRecoverable(digest, key, options))));
  return { pubKey, address: addressOf(pubKey), sign, signSync: sign };
}

async function signRemotely(secp: Secp256k1, key: RemoteKey, pubKey: PubKey, digest: Uint8Array): Promise<Signed> {
  runOrThrow(() => requireOpen(secp)); // Before a signature is paid for, and logged.
  const answer = await key.sign(digest.slice());
  return runOrThrow(() => {
    const found = secp.ecdsaFindRecoveryId(readAnswer(secp, answer), digest, pubKey);
    if (found.ok || found.error.code !== 'verification-failed') return toSigned(valueOf(found, resultOf('sign')));
    return refuse(
      'verification-failed',
      'The remote signature is not valid for pubKey and the digest. Check that sign uses that key, and does not hash the digest again.',
    );
  });
}

/** DER has 64 bytes only by a chance of about 2^−48, and would then be refused as not valid. */
function readAnswer(secp: Secp256k1, answer: EcdsaSignatureInput): EcdsaSignatureInput {
  if (isKind(answer, 'RecoverableSignature')) return (answer as RecoverableSignature).signature;
  const isDer = isBytes(answer) && answer.length !== 64 && answer[0] === 0x30;
  return isDer ? valueOf(secp.ecdsaSignatureParseDer(answer), resultOf('sign')) : answer;
}

function toSigned({ signature, recoveryId }: RecoverableSignature): Signed {
  if (recoveryId !== 0 && recoveryId !== 1) {
    return refuse('invalid-signature', "The signature's recovery id is 2 or 3, which Ethereum's v cannot express.");
  }
  const hex = toHex(signature.toBytes());
  return { r: `0x${hex.slice(0, 64)}`, s: `0x${hex.slice(64)}`, yParity: recoveryId };
}

/** The hex of r‖s‖v, where v is 27 or 28. */
export function toRsv({ r, s, yParity }: Signed): `0x${string}` {
  return `${r}${s.slice(2)}${yParity === 0 ? '1b' : '1c'}`;
}
