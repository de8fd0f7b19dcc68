import { call, single, VALID, type Case, type Check } from '../../case.js';
import { bytes32, concat, toHex, toInt, utf8 } from '../../reference/bytes.js';
import { compressed, G, mod, N, negate, P, publicPoint } from '../../reference/curve.js';
import { challenge, sign, signWithNonce, withEvenY } from '../../reference/schnorr.js';
import { taggedHash } from '../../reference/sha256.js';
import { schnorrSigns, schnorrVerifies } from '../expect.js';
import {
  EDGE_SECRETS,
  edgePoints,
  FROM_N_UP,
  MAX,
  OFF_CURVE_X,
  seededBytes,
  seededScalar,
  seededScalars,
  type Named,
} from '../samples.js';

function verificationCases(message: Uint8Array): Case[] {
  const { secret, x } = withEvenY(seededScalar('schnorr'));
  const nonce = withEvenY(seededScalar('schnorr nonce'));
  const signature = signWithNonce(secret, message, nonce.secret);
  const s = toInt(signature.subarray(32));
  const verifying = (r: bigint, candidate: bigint, keyX = x): Check =>
    schnorrVerifies(concat(bytes32(r), bytes32(candidate)), message, keyX);
  /** The s for which verification arrives at k·G, whatever r claims. */
  const sReaching = (k: bigint, r: bigint): bigint => mod(k + challenge(r, x, message) * secret, N);
  const checks: Named<Check> = [
    ['R = P', schnorrVerifies(signWithNonce(secret, message, secret), message, x)],
    ['R = G', schnorrVerifies(signWithNonce(secret, message, 1n), message, x)],
    ['R = P = G', schnorrVerifies(signWithNonce(1n, message, 1n), message, G.x)],
    ['R with leading zero bytes', schnorrVerifies(signWithNonce(secret, message, N / 2n), message, x)],
    ['another message', schnorrVerifies(signature, seededBytes('another message'), x)],
    ['another key', verifying(nonce.x, s, G.x)],
    ['s + 1', verifying(nonce.x, s + 1n)],
    ['n - s', verifying(nonce.x, N - s)],
    ['s = 0', verifying(nonce.x, 0n)],
    ['R with odd y', verifying(nonce.x, sReaching(-nonce.secret, nonce.x))],
    ['R at infinity and r = 0', verifying(0n, sReaching(0n, 0n))],
    ['R at infinity and r = 1', verifying(1n, sReaching(0n, 1n))],
    ['r off the curve', verifying(OFF_CURVE_X, s)],
    ['a key off the curve', verifying(nonce.x, s, OFF_CURVE_X)],
    ['a key of x + p', verifying(nonce.x, s, P + 1n)],
    ...FROM_N_UP.map(([name, value]) => [`s = ${name}`, verifying(nonce.x, value)] as const),
    ...edgePoints().map(([name, point]) => [`a key with ${name}`, verifying(nonce.x, s, point.x)] as const),
  ];
  return checks.map(([name, check]) => ({ name: `verifying with ${name}`, checks: [check] }));
}

function keyFormCases(message: Uint8Array): Case[] {
  const { secret, x } = withEvenY(seededScalar('schnorr'));
  const signature = call('schnorrSigParse', sign(secret, message, bytes32(0n)));
  const keys: Named<unknown> = [
    ['an XOnlyPubKey', call('xOnlyPubKeyParse', bytes32(x))],
    ['a PubKey with even y', call('ecPubKeyParse', compressed(publicPoint(secret)))],
    ['a PubKey with odd y', call('ecPubKeyParse', compressed(negate(publicPoint(secret))))],
  ];
  return keys.map(([name, key]) =>
    single(`verifying with ${name}`, call('schnorrSigVerify', signature, message, key), VALID),
  );
}

function taggedHashCase(length: number): Case {
  const [tag, message] = ['secp-kit/tëst', seededBytes('tagged', length)];
  const expected = toHex(taggedHash(tag, message));
  return {
    name: `tagged hash of ${length} bytes`,
    checks: [tag, utf8(tag)].map((form) => ({ call: call('taggedSha256', form, message), expected })),
  };
}

/** BIP340 signing, verification and tagged hashes. */
export function schnorrCases(): Case[] {
  const message = seededBytes('schnorr message');
  const extremes: Named<bigint> = [
    ['0', 0n],
    ['n', N],
    ['2^256 - 1', MAX],
  ];
  return [
    ...[...EDGE_SECRETS, ...seededScalars('schnorr', 16)].map(([name, secret]) => ({
      name: `private key ${name}`,
      checks: schnorrSigns(secret, seededBytes(`message ${name}`), seededBytes(`aux ${name}`)),
    })),
    ...extremes.map(([name, value]) => ({
      name: `message and aux ${name}`,
      checks: schnorrSigns(seededScalar('schnorr'), bytes32(value), bytes32(value)),
    })),
    ...verificationCases(message),
    ...keyFormCases(message),
    ...[0, 55, 56, 64, 5000].map(taggedHashCase),
  ];
}
