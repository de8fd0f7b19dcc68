/** A multikey is `z`, then base58 of a multicodec prefix and the key. `did:key:` before it makes it a DID. */
import { base58 } from '@scure/base';
import { concat } from '../base/bytes.js';
import { fromHex } from '../base/hex.js';
import type { Keep } from '../base/wiping.js';
import { refuseCurve } from './curves.js';
import { base58Bytes, startsWith } from './encodings.js';
import { isSec1Point, type KeyMaterial, loneScalar } from './material.js';
import { refuseEncoding, refuseFormat } from './refusals.js';

const DID = 'did:key:';
const PUBLIC = 'e701';
const PRIVATE = '8126';

const OTHER_CODECS = [
  ['ed01', 'Ed25519'],
  ['8026', 'Ed25519'],
  ['ec01', 'X25519'],
  ['8024', 'P-256'],
  ['8626', 'P-256'],
  ['8124', 'P-384'],
  ['8224', 'P-521'],
] as const;

/** Reads a did:key or a multikey, or gives `undefined` for other text. A DID's fragment repeats the key. */
export function readMultikey(text: string, keep: Keep): KeyMaterial | undefined {
  const isDid = text.startsWith('did:');
  if (isDid && !text.startsWith(DID)) {
    refuseFormat('key is a DID of a method other than did:key. Resolve it, and give a key from its document.');
  }
  const multikey = isDid ? text.slice(DID.length).replace(/#.*/, '') : text;
  // Any shorter text is base58 or base64 of a bare key, which may start with z.
  const decoded = multikey.startsWith('z') && multikey.length >= 45 ? base58Bytes(multikey.slice(1)) : undefined;
  const bytes = keep(decoded ?? new Uint8Array());
  const has = (codec: string): boolean => startsWith(bytes, fromHex(codec));
  if (has(PUBLIC) && (bytes.length === 35 || bytes.length === 67)) return { kind: 'public', point: bytes.subarray(2) };
  if (has(PRIVATE) && bytes.length === 34) return loneScalar(bytes.subarray(2));
  // Older DID documents leave out the prefix, and name the curve in a member beside the key.
  if (!isDid && isSec1Point(bytes)) return { kind: 'bare', bytes };
  const other = multikey.length >= 47 ? OTHER_CODECS.find(([codec]) => has(codec)) : undefined;
  if (other) refuseCurve(other[1]);
  if (!isDid && !/^zQ3s\w{40,50}$/.test(text)) return undefined;
  return refuseEncoding('key is a did:key or a multikey that is damaged, or not for secp256k1. Copy it again, whole.');
}

/** Writes a compressed point. */
export function writeMultikey(point: Uint8Array, format: 'did-key' | 'multikey'): string {
  return `${format === 'did-key' ? DID : ''}z${base58.encode(concat(fromHex(PUBLIC), point))}`;
}
