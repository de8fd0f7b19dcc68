/** BIP340's tagged hash: SHA-256(SHA-256(tag) ‖ SHA-256(tag) ‖ message). */
import { digest } from '#hashes';
import { type Bytes, concat } from './bytes.js';
import { encodeUtf8 } from './utf8.js';
import { wiping } from './wiping.js';

/** A SHA-256 that gives new bytes. */
export type Sha256 = (message: Uint8Array) => Bytes;

/** The hash of its arguments, joined. They may be secret: the joined copy is wiped. */
export type TaggedHash = (...parts: readonly Uint8Array[]) => Bytes;

/** The fastest SHA-256 that the platform has. */
export const platformSha256: Sha256 = (message) => digest('sha256', message);

/** The hash for one tag. Nonces come from these, so only `taggedSha256` passes the caller's `sha256`. */
export function taggedHash(tag: Uint8Array | string, sha256 = platformSha256): TaggedHash {
  let tagHash: Uint8Array | undefined;
  return (...parts) => {
    tagHash ??= sha256(typeof tag === 'string' ? encodeUtf8(tag) : tag);
    return wiping(concat(tagHash, tagHash, ...parts), sha256);
  };
}
