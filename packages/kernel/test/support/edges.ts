// Records at the edges of each kind's rules. Each states its verdict, and the reference must agree with it.
import { RecordKind } from '@secp-kit/core/engine';
import {
  asRecovery,
  challenge,
  challenged,
  compressed,
  ecdsa,
  evenLog,
  known,
  schnorr,
  shifted,
  tweakCheck,
  uncompressed,
  type Item,
} from './items.js';
import { Fn, Fp, G, LAMBDA, MAX_256, N, P, Point, Random } from './numbers.js';
import { combine, lift } from './reference.js';

type Cases = Record<string, Item>;

const random = new Random('edges');
const [key, nonce] = [known(evenLog(known(random.scalar()))), known(random.scalar())];
const message = random.scalar();
const parityOf = (point: Point) => Number(point.y & 1n);

function firstFrom<T>(start: bigint, step: bigint, find: (value: bigint) => T | undefined): T {
  return find(start) ?? firstFrom(start + step, step, find);
}

const SMALL_X = firstFrom(1n, 1n, lift);
const LARGE_X = firstFrom(P - 1n, -1n, lift);
const X_PAST_N = firstFrom(N + 1n, 1n, lift);
const OFF_CURVE_X = firstFrom(1n, 1n, (x) => (lift(x) ? undefined : x));
const SMALL_EVEN_Y = firstFrom(2n, 2n, (y) => {
  const x = Fp.pow(Fp.create(y * y - 7n), (P + 2n) / 9n); // a cube root, if there is one
  return Fp.pow(x, 3n) === Fp.create(y * y - 7n) ? Point.fromAffine({ x, y }) : undefined;
});

/** Valid items whose key and whose resulting point are given, though no logarithm is known: result = u·G + v·base. */
function relating(base: Point, result: Point, u: bigint, v: bigint) {
  const [uSign, vSign] = [parityOf(result) ? -1n : 1n, parityOf(result) === parityOf(base) ? -1n : 1n];
  const [r, x] = [Fn.create(result.x), compressed(base.x)];
  const s = Fn.div(r, v);
  return {
    schnorr: {
      kind: RecordKind.schnorrChallenged,
      detail: 0,
      a: result.x,
      b: Fn.create(uSign * u),
      c: Fn.create(vSign * v),
      key: x,
    },
    ecdsa: {
      kind: RecordKind.ecdsa,
      detail: parityOf(result) + (result.x >= N ? 2 : 0),
      a: r,
      b: s,
      c: Fn.mul(u, s),
      key: compressed(base.x, parityOf(base)),
    },
  };
}

const [U, V] = [random.scalar(), random.scalar()];
const withKey = (base: Point) => relating(base, combine(U, V, base)!, U, V);
const withNonce = (result: Point) => relating(combine(-U * Fn.inv(V), Fn.inv(V), result)!, result, U, V);

function tweakedTo(result: Point): Item {
  const b = firstFrom(1n, 1n, (tweak) => (parityOf(combine(-tweak, 1n, result)!) ? undefined : tweak));
  return {
    kind: RecordKind.tweakCheck,
    detail: parityOf(result),
    a: result.x,
    b,
    c: 0n,
    key: compressed(combine(-b, 1n, result)!.x),
  };
}

const schnorrWithS = (s: bigint) => challenged(key, nonce, Fn.div(Fn.create(s - evenLog(nonce)), key.log));
const ecdsaWithS = (s: bigint) => ecdsa(key, nonce, Fn.create(s * nonce.log - nonce.x * key.log));
const tweakBy = (tweak: bigint) => tweakCheck(key, known(key.log + tweak));

const plain = {
  Schnorr: schnorr(key, nonce, message),
  challenged: challenged(key, nonce, message),
  tweak: tweakCheck(key, nonce),
  ECDSA: ecdsa(key, nonce, message),
};

function forEach<T>(subjects: Record<string, T>, make: (subject: T) => Cases): Cases {
  return Object.fromEntries(
    Object.entries(subjects).flatMap(([name, subject]) =>
      Object.entries(make(subject)).map(([what, item]) => [`${name}: ${what}`, item]),
    ),
  );
}

