import { call, fails, keyPair, privKey, single, type Case } from '../../case.js';
import { bytes32, toHex } from '../../reference/bytes.js';
import * as curve from '../../reference/curve.js';
import { compressed, finite, G, N, P, parity, publicPoint, type Point } from '../../reference/curve.js';
import { tweakXOnly, withEvenY } from '../../reference/schnorr.js';
import { show } from '../../show.js';
import { asKeyPair, asPubKey, tweakChecks } from '../expect.js';
import { edgePoints, FROM_N_UP, OFF_CURVE_X, range, seededScalar, seededScalars, type Named } from '../samples.js';

function secretCase(name: string, secret: bigint, tweak: bigint): Case {
  const asSecret = (value: bigint): string => toHex(bytes32(curve.mod(value, N)));
  return {
    name: `private key, ${name}`,
    checks: [
      { call: call('ecPrivKeyTweakAdd', privKey(secret), bytes32(tweak)), expected: asSecret(secret + tweak) },
      {
        call: call('ecPrivKeyTweakMul', privKey(secret), tweak),
        expected: tweak === 0n ? fails('invalid-tweak') : asSecret(secret * tweak),
      },
      { call: call('ecPrivKeyNegate', privKey(secret)), expected: asSecret(-secret) },
      {
        call: call('keyPairXOnlyTweakAdd', keyPair(secret), tweak),
        expected: asKeyPair((withEvenY(secret).secret + tweak) % N),
      },
    ],
  };
}

function pointCase(name: string, point: Point, tweak: bigint): Case {
  const key = compressed(point);
  const output = finite(tweakXOnly(point.x, tweak));
  return {
    name: `public key, ${name}`,
    checks: [
      { call: call('ecPubKeyTweakAdd', key, tweak), expected: asPubKey(curve.add(point, curve.multiply(tweak, G))) },
      {
        call: call('ecPubKeyTweakMul', key, bytes32(tweak)),
        expected: tweak === 0n ? fails('invalid-tweak') : asPubKey(curve.multiply(tweak, point)),
      },
      { call: call('ecPubKeyNegate', key), expected: asPubKey(curve.negate(point)) },
      {
        call: call('xOnlyPubKeyTweakAdd', bytes32(point.x), tweak),
        expected: show({ xOnlyPubKey: bytes32(output.x), parity: parity(output) }),
      },
      tweakChecks(output.x, parity(output), point.x, tweak),
      tweakChecks(output.x, 1 - parity(output), point.x, tweak),
      tweakChecks(output.x, parity(output), point.x, (tweak + 1n) % N),
    ],
  };
}

function outOfRangeCase(name: string, tweak: bigint): Case {
  const calls = [
    call('ecPrivKeyTweakAdd', privKey(2n), bytes32(tweak)),
    call('ecPrivKeyTweakMul', privKey(2n), tweak),
    call('keyPairXOnlyTweakAdd', keyPair(2n), bytes32(tweak)),
    call('ecPubKeyTweakAdd', compressed(G), tweak),
    call('ecPubKeyTweakMul', compressed(G), bytes32(tweak)),
    call('xOnlyPubKeyTweakAdd', bytes32(G.x), bytes32(tweak)),
  ];
  // The claim would hold if the tweak were reduced.
  const reduced = finite(tweakXOnly(G.x, tweak));
  return {
    name: `tweak ${name} is refused`,
    checks: [
      ...calls.map((action) => ({ call: action, expected: fails('invalid-tweak') })),
      tweakChecks(reduced.x, parity(reduced), G.x, tweak),
    ],
  };
}

function combineCases(): Case[] {
  const points = range(9).map((i) => publicPoint(seededScalar(`combine ${i}`)));
  const sums: Named<readonly Point[]> = [
    ['two keys', points.slice(0, 2)],
    ['nine keys', points],
    ['a key and itself', [G, G]],
    ['a key three times', [G, G, G]],
    ['the edge points', edgePoints().map(([, point]) => point)],
  ];
  return sums.map(([name, terms]) => {
    const expected = asPubKey(terms.reduce<Point | undefined>(curve.add, undefined));
    const keys = terms.map(compressed);
    return {
      name: `sum of ${name}`,
      checks: [call('ecPubKeyCombine', ...keys), call('ecPubKeyCombine', keys)].map((sum) => ({ call: sum, expected })),
    };
  });
}

function badClaimCases(): Case[] {
  const claims: Named<Parameters<typeof tweakChecks>> = [
    ['an output key off the curve', [OFF_CURVE_X, 0, G.x, 1n]],
    ['an internal key off the curve', [G.x, 0, OFF_CURVE_X, 1n]],
    ['both keys off the curve and tweak 0', [OFF_CURVE_X, 0, OFF_CURVE_X, 0n]],
    ['an output key of x + p', [1n + P, 0, 1n, 0n]],
    ['an internal key of x + p', [1n, 0, 1n + P, 0n]],
  ];
  return claims.map(([name, claim]) => ({ name: `tweak check with ${name}`, checks: [tweakChecks(...claim)] }));
}

/** Key arithmetic, BIP341's included. */
export function tweakCases(): Case[] {
  const secret = seededScalar('tweaked');
  const edges: Named<bigint> = [
    ['0', 0n],
    ['1', 1n],
    ['n - 1', N - 1n],
    ['2^128', 2n ** 128n],
  ];
  const pairs = [
    ...edges.flatMap(([name, tweak]) => [
      [`tweak ${name}`, secret, tweak] as const,
      [`negated, tweak ${name}`, N - secret, tweak] as const,
    ]),
    ['tweak equal to the key', withEvenY(secret).secret, withEvenY(secret).secret] as const,
    ['sum with leading zero bytes', secret, N - secret + 7n] as const,
    ...seededScalars('tweaked', 12).map(([name, d]) => [name, d, seededScalar(`tweak ${name}`)] as const),
  ];
  return [
    ...pairs.flatMap(([name, d, tweak]) => [secretCase(name, d, tweak), pointCase(name, publicPoint(d), tweak)]),
    ...edgePoints().flatMap(([name, point]) => [
      pointCase(name, point, secret),
      pointCase(`${name}, tweak 0`, point, 0n),
    ]),
    ...FROM_N_UP.map(([name, tweak]) => outOfRangeCase(name, tweak)),
    ...combineCases(),
    ...badClaimCases(),
    single('a negative tweak is refused', call('ecPubKeyTweakAdd', compressed(G), -1n), fails('invalid-tweak')),
  ];
}
