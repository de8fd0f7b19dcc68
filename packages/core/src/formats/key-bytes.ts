/** Keys as bytes: DER, the short headers that other systems put before a key, or the key alone. */
import type { Keep } from '../base/wiping.js';
import { refuseCurve, refuseParameters } from './curves.js';
import { fromHex } from '../base/hex.js';
import { startsWith } from './encodings.js';
import { isDer, readKeyDer } from './key-der.js';
import { isSec1Point, type KeyKind, type KeyMaterial, loneScalar } from './material.js';
import { refuseFormat, refuseGuess } from './refusals.js';

/** Each header and the length of the key after it. No total is the length of a bare key, so none can be taken for one. */
const HEADERS = [
  ['08021220', 32], // libp2p's protobuf
  ['08021221', 33],
  ['08021241', 65],
  ['0421', 33], // PKCS #11's OCTET STRING
  ['0441', 65],
  ['032200', 33], // SPKI's BIT STRING
  ['034200', 65],
  ['0a21', 33], // Cosmos's protobuf
  ['eb5ae98721', 33], // Tendermint's Amino
  ['e1b0f79b20', 32],
  ['e701', 33], // multicodec
] as const;

/** Detects the layout of `bytes`. */
export function readKeyBytes(bytes: Uint8Array, keep: Keep): KeyMaterial {
  if (isDer(bytes)) return readKeyDer(bytes, keep);
  if (isX963(bytes)) return readX963(bytes);
  if (bytes.length === 32 || bytes.length === 64) return { kind: 'bare', bytes };
  const has = (header: string): boolean => startsWith(bytes, fromHex(header));
  for (const [header, length] of HEADERS) {
    const key = bytes.subarray(header.length / 2);
    if (key.length !== length || !has(header)) continue;
    if (length === 32) return loneScalar(key);
    if (isSec1Point(key)) return { kind: 'public', point: key };
  }
  if (has('08011220') || has('08011240')) refuseCurve('Ed25519');
  if (has('06052b8104') || has('06082a8648ce3d03')) refuseParameters();
  if (isOpenPgp(bytes)) refuseFormat('key is in the OpenPGP format. Give a secp256k1 key as PKCS #8, SEC1 or SPKI.');
  if (has('feedfeed')) refuseFormat('key is a Java keystore. Export it with keytool as PKCS #12, and then as PEM.');
  return { kind: 'bare', bytes };
}

/** The first packet of an export is a public or secret key, whose version follows a length of one or two bytes. */
function isOpenPgp(bytes: Uint8Array): boolean {
  const isVersion = (byte = 0): boolean => byte >= 4 && byte <= 6;
  const isKeyPacket = [0x94, 0x95, 0x98, 0x99, 0xc5, 0xc6].includes(bytes[0] ?? 0);
  return bytes.length > 50 && isKeyPacket && (isVersion(bytes[2]) || isVersion(bytes[3]));
}

/** Whether `bytes` are laid out as 04‖x‖y‖d. */
export function isX963(bytes: Uint8Array): boolean {
  return bytes.length === 97 && bytes[0] === 0x04;
}

/** Reads 04‖x‖y‖d. */
export function readX963(bytes: Uint8Array): KeyMaterial {
  return { kind: 'private', scalar: bytes.subarray(65), points: [bytes.subarray(0, 65)] };
}

/** The scalar in 33 bytes that XRPL marks with 00 before it, or Stacks with 01 after it. */
export function markedScalar(bytes: Uint8Array, format: 'xrpl' | 'stacks'): Uint8Array | undefined {
  if (bytes.length !== 33) return undefined;
  if (format === 'xrpl') return bytes[0] === 0x00 ? bytes.subarray(1) : undefined;
  return bytes[32] === 0x01 ? bytes.subarray(0, 32) : undefined;
}

/**
 * Detects XRPL's and Stacks' private keys. One byte is a weak mark, so it counts only in hex, as both write them: in a
 * file it could be a raw key and a line break, and in base64 it could be base58.
 */
export function readMarkedHex(bytes: Uint8Array, wanted: KeyKind): KeyMaterial | undefined {
  if (bytes.length !== 33 || isDer(bytes)) return undefined;
  const [xrpl, stacks] = [markedScalar(bytes, 'xrpl'), markedScalar(bytes, 'stacks')];
  const isEd25519 = bytes[0] === 0xed;
  if (wanted === 'public' && isSec1Point(bytes)) return undefined;
  if (wanted === 'private' && stacks) {
    const problem = (other: string): string =>
      `key has two readings: a Stacks private key, which ends in 01, and ${other}.`;
    if (xrpl) refuseGuess(problem('an XRPL private key, which starts with 00'), ['stacks', 'xrpl']);
    if (isEd25519) refuseGuess(problem("one of XRPL's Ed25519 keys, which start with ED"), ['stacks']);
    if (isSec1Point(bytes)) {
      refuseGuess(
        'key is a public key, but a private key is needed, unless it is a Stacks private key, which ends in 01.',
        ['stacks'],
        'invalid-private-key',
      );
    }
  }
  const scalar = xrpl ?? stacks;
  return scalar && loneScalar(scalar);
}
