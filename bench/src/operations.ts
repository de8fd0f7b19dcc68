/** Each operation as every library does it. Peers get wire bytes, and their own defaults. */
import { schnorr, secp256k1 as noble } from '@noble/curves/secp256k1.js';
import { Secp256k1 as oxWasm } from 'ox/wasm';
import type { KeyPair, PubKey, Result, Secp256k1 } from 'secp-kit';
import * as tiny from 'tiny-secp256k1';
import { type Contender, loop } from './measure.js';
import { addon, bcryptoEcdsa, bcryptoSchnorr } from './native-peers.js';
import { isKey, isSchnorrFor, type Sample, samples, sha256 } from './samples.js';

export const PEERS = ['noble', 'tiny', 'ox', 'addon', 'bcrypto'] as const;
export type Peer = (typeof PEERS)[number];

/** A sample, with the values that a program would have parsed once. */
interface Prepared extends Sample {
  readonly keyPair: KeyPair;
  readonly parsedKey: PubKey;
  readonly ourRecoverable: Buffer;
}

/** An answer, as the bytes or the boolean that is checked. */
type Answer = Uint8Array | boolean | null;

export interface Operation {
  readonly title: string;
  readonly ours: (secp: Secp256k1, sample: Prepared) => Ours;
  readonly peers: Partial<Record<Peer, (sample: Sample) => Answer>>;
  readonly isCorrect: (answer: Answer, sample: Sample) => boolean;
}

type Ours = PubKey | Result<true | Uint8Array | { toBytes(): Uint8Array } | { exportBytes(): Uint8Array }>;

const ox = await oxWasm.engine();
const DIGEST = { prehash: false } as const;
const isTrue = (answer: Answer): boolean => answer === true;
export const bytes =
  (isCorrect: (answer: Uint8Array, sample: Sample) => boolean): Operation['isCorrect'] =>
  (answer, sample) =>
    answer instanceof Uint8Array && isCorrect(answer, sample);
const isOwnKey = bytes((key, s) => isKey(key, s.pubKey));

const verifiers: Operation['peers'] = {
  noble: (s) => noble.verify(s.signature, s.digest, s.pubKey, DIGEST),
  tiny: (s) => tiny.verify(s.digest, s.pubKey, s.signature),
  ox: (s) => ox.verify(s.signature, s.digest, s.pubKey, DIGEST),
  addon: (s) => addon.ecdsaVerify(s.signature, s.digest, s.pubKey),
  bcrypto: (s) => bcryptoEcdsa.verify(s.digest, s.signature, s.pubKey),
};

