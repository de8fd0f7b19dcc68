/** The arithmetic on keys, as the addon and tiny-secp256k1 do it. */
import { secp256k1 as noble } from '@noble/curves/secp256k1.js';
import * as tiny from 'tiny-secp256k1';
import { addon } from './native-peers.js';
import { bytes, type Operation } from './operations.js';
import type { Sample } from './samples.js';

const { Point } = noble;
const { Fn } = Point;

/** The right answer is worked out once for each sample. */
function gives(right: (sample: Sample) => Uint8Array | null): Operation['isCorrect'] {
  const known = new Map<Buffer, Buffer>();
  return bytes((answer, sample) => {
    const expected = known.get(sample.secret) ?? Buffer.from(right(sample) ?? []);
    known.set(sample.secret, expected);
    return expected.equals(answer);
  });
}

const uncompressed = (s: Sample): Uint8Array => tiny.pointCompress(s.pubKey, false);
const tweaked = (s: Sample): Uint8Array | null => tiny.pointAddScalar(s.pubKey, s.tweak);
const sum = (s: Sample): Uint8Array | null => tiny.pointAdd(s.pubKey, s.peerKey);
const secretSum = (s: Sample): Uint8Array | null => tiny.privateAdd(s.secret, s.tweak);
const secretNegated = (s: Sample): Uint8Array => tiny.privateNegate(s.secret);

export const KEY_OPERATIONS = {
  uncompress: {
    title: 'parse a 33-byte key',
    ours: (secp, s) => secp.ecPubKeyParse(s.pubKey).map((key) => key.toBytes('uncompressed')),
    peers: { addon: (s) => addon.publicKeyConvert(s.pubKey, false), tiny: uncompressed },
    isCorrect: gives(uncompressed),
  },
  tweakAdd: {
    title: 'public key + tweak',
    ours: (secp, s) => secp.ecPubKeyTweakAdd(s.pubKey, s.tweak),
    peers: {
      addon: (s) => addon.publicKeyTweakAdd(s.pubKey, s.tweak),
      tiny: tweaked,
      noble: (s) =>
        Point.fromBytes(s.pubKey)
          .add(Point.BASE.multiplyUnsafe(Fn.fromBytes(s.tweak)))
          .toBytes(),
    },
    isCorrect: gives(tweaked),
  },
  xOnlyTweakAdd: {
    title: 'x-only key + tweak',
    ours: (secp, s) => secp.xOnlyPubKeyTweakAdd(s.xOnly, s.tweak).map(({ xOnlyPubKey }) => xOnlyPubKey),
    peers: { tiny: (s) => tiny.xOnlyPointAddTweak(s.xOnly, s.tweak)?.xOnlyPubkey ?? null },
    isCorrect: gives((s) => s.tweaked),
  },
  tweakMul: {
    title: 'public key × tweak',
    ours: (secp, s) => secp.ecPubKeyTweakMul(s.peerKey, s.secret),
    peers: {
      addon: (s) => addon.publicKeyTweakMul(s.peerKey, s.secret),
      tiny: (s) => tiny.pointMultiply(s.peerKey, s.secret),
    },
    isCorrect: gives((s) => s.sharedPoint),
  },
  negate: {
    title: 'negate a public key',
    ours: (secp, s) => secp.ecPubKeyNegate(s.pubKey),
    peers: { addon: (s) => addon.publicKeyNegate(s.pubKey) },
    isCorrect: gives((s) => tiny.pointFromScalar(secretNegated(s))),
  },
  combine: {
    title: 'add two public keys',
    ours: (secp, s) => secp.ecPubKeyCombine(s.pubKey, s.peerKey),
    peers: { addon: (s) => addon.publicKeyCombine([s.pubKey, s.peerKey]), tiny: sum },
    isCorrect: gives(sum),
  },
  // The addon overwrites a private key, so it is given a copy.
  secretAdd: {
    title: 'private key + tweak',
    ours: (secp, s) => secp.ecPrivKeyTweakAdd(s.keyPair.privKey, s.tweak),
    peers: { addon: (s) => addon.privateKeyTweakAdd(Buffer.from(s.secret), s.tweak), tiny: secretSum },
    isCorrect: gives(secretSum),
  },
  secretMultiply: {
    title: 'private key × tweak',
    ours: (secp, s) => secp.ecPrivKeyTweakMul(s.keyPair.privKey, s.tweak),
    peers: { addon: (s) => addon.privateKeyTweakMul(Buffer.from(s.secret), s.tweak) },
    isCorrect: gives((s) => Fn.toBytes(Fn.mul(Fn.fromBytes(s.secret), Fn.fromBytes(s.tweak)))),
  },
  secretNegate: {
    title: 'negate a private key',
    ours: (secp, s) => secp.ecPrivKeyNegate(s.keyPair.privKey),
    peers: { addon: (s) => addon.privateKeyNegate(Buffer.from(s.secret)), tiny: secretNegated },
    isCorrect: gives(secretNegated),
  },
} satisfies Record<string, Operation>;
