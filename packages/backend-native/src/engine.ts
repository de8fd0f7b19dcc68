import { type Engine, type Point, unlessThrown } from '@secp-kit/core/engine';
import type { Addon } from '#secp256k1';
import { type BaseEngine, composeSchnorr } from './schnorr.js';
import {
  asCompressed,
  asDigest,
  asKey,
  asOtherKey,
  asSecret,
  asSignature,
  asTweak,
  keyOutput,
  pairOutput,
  wipingScratch,
} from './scratch.js';

const pointOf = (key: Uint8Array): Point => key.slice(1);

// The addon shows ECDH's coordinates only to a hash function, so it gets one that has no output.
const noOutput = pairOutput.subarray(0, 0);
const KEEP_COORDINATES = { hashfn: () => noOutput, xbuf: pairOutput.subarray(0, 32), ybuf: pairOutput.subarray(32) };

const CAVEATS = [
  'ECDH is not constant-time: the addon holds libsecp256k1 of 2019, whose table lookup branches on the private key.',
  'Where the addon was compiled by clang 14, creating a public key and signing branch on secrets too. It is compiled ' +
    'wherever it ships no binary, as on Intel Macs and Linux arm64.',
];

export function addonEngine(addon: Addon): Engine {
  const base: BaseEngine = {
    name: 'secp256k1',
    caveats: CAVEATS,

    liftX: (x, parity) =>
      unlessThrown(() => pointOf(addon.publicKeyConvert(asCompressed(2 + parity, x), false, keyOutput))),
    pointAdd: (a, b) =>
      unlessThrown(() => pointOf(addon.publicKeyCombine([asKey(4, a), asOtherKey(4, b)], false, keyOutput))),
    pointAddTweak: (point, tweak) =>
      unlessThrown(() => pointOf(addon.publicKeyTweakAdd(asKey(4, point), asTweak(tweak), false, keyOutput))),
    pointMultiply: (point, tweak) =>
      pointOf(addon.publicKeyTweakMul(asKey(4, point), asTweak(tweak), false, keyOutput)),

    publicKey: (secret) => wipingScratch(() => pointOf(addon.publicKeyCreate(asSecret(secret), false, keyOutput))),
    secretAdd: (secret, tweak) =>
      wipingScratch(() => unlessThrown(() => addon.privateKeyTweakAdd(asSecret(secret), asTweak(tweak)).slice())),
    secretMultiply: (secret, tweak) =>
      wipingScratch(() => addon.privateKeyTweakMul(asSecret(secret), asTweak(tweak)).slice()),
    secretNegate: (secret) => wipingScratch(() => addon.privateKeyNegate(asSecret(secret)).slice()),
    ecdh: (point, secret) =>
      wipingScratch(() => {
        addon.ecdh(asKey(4, point), asSecret(secret), KEEP_COORDINATES, noOutput);
        return pairOutput.slice();
      }),

    ecdsaSign: (digest, secret, extraEntropy) =>
      wipingScratch(() => {
        const options = { data: extraEntropy && asTweak(extraEntropy) };
        const { recid } = addon.ecdsaSign(asDigest(digest), asSecret(secret), options, pairOutput);
        return { signature: pairOutput.slice(), recoveryId: recid };
      }),
    ecdsaVerify: (signature, digest, point) =>
      addon.ecdsaVerify(asSignature(signature), asDigest(digest), asKey(4, point)),
    ecdsaRecover: (signature, id, digest) =>
      unlessThrown(() => pointOf(addon.ecdsaRecover(asSignature(signature), id, asDigest(digest), false, keyOutput))),

    randomize: (seed) => wipingScratch(() => addon.contextRandomize(asSecret(seed))),
  };
  return { ...base, ...composeSchnorr(base) };
}
