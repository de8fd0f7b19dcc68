export { MAX_INPUT_BYTES } from './arguments.js';
export { decodePrivKey, decodePubKey, type KeyInput } from './decode-key.js';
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
export type { PrivateJwk, PublicJwk } from './jwk.js';
export {
  type DecodedSignature,
  decodeSignature,
  type EncodableSignature,
  type EncodedSignature,
  encodeSignature,
  SIGNATURE_FORMATS,
  type SignatureFormat,
} from './signatures.js';
