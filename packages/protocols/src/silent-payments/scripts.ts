/** The kinds of output script that BIP352 tells apart. */
import { ripemd160 } from '@noble/hashes/legacy.js';
import { ANY_BYTES, type BytesRule, digest } from '@secp-kit/core/internal';

const OP_1 = 0x51;
const OP_16 = 0x60;

/** A longer script cannot be spent. */
export const SCRIPT: BytesRule = { ...ANY_BYTES, lengths: 'at most 10000', allows: (length) => length <= 10_000 };

/** A script's type, with the key or the hash that it pays to. */
export interface Script {
  readonly type: 'P2TR' | 'P2WPKH' | 'P2SH' | 'P2PKH' | 'future SegWit' | 'other';
  readonly payload: Uint8Array;
}

/** Each type's first bytes, the length of its payload, and its last bytes. */
const TEMPLATES = [
  ['P2TR', [OP_1, 32], 32, []],
  ['P2WPKH', [0, 20], 20, []],
  ['P2SH', [0xa9, 20], 20, [0x87]],
  ['P2PKH', [0x76, 0xa9, 20], 20, [0x88, 0xac]],
] as const;

export function parseScript(script: Uint8Array): Script {
  const hasAt = (offset: number, bytes: readonly number[]): boolean =>
    bytes.every((byte, i) => script[offset + i] === byte);
  for (const [type, first, length, last] of TEMPLATES) {
    const end = first.length + length;
    if (script.length === end + last.length && hasAt(0, first) && hasAt(end, last)) {
      return { type, payload: script.slice(first.length, end) };
    }
  }
  return { type: isFutureSegwit(script) ? 'future SegWit' : 'other', payload: script };
}

function isFutureSegwit(script: Uint8Array): boolean {
  const [version = 0, length = 0] = script;
  return version > OP_1 && version <= OP_16 && length >= 2 && length <= 40 && script.length === length + 2;
}

export function hash160(bytes: Uint8Array): Uint8Array {
  return ripemd160(digest('sha256', bytes));
}
