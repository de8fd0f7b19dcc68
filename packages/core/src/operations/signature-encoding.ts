import type { Bytes } from '../base/bytes.js';
import { CHECKED } from '../base/opaque.js';
import type { Context } from '../context/context.js';
import { ANY_BYTES, readBytes } from '../guards/bytes.js';
import { isBytes, lengthOf } from '../guards/typed-array.js';
import { readRecoveryId } from '../input/scalars.js';
import { checkEcdsaRange, readEcdsaSignature, readSchnorrSignature } from '../input/signatures.js';
import { EcdsaSignature, RecoverableSignature, SchnorrSignature } from '../values/signatures.js';
import { decodeDer, encodeDer, MAX_DER_LENGTH, refuseDer } from './der.js';

export function ecdsaSignatureParseCompact(_: Context, bytes: unknown): EcdsaSignature {
  return new EcdsaSignature(CHECKED, readEcdsaSignature(bytes));
}

export function ecdsaSignatureParseDer(_: Context, bytes: unknown): EcdsaSignature {
  if (isBytes(bytes) && lengthOf(bytes) > MAX_DER_LENGTH) {
    refuseDer(`it must be at most ${MAX_DER_LENGTH} bytes, got ${lengthOf(bytes)}`);
  }
  return new EcdsaSignature(CHECKED, checkEcdsaRange(decodeDer(readBytes(bytes, 'signature', ANY_BYTES))));
}

export function ecdsaRecoverableSignatureParseCompact(
  _: Context,
  bytes: unknown,
  recoveryId: unknown,
): RecoverableSignature {
  return new RecoverableSignature(CHECKED, readEcdsaSignature(bytes), readRecoveryId(recoveryId));
}

export function ecdsaSignatureSerializeCompact(_: Context, signature: unknown): Bytes {
  return readEcdsaSignature(signature).slice();
}

export function ecdsaSignatureSerializeDer(_: Context, signature: unknown): Bytes {
  return encodeDer(readEcdsaSignature(signature));
}

export function schnorrSigParse(_: Context, bytes: unknown): SchnorrSignature {
  return new SchnorrSignature(CHECKED, readSchnorrSignature(bytes));
}