export const VALID: Cases = {
  ...forEach(plain, (item) => ({ plain: item, uncompressed: { ...item, key: uncompressed(key.x, key.y) } })),
  ...forEach({ Schnorr: schnorr, challenged, tweak: tweakCheck, ECDSA: ecdsa }, (make) => ({
    'R = P': make(key, key, message),
    'R = −P': make(key, known(-key.log), message),
    'R = λ·P': make(key, known(LAMBDA * key.log), message),
    'P = R = G': make(known(1n), known(1n), 1n),
    'P = −G': make(known(-1n), nonce, message),
    'c = 0': make(key, nonce, 0n),
    'c = n': make(key, nonce, N),
    'c = 2^256 − 1': make(key, nonce, MAX_256),
  })),
  ...forEach({ 'small x': SMALL_X, 'x near p': LARGE_X, 'x past n': X_PAST_N, 'small y': SMALL_EVEN_Y }, (point) => ({
    'Schnorr key': withKey(point).schnorr,
    'ECDSA key': withKey(point).ecdsa,
    'Schnorr R': withNonce(point).schnorr,
    'ECDSA R': withNonce(point).ecdsa,
    'tweaked key': tweakedTo(point),
  })),
  'Schnorr R with x = n': withNonce(lift(N)!).schnorr,
  'Schnorr with a detail, which it does not read': { ...plain.Schnorr, detail: 3 },
  'Schnorr s = 0': schnorrWithS(0n),
  'Schnorr s = n − 1': schnorrWithS(N - 1n),
  'Schnorr whose halves are one point': challenged(key, known(2n * key.log), Fn.neg(1n)),
  'tweak 0': tweakBy(0n),
  'tweak n − 1': tweakBy(N - 1n),
  'tweak that doubles the key': tweakBy(key.log),
  'ECDSA s = 1': ecdsaWithS(1n),
  'ECDSA s = n − 1': ecdsaWithS(N - 1n),
  'ECDSA with s negated': { ...plain.ECDSA, b: N - plain.ECDSA.b },
  'ECDSA whose halves are one point': ecdsa(key, nonce, Fn.create(nonce.x * key.log)),
};

const plusN = (item: Item) => ({ ...item, b: item.b + N });

