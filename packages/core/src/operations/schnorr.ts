/** BIP340. */
import { type Bytes } from '../base/bytes.js';
import { CHECKED } from '../base/opaque.js';
import { refuse } from '../base/refusal.js';
import { taggedHash } from '../base/tagged-hash.js';
import { wiping } from '../base/wiping.js';
import type { Context } from '../context/context.js';
import { ANY_BYTES, BYTES_32, type BytesRule, readBytes, readBytesOrText } from '../guards/bytes.js';
import { readOptions } from '../guards/options.js';
import { readSchnorrClaim } from '../input/claims.js';
import { readKeyPair, requirePoint } from '../input/keys.js';
import { SchnorrSignature } from '../values/signatures.js';
import { checkOwnSchnorr } from './own-signatures.js';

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
    const signature = context.engine.schnorrSign(message, secret, point, aux);
    if (context.verifySignatures) checkOwnSchnorr(context, signature, message, point);
    return new SchnorrSignature(CHECKED, signature);
  });
}

export function schnorrSigVerify(
  { engine, checker }: Context,
  signature: unknown,
  message: unknown,
  pubKey: unknown,
): true {
  const claim = readSchnorrClaim({ signature, message, pubKey }, engine);
  if (checker.schnorr(claim)) return true;
  requirePoint(engine, claim.key);
  return refuse('verification-failed', 'The Schnorr signature is not valid for this message and public key.');
}

export function taggedSha256({ sha256 }: Context, tag: unknown, message: unknown): Bytes {
  const hash = taggedHash(readBytesOrText(tag, 'tag'), sha256);
  return wiping(readBytesOrText(message, 'message'), hash); // The message may be a secret.
}
