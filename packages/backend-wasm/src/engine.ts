import { Secp256k1 } from '@secp-kit/core';
import {
  type Delegation,
  type Engine,
  type Point,
  unlessThrown,
  withoutPrefix,
  withPrefix,
} from '@secp-kit/core/engine';
import type { Tiny } from '#tiny';

const NOBLE = '@noble/curves';

const DELEGATED: readonly Delegation[] = [
  // tiny's only multiplication of a point takes variable time, and it has none of two scalars.
  { operation: 'ecdh', engine: NOBLE },
  { operation: 'ecPrivKeyTweakMul', engine: NOBLE },
  { operation: 'schnorrSigSign', engine: NOBLE, when: 'the message is not 32 bytes' },
  { operation: 'schnorrSigVerify', engine: NOBLE, when: 'the message is not 32 bytes, or r is n or more' },
  { operation: 'ecdsaRecover', engine: NOBLE, when: 'the recovery id is 2 or 3' },
];

const CAVEATS = [
  'tiny-secp256k1 blinds once, as it loads, so randomizeContext renews nothing.',
  'ECDH, and all else that is delegated, runs on BigInts, whose time depends on their values, so it is not constant-time.',
  'tiny-secp256k1 leaves copies of private keys in its WebAssembly memory.',
];

/** `noble` loads the engine that fills tiny's gaps, on the first call that needs it. */
export function tinyEngine(tiny: Tiny, noble: () => Engine): Engine {
  const sec1 = (point: Point): Uint8Array => withPrefix(4, point);
  const pointOf = (key: Uint8Array | null | undefined): Point | undefined => (key ? withoutPrefix(key) : undefined);
  const finite = (key: Uint8Array | null): Point => {
    if (!key) throw new Error('tiny-secp256k1 gave infinity for a scalar from 1 to n - 1.');
    return withoutPrefix(key);
  };

  return {
    name: 'tiny-secp256k1',
    delegated: DELEGATED,
    caveats: CAVEATS,

    liftX: (x, parity) => pointOf(unlessThrown(() => tiny.pointCompress(withPrefix(2 + parity, x), false))),
    pointAdd: (a, b) => pointOf(tiny.pointAdd(sec1(a), sec1(b), false)),
    pointAddTweak: (point, tweak) => pointOf(tiny.pointAddScalar(sec1(point), tweak, false)),
    pointMultiply: (point, tweak) => finite(tiny.pointMultiply(sec1(point), tweak, false)),

    publicKey: (secret) => finite(tiny.pointFromScalar(secret, false)),
    secretAdd: (secret, tweak) => tiny.privateAdd(secret, tweak) ?? undefined,
    secretMultiply: (secret, tweak) => noble().secretMultiply(secret, tweak),
    secretNegate: (secret) => tiny.privateNegate(secret),
    ecdh: (point, secret) => noble().ecdh(point, secret),

    ecdsaSign: (digest, secret, extraEntropy) => tiny.signRecoverable(digest, secret, extraEntropy),
    ecdsaVerify: (signature, digest, point) => tiny.verify(digest, sec1(point), signature, true),
    ecdsaRecover(signature, recoveryId, digest) {
      // tiny tests r for a point even where the x in question is r + n.
      if (recoveryId >= 2) return noble().ecdsaRecover(signature, recoveryId, digest);
      return pointOf(unlessThrown(() => tiny.recover(digest, signature, recoveryId, false)));
    },

    schnorrSign(message, secret, point, auxRand) {
      if (message.length !== 32) return noble().schnorrSign(message, secret, point, auxRand);
      return tiny.signSchnorr(message, secret, auxRand);
    },
    schnorrVerify(signature, message, x) {
      if (message.length !== 32 || hasLargeR(signature)) return noble().schnorrVerify(signature, message, x);
      return unlessThrown(() => tiny.verifySchnorr(message, x, signature)) ?? false;
    },

    // tiny takes no seed: it draws its own, on the first call alone.
    randomize: () => tiny.__initializeContext(),
  };
}

/** tiny throws for an r of n or more, where BIP340 allows anything below p. */
function hasLargeR(signature: Uint8Array): boolean {
  if (signature[0] !== 0xff) return false;
  return signature.subarray(0, 32).reduce((r, byte) => (r << 8n) | BigInt(byte), 0n) >= Secp256k1.N;
}
