/** What nearly every backend needs, to meet a library that speaks SEC1 and throws. */
import type { Bytes } from '../base/bytes.js';

/** A new array of `prefix` and then `bytes`, such as 04 and a point. */
export function withPrefix(prefix: number, bytes: Uint8Array): Bytes {
  const prefixed = new Uint8Array(bytes.length + 1);
  prefixed[0] = prefix;
  prefixed.set(bytes, 1);
  return prefixed;
}

/** A new array without the first byte. The old one is wiped, since it may hold an ECDH secret. */
export function withoutPrefix(prefixed: Uint8Array): Uint8Array {
  const bytes = new Uint8Array(prefixed.length - 1);
  for (let i = 0; i < bytes.length; i++) bytes[i] = prefixed[i + 1] ?? 0;
  prefixed.fill(0);
  return bytes;
}

/** What `call` returns, or `undefined` where the library throws to say "no such point". */
export function unlessThrown<T>(call: () => T): T | undefined {
  try {
    return call();
  } catch {
    return undefined;
  }
}
