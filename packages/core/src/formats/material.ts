import { concat } from '../base/bytes.js';
import type { Keep } from '../base/wiping.js';
import type { SealedKey } from './sealed.js';

/** What a reader found. The numbers in it are not checked yet, and whatever may be secret is wiped when the call ends. */
export type KeyMaterial = (
  | PrivateMaterial
  | { readonly kind: 'public'; readonly point: Uint8Array }
  | { readonly kind: 'x-only'; readonly x: Uint8Array }
  | { readonly kind: 'encrypted'; readonly sealed: SealedKey }
  /** Bytes that do not say what they are, so their length has to. */
  | { readonly kind: 'bare'; readonly bytes: Uint8Array }
) & { readonly structure?: 'sec1' | 'pkcs8' | 'spki' };

/** A scalar, with the public halves stored beside it: each in SEC1 form, or x alone. */
export interface PrivateMaterial {
  readonly kind: 'private';
  readonly scalar: Uint8Array;
  readonly points: readonly Uint8Array[];
}

/** Which half of a key pair the caller asked for. */
export type KeyKind = 'private' | 'public';

/**
 * What an input holds. `x-only` is a public key without the parity of y; `bare` is 32 bytes that may be that or a
 * private key; `encrypted` is a private key that `decryptPrivKey` can open.
 */
export type KeyClass = KeyKind | 'x-only' | 'bare' | 'encrypted';

/** What one call asks of the readers. `wanted` only chooses where an input holds more than one key. */
export interface KeyRequest {
  readonly wanted: KeyKind;
  readonly format: string | undefined;
  readonly name: string | undefined;
  readonly keep: Keep;
}

/** The class of what was found, or `undefined` for bare bytes whose length fits no key. */
export function classOf(key: KeyMaterial): KeyClass | undefined {
  if (key.kind !== 'bare') return key.kind;
  if (key.bytes.length === 32) return 'bare';
  return key.bytes.length === 64 || isSec1Point(key.bytes) ? 'public' : undefined;
}

/** Whether `bytes` have a point's length and first byte. An on-curve test would tell more, but they may be secret. */
export function isSec1Point(bytes: Uint8Array): boolean {
  if (bytes.length === 33) return bytes[0] === 2 || bytes[0] === 3;
  return bytes.length === 65 && (bytes[0] === 4 || isHybridPoint(bytes));
}

/** X9.62's hybrid form: 06 or 07 for the parity of y, then x‖y. */
export function isHybridPoint(bytes: Uint8Array): boolean {
  return bytes.length === 65 && bytes[0] === 6 + ((bytes[64] ?? 0) & 1);
}

/** A private key with no public half beside it. */
export function loneScalar(scalar: Uint8Array): PrivateMaterial {
  return { kind: 'private', scalar, points: [] };
}

/** The SEC1 point with this x and an even y, as BIP340 reads an x-only key. */
export function evenPoint(x: Uint8Array): Uint8Array {
  return concat(Uint8Array.of(0x02), x);
}

/** The SEC1 point for x‖y. */
export function uncompressedPoint(...coordinates: Uint8Array[]): Uint8Array {
  return concat(Uint8Array.of(0x04), ...coordinates);
}
