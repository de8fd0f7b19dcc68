import { sha384, sha512 } from '@noble/hashes/sha2.js';
import { call, fails, privKey, single, VALID, type Case, type Check } from '../../case.js';
import { bytes32, concat, toHex, toInt, utf8 } from '../../reference/bytes.js';
import { compressed, finite, G, invert, mod, N, negate, publicPoint, uncompressed } from '../../reference/curve.js';
import { compact, mirror, recover, sign, signLowR, type Recoverable } from '../../reference/ecdsa.js';
import { sha256 } from '../../reference/sha256.js';
import { asRecoverable, ecdsaRecovers, ecdsaSigns, ecdsaVerifies } from '../expect.js';
import {
  EDGE_SECRETS,
  firstWhere,
  FROM_N_UP,
  OFF_CURVE_X,
  seededBytes,
  seededScalar,
  seededScalars,
  type Named,
} from '../samples.js';

/** Everything that takes a good signature: verification under each form of the key, recovery, and finding its id. */
export function goodSignatureChecks(signature: Recoverable, digest: Uint8Array): Check[] {
  const point = finite(recover(signature, digest));
  const parsed = call('ecdsaSignatureParseCompact', compact(signature));
  return [
    { call: call('ecdsaVerify', compact(signature), digest, compressed(point)), expected: VALID },
    { call: call('ecdsaVerify', parsed, digest, call('ecPubKeyParse', uncompressed(point))), expected: VALID },
    ecdsaRecovers(signature, digest),
    { call: call('ecdsaFindRecoveryId', parsed, digest, uncompressed(point)), expected: asRecoverable(signature) },
  ];
}

/** Signs, and puts the signature through {@link goodSignatureChecks}. */
export function roundTripCase(name: string, secret: bigint, digest: Uint8Array): Case {
  return { name, checks: [...ecdsaSigns(secret, digest), ...goodSignatureChecks(sign(secret, digest), digest)] };
}

function forgeryCases(secret: bigint, digest: Uint8Array): Case[] {
  const signature = sign(secret, digest);
  const { r, s } = signature;
  const point = publicPoint(secret);
  const key = compressed(point);
  const checks: Named<Check> = [
    ['another digest', ecdsaVerifies(signature, bytes32(toInt(digest) ^ 1n), key)],
    ['another key', ecdsaVerifies(signature, digest, compressed(G))],
    ['the negated key', ecdsaVerifies(signature, digest, compressed(negate(point)))],
    ['r + 1', ecdsaVerifies({ r: r + 1n, s }, digest, key)],
    ['s + 1', ecdsaVerifies({ r, s: s + 1n }, digest, key)],
    ['r and s swapped', ecdsaVerifies({ r: s, s: r }, digest, key, 'accept')],
    ['r that is the x of no point', ecdsaVerifies({ r: OFF_CURVE_X, s }, digest, key)],
    ['a sum at infinity', ecdsaVerifies(signature, bytes32(mod(-r * secret, N)), key)],
    ['a key off the curve', ecdsaVerifies(signature, digest, uncompressed({ x: point.x, y: point.y + 2n }))],
    ['a compressed key off the curve', ecdsaVerifies(signature, digest, concat(2, bytes32(OFF_CURVE_X)))],
  ];
  const stranger = call('ecdsaFindRecoveryId', compact(signature), digest, compressed(G));
  return [
    ...checks.map(([name, check]) => ({ name: `verifying with ${name}`, checks: [check] })),
    single('no recovery id leads to another key', stranger, fails('verification-failed')),
  ];
}

function recoveryCases(digest: Uint8Array): Case[] {
  const s = seededScalar('recovery') / 2n;
  const signature = { r: G.x, s, recoveryId: 0 };
  // With R = G, the two terms of verification are equal when the digest is s/2.
  const doubling = bytes32(mod(s * invert(2n, N), N));
  return [
    { name: 'verification that doubles a point', checks: goodSignatureChecks(signature, doubling) },
    { name: 'recovery that doubles a point', checks: goodSignatureChecks(signature, bytes32(N - s)) },
    { name: 'recovery that ends at infinity', checks: [ecdsaRecovers(signature, bytes32(s))] },
    { name: 'recovery with the other parity', checks: [ecdsaRecovers({ ...signature, recoveryId: 1 }, digest)] },
    { name: 'recovery with r off the curve', checks: [ecdsaRecovers({ ...signature, r: OFF_CURVE_X }, digest)] },
    { name: 'r = s = 1', checks: goodSignatureChecks({ r: 1n, s: 1n, recoveryId: 0 }, digest) },
  ];
}

