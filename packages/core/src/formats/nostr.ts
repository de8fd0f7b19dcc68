import { bech32 } from '@scure/base';
import type { Keep } from '../base/wiping.js';
import { type KeyMaterial, loneScalar } from './material.js';
import { refuseEncoding, refuseFormat } from './refusals.js';
import { checkCost, type SealedKey } from './sealed.js';

/** Whether `text` starts as a NIP-19 key does, alone or in a `nostr:` link. */
export function isNostrKey(text: string): boolean {
  return /^(?:nostr:)?n(?:sec|pub)1[^=]*$/i.test(text);
}

/** Reads an nsec or an npub, in any case. */
export function readNostrKey(text: string, keep: Keep): KeyMaterial {
  const lowered = text.toLowerCase().replace(/^nostr:/, '');
  const prefix = lowered.slice(0, 4);
  const refuse = (fault: string): never =>
    refuseEncoding(`key is an ${prefix} ${fault}. Check for a typo, or copy it again.`);
  if (lowered.length !== 63) return refuse(`of ${lowered.length} characters, not 63`);
  if (/[^02-9ac-hj-np-z]/.test(lowered.slice(5)))
    return refuse('with a character that bech32 lacks, such as 1, b, i or o');
  const decoded = bech32.decodeUnsafe(lowered);
  if (!decoded) return refuse('with a bad checksum');
  const bytes = bech32.fromWordsUnsafe(keep(decoded.words));
  if (!bytes) return refuse('with stray bits after its 32 bytes');
  if (prefix === 'npub') return { kind: 'x-only', x: bytes };
  return loneScalar(keep(bytes));
}

/** Whether `text` starts as an encrypted key of NIP-49 does. */
export function isNcryptsec(text: string): boolean {
  return /^(?:nostr:)?ncryptsec1[^=]*$/i.test(text);
}

/** Reads NIP-49's 91 bytes: a version, log2 of scrypt's N, a salt, a nonce, one byte of associated data, and the key. */
export function readNcryptsec(text: string): SealedKey {
  const words = bech32.decodeUnsafe(text.toLowerCase().replace(/^nostr:|\s/g, ''), 200)?.words;
  const bytes = words && bech32.fromWordsUnsafe(words);
  if (!bytes) refuseEncoding('key is an ncryptsec with a bad checksum. Check for a typo, or copy it again.');
  if (bytes[0] !== 2 || bytes.length !== 91) refuseFormat("key is an encrypted ncryptsec, but not NIP-49's version 2.");
  return {
    kind: 'ncryptsec',
    kdf: checkCost({ name: 'scrypt', salt: bytes.subarray(2, 18), N: 2 ** (bytes[1] ?? 0), r: 8, p: 1 }),
    keyLength: 32,
    iv: bytes.subarray(18, 42),
    associatedData: bytes.subarray(42, 43),
    ciphertext: bytes.subarray(43),
  };
}

/** NIP-19 for a scalar or an x coordinate. */
export function writeNostrKey(prefix: 'nsec' | 'npub', bytes: Uint8Array, keep: Keep): string {
  return bech32.encode(prefix, keep(bech32.toWords(bytes)));
}
