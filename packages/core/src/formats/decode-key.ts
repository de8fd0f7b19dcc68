import type { Secp256k1 } from '../api/secp256k1.js';
import { attempt, refuse } from '../base/refusal.js';
import type { Result } from '../base/result.js';
import { checkSecp } from '../input/handle.js';
import type { PubKey } from '../values/public-keys.js';
import type { PrivKey } from '../values/secrets.js';
import { readKey } from './detect.js';
import { evenPoint, uncompressedPoint } from './material.js';
import { withScratch } from './scratch.js';

/** Text, a file's bytes, or a JWK object. */
export type KeyInput = string | Uint8Array | { readonly kty?: string | undefined };

/**
 * Reads a private key in any format of `PRIV_KEY_FORMATS`, which it detects. A public half stored with the key must
 * match it. A bare 32 bytes are taken as the scalar, since nothing tells them from an x-only public key.
 */
export function decodePrivKey(secp: Secp256k1, input: KeyInput): Result<PrivKey> {
  return attempt(() =>
    withScratch((scratch) => {
      checkSecp(secp);
      const key = readKey(input, 'private', scratch);
      if (key.kind === 'private') return checkedPrivKey(secp, key.scalar, key.points);
      if (key.kind === 'bare' && key.bytes.length === 32) return checkedPrivKey(secp, key.bytes, []);
      // An on-curve test would tell more, but these bytes may hold a secret.
      if (key.kind === 'public' || isSec1Point(key.bytes)) {
        refuse(
          'invalid-private-key',
          'key is a public key, but a private key is needed. Give the private one of the pair.',
        );
      }
      return refuseLength(key.bytes, 'A private key is 32 bytes (64 hex digits), or 97 as x963.');
    }),
  );
}

/**
 * Reads a public key in any format of `PUB_KEY_FORMATS`, which it detects. An x-only key or an npub gives the point with
 * an even y. A private key is refused, unless it is a bare 32 bytes, which nothing tells from an x-only key.
 */
export function decodePubKey(secp: Secp256k1, input: KeyInput): Result<PubKey> {
  return attempt(() =>
    withScratch((scratch) => {
      checkSecp(secp);
      const key = readKey(input, 'public', scratch);
      if (key.kind === 'private') {
        refuse('invalid-public-key', `key is a private key, but a public key is needed. ${DERIVE_IT}`);
      }
      if (key.kind === 'public') return checkedPubKey(secp, key.point);
      const { bytes } = key;
      if (bytes.length === 32) {
        return checkedPubKey(secp, scratch.keep(evenPoint(bytes)), `If it is a private key: ${DERIVE_IT}`);
      }
      if (bytes.length === 64) return checkedPubKey(secp, scratch.keep(uncompressedPoint(bytes)));
      if (bytes.length === 33 || bytes.length === 65) return checkedPubKey(secp, bytes);
      return refuseLength(bytes, 'A public key is 33 or 65 bytes, 64 as x and y, or 32 as x alone.');
    }),
  );
}

const DERIVE_IT = 'Derive its public key with ecPubKeyCreate or `secp-kit pubkey`.';

function isSec1Point(bytes: Uint8Array): boolean {
  return bytes.length === 33 ? bytes[0] === 2 || bytes[0] === 3 : bytes.length === 65 && bytes[0] === 4;
}

function refuseLength(bytes: Uint8Array, expected: string): never {
  const hint = bytes.length === 64 ? 'This may be a public key, or two keys.' : 'Check that it was copied whole.';
  return refuse('invalid-length', `key is ${bytes.length} bytes (${2 * bytes.length} hex digits). ${expected} ${hint}`);
}

function checkedPubKey(secp: Secp256k1, point: Uint8Array, hint = 'It is damaged, or for another curve.'): PubKey {
  if (point.length !== 33 && point.length !== 65) {
    refuse('invalid-public-key', `key holds a point of ${point.length} bytes, not 33 or 65. ${hint}`);
  }
  const parsed = secp.ecPubKeyParse(point);
  if (!parsed.ok && parsed.error.code === 'invalid-public-key')
    refuse(parsed.error.code, `${parsed.error.message} ${hint}`);
  return parsed.unwrap();
}

function checkedPrivKey(secp: Secp256k1, scalar: Uint8Array, points: readonly Uint8Array[]): PrivKey {
  const privKey = secp.ecPrivKeyParse(scalar).unwrap();
  const matches = (point: Uint8Array): boolean => {
    const stored = secp.ecPubKeyParse(point);
    return stored.ok && stored.value.equals(secp.ecPubKeyCreate(privKey));
  };
  try {
    if (points.every(matches)) return privKey;
    refuse(
      'invalid-private-key',
      'key holds a public half that does not match its private half. It is damaged, or for another curve: export it again.',
    );
  } catch (refusal) {
    privKey.destroy();
    throw refusal;
  }
}
