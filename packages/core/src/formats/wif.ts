import { sha256 } from '@noble/hashes/sha2.js';
import { base58 } from '@scure/base';
import { concat } from '../base/bytes.js';
import type { Keep } from '../base/wiping.js';
import { startsWith } from './encodings.js';
import { type KeyMaterial, loneScalar } from './material.js';
import { refuseEncoding, refuseFormat } from './refusals.js';

const MAINNET = 0x80;
const TESTNET = 0xef;
const COMPRESSED = 0x01;
/** Electrum writes the type of a key's address before it. */
const SCRIPT_TYPE = /^p2(?:pkh|wpkh|wpkh-p2sh|sh|wsh|wsh-p2sh):/;

/** Whether `text` is about as long as a WIF, 51 or 52 characters, which no key in hex or base64 is. */
export function isWif(text: string): boolean {
  return /^[5-9KLQTXc][0-9A-Za-z]{47,53}$/.test(text.replace(SCRIPT_TYPE, '')) && /[^0-9a-f]/i.test(text);
}

/** Reads Bitcoin's Wallet Import Format: network, scalar, an optional compression flag and a checksum, in base58. */
export function readWif(written: string, keep: Keep): KeyMaterial {
  const text = written.replace(SCRIPT_TYPE, '');
  if (/[0OIl]/.test(text))
    refuseEncoding('key looks like WIF, but has a 0, O, I or l, which WIF never does. Check for a typo.');
  const bytes = keep(base58.decode(text));
  const payload = bytes.subarray(0, -4);
  if (!hasChecksum(bytes, keep)) {
    refuseEncoding('key looks like WIF, but has a bad checksum. Check for a typo or a missing character.');
  }
  if ([MAINNET, TESTNET].some((network) => payload[0] === network + 1 || payload[0] === network + 2)) {
    refuseFormat(
      "key is WIF for another network, or Electrum 3.0's WIF for SegWit. Export it again, from a later Electrum.",
    );
  }
  if (payload[0] !== MAINNET && payload[0] !== TESTNET) {
    refuseFormat("key is WIF for a network other than Bitcoin's mainnet and testnet. Export it as hex.");
  }
  if (payload.length !== 33 && !(payload.length === 34 && payload[33] === COMPRESSED)) {
    refuseEncoding('key is WIF with a wrong length or compression flag. Export it again.');
  }
  return loneScalar(payload.subarray(1, 33));
}

/** Mainnet WIF for a compressed public key. */
export function writeWif(scalar: Uint8Array, keep: Keep): string {
  const payload = keep(concat(Uint8Array.of(MAINNET), scalar, Uint8Array.of(COMPRESSED)));
  return base58.encode(keep(concat(payload, checksum(payload, keep))));
}

/** Whether `bytes` end in the four bytes of Base58Check. */
export function hasChecksum(bytes: Uint8Array, keep: Keep): boolean {
  return bytes.length > 4 && startsWith(bytes, checksum(bytes.subarray(0, -4), keep), bytes.length - 4);
}

// The library's base58check would leave copies of the key that we cannot wipe.
function checksum(payload: Uint8Array, keep: Keep): Uint8Array {
  return sha256(keep(sha256(payload))).subarray(0, 4);
}
