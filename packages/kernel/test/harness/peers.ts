// What two builds of libsecp256k1 say of a record: the `secp256k1` addon and tiny-secp256k1.
import { createRequire } from 'node:module';
import { inspect } from 'node:util';
import { RecordKind } from '@secp-kit/core/engine';
import * as tiny from 'tiny-secp256k1';
import { challenge, compressed, type Item, type Known } from '../support/items.js';
import { Fn, N, toBytes, toHex, toNumber } from '../support/numbers.js';

type Bytes = Uint8Array;

const addon = createRequire(import.meta.url)('secp256k1/bindings') as {
  publicKeyCreate(scalar: Bytes, compress: boolean): Bytes;
  publicKeyVerify(key: Bytes): boolean;
  publicKeyTweakAdd(key: Bytes, tweak: Bytes, compress: boolean): Bytes;
  publicKeyTweakMul(key: Bytes, tweak: Bytes, compress: boolean): Bytes;
  signatureNormalize(signature: Bytes): Bytes;
  ecdsaVerify(signature: Bytes, digest: Bytes, key: Bytes): boolean;
  ecdsaRecover(signature: Bytes, id: number, digest: Bytes, compress: boolean): Bytes;
};

/** point + tweak·G uncompressed, or zeros where there is none. Throws if the peers differ. */
export function tweakedByPeers(point: Bytes, tweak: Bytes): Bytes {
  const answer = orFalse(() => addon.publicKeyTweakAdd(point, tweak, false));
  const second = orFalse(() => tiny.pointAddScalar(point, tweak, false) ?? false);
  if (show(answer) !== show(second)) throw new Error(`The peers differ on the tweak ${toHex(tweak)}`);
  return answer || new Uint8Array(65);
}

export function knownByAddon(log: bigint): Known {
  const point = addon.publicKeyCreate(toBytes(log), false);
  return { log, x: toNumber(point.subarray(1, 33)), y: toNumber(point.subarray(33)) };
}

/** A verdict, or for a recovery the key, or false. */
type Answer = boolean | Bytes;

const signatureOf = ({ a, b }: Item) => Buffer.concat([toBytes(a), toBytes(b)]);

/** The addon has no Schnorr, so that is composed from its public tweaks. */
function askAddon(item: Item): Answer {
  const { kind, detail, a, b, c, key } = item;
  if (kind === RecordKind.recovery) return addon.ecdsaRecover(signatureOf(item), detail, toBytes(c), false);
  if (kind === RecordKind.ecdsa) return addon.ecdsaVerify(addon.signatureNormalize(signatureOf(item)), toBytes(c), key);
  if (key.length === 65 && !addon.publicKeyVerify(key)) return false;
  const x = toNumber(key.subarray(1, 33));
  if (kind === RecordKind.tweakCheck) {
    return compressed(a, detail).equals(addon.publicKeyTweakAdd(compressed(x), toBytes(b), true));
  }
  const minusE = Fn.create(kind === RecordKind.schnorr ? -challenge(a, x, c) : -c);
  if (minusE === 0n) return addon.publicKeyVerify(key) && compressed(a).equals(addon.publicKeyCreate(toBytes(b), true));
  const product = addon.publicKeyTweakMul(compressed(x), toBytes(minusE), false);
  return compressed(a).equals(addon.publicKeyTweakAdd(product, toBytes(b), true));
}

/** Undefined where tiny cannot be asked: it takes no challenge, no Schnorr r ≥ n and not every recovery id above 1. */
function askTiny(item: Item): Answer | undefined {
  const { kind, detail, a, b, c, key } = item;
  if (kind === RecordKind.schnorrChallenged || (kind === RecordKind.schnorr && a >= N)) return undefined;
  if (kind === RecordKind.recovery) {
    return detail > 1 ? undefined : (tiny.recover(toBytes(c), signatureOf(item), detail as 0 | 1, false) ?? false);
  }
  if (kind === RecordKind.ecdsa) return tiny.verify(toBytes(c), key, signatureOf(item));
  if (key.length === 65 && !tiny.isPoint(key)) return false;
  if (kind === RecordKind.schnorr) return tiny.verifySchnorr(toBytes(c), key.subarray(1, 33), signatureOf(item));
  const tweaked = tiny.xOnlyPointAddTweak(key.subarray(1, 33), toBytes(b));
  return tweaked?.parity === detail && toNumber(tweaked.xOnlyPubkey) === a;
}

/** Both throw for malformed input. */
function orFalse<T>(ask: () => T): T | false {
  try {
    return ask();
  } catch {
    return false;
  }
}

const show = (answer: Answer) => (typeof answer === 'boolean' ? answer : toHex(answer));

/** The addon's answer, and whether tiny gave it too. Throws if they differ. */
export function askPeers(item: Item): { answer: Answer; byBoth: boolean } {
  const [answer, second] = [orFalse(() => askAddon(item)), orFalse(() => askTiny(item))];
  if (second !== undefined && show(second) !== show(answer)) throw new Error(`The peers differ on ${inspect(item)}`);
  return { answer, byBoth: second !== undefined };
}
