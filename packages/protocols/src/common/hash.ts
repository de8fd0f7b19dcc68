import { sha256 } from '@noble/hashes/sha2.js';
import type { PubKey } from '@secp-kit/core';
import { encodeUtf8 } from '@secp-kit/core/internal';

type Hasher = ReturnType<typeof sha256.create>;

/** A hash of its arguments, joined. */
export type TaggedHash = (...parts: readonly Uint8Array[]) => Uint8Array;

/**
 * BIP340's hash for one tag. It keeps the state after the tag's block, and wipes what it held of the parts.
 * Nonces come from it, so the handle's `sha256` option is never used.
 */
export function taggedHash(tag: string): TaggedHash {
  let afterTag: Hasher | undefined;
  let hasher: Hasher | undefined;
  return (...parts) => {
    afterTag ??= start(tag);
    hasher = afterTag._cloneInto(hasher);
    for (const part of parts) hasher.update(part);
    const digest = new Uint8Array(32);
    hasher.digestInto(digest);
    hasher.destroy();
    return digest;
  };
}

function start(tag: string): Hasher {
  const tagHash = sha256(encodeUtf8(tag));
  return sha256.create().update(tagHash).update(tagHash);
}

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
