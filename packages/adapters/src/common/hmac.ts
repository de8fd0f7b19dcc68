import type { Bytes } from '@secp-kit/core';
import { digest } from '@secp-kit/core/internal';

const SIZES = { sha256: { block: 64, output: 32 }, sha512: { block: 128, output: 64 } };

/**
 * HMAC (RFC 2104) on the platform's hash, for many messages of one length under one key that fits in a block. The
 * messages may be secret, since their copies are wiped. The key is kept.
 */
export function hmacWith(
  algorithm: keyof typeof SIZES,
  key: Uint8Array,
  messageLength: number,
): (message: Uint8Array) => Bytes {
  const { block, output } = SIZES[algorithm];
  const padded = (pad: number, room: number): Uint8Array => {
    const bytes = new Uint8Array(block + room).fill(pad, 0, block);
    key.forEach((byte, i) => (bytes[i] = byte ^ pad));
    return bytes;
  };
  const [inner, outer] = [padded(0x36, messageLength), padded(0x5c, output)];
  return (message) => {
    inner.set(message, block);
    const innerHash = digest(algorithm, inner);
    outer.set(innerHash, block);
    const mac = digest(algorithm, outer);
    innerHash.fill(0);
    inner.fill(0, block);
    outer.fill(0, block);
    return mac;
  };
}
