import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { provider } from '@secp-kit/backend-wasm';
import { ecdsaSignWithNonce, rfc6979Nonce } from '@secp-kit/core/hazmat';
import { describe, expect, test } from 'vitest';
import { bytes32, fromHex, toInt, utf8 } from '../../../conformance/src/reference/bytes.js';
import { invert, mod, N, publicPoint } from '../../../conformance/src/reference/curve.js';
import * as reference from '../../../conformance/src/reference/ecdsa.js';
import { sha256 } from '../../../conformance/src/reference/sha256.js';
import { cacheDirectory, namedDirectory } from '../../../conformance/src/vectors/directory.js';
import { refusal, SCALARS } from './inputs.js';

const secp = provider.get();
const keyOf = (secret: bigint) => secp.ecPrivKeyParse(secret).unwrap();
const digest = sha256(utf8('digest'));
const DIGESTS = [digest, ...[0n, N - 1n, N, 2n ** 256n - 1n].map(bytes32)];

/** The published nonces, from the first place that has them. */
function findVectors() {
  const beside = fileURLToPath(new URL('../../../../../shared/vectors', import.meta.url));
  return [namedDirectory(undefined), beside, cacheDirectory(process)]
    .flatMap((directory) => (directory === undefined ? [] : [join(directory, 'noble', 'rfc6979.json')]))
    .find((path) => existsSync(path));
}

describe('rfc6979Nonce', () => {
  test('gives the k0 of all ten published vectors', ({ skip }) => {
    const path = findVectors();
    if (path === undefined) {
      const note = 'NOT RUN: the k0 vectors are absent. Set SECP_KIT_VECTORS, or run conformance with --download.';
      process.stderr.write(`${note}\n`); // The default reporter only counts a skipped test.
      return skip(note);
    }
    const vectors = JSON.parse(readFileSync(path, 'utf8')) as { message: string; d: string; k0: string }[];
    expect(vectors).toHaveLength(10);
    for (const { message, d, k0 } of vectors) {
      expect(rfc6979Nonce(sha256(utf8(message)), keyOf(toInt(fromHex(d)))).unwrap()).toBe(toInt(fromHex(k0)));
    }
  });

  test.each([undefined, bytes32(0n), digest])("is the reference's nonce and the engine's (entropy %#)", (extra) => {
    const options = { extraEntropy: extra };
    for (const secret of SCALARS) {
      for (const signed of DIGESTS) {
        const nonce = rfc6979Nonce(signed, keyOf(secret), options).unwrap();
        expect(nonce).toBe(reference.nonce(secret, signed, extra));
        const expected = secp.ecdsaSignRecoverable(signed, keyOf(secret), options).unwrap();
        expect(ecdsaSignWithNonce(signed, keyOf(secret), nonce).unwrap().toHex()).toBe(expected.toHex());
      }
    }
  });

  test('names a bad argument', () => {
    expect(refusal(rfc6979Nonce(digest.slice(1), keyOf(1n)))).toMatch(/^invalid-length: digest must be 32 bytes/);
    expect(refusal(rfc6979Nonce(digest, digest as never))).toMatch(/^invalid-argument: privKey must be a PrivKey/);
    const options = { extraEntropy: new Uint8Array(1) };
    expect(refusal(rfc6979Nonce(digest, keyOf(1n), options))).toMatch(/^invalid-length: extraEntropy/);
  });
});

describe('ecdsaSignWithNonce', () => {
  const secret = SCALARS.at(-1)!;
  const privKey = keyOf(secret);
  const pubKey = secp.ecPubKeyCreate(privKey);

  test('signs as the reference does', () => {
    for (const nonce of SCALARS) {
      const { r, s, recoveryId } = ecdsaSignWithNonce(digest, privKey, bytes32(nonce)).unwrap();
      expect({ r, s, recoveryId }).toEqual(reference.signWithNonce(secret, digest, nonce));
    }
  });

  test('keeps a high s with lowS: false, under the id that recovers the key', () => {
    const kinds = SCALARS.map((nonce) => {
      const signed = ecdsaSignWithNonce(digest, privKey, nonce, { lowS: false }).unwrap();
      expect(signed.s).toBe(mod(invert(nonce, N) * (toInt(digest) + signed.r * secret), N));
      expect(secp.ecdsaRecover(signed, digest).unwrap().equals(pubKey)).toBe(true);
      return secp.ecdsaVerify(signed.signature, digest, pubKey).ok;
    });
    expect(new Set(kinds)).toEqual(new Set([true, false]));
  });

  test('refuses a nonce that is out of range, or makes s zero', () => {
    for (const nonce of [0n, N, -1n, 2n ** 256n]) {
      expect(refusal(ecdsaSignWithNonce(digest, privKey, nonce))).toMatch(/^invalid-argument: nonce is out of range/);
    }
    const cancelling = bytes32(mod(-publicPoint(7n).x * secret, N));
    expect(refusal(ecdsaSignWithNonce(cancelling, privKey, 7n))).toMatch(/^invalid-argument: nonce gives an r or an s/);
  });

  test('refuses a wrong option', () => {
    for (const options of [{ lowS: 0 }, { lowS: null }, { lows: false }]) {
      expect(refusal(ecdsaSignWithNonce(digest, privKey, 1n, options as never))).toMatch(/^invalid-argument.*lowS/);
    }
  });
});

test('leaves its inputs as they were, and refuses a destroyed key', () => {
  const [privKey, bytes] = [keyOf(9n), digest.slice()];
  expect(rfc6979Nonce(bytes, privKey, { extraEntropy: bytes }).ok).toBe(true);
  expect(ecdsaSignWithNonce(bytes, privKey, bytes).ok).toBe(true);
  expect([bytes, privKey.exportBytes()]).toEqual([digest, bytes32(9n)]);
  privKey.destroy();
  expect(refusal(rfc6979Nonce(digest, privKey))).toMatch(/^destroyed/);
  expect(refusal(ecdsaSignWithNonce(digest, privKey, 1n))).toMatch(/^destroyed/);
});
