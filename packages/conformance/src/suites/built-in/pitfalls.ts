// Inputs on which established engines disagree. A wrapper that passes them straight through fails here.
import { call, fails, keyPair, privKey, script, single, VALID, type Call, type Case } from '../../case.js';
import { bytes32, concat, toHex } from '../../reference/bytes.js';
import * as curve from '../../reference/curve.js';
import { compressed, finite, G, liftX, N, negate, P, parity, publicPoint } from '../../reference/curve.js';
import { compact, mirror, recover, sign, signLowR, type Recoverable } from '../../reference/ecdsa.js';
import { withEvenY } from '../../reference/schnorr.js';
import { show } from '../../show.js';
import {
  asPubKey,
  asRecoverable,
  ecdsaRecovers,
  ecdsaSigns,
  ecdsaVerifies,
  schnorrSigns,
  schnorrVerifies,
  tweakChecks,
} from '../expect.js';
import { edgePoints, firstWhere, FROM_N_UP, MAX, pointFrom, seededBytes, seededScalar } from '../samples.js';
import { goodSignatureChecks, roundTripCase } from './ecdsa.js';

const SECRET = 0x5ec9_4b17n << 200n;
const DIGEST = new Uint8Array(32).fill(0x42);

function allGive(name: string, expected: string, calls: readonly Call[]): Case {
  return { name, checks: calls.map((action) => ({ call: action, expected })) };
}

function largeDigests(): Case[] {
  return FROM_N_UP.flatMap(([name, value]) => {
    const digest = bytes32(value);
    const signing = call('ecdsaSignMessage', 'message', privKey(SECRET), { hash: () => digest.slice() });
    const grinding = call('ecdsaSign', digest, privKey(SECRET), { lowR: true });
    return [
      roundTripCase(`digest ${name} is reduced`, SECRET, digest),
      { name: `digest ${name} is reduced, with extra entropy`, checks: ecdsaSigns(SECRET, digest, DIGEST) },
      single(`digest ${name} is reduced, with low-R`, grinding, toHex(compact(signLowR(SECRET, digest)))),
      single(`digest ${name} is reduced, from a hash`, signing, toHex(compact(sign(SECRET, digest)))),
    ];
  });
}

function highS(): Case[] {
  const signatures = [
    ['an ordinary s', sign(SECRET, DIGEST)],
    ['s = (n + 1) / 2', { r: G.x, s: N / 2n, recoveryId: 0 }],
    ['s = n - 1', { r: G.x, s: 1n, recoveryId: 1 }],
  ] as const;
  return signatures.map(([name, low]) => {
    const high = mirror(low);
    const key = compressed(finite(recover(low, DIGEST)));
    return {
      name: `high-S is refused unless accepted: ${name}`,
      checks: [
        ecdsaVerifies(low, DIGEST, key),
        { ...ecdsaVerifies(high, DIGEST, key), message: /highS/ },
        { call: call('ecdsaVerify', compact(high), DIGEST, key, { highS: 'reject' }), expected: fails('high-s') },
        ecdsaVerifies(high, DIGEST, key, 'accept'),
        ecdsaVerifies(high, bytes32(1n), key, 'accept'),
        ecdsaRecovers(high, DIGEST),
        { call: call('ecdsaFindRecoveryId', compact(high), DIGEST, key), expected: asRecoverable(low) },
      ],
    };
  });
}

function hybridKeys(): Case[] {
  return [SECRET, N - SECRET].flatMap((secret) => {
    const point = publicPoint(secret);
    const signature = compact(sign(secret, DIGEST));
    return [6, 7].map((prefix) => {
      const key = concat(prefix, bytes32(point.x), bytes32(point.y));
      return allGive(`hybrid key 0${prefix} with y parity ${parity(point)} is refused`, fails('invalid-public-key'), [
        call('ecPubKeyParse', key),
        call('ecPointUncompress', key),
        call('ecPubKeyNegate', key),
        call('ecPubKeyTweakAdd', key, 1n),
        call('ecPubKeyTweakMul', key, 2n),
        call('ecPubKeyCombine', compressed(G), key),
        call('ecdsaVerify', signature, DIGEST, key),
        call('ecdsaFindRecoveryId', signature, DIGEST, key),
        call('ecdh', key, privKey(2n)),
      ]);
    });
  });
}

/** The pair (1, 1) is valid here, so a verifier that reduces r or s would accept n + 1. */
function outOfRangeSignatures(): Case[] {
  const valid: Recoverable = { r: 1n, s: 1n, recoveryId: 0 };
  const key = compressed(finite(recover(valid, DIGEST)));
  return [['0', 0n] as const, ...FROM_N_UP].flatMap(([name, value]) =>
    (['r', 's'] as const).map((part) => {
      const bytes = compact({ ...valid, [part]: value });
      return allGive(`ECDSA ${part} = ${name} is malformed`, fails('invalid-signature'), [
        call('ecdsaSignatureParseCompact', bytes),
        call('ecdsaVerify', bytes, DIGEST, key),
        call('ecdsaVerify', bytes, DIGEST, key, { highS: 'accept' }),
        call('ecdsaRecover', call('ecdsaRecoverableSignatureParseCompact', bytes, 0), DIGEST),
        call('ecdsaFindRecoveryId', bytes, DIGEST, key),
      ]);
    }),
  );
}

