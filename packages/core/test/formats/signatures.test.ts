import { decodeSignature, encodeSignature } from '@secp-kit/core/formats';
import { describe, expect, it } from 'vitest';
import { bytesOf, expectRefusal, handles, hex, key, N, sha256, word } from './support.js';

describe.each(handles)('on $id', ({ secp }) => {
  const keys = secp.ecKeyPairCreate(secp.ecPrivKeyParse(key.scalar).unwrap());
  const digest = sha256('message');
  const signed = secp.ecdsaSignRecoverable(digest, keys.privKey).unwrap();
  const compact = signed.signature.toHex();
  const der = encodeSignature(secp, signed, 'der');
  const byte = (value: number) => hex(Buffer.of(value));

  it('reads a v of 0, 1, 27, 28, or 35 and up, as its recovery id, and no other', () => {
    const ids = new Map([
      [0, 0],
      [1, 1],
      [27, 0],
      [28, 1],
    ]);
    for (let v = 0; v < 256; v++) {
      const result = decodeSignature(secp, `0x${compact}${byte(v)}`, 'rsv');
      if (ids.has(v)) expect(result.unwrap().recoveryId).toBe(ids.get(v));
      else if (v >= 35) expect(result.unwrap().recoveryId).toBe((v - 35) % 2);
      else expectRefusal(result, 'invalid-signature', /0, 1, 27 or 28/);
    }
  });

  it('reads a header of 27 to 42 as its recovery id, and no other', () => {
    for (let header = 0; header < 256; header++) {
      const result = decodeSignature(secp, bytesOf(byte(header) + compact), 'vrs');
      const id = [0, 1, 2, 3, 0, 1, 2, 3, 0, 1, 2, 3, 0, 1, 2, 3][header - 27];
      if (id === undefined) expectRefusal(result, 'invalid-signature', /27 to 34/);
      else expect(result.unwrap().recoveryId).toBe(id);
    }
  });

  it('recovers the key from the high-S signature of an old transaction, and writes it back unchanged', () => {
    const old = hex(word(signed.r)) + hex(word(N - signed.s)) + byte(28 - signed.recoveryId);
    const signature = decodeSignature(secp, old, 'rsv').unwrap();
    expect(signature.signature.hasLowS).toBe(false);
    expect(secp.ecdsaRecover(signature, digest).unwrap().toHex()).toBe(hex(key.compressed));
    expect(encodeSignature(secp, signature, 'rsv-hex')).toBe(old);
  });

  it('keeps r and s 32 bytes wide when DER drops their leading zeros', () => {
    const signature = decodeSignature(secp, '300702010102020080', 'der').unwrap();
    expect(encodeSignature(secp, signature, 'compact-hex')).toBe(hex(word(1n)) + hex(word(0x80n)));
  });

  it.each([1, 20, 31, 32, 33, 48, 66])('reads padded halves of %i bytes', (width) => {
    const half = (value: string) => value.padStart(2 * width, '0');
    const { r, s } = decodeSignature(secp, bytesOf(half('05') + half('81')), 'padded').unwrap();
    expect([r, s]).toEqual([5n, 0x81n]);
  });

  it('reads text that could be either encoding as the format says', () => {
    expect(decodeSignature(secp, 'AAAB', 'padded-hex').unwrap().r).toBe(0xaan);
    expect(decodeSignature(secp, 'AAABAAAB', 'padded-base64').unwrap().r).toBe(1n);
  });

  it('never guesses a layout, but says which one may be meant', () => {
    expectRefusal(decodeSignature(secp, der, 'compact'), 'invalid-length', /may be der/);
    expectRefusal(decodeSignature(secp, compact, 'rsv'), 'invalid-length', /may be compact/);
    expectRefusal(decodeSignature(secp, `${compact}1b`, 'schnorr'), 'invalid-length', /may be rsv/);
    expectRefusal(decodeSignature(secp, `${compact}1b`, 'padded'), 'invalid-length', /even length/);
    expectRefusal(decodeSignature(secp, '01'.repeat(66), 'padded'), 'invalid-signature', /wider than 32/);
    expectRefusal(decodeSignature(secp, compact, undefined as never), 'invalid-argument', /format must be one of der,/);
    expect(() => decodeSignature(secp, compact, 'der').unwrap()).toThrow(/compact/);
  });

  it('refuses a key, a range fault and a long file', () => {
    expectRefusal(decodeSignature(secp, key.sec1Pem, 'der'), 'unsupported-format', /PEM/);
    expectRefusal(decodeSignature(secp, hex(word(N)) + hex(word(1n)), 'compact'), 'invalid-signature', /range/);
    expectRefusal(decodeSignature(secp, new Uint8Array(65_538), 'padded'), 'limit-exceeded', /64 KiB/);
  });

  it('does not write one kind of signature as another', () => {
    const schnorr = secp.schnorrSigSign32(digest, keys).unwrap();
    const rare = secp.ecdsaRecoverableSignatureParseCompact(bytesOf(compact), 2).unwrap();
    expect(() => encodeSignature(secp, signed.signature as never, 'rsv')).toThrow(/ecdsaFindRecoveryId/);
    expect(() => encodeSignature(secp, signed as never, 'schnorr')).toThrow(/must be a SchnorrSignature/);
    expect(() => encodeSignature(secp, schnorr as never, 'der')).toThrow(/got a SchnorrSignature/);
    expect(() => encodeSignature(secp, rare, 'rsv')).toThrow(/only 0 and 1/);
  });
});