export const INVALID: Cases = {
  ...forEach(plain, (item) => ({
    's + 1': shifted(item, 1n),
    's = 2^256 − 1': { ...item, b: MAX_256 },
    'r = 0': { ...item, a: 0n },
    'r = p': { ...item, a: P },
    'r off the curve': { ...item, a: OFF_CURVE_X },
    'another r': { ...item, a: G.x },
    'another key': { ...item, key: compressed(G.x) },
    'key off the curve': { ...item, key: compressed(OFF_CURVE_X) },
    'key with x = 0': { ...item, key: compressed(0n) },
    'key (0, 0)': { ...item, key: uncompressed(0n, 0n) },
    'key with a wrong y': { ...item, key: uncompressed(key.x, key.y + 2n) },
    'hybrid key': { ...item, key: uncompressed(key.x, key.y).fill(6, 0, 1) },
    'key of form 0': { ...item, key: uncompressed(key.x, key.y).fill(0, 0, 1) },
    'marked refused': { ...item, kind: RecordKind.refused },
    'of an unknown kind': { ...item, kind: item.kind + 128 },
  })),
  ...forEach({ Schnorr: 'schnorr', ECDSA: 'ecdsa' } as const, (kind) => ({
    'key with x + p': { ...withKey(SMALL_X)[kind], key: compressed(SMALL_X.x + P) },
    'uncompressed key with x + p': { ...withKey(SMALL_X)[kind], key: uncompressed(SMALL_X.x + P, SMALL_X.y) },
    'key with y + p': { ...withKey(SMALL_EVEN_Y)[kind], key: uncompressed(SMALL_EVEN_Y.x, SMALL_EVEN_Y.y + P) },
    'r + n': { ...withNonce(SMALL_X)[kind], a: SMALL_X.x + N },
    'r + p': { ...withNonce(SMALL_X)[kind], a: SMALL_X.x + P },
  })),
  // Right for the odd key itself, or for its x alone, so each fails only by the rule that y is even.
  ...forEach({ compressed: compressed(key.x, 1), uncompressed: uncompressed(key.x, P - key.y) }, (odd) => ({
    'odd Schnorr key': { ...plain.challenged, key: odd, c: N - message },
    'odd Schnorr key, by its x': { ...plain.Schnorr, key: odd },
    'odd tweak key': { ...shifted(plain.tweak, 2n * key.log), key: odd },
  })),
  // With a factor of zero, a key that is no point has no part in the sum.
  'Schnorr e = 0 with no key': { ...challenged(key, nonce, 0n), key: compressed(OFF_CURVE_X) },
  'Schnorr s = n': plusN(schnorrWithS(0n)),
  'Schnorr s + n': plusN(schnorrWithS(5n)),
  'Schnorr r − n': { ...withNonce(X_PAST_N).schnorr, a: X_PAST_N.x - N },
  'Schnorr R with odd y': shifted(plain.Schnorr, -2n * evenLog(nonce)),
  'Schnorr key with odd y': shifted(plain.challenged, -2n * message * key.log),
  'Schnorr message taken for its challenge': { ...plain.challenged, kind: RecordKind.schnorr },
  'Schnorr message reduced mod n': { ...schnorr(key, nonce, N), c: 0n },
  ...forEach({ 'r = 0': 0n, 'r = 1': 1n, 'r off the curve': OFF_CURVE_X }, (a) => ({
    'Schnorr R at infinity': { ...plain.Schnorr, a, b: Fn.create(challenge(a, key.x, message) * key.log) },
    'tweaked key at infinity': { ...plain.tweak, a, b: N - key.log, detail: 0 },
    'ECDSA R at infinity': { ...plain.ECDSA, a, c: Fn.create(-a * key.log) },
  })),
  'tweak n': plusN(tweakBy(0n)),
  'tweak + n': plusN(tweakBy(5n)),
  'tweak with the other parity': { ...plain.tweak, detail: plain.tweak.detail ^ 1 },
  'tweak with parity + 2': { ...plain.tweak, detail: plain.tweak.detail + 2 },
  // As a recovery id, that detail would add n to x.
  'tweaked x − n with parity + 2': { ...tweakedTo(X_PAST_N), a: X_PAST_N.x - N, detail: parityOf(X_PAST_N) + 2 },
  'tweaked x + p': { ...tweakedTo(SMALL_X), a: SMALL_X.x + P },
  'ECDSA s = 0': ecdsaWithS(0n),
  'ECDSA s = n': plusN(ecdsaWithS(0n)),
  'ECDSA s + n': plusN(ecdsaWithS(5n)),
  'ECDSA r = s = 0': { ...plain.ECDSA, a: 0n, b: 0n },
  'ECDSA r = 0 for R with x = n': { ...withNonce(lift(N)!).ecdsa, b: 1n },
  'ECDSA r + n past p': { ...withNonce(SMALL_X).ecdsa, a: SMALL_X.x + P - N },
  'ECDSA key negated': { ...plain.ECDSA, key: compressed(key.x, 1) },
  'a recovery record': asRecovery(plain.ECDSA),
};

/** Every ECDSA case above with every recovery id and one past them, and the cases that only recovery has. */
export const RECOVERIES: Item[] = [
  ...[...Object.values(VALID), ...Object.values(INVALID)]
    .filter(({ kind }) => kind === RecordKind.ecdsa)
    .flatMap((item) => [0, 1, 2, 3, 4].map((detail) => asRecovery({ ...item, detail }))),
  asRecovery({ ...plain.ECDSA, c: Fn.mul(plain.ECDSA.b, nonce.log) }), // The key would be infinity.
  asRecovery({ ...plain.ECDSA, a: 2n ** 256n - N + SMALL_X.x, detail: 2 }), // r + n wraps to a point.
  ...Object.values(plain),
];
