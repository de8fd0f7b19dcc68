import type { PubKey } from '@secp-kit/core';
import { taggedHash } from '@secp-kit/core/internal';

const hashTapTweak = /* @__PURE__ */ taggedHash('TapTweak');

/** BIP341's tweak for an internal key, with the root of its script tree if it has one. */
export function tapTweak(internalKey: PubKey, merkleRoot: Uint8Array = new Uint8Array(0)): Uint8Array {
  return hashTapTweak(internalKey.xOnly().toBytes(), merkleRoot);
}

/** A count as `length` big-endian bytes. */
export function bigEndian(count: number, length: number): Uint8Array {
  const bytes = new Uint8Array(length);
  for (let at = length - 1, rest = count; rest > 0; at--, rest = Math.floor(rest / 256)) bytes[at] = rest % 256;
  return bytes;
}
