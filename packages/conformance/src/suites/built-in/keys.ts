import { call, fails, keyPair, privKey, single, type Case } from '../../case.js';
import { bytes32, concat, toHex, toInt } from '../../reference/bytes.js';
import { compressed, G, liftX, N, negate, P, publicPoint, uncompressed, type Point } from '../../reference/curve.js';
import { asKeyPair, asPubKey } from '../expect.js';
import {
  EDGE_SECRETS,
  edgePoints,
  FROM_N_UP,
  MAX,
  OFF_CURVE_X,
  pointFrom,
  seededBytes,
  seededScalars,
  type Named,
} from '../samples.js';

function secretCase(name: string, secret: bigint): Case {
  return {
    name: `private key ${name}`,
    checks: [
      { call: privKey(secret), expected: toHex(bytes32(secret)) },
      { call: call('ecPubKeyCreate', privKey(bytes32(secret))), expected: asPubKey(publicPoint(secret)) },
      { call: keyPair(secret), expected: asKeyPair(secret) },
    ],
  };
}

function badSecretCase(name: string, secret: bigint): Case {
  const expected = fails('invalid-private-key');
  return {
    name: `private key ${name} is refused`,
    checks: [secret, bytes32(secret)].map((scalar) => ({ call: privKey(scalar), expected })),
  };
}

function pointCase(name: string, point: Point): Case {
  const [short, long, x] = [compressed(point), uncompressed(point), bytes32(point.x)];
  const expected = asPubKey(point);
  const parsed = call('ecPubKeyParse', short);
  return {
    name: `public key with ${name}`,
    checks: [
      { call: parsed, expected },
      { call: call('ecPubKeyParse', long), expected },
      { call: call('ecPubKeyFromCoordinates', point.x, point.y), expected },
      { call: call('ecPointUncompress', short), expected },
      { call: call('ecPubKeySerialize', parsed), expected: toHex(short) },
      { call: call('ecPubKeySerialize', parsed, 'uncompressed'), expected },
      { call: call('ecPubKeySerialize', parsed, 'raw'), expected: toHex(long.subarray(1)) },
      { call: call('xOnlyPubKeyParse', x), expected: toHex(x) },
      { call: call('ecPubKeyFromXOnly', x), expected: asPubKey(liftX(point.x)) },
    ],
  };
}

function badPairs(): Named<Point> {
  const small = pointFrom(0n);
  return [
    ['y off the curve', { x: G.x, y: G.y + 1n }],
    ['y off the curve, with the right parity', { x: G.x, y: G.y + 2n }],
    ['x and y swapped', { x: G.y, y: G.x }],
    ['x = y = 0', { x: 0n, y: 0n }],
    ['y = 0', { x: G.x, y: 0n }],
    ['y = p', { x: G.x, y: P }],
    ['x + p for the x of a point', { x: small.x + P, y: small.y }],
  ];
}

function badXs(): Named<bigint> {
  return [
    ['x = 0', 0n],
    ['x off the curve', OFF_CURVE_X],
    ['x = p', P],
    ['x + p for the x of a point', pointFrom(0n).x + P],
    ['x = 2^256 - 1', MAX],
  ];
}

function refusedKeyCases(): Case[] {
  const expected = fails('invalid-public-key');
  const refused = (name: string, bytes: Uint8Array): Case => ({
    name: `public key with ${name} is refused`,
    checks: [
      { call: call('ecPubKeyParse', bytes), expected },
      { call: call('ecPointUncompress', bytes), expected },
      { call: call('ecdh', bytes, privKey(2n)), expected },
    ],
  });
  return [
    ...badPairs().flatMap(([name, pair]) => [
      refused(name, uncompressed(pair)),
      single(`coordinates with ${name} are refused`, call('ecPubKeyFromCoordinates', pair.x, pair.y), expected),
    ]),
    ...badXs().flatMap(([name, x]) => [
      ...[2, 3].map((prefix) => refused(`prefix ${prefix} and ${name}`, concat(prefix, bytes32(x)))),
      single(`x-only key with ${name} is refused`, call('xOnlyPubKeyParse', bytes32(x)), expected),
      single(`x-only key with ${name} is not lifted`, call('ecPubKeyFromXOnly', bytes32(x)), expected),
    ]),
    ...[0, 1, 4, 5, 6, 0xff].map((prefix) => refused(`33 bytes and prefix ${prefix}`, concat(prefix, bytes32(G.x)))),
    ...[0, 2, 3, 5, 0xff].map((prefix) =>
      refused(`65 bytes and prefix ${prefix}`, concat(prefix, uncompressed(G).subarray(1))),
    ),
    single('infinity as the byte 00 is refused', call('ecPubKeyParse', concat(0)), expected),
  ];
}

function entropyCases(): Case[] {
  const entropies: Named<Uint8Array> = [
    ['0', bytes32(0n)],
    ['n - 2', bytes32(N - 2n)],
    ['n - 1', bytes32(N - 1n)],
    ['2^256 - 1', bytes32(MAX)],
    ...[33, 48, 1024].map((length) => [`${length} bytes`, seededBytes('entropy', length)] as const),
  ];
  return entropies.map(([name, bytes]) => {
    const secret = (toInt(bytes) % (N - 1n)) + 1n;
    return single(`key from entropy ${name}`, call('ecPrivKeyFromEntropy', bytes), toHex(bytes32(secret)));
  });
}

/** Making, parsing and writing keys. */
export function keyCases(): Case[] {
  const secrets = [...EDGE_SECRETS, ...seededScalars('key', 16)];
  const points = [...edgePoints(), ...secrets.map(([name, d]) => [`private key ${name}`, publicPoint(d)] as const)];
  return [
    ...secrets.map(([name, secret]) => secretCase(name, secret)),
    ...[['0', 0n] as const, ...FROM_N_UP].map(([name, secret]) => badSecretCase(name, secret)),
    ...points.flatMap(([name, point]) => [pointCase(name, point), pointCase(`${name}, negated`, negate(point))]),
    ...refusedKeyCases(),
    ...entropyCases(),
  ];
}
