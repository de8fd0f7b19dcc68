import { type Kind, kindOf } from '../base/opaque.js';
import type { KeyPair } from './key-pair.js';
import type { PubKey, XOnlyPubKey } from './public-keys.js';
import type { PrivKey, SharedSecret } from './secrets.js';
import type { EcdsaSignature, RecoverableSignature, SchnorrSignature } from './signatures.js';

interface Values {
  PrivKey: PrivKey;
  PubKey: PubKey;
  XOnlyPubKey: XOnlyPubKey;
  KeyPair: KeyPair;
  EcdsaSignature: EcdsaSignature;
  RecoverableSignature: RecoverableSignature;
  SchnorrSignature: SchnorrSignature;
  SharedSecret: SharedSecret;
}

/** Whether `value` is a real value of this kind. */
export function isKind<K extends Kind>(value: unknown, kind: K): value is Values[K] {
  return kindOf(value) === kind;
}
