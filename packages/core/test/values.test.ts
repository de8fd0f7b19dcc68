import { isDeepStrictEqual } from 'node:util';
import { provider } from '@secp-kit/backend-wasm';
import { expect, test } from 'vitest';

const secp = provider.get();
const digest = new Uint8Array(32);

function valuesOf(secret: bigint) {
  const keys = secp.ecKeyPairCreate(secp.ecPrivKeyParse(secret).unwrap());
  const recoverable = secp.ecdsaSignRecoverable(digest, keys.privKey).unwrap();
  const schnorr = secp.schnorrSigSign32(digest, keys, { auxRand: digest }).unwrap();
  return [keys, keys.pubKey, keys.xOnlyPubKey, recoverable, recoverable.signature, schnorr];
}

test("a test library's deep equality tells public values apart", () => {
  const [values, same, others] = [valuesOf(1n), valuesOf(1n), valuesOf(2n)];
  expect(values).toEqual(same);
  expect(isDeepStrictEqual(values, same)).toBe(true);
  values.forEach((value, i) => {
    expect(value).not.toEqual(others[i]);
    expect(isDeepStrictEqual(value, others[i])).toBe(false);
  });
});

test('no two Schnorr signatures of one message share their auxiliary bytes', () => {
  const keys = secp.ecKeyPairCreate();
  const signatures = Array.from({ length: 100 }, () => secp.schnorrSigSign32(digest, keys).unwrap().toHex());
  const withZeros = secp.schnorrSigSign32(digest, keys, { auxRand: digest }).unwrap().toHex();
  expect(new Set([...signatures, withZeros]).size).toBe(101);
});
