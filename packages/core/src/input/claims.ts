/**
 * The arguments of each verification, read in one place for single calls and for bulk work, so that both refuse the
 * same items. Whether a key is on the curve is left to whoever verifies.
 */
import type { EcdsaVerifyOptions } from '../api/arguments.js';
import { refuseArgument } from '../base/refusal.js';
import type { KeyBytes, Parity } from '../curve/point.js';
import { hasLowS, withLowS } from '../curve/scalar.js';
import type { Engine, RecoveryId } from '../engine/engine.js';
import { ANY_BYTES, readBytes } from '../guards/bytes.js';
import { readChoice, readOptions } from '../guards/options.js';
import { isKind } from '../values/kinds.js';
import { readAsXOnly, readPubKey } from './keys.js';
import { ADDEND, readDigest, readNumber, readParity } from './scalars.js';
import { readEcdsaSignature, readSchnorrSignature } from './signatures.js';

/** `signature` has a low s, and `digest` is reduced. */
export interface EcdsaClaim {
  readonly signature: Uint8Array;
  readonly digest: Uint8Array;
  readonly key: KeyBytes;
  /** The recovery id that `signature` is said to have. */
  readonly hint?: RecoveryId | undefined;
}

/** `key` starts with x. */
export interface SchnorrClaim {
  readonly signature: Uint8Array;
  readonly message: Uint8Array;
  readonly key: KeyBytes;
}

/** Both keys start with x. */
export interface TweakClaim {
  readonly tweaked: KeyBytes;
  readonly parity: Parity;
  readonly key: KeyBytes;
  readonly tweak: Uint8Array;
}

/** `digest` is reduced. */
export interface RecoveryClaim {
  readonly signature: Uint8Array;
  readonly recoveryId: RecoveryId;
  readonly digest: Uint8Array;
}

/** The caller's arguments, yet to be read. */
export type SchnorrArguments = Readonly<Record<'signature' | 'message' | 'pubKey', unknown>>;
export type TweakArguments = Readonly<Record<'tweaked' | 'parity' | 'internal' | 'tweak', unknown>>;
export interface EcdsaArguments extends Readonly<Record<'signature' | 'digest' | 'pubKey' | 'options', unknown>> {
  readonly hint?: RecoveryId | undefined;
}

const VERIFY_OPTIONS = ['highS'] as const;
const HIGH_S_POLICIES = ['reject', 'accept'] as const;

/** A checked copy of the options of ECDSA verification. */
export function readVerifyOptions(options: unknown): EcdsaVerifyOptions {
  return { highS: readChoice(readOptions(options, VERIFY_OPTIONS).highS, 'highS', HIGH_S_POLICIES) };
}

/** High-S is refused unless the option `highS` is 'accept'. */
export function readEcdsaClaim({ signature, digest, pubKey, options, hint }: EcdsaArguments): EcdsaClaim {
  const compact = readEcdsaSignature(isKind(signature, 'RecoverableSignature') ? signature.signature : signature);
  const claim = { signature: compact, digest: readDigest(digest), key: readPubKey(pubKey), hint };
  const { highS } = readVerifyOptions(options);
  if (hasLowS(claim.signature)) return claim;
  if (highS !== 'accept') {
    refuseArgument(
      'high-s',
      'signature',
      "has a high s, as OpenSSL and KMS signers often give. Pass { highS: 'accept' }.",
    );
  }
  // Negating s negates R, and so flips the parity in its recovery id.
  const flipped = hint === undefined ? hint : ((hint ^ 1) as RecoveryId);
  return { ...claim, signature: withLowS(claim.signature), hint: flipped };
}

export function readSchnorrClaim({ signature, message, pubKey }: SchnorrArguments, engine: Engine): SchnorrClaim {
  return {
    signature: readSchnorrSignature(signature),
    message: readBytes(message, 'message', ANY_BYTES),
    key: readAsXOnly(engine, pubKey, 'pubKey'),
  };
}

export function readTweakClaim({ tweaked, parity, internal, tweak }: TweakArguments, engine: Engine): TweakClaim {
  return {
    tweaked: readAsXOnly(engine, tweaked, 'tweaked'),
    parity: readParity(parity),
    key: readAsXOnly(engine, internal, 'internal'),
    tweak: readNumber(tweak, 'tweak', ADDEND),
  };
}
