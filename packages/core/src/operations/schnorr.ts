/** BIP340. */
import { concat, wiping } from '../base/bytes.js';
import { CHECKED } from '../base/opaque.js';
import { refuse } from '../base/refusal.js';
import type { Context } from '../context/context.js';
import { ANY_BYTES, BYTES_32, type BytesRule, readBytes, readBytesOrText } from '../guards/bytes.js';
import { readOptions } from '../guards/options.js';
import { readSchnorrClaim } from '../input/claims.js';
import { readKeyPair, requirePoint } from '../input/keys.js';
import { writeSchnorr } from '../records/records.js';
import { holdsOnKernel } from '../records/single.js';
import { SchnorrSignature } from '../values/signatures.js';
import { schnorrHolds } from './verdicts.js';

const MESSAGE_32: BytesRule = { ...BYTES_32, hint: () => 'For any other length, use schnorrSigSign.' };
const SIGN_OPTIONS = ['auxRand'] as const;

export function schnorrSigSign32(
  context: Context,
  message: unknown,
  keyPair: unknown,
  options?: unknown,
): SchnorrSignature {
  return sign(context, readBytes(message, 'message', MESSAGE_32), keyPair, options);
}

export function schnorrSigSign(
  context: Context,
  message: unknown,
  keyPair: unknown,
  options?: unknown,
): SchnorrSignature {
  return sign(context, readBytes(message, 'message', ANY_BYTES), keyPair, options);
}

function sign(context: Context, message: Uint8Array, keyPair: unknown, options: unknown): SchnorrSignature {
  const { auxRand } = readOptions(options, SIGN_OPTIONS);
  return wiping(auxRand === undefined ? context.auxRandom() : readBytes(auxRand, 'auxRand', BYTES_32), (aux) => {
    const { secret, point } = readKeyPair(keyPair);
    return new SchnorrSignature(CHECKED, context.engine.schnorrSign(message, secret, point, aux));
  });
}

export function schnorrSigVerify(
  { engine, verifierKernel }: Context,
  signature: unknown,
  message: unknown,
  pubKey: unknown,
): true {
  const claim = readSchnorrClaim({ signature, message, pubKey }, engine);
  if (verifierKernel ? holdsOnKernel(verifierKernel, writeSchnorr, claim) : schnorrHolds(engine, claim)) return true;
  requirePoint(engine, claim.key);
  return refuse('verification-failed', 'The Schnorr signature is not valid for this message and public key.');
}

export function taggedSha256({ sha256 }: Context, tag: unknown, message: unknown): Uint8Array {
  const tagHash = sha256(readBytesOrText(tag, 'tag'));
  // Protocols hash secrets this way too.
  const input = wiping(readBytesOrText(message, 'message'), (bytes) => concat(tagHash, tagHash, bytes));
  return wiping(input, sha256);
}
