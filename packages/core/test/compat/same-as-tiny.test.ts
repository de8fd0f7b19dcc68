import { Secp256k1 } from '@secp-kit/core';
import { tinySecp256k1, type TinySecp256k1 } from '@secp-kit/core/compat';
import * as tiny from 'tiny-secp256k1';
import { describe, expect, test } from 'vitest';
import { bytesOf, numberOf, PROVIDERS, seeded } from './inputs.js';

type Name = Exclude<keyof TinySecp256k1, '__initializeContext'>;

const { N, P, G } = Secp256k1;
const MAX = 2n ** 256n - 1n;
const NO_X = 5n;

const key = seeded('key');
const hash = seeded('hash');
const point = tiny.pointFromScalar(key)!;
const xOnly = point.slice(1);
const signature = tiny.sign(hash, key);
const r = numberOf(signature.subarray(0, 32));
const s = numberOf(signature.subarray(32));
const tweaked = tiny.xOnlyPointAddTweak(xOnly, bytesOf(1n))!.xOnlyPubkey;

const JUNK = [undefined, null, 1n, 'random', new Uint8Array(), new Uint8Array(31).fill(1), [...key], G];
const SCALARS = [key, ...[0n, 1n, N - numberOf(key), N - 1n, N, MAX].map((n) => bytesOf(n)), ...JUNK];
const HASHES = [hash, bytesOf(0n), bytesOf(N), bytesOf(MAX), new Uint8Array(33), 'ab'.repeat(32)];
const EXTRAS = [undefined, bytesOf(0n), bytesOf(MAX), null, 'random', new Uint8Array(31)];
const X_ONLY = [xOnly, tweaked, ...[G.x, N, 0n, NO_X, P, P + 1n].map((n) => bytesOf(n)), point, G.xOnly(), undefined];
const POINTS = [
  Buffer.from(point),
  tiny.pointCompress(point, false),
  tiny.pointFromScalar(tiny.privateNegate(key))!,
  G.toBytes(),
  ...[N, NO_X, 0n, P + 1n].map((x) => Uint8Array.of(2, ...bytesOf(x))),
  Uint8Array.of(4, ...xOnly),
  Uint8Array.of(4, ...bytesOf(G.x, G.y + 1n)),
  Uint8Array.of(2, ...bytesOf(G.x, G.y)),
  Uint8Array.of(0),
  G.toBytes('raw'),
  xOnly,
  G,
  undefined,
];
const FLAGS = [undefined, true, false, null, 1];
const BAD_SIGNATURES = [bytesOf(0n, s), bytesOf(r, 0n), bytesOf(r, N), bytesOf(MAX, s), new Uint8Array(65), undefined];
const ECDSA = [signature, bytesOf(r, N - s), bytesOf(N, s), ...BAD_SIGNATURES];
// With the ids 2 and 3: r + n is an x coordinate for 2 and not for 1, and is out of the field from p − n on.
const RECOVERABLE = [...ECDSA, ...[1n, 2n, NO_X, P - N].map((x) => bytesOf(x, s)), bytesOf(G.x, numberOf(hash))];

/** The values that each argument takes, in every combination. */
const BOUNDARIES: Record<Name, unknown[][]> = {
  isPoint: [POINTS],
  isPointCompressed: [POINTS],
  isXOnlyPoint: [X_ONLY],
  isPrivate: [SCALARS],
  pointAdd: [POINTS, POINTS, [undefined, true, false]],
  pointAddScalar: [POINTS, SCALARS, [undefined, true, false]],
  pointCompress: [POINTS, FLAGS],
  pointFromScalar: [SCALARS, FLAGS],
  pointMultiply: [POINTS, SCALARS, [undefined, true, false]],
  xOnlyPointFromScalar: [SCALARS],
  xOnlyPointFromPoint: [POINTS],
  xOnlyPointAddTweak: [X_ONLY, SCALARS],
  xOnlyPointAddTweakCheck: [X_ONLY, SCALARS.slice(1, 8), [tweaked, xOnly, bytesOf(NO_X), point], [undefined, 0, 1, 2]],
  privateAdd: [SCALARS, SCALARS],
  privateSub: [SCALARS, SCALARS],
  privateNegate: [SCALARS],
  sign: [HASHES, SCALARS, EXTRAS],
  signRecoverable: [HASHES, SCALARS, EXTRAS],
  signSchnorr: [HASHES, SCALARS, EXTRAS],
  verify: [[hash, bytesOf(MAX), undefined], POINTS, ECDSA, [undefined, true, 1]],
  verifySchnorr: [HASHES, X_ONLY, [tiny.signSchnorr(hash, key), signature, bytesOf(P, s), ...BAD_SIGNATURES]],
  recover: [[hash, bytesOf(MAX), undefined], RECOVERABLE, [0, 1, 2, 3, 4, -1, 0.5, 27, '0'], [undefined, true]],
};

