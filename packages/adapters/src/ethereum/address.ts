import { keccak_256 } from '@noble/hashes/sha3.js';
import type { PubKey } from '@secp-kit/core';
import type { Address } from './api.js';

const DIGITS = '0123456789abcdef';

// Shared by all calls, to spare the garbage collector in bulk work.
const lowerCase = /* @__PURE__ */ new Uint8Array(40);
const codes = /* @__PURE__ */ new Array<number>(40);

/** The hex digit at `index`, counted from the left. */
const digitAt = (bytes: Uint8Array, index: number): number => ((bytes[index >> 1] ?? 0) >> (index % 2 ? 0 : 4)) & 15;

/** The last 20 bytes of the hash of x‖y. By EIP-55, a letter is a capital where the hash of that hex has 8 or more. */
export function addressOf(pubKey: PubKey): Address {
  const hash = keccak_256(pubKey.toBytes('raw'));
  for (let i = 0; i < 40; i++) lowerCase[i] = DIGITS.charCodeAt(digitAt(hash, 24 + i));
  const checksum = keccak_256(lowerCase);
  for (let i = 0; i < 40; i++) {
    const code = lowerCase[i] ?? 0;
    codes[i] = code - 32 * ((code >> 6) & (digitAt(checksum, i) >> 3)); // A branch here could not be predicted.
  }
  return `0x${String.fromCharCode.apply(undefined, codes)}`;
}
