/** BIP327: NonceGen and NonceAgg. */
import type { Bytes, PrivKey, PubKey, Secp256k1 } from '@secp-kit/core';
import {
  ANY_BYTES,
  concat,
  exactly,
  isBytes,
  isKind,
  type Keep,
  readBytes,
  readOptions,
  refuse,
  refuseType,
  requireKeyPair,
  type TaggedHash,
  taggedHash,
  toBigInt,
  withSecrets,
} from '@secp-kit/core/internal';
import { readHolderKey, readPubKey, readXOnlyPubKey } from '../common/public-keys.js';
import { bigEndian } from '../common/hash.js';
import { readParties, requireSome } from '../common/parties.js';
import { sum } from '../common/points.js';
import { reduceSecret } from '../common/secrets.js';
import type { NoncePair } from './api.js';
import { findAggregation, MAX_SIGNERS } from './group.js';
import { isNewOnHandle } from './nonce-record.js';
import { type Halves, type Nonce, nonceOf, seal } from './secret-nonce.js';

/** Two compressed points. In an aggregate nonce alone, 33 zeros stand for infinity. */
const NONCE_BYTES = exactly(66);

const hashAux = taggedHash('MuSig/aux');
const hashNonce = taggedHash('MuSig/nonce');
const hashDraw = taggedHash('secp-kit/musig2/draw');
const NOTHING = new Uint8Array(0);

export function writeNonce(points: Halves<PubKey | undefined>): Bytes {
  return concat(...points.map((point) => point?.toBytes() ?? new Uint8Array(33)));
}

/** One half of the bytes of a nonce. */
function readHalf(secp: Secp256k1, bytes: Uint8Array, half: 0 | 1, name: string): PubKey {
  return readPubKey(secp, bytes.slice(33 * half, 33 * half + 33), `In ${name}, the ${half ? 'second' : 'first'} half`);
}

export function readPublicNonce(secp: Secp256k1, value: unknown, name: string): Halves<PubKey> {
  const bytes = readBytes(value, name, NONCE_BYTES);
  return [readHalf(secp, bytes, 0, name), readHalf(secp, bytes, 1, name)];
}

export function readAggregateNonce(secp: Secp256k1, value: unknown): Halves<PubKey | undefined> {
  const bytes = readBytes(value, 'aggregateNonce', NONCE_BYTES);
  const read = (half: 0 | 1): PubKey | undefined =>
    bytes.slice(33 * half, 33 * half + 33).some(Boolean) ? readHalf(secp, bytes, half, 'aggregateNonce') : undefined;
  return [read(0), read(1)];
}

export function sumNonces(secp: Secp256k1, nonces: readonly Halves<PubKey>[]): Halves<PubKey | undefined> {
  const [firsts, seconds] = [nonces.map(([first]) => first), nonces.map(([, second]) => second)];
  return [sum(secp, firsts), sum(secp, seconds)];
}

export function aggregateNonces(secp: Secp256k1, publicNonces: unknown): Bytes {
  const nonces = readParties(publicNonces, 'publicNonces', MAX_SIGNERS, (one, name) =>
    readPublicNonce(secp, one, name),
  );
  return writeNonce(sumNonces(secp, requireSome(nonces, 'publicNonces')));
}

/** The private key, xor the hash of `aux` if there is any. */
export function maskKey(keep: Keep, privKey: PrivKey, aux: Uint8Array | undefined): Uint8Array {
  const masked = keep(privKey.exportBytes());
  if (aux) keep(hashAux(aux)).forEach((byte, i) => (masked[i] = (masked[i] ?? 0) ^ byte));
  return masked;
}

/** The nonce whose half j is hash(parts ‖ j) mod n. */
export function deriveNonce(secp: Secp256k1, signer: PubKey, hash: TaggedHash, parts: readonly Uint8Array[]): Nonce {
  return withSecrets((keep) => {
    const number = (half: number): Uint8Array => reduceSecret(keep(hash(...parts, Uint8Array.of(half))));
    return nonceOf(secp, [number(0), number(1)], signer);
  });
}

export function createNonce(secp: Secp256k1, signer: unknown, options?: unknown): NoncePair {
  return withSecrets((keep) => {
    const given = readOptions(options, ['group', 'message', 'extra']);
    const groupKey = given.group === undefined ? NOTHING : readGroupKey(secp, given.group);
    const message = given.message === undefined ? undefined : readBytes(given.message, 'message', ANY_BYTES);
    const extra = given.extra === undefined ? NOTHING : keep(readBytes(given.extra, 'extra', ANY_BYTES));
    const random = keep(secp.randomBytes(32));
    const { privKey, pubKey } = readSigner(secp, signer);
    const nonce = deriveNonce(secp, pubKey, hashNonce, [
      privKey ? maskKey(keep, privKey, random) : random,
      ...[Uint8Array.of(33), pubKey.toBytes()],
      ...[Uint8Array.of(groupKey.length), groupKey],
      ...(message ? [Uint8Array.of(1), bigEndian(message.length, 8), message] : [Uint8Array.of(0)]),
      ...[bigEndian(extra.length, 4), extra],
    ]);
    const secretNonce = seal({ ...nonce, draw: toBigInt(hashDraw(random)) });
    const publicNonce = writeNonce(nonce.points);
    if (isNewOnHandle(secp, nonce.points[0].x)) return Object.freeze({ secretNonce, publicNonce });
    secretNonce.destroy();
    return refuse('invalid-argument', 'randomBytes repeated itself, so it is not random. The nonce would be a copy.');
  });
}

function readGroupKey(secp: Secp256k1, group: unknown): Uint8Array {
  const aggregation = findAggregation(group);
  if (aggregation) return aggregation.key.xOnly().toBytes();
  if (isBytes(group) || isKind(group, 'XOnlyPubKey')) return readXOnlyPubKey(secp, group, 'group').toBytes();
  return refuseType('group', 'a group from aggregateKeys, or its x-only key', group);
}

function readSigner(secp: Secp256k1, signer: unknown): { privKey?: PrivKey; pubKey: PubKey } {
  if (isBytes(signer) || isKind(signer, 'XOnlyPubKey')) return { pubKey: readHolderKey(secp, signer, 'signer') };
  const parsed = secp.ecPubKeyParse(signer as Uint8Array);
  return parsed.ok ? { pubKey: parsed.value } : requireKeyPair(signer);
}
