import {
  type Engine,
  type Point,
  type RecoveryId,
  unlessThrown,
  withoutPrefix,
  withPrefix,
} from '@secp-kit/core/engine';
import type { Noble } from '#noble';

type NoblePoint = Noble['secp256k1']['Point']['BASE'];

/** Without it, noble hashes the digest again. */
const DIGEST = { prehash: false } as const;

const CAVEATS = [
  'Secrets are held in BigInts, whose time depends on their values, so nothing is strictly constant-time.',
  'A BigInt cannot be wiped, so copies of secrets stay in memory until it is reused.',
];

/** The engine of `pure`: noble's own secp256k1. */
export function nobleEngine(noble: Noble): Engine {
  const { schnorr, copyOf } = noble;
  return {
    ...curveEngine(noble),
    name: copyOf ? `@noble/curves (bundled copy of ${copyOf})` : '@noble/curves',
    schnorrSign: (message, secret, _, auxRand) => schnorr.sign(message, secret, auxRand),
    schnorrVerify: (signature, message, x) => schnorr.verify(signature, message, x),
  };
}

/**
 * Everything but BIP340, on any secp256k1 that noble's `ecdsa` made. Secrets go only to routines that take the same
 * steps for every secret. The routines named `Unsafe` get public data alone.
 */
export function curveEngine({
  secp256k1,
  mulAddUnsafe,
}: Pick<Noble, 'secp256k1' | 'mulAddUnsafe'>): Omit<Engine, 'name' | 'schnorrSign' | 'schnorrVerify'> {
  const { Point: Curve, Signature } = secp256k1;
  const { BASE, Fn, Fp } = Curve;

  const read = (point: Point): NoblePoint =>
    Curve.fromAffine({ x: Fp.fromBytes(point.subarray(0, 32)), y: Fp.fromBytes(point.subarray(32)) });
  const write = (point: NoblePoint): Point => withoutPrefix(point.toBytes(false));
  const writeFinite = (point: NoblePoint): Point | undefined => (point.is0() ? undefined : write(point));

  return {
    caveats: CAVEATS,

    liftX: (x, parity) => unlessThrown(() => write(Curve.fromBytes(withPrefix(2 + parity, x)))),
    pointAdd: (a, b) => writeFinite(read(a).add(read(b))),
    pointAddTweak: (point, tweak) => writeFinite(read(point).add(BASE.multiplyUnsafe(Fn.fromBytes(tweak)))),
    pointMultiply: (point, tweak) => write(read(point).multiplyUnsafe(Fn.fromBytes(tweak))),

    publicKey: (secret) => withoutPrefix(secp256k1.getPublicKey(secret, false)),
    secretAdd(secret, tweak) {
      const sum = Fn.add(Fn.fromBytes(secret), Fn.fromBytes(tweak));
      return Fn.is0(sum) ? undefined : Fn.toBytes(sum);
    },
    secretMultiply: (secret, tweak) => Fn.toBytes(Fn.mul(Fn.fromBytes(secret), Fn.fromBytes(tweak))),
    secretNegate: (secret) => Fn.toBytes(Fn.neg(Fn.fromBytes(secret))),
    ecdh: (point, secret) => withoutPrefix(secp256k1.getSharedSecret(secret, withPrefix(4, point), false)),

    ecdsaSign(digest, secret, extraEntropy) {
      const options = { ...DIGEST, format: 'recovered', extraEntropy: extraEntropy ?? false } as const;
      const signed = secp256k1.sign(digest, secret, options);
      return { recoveryId: signed[0] as RecoveryId, signature: withoutPrefix(signed) };
    },
    ecdsaVerify: (signature, digest, point) => secp256k1.verify(signature, digest, withPrefix(4, point), DIGEST),
    ecdsaRecover: (signature, recoveryId, digest) =>
      unlessThrown(() => write(Signature.fromBytes(signature).addRecoveryBit(recoveryId).recoverPublicKey(digest))),

    sumIsInfinity(terms) {
      const points = terms.map(({ point }) => read(point));
      const scalars = terms.map(({ scalar }) => Fn.fromBytes(scalar));
      return mulAddUnsafe(Curve, points, scalars).is0();
    },
  };
}
