export { keyAgreementKeys, KeyAgreementPrivateKey, KeyAgreementPublicKey } from './agreement.js';
export type { DeriveKeyOptions } from './derivation.js';
export { ecdsaKeys, EcdsaPrivateKey, EcdsaPublicKey } from './ecdsa.js';
export type { KeyFactory } from './factory.js';
export { schnorrKeys, SchnorrPrivateKey, SchnorrPublicKey } from './schnorr.js';
export type { Purpose } from './typed-key.js';
