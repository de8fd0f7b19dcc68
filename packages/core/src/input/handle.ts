/** For code that is written on a handle, such as a protocol. The handle may come from another copy of core. */
import type { Secp256k1 } from '../api/secp256k1.js';
import { attempt, callForeign, refuse } from '../base/refusal.js';
import type { Result } from '../base/result.js';
import { isRecord, refuseType } from '../guards/describe.js';
import type { KeyPair } from '../values/key-pair.js';
import type { PrivKey } from '../values/secrets.js';
import { KEY_PAIR_HINT, privKeyHint } from './keys.js';

/** Catches a call that leaves out its first argument. */
export function checkSecp(secp: Secp256k1): void {
  if (isRecord(secp) && callForeign('Reading secp', () => typeof secp.ecPubKeyParse === 'function')) return;
  refuseType('secp', 'a handle from Secp256k1.get()', secp);
}

/** Refuses once the handle is closed. A wrapper that takes every member for a method has a function in `isClosed`. */
export function requireOpen({ isClosed }: { readonly isClosed: unknown }): void {
  if (isClosed === true) refuse('closed', 'This Secp256k1 handle was closed. Get another with Secp256k1.get().');
}

/** Runs an operation for a method that returns a Result, unless the handle is closed. */
export function attemptOn<T>(secp: Secp256k1, operation: () => T): Result<T> {
  return attempt(() => {
    requireOpen(secp);
    return operation();
  });
}

/** Goes by the public members, which a key from another copy of core has too. They throw on a proxy of a key. */
function requireSecret(value: unknown, kind: 'PrivKey' | 'KeyPair', name: string, hint: string): void {
  const key = value as PrivKey | KeyPair;
  const isDestroyed = attempt(() => (key[Symbol.toStringTag] === kind ? key.isDestroyed : undefined)).unwrapOr(
    undefined,
  );
  if (typeof isDestroyed !== 'boolean') refuseType(name, `a ${kind}`, value, hint);
  if (isDestroyed) refuse('destroyed', `This ${kind} was destroyed, and cannot be used again.`, name);
}

/** A PrivKey that is not destroyed. */
export function requirePrivKey(value: unknown, name: string): PrivKey {
  requireSecret(value, 'PrivKey', name, privKeyHint(value));
  return value as PrivKey;
}

/** A KeyPair that is not destroyed. */
export function requireKeyPair(value: unknown): KeyPair {
  requireSecret(value, 'KeyPair', 'keyPair', KEY_PAIR_HINT);
  return value as KeyPair;
}
