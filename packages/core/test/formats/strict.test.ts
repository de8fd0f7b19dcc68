import { decodeSignature, encodeSignature, SIGNATURE_FORMATS } from '@secp-kit/core/formats';
import { expect, it } from 'vitest';
import { expectRefusal, hex, key, secp, sha256 } from './support.js';

const STRICT = { strict: true };
const privKey = secp.ecPrivKeyParse(key.scalar).unwrap();
const ecdsa = secp.ecdsaSignRecoverable(sha256('strict'), privKey).unwrap();
const schnorr = secp.schnorrSigParse(ecdsa.signature.toBytes()).unwrap();

it.each(SIGNATURE_FORMATS)('reads %s as it is written, and in no other spelling', (format) => {
  const written = encodeSignature(secp, format.startsWith('schnorr') ? schnorr : ecdsa, format);
  const expected = decodeSignature(secp, written, format).unwrap().toHex();
  for (const input of [written, Buffer.from(written)]) {
    expect(decodeSignature(secp, input, format, STRICT).unwrap().toHex()).toBe(expected);
  }
  const text = typeof written === 'string' ? written : hex(written);
  const others = [
    ...[`${text}\n`, ` ${text}`, `${text}\n# more`, `${text}#`, `"${text}"`, `SIG=${text}`, `\ufeff${text}`],
    ...[
      `${text}=`,
      `${text}==`,
      `0x${text}`,
      JSON.stringify({ signature: text }),
      `${text.slice(0, 40)}\n${text.slice(40)}`,
    ],
    ...[text, text.replace(/=+$/, ''), text.replaceAll('-', '+').replaceAll('_', '/'), Buffer.from(`${text}\n`)],
    ...[{ signature: written }, ...(format.endsWith('-hex') ? [text.toUpperCase()] : [])],
  ];
  expect(others.filter((other) => other !== written && decodeSignature(secp, other, format, STRICT).ok)).toEqual([]);
});

it('refuses the spare bits of base64, and a length, v or header that the encoder does not write', () => {
  const text = encodeSignature(secp, ecdsa, 'compact-base64url');
  const spareBit = text.slice(0, -1) + String.fromCharCode(text.charCodeAt(85) + 1);
  expectRefusal(decodeSignature(secp, spareBit, 'compact-base64url', STRICT), 'invalid-encoding', /without padding/);
  const rs = ecdsa.signature.toHex();
  for (const [input, format] of [
    [`${rs}01`, 'rsv-hex'],
    [`${rs}0136`, 'rsv-hex'],
    [`1b${rs}`, 'vrs-hex'],
    [`00${rs.slice(0, 64)}00${rs.slice(64)}`, 'padded-hex'],
  ] as const) {
    expect(decodeSignature(secp, input, format).ok).toBe(true);
    expectRefusal(decodeSignature(secp, input, format, STRICT), 'invalid-encoding', /length, v or header/);
  }
});

it('reads parts only as they are written', () => {
  const parts = encodeSignature(secp, ecdsa, 'parts');
  expect(decodeSignature(secp, parts, 'parts', STRICT).unwrap().toHex()).toBe(ecdsa.toHex());
  for (const other of [{ r: `0x${parts.r}` }, { s: BigInt(`0x${parts.s}`) }, { v: 27 + ecdsa.recoveryId }]) {
    expectRefusal(decodeSignature(secp, { ...parts, ...other }, 'parts', STRICT), 'invalid-encoding', /not exactly/);
  }
  expectRefusal(decodeSignature(secp, JSON.stringify(parts), 'parts', STRICT), 'invalid-argument', /an object/);
});

it('refuses a misspelt option, which would pass for the default', () => {
  const text = ecdsa.signature.toHex();
  expectRefusal(decodeSignature(secp, text, 'compact', { strikt: true } as never), 'invalid-argument', /unknown/);
  expectRefusal(decodeSignature(secp, text, 'compact', { strict: 1 } as never), 'invalid-argument', /a boolean/);
  expectRefusal(decodeSignature(secp, text, 'compact', STRICT), 'invalid-argument', /as in compact-hex/);
});