function optionCases(secret: bigint, digest: Uint8Array): Case[] {
  const entropies: Named<bigint> = [['0', 0n], ...FROM_N_UP, ...seededScalars('extra', 2)];
  return [
    ...entropies.map(([name, entropy]) => ({
      name: `extra entropy ${name}`,
      checks: ecdsaSigns(secret, digest, bytes32(entropy)),
    })),
    ...seededScalars('low-R', 12).map(([name, d]) => {
      const signature = signLowR(d, digest);
      const args = [digest, privKey(d), { lowR: true }];
      return {
        name: `low-R, ${name}`,
        checks: [
          { call: call('ecdsaSign', ...args), expected: toHex(compact(signature)) },
          { call: call('ecdsaSignRecoverable', ...args), expected: asRecoverable(signature) },
        ],
      };
    }),
  ];
}

function messageCases(secret: bigint): Case[] {
  const key = compressed(publicPoint(secret));
  const twentyBytes = (bytes: Uint8Array): Uint8Array => sha256(bytes).slice(0, 20);
  const hashes = [
    ['the default hash', undefined, sha256],
    ['SHA-384', 'sha384', sha384],
    ['SHA-512', 'sha512', sha512],
    ['a 20-byte hash', twentyBytes, twentyBytes],
  ] as const;
  const messages: Named<string | Uint8Array> = [
    ['an empty message', ''],
    ['text beyond ASCII', 'Grüße, 世界 🔑'],
    ['32 bytes', seededBytes('message')],
    ['3,000 bytes', seededBytes('message', 3000)],
  ];
  return hashes.flatMap(([hashName, hash, hashOf]) =>
    messages.map(([name, message]) => {
      // SEC1 4.1.3 step 5: the leftmost 256 bits, as an integer.
      const digest = bytes32(toInt(hashOf(typeof message === 'string' ? utf8(message) : message).slice(0, 32)));
      const signature = sign(secret, digest);
      const verifying = (candidate: Recoverable, text: unknown): Check['call'] =>
        call('ecdsaVerifyMessage', compact(candidate), text, key, { hash });
      return {
        name: `${name} with ${hashName}`,
        checks: [
          { call: call('ecdsaSignMessage', message, privKey(secret), { hash }), expected: toHex(compact(signature)) },
          { call: verifying(signature, message), expected: VALID },
          { call: verifying(signature, 'another message'), expected: fails('verification-failed') },
          { call: verifying(mirror(signature), message), expected: fails('high-s') },
          { call: call('ecdsaVerify', compact(signature), digest, key), expected: VALID },
        ],
      };
    }),
  );
}

/** ECDSA signing, verification and recovery. */
export function ecdsaCases(): Case[] {
  const secret = seededScalar('ecdsa');
  const digest = seededBytes('digest');
  const digests: Named<bigint> = [
    ['0', 0n],
    ['1', 1n],
    ['n - 1', N - 1n],
  ];
  const shortIn = (part: 'r' | 's'): Uint8Array =>
    firstWhere(
      (attempt) => seededBytes(`short ${part} ${attempt}`),
      (candidate) => sign(secret, candidate)[part] < 2n ** 248n,
    );
  return [
    ...[...EDGE_SECRETS, ...seededScalars('signer', 16)].map(([name, d]) =>
      roundTripCase(`private key ${name}`, d, seededBytes(`digest ${name}`)),
    ),
    ...digests.map(([name, value]) => roundTripCase(`digest ${name}`, secret, bytes32(value))),
    roundTripCase('r with a leading zero byte', secret, shortIn('r')),
    roundTripCase('s with a leading zero byte', secret, shortIn('s')),
    ...forgeryCases(secret, digest),
    ...recoveryCases(digest),
    ...optionCases(secret, digest),
    ...messageCases(secret),
  ];
}
