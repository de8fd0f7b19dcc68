import { mulAddUnsafe } from '@noble/curves/abstract/curve.js';
import { ecdsa, type EndomorphismOpts, weierstrass } from '@noble/curves/abstract/weierstrass.js';
import { sha256 } from '@noble/hashes/sha2.js';
import { Secp256k1 } from '@secp-kit/core';
import type { Engine } from '@secp-kit/core/engine';
import { curveEngine } from '../engine.js';
import { blindingSource } from './blinding.js';
import { barrettField } from './field.js';
import { schnorrOn } from './schnorr.js';

const { CURVE } = Secp256k1;

/** (x, y) → (β·x, y) multiplies by a cube root of 1, and this lattice basis splits a public scalar along it (GLV). */
const ENDOMORPHISM: EndomorphismOpts = {
  beta: 0x7ae96a2b657c07106e64479eac3434e99cf0497512f58995c1396c28719501een,
  basises: [
    [0x3086d221a7d46bcde86c90e49284eb15n, -0xe4437ed6010e88286f547fa90abfe4c3n],
    [0x114ca50f7a8e2f3f657c1108d9d44cfd8n, 0x3086d221a7d46bcde86c90e49284eb15n],
  ],
};

/**
 * noble multiplies G from a table that it builds on first use. A small one gives the first signature soon. One that is
 * eight times as large saves half of the additions, and is built once the app has shown that it will use it.
 */
const [FIRST_WINDOW, LATER_WINDOW, USES_BEFORE_GROWING] = [4, 8, 40];

const CAVEATS = [
  "The arithmetic mod p and mod n, the steps of BIP340 and the source of the blinding are secp-kit's own code, and " +
    'get secrets. No audit of noble covers them.',
  'Blinding needs a seed, from crypto.getRandomValues or the option randomBytes. Without either, it is predictable.',
];

/** noble's curve code over fields that are quick on Hermes. */
export function hermesEngine(): Engine {
  const { randomBytes, reseed, isSeeded } = blindingSource();
  const scalars = barrettField(CURVE.n);
  // ECDSA inverts its nonce times a blind. Without a seed that hides nothing, so, as in noble, Fermat's fixed steps do it.
  const inv = (value: bigint): bigint => (isSeeded() ? scalars.inv(value) : scalars.pow(value, CURVE.n - 2n));
  const Curve = weierstrass(CURVE, {
    Fp: barrettField(CURVE.p),
    Fn: { ...scalars, inv },
    endo: ENDOMORPHISM,
    randomBytes,
  });
  const engine = {
    ...curveEngine({ secp256k1: ecdsa(Curve, sha256, { randomBytes }), mulAddUnsafe }),
    ...schnorrOn(Curve),
  };

  let uses = 0;
  Curve.BASE.precompute(FIRST_WINDOW);
  const usingTable =
    <Args extends unknown[], T>(operation: (...args: Args) => T) =>
    (...args: Args): T => {
      if (++uses === USES_BEFORE_GROWING) Curve.BASE.precompute(LATER_WINDOW);
      return operation(...args);
    };

  return {
    ...engine,
    name: "@noble/curves over secp-kit's fields",
    caveats: [...(engine.caveats ?? []), ...CAVEATS],
    publicKey: usingTable(engine.publicKey),
    pointAddTweak: usingTable(engine.pointAddTweak),
    ecdsaSign: usingTable(engine.ecdsaSign),
    schnorrSign: usingTable(engine.schnorrSign),
    randomize: reseed,
  };
}