function wrappedRecoveryIds(): Case[] {
  const smallR = (isPoint: boolean, isPointPlusN: boolean): bigint =>
    firstWhere(
      (attempt) => BigInt(attempt + 1),
      (r) => (liftX(r) !== undefined) === isPoint && (liftX(r + N) !== undefined) === isPointPlusN,
    );
  const rs = [
    ['only r + n on the curve', smallR(false, true)],
    ['r and r + n on the curve', smallR(true, true)],
    ['only r on the curve', smallR(true, false)],
    ['the greatest r + n on the curve', pointFrom(P - 1n, -1n).x - N],
    ['r + n = p', P - N],
    ['r + n = p + 1', P - N + 1n],
    ['r + n = 2^256 + 1', MAX + 2n - N],
  ] as const;
  return rs.flatMap(([name, r]) =>
    [0, 1, 2, 3].map((recoveryId) => {
      const signature = { r, s: 7n, recoveryId };
      const checks = recover(signature, DIGEST)
        ? [...goodSignatureChecks(signature, DIGEST), ecdsaRecovers(mirror(signature), DIGEST)]
        : [ecdsaRecovers(signature, DIGEST)];
      return { name: `recovery id ${recoveryId} with ${name}`, checks };
    }),
  );
}

function schnorrRanges(): Case[] {
  const { x } = publicPoint(SECRET);
  const rs = [...edgePoints().map(([name, point]) => [name, point.x] as const), ['x = p - 1', P - 1n] as const];
  return [...rs, ['x = p', P] as const, ['x = 2^256 - 1', MAX] as const].map(([name, r]) => {
    const signature = concat(bytes32(r), bytes32(7n));
    return {
      name: `Schnorr R with ${name} is ${r < P ? 'well-formed' : 'malformed'}`,
      checks: [
        { call: call('schnorrSigParse', signature), expected: r < P ? toHex(signature) : fails('invalid-signature') },
        schnorrVerifies(signature, DIGEST, x),
        schnorrVerifies(signature, concat(1), x),
      ],
    };
  });
}

function schnorrMessages(): Case[] {
  return [0, 1, 31, 33, 55, 56, 64, 1000].map((length) => {
    const message = seededBytes('any length', length);
    const checks = schnorrSigns(seededScalar(`length ${length}`), message, DIGEST);
    const [signature, , key] = checks[checks.length - 1]?.call.args ?? [];
    const padded = call('schnorrSigVerify', signature, concat(message, 0), key);
    return {
      name: `Schnorr message of ${length} bytes`,
      checks: [...checks, { call: padded, expected: fails('verification-failed') }],
    };
  });
}

function schnorrWithoutAux(): Case[] {
  return (['schnorrSigSign', 'schnorrSigSign32'] as const).map((method) => {
    const signsAnew = script(`${method} twice gives two signatures`, (secp) => {
      const keys = secp.ecKeyPairCreate(secp.ecPrivKeyParse(SECRET).unwrap());
      return !secp[method](DIGEST, keys).unwrap().equals(secp[method](DIGEST, keys).unwrap());
    });
    const verifies = call(
      'schnorrSigVerify',
      call(method, DIGEST, keyPair(SECRET)),
      DIGEST,
      bytes32(publicPoint(SECRET).x),
    );
    return allGive(`${method} draws fresh aux by default`, VALID, [signsAnew, verifies]);
  });
}

function infinity(): Case[] {
  const { secret, x } = withEvenY(SECRET);
  const point = publicPoint(secret);
  const [key, opposite, other] = [point, negate(point), G].map(compressed);
  return [
    allGive('a sum at infinity is refused', fails('point-at-infinity'), [
      call('ecPubKeyCombine', key, opposite),
      call('ecPubKeyCombine', key, other, compressed(negate(finite(curve.add(point, G))))),
      call('ecPubKeyTweakAdd', key, N - secret),
      call('xOnlyPubKeyTweakAdd', bytes32(x), N - secret),
    ]),
    allGive('a sum may pass through infinity', asPubKey(G), [
      call('ecPubKeyCombine', key, opposite, other),
      call('ecPubKeyCombine', other, key, opposite),
    ]),
    { name: 'a tweak check at infinity fails', checks: [0, 1].map((odd) => tweakChecks(x, odd, x, N - secret)) },
    allGive('a tweak that makes a private key 0 is refused', fails('invalid-tweak'), [
      call('ecPrivKeyTweakAdd', privKey(secret), N - secret),
      call('keyPairXOnlyTweakAdd', keyPair(secret), N - secret),
      call('keyPairXOnlyTweakAdd', keyPair(N - secret), N - secret),
    ]),
    allGive('multiplying by 0 is refused', fails('invalid-tweak'), [
      call('ecPubKeyTweakMul', key, 0n),
      call('ecPrivKeyTweakMul', privKey(secret), bytes32(0n)),
    ]),
  ];
}

/** Both parities, since an engine may negate a key in place for one of them only. */
function secretsKept(): Case[] {
  return [SECRET, N - SECRET].map((secret) => {
    const usesKey = script('the key after tweaks, a refused tweak, negation and signing', (secp) => {
      const keys = secp.ecKeyPairCreate(secp.ecPrivKeyParse(secret).unwrap());
      for (const tweak of [3n, N - secret]) secp.ecPrivKeyTweakAdd(keys.privKey, tweak);
      secp.ecPrivKeyTweakMul(keys.privKey, 5n);
      secp.ecPrivKeyNegate(keys.privKey);
      secp.keyPairXOnlyTweakAdd(keys, 7n);
      secp.schnorrSigSign32(DIGEST, keys);
      return keys.privKey;
    });
    const name = `a private key with y parity ${parity(publicPoint(secret))} is never overwritten`;
    return single(name, usesKey, show(bytes32(secret)));
  });
}

/** Each known disagreement between engines, on every operation that it can reach. */
export function pitfallCases(): Case[] {
  return [
    largeDigests,
    highS,
    hybridKeys,
    outOfRangeSignatures,
    wrappedRecoveryIds,
    schnorrRanges,
    schnorrMessages,
    schnorrWithoutAux,
    infinity,
    secretsKept,
  ].flatMap((cases) => cases());
}