/** Valid arguments for each function. */
function seededCalls(round: number): Record<Name, unknown[]> {
  const [d, tweak, h] = [seeded(`d ${round}`), seeded(`tweak ${round}`), seeded(`h ${round}`)];
  const compressed = FLAGS[round % 3];
  const extra = round % 2 ? tweak : undefined;
  const p = tiny.pointFromScalar(d, round % 4 < 2)!;
  const x = tiny.xOnlyPointFromScalar(d);
  const output = tiny.xOnlyPointAddTweak(x, tweak)!;
  const signed = tiny.signRecoverable(h, d);
  return {
    isPoint: [Uint8Array.of(3, ...h)],
    isPointCompressed: [p],
    isXOnlyPoint: [h],
    isPrivate: [d],
    pointAdd: [p, tiny.pointFromScalar(tweak), compressed],
    pointAddScalar: [p, tweak, compressed],
    pointCompress: [p, compressed],
    pointFromScalar: [d, compressed],
    pointMultiply: [p, tweak, compressed],
    xOnlyPointFromScalar: [d],
    xOnlyPointFromPoint: [p],
    xOnlyPointAddTweak: [x, tweak],
    xOnlyPointAddTweakCheck: [x, tweak, output.xOnlyPubkey, [undefined, 0, 1][round % 3]],
    privateAdd: [d, tweak],
    privateSub: [d, tweak],
    privateNegate: [d],
    sign: [h, d, extra],
    signRecoverable: [h, d, extra],
    signSchnorr: [h, d, extra],
    verify: [h, p, signed.signature, compressed],
    verifySchnorr: [h, x, tiny.signSchnorr(h, d)],
    recover: [h, signed.signature, signed.recoveryId, compressed],
  };
}

function combinations(pools: unknown[][]) {
  return pools.reduce<unknown[][]>((calls, pool) => calls.flatMap((call) => pool.map((one) => [...call, one])), [[]]);
}

function show(value: unknown): string {
  if (value instanceof Uint8Array) return `${value.constructor.name} ${Buffer.from(value).toString('hex')}`;
  if (typeof value !== 'object' || value === null) return `${typeof value} ${String(value)}`;
  return `{${Object.entries(value)
    .map(([name, member]) => `${name}: ${show(member)}`)
    .sort()
    .join(', ')}}`;
}

/** What a call gives or throws, between its arguments as they were before and after. */
function outcome(ecc: TinySecp256k1, name: Name, args: unknown[]) {
  const before = show(args);
  const call = ecc[name] as (...args: unknown[]) => unknown;
  try {
    return `${before} gives ${show(call(...args))}, leaving ${show(args)}`;
  } catch (error) {
    return `${before} throws ${String(error)}, leaving ${show(args)}`;
  }
}

const NAMES = Object.keys(BOUNDARIES) as Name[];
const SEEDED = Array.from({ length: 24 }, (_, round) => seededCalls(round));

describe.each(NAMES)('%s', (name) => {
  const calls = [...combinations(BOUNDARIES[name]), ...SEEDED.map((round) => round[name])];
  const expected = calls.map((args) => outcome(tiny, name, args));

  test.each(PROVIDERS)(`returns and throws as tiny-secp256k1 does in ${calls.length} calls on $id`, (provider) => {
    const ecc = tinySecp256k1(provider.get());
    for (const [index, args] of calls.entries()) expect(outcome(ecc, name, args)).toBe(expected[index]);
  });
});

test('has every function of tiny-secp256k1 and no other, with types that fit both ways', () => {
  const ecc: Omit<typeof tiny, 'default'> = tinySecp256k1(PROVIDERS[0]!.get());
  expect(Object.keys(ecc).sort()).toEqual(Object.keys(tiny).sort());
  expect([...NAMES, '__initializeContext'].sort()).toEqual(Object.keys(tiny).sort());
});
