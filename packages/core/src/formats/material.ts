import { concat } from '../base/bytes.js';

/** What a reader found. The numbers in it are not checked yet, and `scalar` is scratch memory. */
export type KeyMaterial =
  /** `points` are the public halves stored with the scalar, each in SEC1 form. */
  | { readonly kind: 'private'; readonly scalar: Uint8Array; readonly points: readonly Uint8Array[] }
  | { readonly kind: 'public'; readonly point: Uint8Array }
  /** Bytes that do not say what they are, so their length has to. */
  | { readonly kind: 'bare'; readonly bytes: Uint8Array };

/** Which half of a key pair the caller asked for. */
export type KeyKind = 'private' | 'public';

/** The SEC1 point with this x and an even y, as BIP340 reads an x-only key. */
export function evenPoint(x: Uint8Array): Uint8Array {
  return concat(Uint8Array.of(0x02), x);
}

/** The SEC1 point for x‖y. */
export function uncompressedPoint(...coordinates: Uint8Array[]): Uint8Array {
  return concat(Uint8Array.of(0x04), ...coordinates);
}
