/**
 * The arguments of each verification, read in one place for single calls and for bulk work, so that both refuse the
 * same items. Whether a key is on the curve is left to whoever verifies.
 */
import { refuse } from '../base/refusal.js';
import type { KeyBytes, Parity } from '../curve/point.js';
import { hasLowS, withLowS } from '../curve/scalar.js';
import type { Engine, RecoveryId } from '../engine/engine.js';
import { ANY_BYTES, readBytes } from '../guards/bytes.js';
import { readChoice, readOptions } from '../guards/options.js';
import { readAsXOnly, readPubKey } from './keys.js';
import { ADDEND, readDigest, readNumber, readParity } from './scalars.js';
import { readEcdsaSignature, readSchnorrSignature } from './signatures.js';

/** `signature` has a low s, and `digest` is reduced. */
export interface EcdsaClaim {
  readonly signature: Uint8Array;
  readonly digest: Uint8Array;
  readonly key: KeyBytes;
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

const VERIFY_OPTIONS = ['highS'] as const;
const HIGH_S_POLICIES = ['reject', 'accept'] as const;

/** High-S is refused unless the option `highS` is 'accept'. */
export function readEcdsaClaim(signature: unknown, digest: unknown, pubKey: unknown, options: unknown): EcdsaClaim {
  const claim = { signature: readEcdsaSignature(signature), digest: readDigest(digest), key: readPubKey(pubKey) };
  const highS = readChoice(readOptions(options, VERIFY_OPTIONS).highS, 'highS', HIGH_S_POLICIES);
  if (hasLowS(claim.signature)) return claim;
  if (highS === 'accept') return { ...claim, signature: withLowS(claim.signature) };
  return refuse('high-s', "signature has a high s, as OpenSSL and KMS signers often give. Pass { highS: 'accept' }.");
}

export function readSchnorrClaim(engine: Engine, signature: unknown, message: unknown, pubKey: unknown): SchnorrClaim {
  return {
    signature: readSchnorrSignature(signature),
    message: readBytes(message, 'message', ANY_BYTES),
    key: readAsXOnly(engine, pubKey, 'pubKey'),
  };
}

export function readTweakClaim(
  engine: Engine,
  tweaked: unknown,
  parity: unknown,
  internal: unknown,
  tweak: unknown,
): TweakClaim {
  return {
    tweaked: readAsXOnly(engine, tweaked, 'tweaked'),
    parity: readParity(parity),
    key: readAsXOnly(engine, internal, 'internal'),
    tweak: readNumber(tweak, 'tweak', ADDEND),
  };
}
