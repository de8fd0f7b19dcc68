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

  it.each([1n, 110n, 111n, 137n, 11_155_111n, 2n ** 53n])('reads a v that holds the chain id %i', (chain) => {
    for (const id of [0, 1]) {
      const v = 35n + 2n * chain + BigInt(id);
      const digits = hex(word(v)).replace(/^(00)+/, '');
      expect(
        decodeSignature(secp, compact + digits, 'rsv')
          .unwrap()
          .toHex(),
      ).toBe(compact + byte(id));
      for (const given of [v, `0x${v.toString(16)}`, v.toString(), bytesOf(digits)]) {
        expect(decodeSignature(secp, { r: signed.r, s: signed.s, v: given }, 'parts').unwrap().recoveryId).toBe(id);
      }
    }
  });

  it('does not take DER, a line break or padding for a long v', () => {
    for (const input of [der, `${hex(der)}01`])
      expectRefusal(decodeSignature(secp, input, 'rsv'), 'invalid-length', /may be der/);
    expectRefusal(decodeSignature(secp, bytesOf(`${compact}1b0a`), 'rsv'), 'invalid-length', /line break/);
    expectRefusal(decodeSignature(secp, `${compact}001b`, 'rsv'), 'invalid-length', /got 66/);
  });

  it('reads an id of 0 to 3 that comes first, and tells it from a header', () => {
    for (const id of [0, 1, 2, 3]) {
      expect(
        decodeSignature(secp, byte(id) + compact, 'recovered')
          .unwrap()
          .toHex(),
      ).toBe(compact + byte(id));
    }
    expectRefusal(decodeSignature(secp, `1f${compact}`, 'recovered'), 'invalid-signature', /may be vrs/);
    expectRefusal(decodeSignature(secp, `01${compact}`, 'vrs'), 'invalid-signature', /may be recovered/);
  });

  it('never sends an EIP-2098 signature to compact alone, which would read a wrong s', () => {
    const odd = secp.ecdsaRecoverableSignatureParseCompact(bytesOf(compact), 1).unwrap();
    const short = encodeSignature(secp, odd, 'eip2098');
    expectRefusal(decodeSignature(secp, short, 'rsv'), 'invalid-length', /^(?!.*compact).*eip2098/);
    expectRefusal(decodeSignature(secp, short, 'der'), 'invalid-encoding', /eip2098 if it is from Ethereum/);
    const high = secp.ecdsaRecoverableSignatureParseCompact(Buffer.concat([word(1n), word(N - 1n)]), 0).unwrap();
    expect(() => encodeSignature(secp, high, 'eip2098')).toThrow(/high S/);
  });

  it('names what follows intact DER', () => {
    for (const sighash of ['01', '83', '41'])
      expectRefusal(decodeSignature(secp, hex(der) + sighash, 'der'), 'invalid-encoding', /sighash/);
    expectRefusal(decodeSignature(secp, bytesOf(`${hex(der)}0a`), 'der'), 'invalid-encoding', /line break/);
    expectRefusal(decodeSignature(secp, `${compact}01`, 'schnorr'), 'invalid-length', /sighash/);
  });

  it("reads the signature in the AWS CLI's answer", () => {
    const answer = JSON.stringify({ KeyId: 'alias/signer', Signature: Buffer.from(der).toString('base64') }, null, 4);
    expect(decodeSignature(secp, answer, 'der').unwrap().toHex()).toBe(compact);
    expectRefusal(decodeSignature(secp, answer.slice(0, -1), 'der'), 'invalid-encoding', /not valid JSON/);
  });

  it('reads r and s apart, as a signature that verifies', () => {
    for (const spell of [
      (n: bigint) => n,
      (n: bigint) => `0x${n.toString(16)}`,
      (n: bigint) => bytesOf(`00${hex(word(n))}`),
    ]) {
      const signature = decodeSignature(secp, { r: spell(signed.r), s: spell(signed.s) }, 'parts').unwrap();
      expect(secp.ecdsaVerify(signature, digest, keys.pubKey).ok).toBe(true);
    }
    expect(decodeSignature(secp, '{"r":"1","s":"A","v":null}', 'parts').unwrap().toHex()).toBe(
      hex(word(1n)) + hex(word(10n)),
    );
    expect(encodeSignature(secp, signed.signature, 'parts')).toEqual({ r: compact.slice(0, 64), s: compact.slice(64) });
  });

  it('reads parts with v or yParity as a signature that recovers', () => {
    const { r, s, recoveryId } = signed;
    for (const parts of [
      { r, s, v: 27 + recoveryId },
      { r, s, yParity: recoveryId },
      { r, s, v: 37 + recoveryId, yParity: `0x${recoveryId}` },
    ]) {
      const signature = decodeSignature(secp, parts, 'parts').unwrap();
      expect(secp.ecdsaRecover(signature, digest).unwrap().equals(keys.pubKey)).toBe(true);
    }
  });

  it.each([
    [{ r: '1' }, 'invalid-argument', /s of signature must be hex, a bigint or bytes, got undefined/],
    [{ r: 1, s: 1 }, 'invalid-argument', /got a number/],
    [{ r: '1', s: N.toString() }, 'invalid-encoding', /1 to 64 hex digits/],
    [{ r: '', s: '1' }, 'invalid-encoding', /1 to 64 hex digits/],
    [{ r: -1n, s: 1n }, 'invalid-signature', /out of range/],
    [{ r: 2n ** 256n + 1n, s: 1n }, 'invalid-signature', /out of range/],
    [{ r: 1n, s: N }, 'invalid-signature', /out of range/],
    [{ r: 1n, s: 1n, v: 29 }, 'invalid-signature', /27 or 28/],
    [{ r: 1n, s: 1n, v: 2 ** 53 + 2 }, 'invalid-signature', /27 or 28/],
    [{ r: 1n, s: 1n, yParity: 27 }, 'invalid-signature', /0 or 1/],
    [{ r: 1n, s: 1n, v: 27, yParity: 1 }, 'invalid-signature', /disagree/],
  ] as const)('refuses faulty parts, case %#', (parts, code, cause) => {
    expectRefusal(decodeSignature(secp, parts as never, 'parts'), code, cause);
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