export const OPERATIONS = {
  publicKey: {
    title: 'public key',
    ours: (secp, s) => secp.ecPubKeyCreate(s.keyPair.privKey),
    peers: {
      noble: (s) => noble.getPublicKey(s.secret),
      tiny: (s) => tiny.pointFromScalar(s.secret),
      ox: (s) => ox.getPublicKey(s.secret),
      addon: (s) => addon.publicKeyCreate(s.secret),
      bcrypto: (s) => bcryptoEcdsa.publicKeyCreate(s.secret),
    },
    isCorrect: isOwnKey,
  },
  ecdsaSign: {
    title: 'ECDSA sign',
    ours: (secp, s) => secp.ecdsaSign(s.digest, s.keyPair.privKey),
    peers: {
      noble: (s) => noble.sign(s.digest, s.secret, DIGEST),
      tiny: (s) => tiny.sign(s.digest, s.secret),
      ox: (s) => ox.sign(s.digest, s.secret, { extraEntropy: false, prehash: false }),
      addon: (s) => addon.ecdsaSign(s.digest, s.secret).signature,
      bcrypto: (s) => bcryptoEcdsa.sign(s.digest, s.secret),
    },
    isCorrect: bytes((signature, s) => s.signature.equals(signature.subarray(-64))),
  },
  ecdsaVerify: {
    title: 'ECDSA verify, 33-byte key',
    ours: (secp, s) => secp.ecdsaVerify(s.signature, s.digest, s.pubKey),
    peers: verifiers,
    isCorrect: isTrue,
  },
  ecdsaVerifyParsed: {
    title: 'ECDSA verify, our key parsed',
    ours: (secp, s) => secp.ecdsaVerify(s.signature, s.digest, s.parsedKey),
    peers: verifiers,
    isCorrect: isTrue,
  },
  recover: {
    title: 'recover',
    ours: (secp, s) => secp.ecdsaRecover(s.ourRecoverable, s.digest),
    peers: {
      noble: (s) => noble.recoverPublicKey(s.recoverable, s.digest, DIGEST),
      tiny: (s) => tiny.recover(s.digest, s.signature, s.recoveryId),
      ox: (s) => ox.recoverPublicKey(s.recoverable, s.digest),
      addon: (s) => addon.ecdsaRecover(s.signature, s.recoveryId, s.digest),
      bcrypto: (s) => bcryptoEcdsa.recover(s.digest, s.signature, s.recoveryId),
    },
    isCorrect: isOwnKey,
  },
  schnorrSign: {
    title: 'Schnorr sign',
    ours: (secp, s) => secp.schnorrSigSign32(s.digest, s.keyPair),
    peers: {
      noble: (s) => schnorr.sign(s.digest, s.secret),
      // The others draw fresh auxiliary bytes by default; tiny would leave that step out.
      tiny: (s) => tiny.signSchnorr(s.digest, s.secret, crypto.getRandomValues(new Uint8Array(32))),
      bcrypto: (s) => bcryptoSchnorr.sign(s.digest, s.secret),
    },
    isCorrect: bytes(isSchnorrFor),
  },
  schnorrVerify: {
    title: 'Schnorr verify',
    ours: (secp, s) => secp.schnorrSigVerify(s.schnorr, s.digest, s.xOnly),
    peers: {
      noble: (s) => schnorr.verify(s.schnorr, s.digest, s.xOnly),
      tiny: (s) => tiny.verifySchnorr(s.digest, s.xOnly, s.schnorr),
      bcrypto: (s) => bcryptoSchnorr.verify(s.digest, s.schnorr, s.xOnly),
    },
    isCorrect: isTrue,
  },
  tweakCheck: {
    title: 'tweak check',
    ours: (secp, s) => secp.xOnlyPubKeyTweakAddCheck(s.tweaked, s.parity, s.xOnly, s.tweak),
    peers: { tiny: (s) => tiny.xOnlyPointAddTweakCheck(s.xOnly, s.tweak, s.tweaked, s.parity) },
    isCorrect: isTrue,
  },
  ecdh: {
    title: 'ECDH, 33-byte key',
    ours: (secp, s) => secp.ecdh(s.peerKey, s.keyPair.privKey),
    peers: {
      noble: (s) => noble.getSharedSecret(s.secret, s.peerKey),
      ox: (s) => ox.getSharedSecret(s.secret, s.peerKey),
      addon: (s) => addon.ecdh(s.peerKey, s.secret),
      bcrypto: (s) => bcryptoEcdsa.derive(s.peerKey, s.secret),
    },
    isCorrect: bytes((secret, s) => (secret.length === 32 ? sha256(s.sharedPoint) : s.sharedPoint).equals(secret)),
  },
} satisfies Record<string, Operation>;

let prepared: readonly Prepared[] | undefined;

function prepare(secp: Secp256k1, sample: Sample): Prepared {
  return {
    ...sample,
    keyPair: secp.ecKeyPairCreate(secp.ecPrivKeyParse(sample.secret).unwrap()),
    parsedKey: secp.ecPubKeyParse(sample.pubKey).unwrap(),
    ourRecoverable: Buffer.from([...sample.signature, sample.recoveryId]),
  };
}

function readOurs(answer: Ours): Answer {
  const value = 'ok' in answer ? answer.unwrap() : answer;
  if (value === true || value instanceof Uint8Array) return value;
  return 'toBytes' in value ? value.toBytes() : value.exportBytes();
}

/** A loop of our single call. */
export function ourLoop(name: string, secp: Secp256k1, { ours, isCorrect }: Operation): Contender {
  prepared ??= samples().map((sample) => prepare(secp, sample));
  return loop(
    name,
    prepared,
    (sample) => ours(secp, sample),
    (answer, sample) => isCorrect(readOurs(answer), sample),
  );
}

/** A loop of a peer's single call, or nothing if it has none. */
export function peerLoop(peer: Peer, { peers, isCorrect }: Operation): Contender[] {
  const call = peers[peer];
  return call ? [loop(peer, samples(), call, isCorrect)] : [];
}
