/** Runs on Hermes, whose clock counts whole milliseconds. Every answer is compared between the two providers. */
import type { Secp256k1 } from 'secp-kit';
import { provider as hermes } from 'secp-kit/hermes';
import { provider as pure } from 'secp-kit/pure';
import type { Row, Task } from './protocol.js';

declare const TASK: Task;
declare function print(text: string): void;

const BULK = 16;
const SAMPLE_MS = 25;

const bytesOf = (seed: number): Uint8Array => Uint8Array.from({ length: 32 }, (_, i) => 89 * seed + 37 * i * i + 1);
const randomBytes = (length: number): Uint8Array => new Uint8Array(length).map(() => 256 * Math.random());

function callsOn(secp: Secp256k1): Record<string, () => unknown> {
  const [digest, tweak, auxRand] = [bytesOf(1), bytesOf(2), bytesOf(3)];
  const privKey = secp.ecPrivKeyParse(bytesOf(4)).unwrap();
  const keys = secp.ecKeyPairCreate(privKey);
  const [pubKey, xOnly] = [keys.pubKey, keys.xOnlyPubKey];
  const ecdsa = secp.ecdsaSignRecoverable(digest, privKey).unwrap();
  const schnorr = secp.schnorrSigSign(digest, keys, { auxRand }).unwrap();
  const many = <T>(make: (bytes: Uint8Array) => T): T[] => Array.from({ length: BULK }, (_, i) => make(bytesOf(5 + i)));
  const tweaks = many((bytes) => bytes);
  const items = many((message) => {
    const signature = secp.schnorrSigSign(message, keys, { auxRand }).unwrap();
    return { kind: 'schnorr', signature, message, pubKey: xOnly } as const;
  });
  const recoveries = many((other) => ({ signature: ecdsa.signature, recoveryId: ecdsa.recoveryId, digest: other }));
  const peers = many((bytes) => secp.ecPubKeyTweakAdd(pubKey, bytes).unwrap());
  return {
    'Public key': () => secp.ecPubKeyCreate(secp.ecPrivKeyParse(tweak).unwrap()),
    'ECDSA sign': () => secp.ecdsaSign(digest, privKey).unwrap(),
    'ECDSA verify': () => secp.ecdsaVerify(ecdsa.signature, digest, pubKey).unwrap(),
    Recover: () => secp.ecdsaRecover(ecdsa, digest).unwrap(),
    'Schnorr sign': () => secp.schnorrSigSign(digest, keys, { auxRand }).unwrap(),
    'Schnorr verify': () => secp.schnorrSigVerify(schnorr, digest, xOnly).unwrap(),
    ECDH: () => secp.ecdh(pubKey, privKey).unwrap().exportBytes(),
    'Tweak, adding': () => secp.ecPubKeyTweakAdd(pubKey, tweak).unwrap(),
    'Tweak, multiplying': () => secp.ecPubKeyTweakMul(pubKey, tweak).unwrap(),
    '`verifyMany`, Schnorr': () => secp.verifyMany(items).unwrap(),
    '`ecdsaRecoverMany`': () => secp.ecdsaRecoverMany(recoveries).map((key) => key.unwrap()),
    '`ecPubKeyTweakAddMany`': () => secp.ecPubKeyTweakAddMany(pubKey, tweaks).map((key) => key.unwrap()),
    '`ecdhMany`': () => secp.ecdhMany(peers, privKey).map((secret) => secret.unwrap().exportBytes()),
  };
}

function timeOnce(call: () => unknown, expected: string): number {
  const answers: unknown[] = [];
  const start = Date.now();
  while (Date.now() - start < SAMPLE_MS) answers.push(call());
  const elapsed = Date.now() - start;
  if (answers.some((answer) => JSON.stringify(answer) !== expected)) throw new Error('The providers disagree.');
  return elapsed / answers.length;
}

/** The best of interleaved rounds. */
function race(rounds: number): Row[] {
  const [theirs, ours] = [callsOn(pure.get({ randomBytes })), callsOn(hermes.get({ randomBytes }))];
  return Object.entries(ours).map(([title, call]) => {
    const [isBulk, peer, expected] = [title.includes('Many'), theirs[title] ?? call, JSON.stringify(call())];
    const best = { pure: Infinity, hermes: Infinity };
    for (let round = 0; round < (isBulk ? rounds / 4 : rounds); round++) {
      best.pure = Math.min(best.pure, timeOnce(peer, expected) / (isBulk ? BULK : 1));
      best.hermes = Math.min(best.hermes, timeOnce(call, expected) / (isBulk ? BULK : 1));
    }
    return { title, isBulk, ...best };
  });
}

function firstSignature(id: 'pure' | 'hermes'): { milliseconds: number; signature: string } {
  const start = Date.now();
  const secp = { pure, hermes }[id].get({ randomBytes });
  const signature = secp.ecdsaSign(bytesOf(1), secp.ecPrivKeyParse(bytesOf(4)).unwrap()).unwrap();
  return { milliseconds: Date.now() - start, signature: signature.toHex() };
}

print(JSON.stringify('first' in TASK ? firstSignature(TASK.first) : race(TASK.rounds)));
