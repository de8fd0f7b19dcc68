/** BIP340's tagged hashes, on the platform's SHA-256. Nonces come from these, so the caller's `sha256` is never used. */
import { digest, encodeUtf8 } from '@secp-kit/core/internal';

type Tag = 'aux' | 'nonce' | 'challenge';

/** The doubled tag, two 32-byte parts and a 32-byte message: the usual input, which is worth not allocating. */
const usualInput = new Uint8Array(160);
const auxInput = usualInput.subarray(0, 96);
const tagHashes: Partial<Record<Tag, Uint8Array>> = {};

/** The hash of the parts, joined. They may be secret: the joined copy is wiped. */
export function taggedHash(tag: Tag, ...parts: readonly Uint8Array[]): Uint8Array {
  const tagHash = (tagHashes[tag] ??= digest('sha256', encodeUtf8(`BIP0340/${tag}`)));
  const length = parts.reduce((sum, part) => sum + part.length, 64);
  const input = length === usualInput.length ? usualInput : length === 96 ? auxInput : new Uint8Array(length);
  try {
    let at = 0;
    for (const part of [tagHash, tagHash, ...parts]) {
      input.set(part, at);
      at += part.length;
    }
    return digest('sha256', input);
  } finally {
    input.fill(0);
  }
}
