// BIP327 for signers whose secrets are all known, so that most of it is arithmetic on scalars.
import { bytes32, concat, toInt } from './bytes.js';
import { compressed, mod, N, parity, publicPoint } from './curve.js';
import { challenge } from './schnorr.js';
import { taggedHash } from './sha256.js';

export interface Tweak {
  readonly tweak: Uint8Array;
  readonly isXOnly: boolean;
}

export interface Signer {
  readonly secret: bigint;
  readonly nonce: readonly [bigint, bigint];
}

const keyOf = (secret: bigint): Uint8Array => compressed(publicPoint(secret));
const signOf = (secret: bigint): bigint => (parity(publicPoint(secret)) === 0 ? 1n : -1n);
const hashToScalar = (tag: string, ...parts: (Uint8Array | number)[]): bigint =>
  toInt(taggedHash(tag, concat(...parts))) % N;
const total = (terms: readonly bigint[]): bigint =>
  mod(
    terms.reduce((sum, term) => sum + term, 0n),
    N,
  );

/** 66 bytes, with zeros for a half at infinity. */
export function publicNonce(nonce: readonly bigint[]): Uint8Array {
  return concat(...nonce.map((k) => (k === 0n ? new Uint8Array(33) : keyOf(k))));
}

/** The group's secret, what each signer's secret is multiplied by in it, and what the tweaks have added. */
export function group(
  secrets: readonly bigint[],
  tweaks: readonly Tweak[],
): { secret: bigint; weights: bigint[]; added: bigint } {
  const list = taggedHash('KeyAgg list', concat(...secrets.map(keyOf)));
  const second = secrets.find((secret) => secret !== secrets[0]);
  let weights = secrets.map((one) => (one === second ? 1n : hashToScalar('KeyAgg coefficient', list, keyOf(one))));
  let added = 0n;
  const secret = (): bigint => total([added, ...secrets.map((one, i) => one * (weights[i] ?? 0n))]);
  for (const { tweak, isXOnly } of tweaks) {
    const sign = isXOnly ? signOf(secret()) : 1n;
    [weights, added] = [weights.map((weight) => sign * weight), sign * added + toInt(tweak)];
  }
  return { secret: secret(), weights, added };
}

/** Everything that a session gives. */
export function session(
  signers: readonly Signer[],
  tweaks: readonly Tweak[],
  message: Uint8Array,
): { groupKey: Uint8Array; aggregateNonce: Uint8Array; partials: Uint8Array[]; signature: Uint8Array } {
  const secrets = signers.map((signer) => signer.secret);
  const { secret, weights, added } = group(secrets, tweaks);
  const [k0, k1] = [total(signers.map(({ nonce }) => nonce[0])), total(signers.map(({ nonce }) => nonce[1]))];
  const [key, aggregateNonce] = [publicPoint(secret), publicNonce([k0, k1])];
  const b = hashToScalar('MuSig/noncecoef', aggregateNonce, bytes32(key.x), message);
  const k = total([k0, b * k1]) || 1n;
  const [r, nonceSign] = [publicPoint(k).x, signOf(k)];
  const e = challenge(r, key.x, message) * signOf(secret);
  const parts = signers.map(({ secret: d, nonce }, i) =>
    total([nonceSign * (nonce[0] + b * nonce[1]), e * (weights[i] ?? 0n) * d]),
  );
  const signature = concat(bytes32(r), bytes32(total([...parts, e * added])));
  return { groupKey: compressed(key), aggregateNonce, partials: parts.map(bytes32), signature };
}

const masked = (secret: bigint, aux: Uint8Array): Uint8Array => bytes32(secret ^ toInt(taggedHash('MuSig/aux', aux)));
const withLength = (bytes: Uint8Array, size: number): Uint8Array =>
  concat(bytes32(BigInt(bytes.length)).slice(-size), bytes);

/** NonceGen, with every optional argument. */
export function freshNonce(
  secret: bigint,
  random: Uint8Array,
  groupX: Uint8Array,
  message: Uint8Array,
  extra: Uint8Array,
): Signer['nonce'] {
  const parts = [
    masked(secret, random),
    33,
    keyOf(secret),
    32,
    groupX,
    1,
    withLength(message, 8),
    withLength(extra, 4),
  ];
  return [hashToScalar('MuSig/nonce', ...parts, 0), hashToScalar('MuSig/nonce', ...parts, 1)];
}

/** The nonce of DeterministicSign. */
export function deterministicNonce(
  secret: bigint,
  aux: Uint8Array | undefined,
  othersNonce: Uint8Array,
  groupX: Uint8Array,
  message: Uint8Array,
): Signer['nonce'] {
  const parts = [aux ? masked(secret, aux) : bytes32(secret), othersNonce, groupX, withLength(message, 8)];
  const half = (j: number): bigint => hashToScalar('MuSig/deterministic/nonce', ...parts, j);
  return [half(0), half(1)];
}
