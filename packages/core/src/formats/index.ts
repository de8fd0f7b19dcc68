export { MAX_INPUT_BYTES } from './arguments.js';
export { classifyKey, decodePrivKey, decodePubKey, type KeyInput, type KeyOptions } from './decode-key.js';
export {
  type EncodedPrivKey,
  type EncodedPubKey,
  encodePrivKey,
  encodePubKey,
  PRIV_KEY_FORMATS,
  type PrivKeyFormat,
  PUB_KEY_FORMATS,
  type PubKeyFileFormat,
} from './encode-key.js';
export { decodeHex } from './encodings.js';
export { decryptPrivKey, encryptPrivKey } from './encryption.js';
export type { PrivateJwk, PublicJwk } from './jwk.js';
export type { KeyClass, KeyKind } from './material.js';
export {
  PRIV_KEY_INPUT_FORMATS,
  type PrivKeyInputFormat,
  PUB_KEY_INPUT_FORMATS,
  type PubKeyInputFormat,
} from './named-format.js';
export type { FormatError, FormatResult, Remedy } from './refusals.js';
export type { SignatureAnswer } from './signature-input.js';
export type { EncodedParts, SignaturePart, SignatureParts } from './signature-parts.js';
export {
  ALL_SIGNATURE_FORMATS,
  type AnySignatureFormat,
  type DecodedParts,
  type DecodedSignature,
  decodeSignature,
  type EncodableSignature,
  type EncodedSignature,
  encodeSignature,
  SIGNATURE_FORMATS,
  type SignatureFormat,
  type SignatureOptions,
} from './signatures.js';
