// Users store these encodings, so every later release must write and read the same ones. Never update an answer here.
import { decodePrivKey, decodePubKey, decodeSignature, type PrivKeyFormat } from '@secp-kit/core/formats';
import {
  encodePrivKey,
  encodePubKey,
  encodeSignature,
  type KeyInput,
  type SignatureParts,
} from '@secp-kit/core/formats';
import { PRIV_KEY_FORMATS, PUB_KEY_FORMATS, ALL_SIGNATURE_FORMATS, SIGNATURE_FORMATS } from '@secp-kit/core/formats';
import { describe, expect, it } from 'vitest';
import { bytesOf, handles, hex, pem } from './support.js';

// The private key 1, whose public key is the generator.
const D = '00'.repeat(31) + '01';
const X = '79be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798';
const Y = '483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8';
const SEC1 = bytesOf(`30740201010420${D}a00706052b8104000aa14403420004${X}${Y}`);
const PKCS8 = bytesOf(`308184020100301006072a8648ce3d020106052b8104000a046d306b0201010420${D}a14403420004${X}${Y}`);
const SPKI = bytesOf(`3056301006072a8648ce3d020106052b8104000a03420004${X}${Y}`);
const MULTIKEY = 'zQ3shVc2UkAfJCdc1TR8E66J85h48P43r93q8jGPkPpjF9Ef9';
const JWK = {
  kty: 'EC',
  crv: 'secp256k1',
  x: 'eb5mfvncu6xVoGKVzocLBwKb_NstzijZWfKBWxb4F5g',
  y: 'SDradyajxGVdpPv8DhEIqP0XtEimhVQZnEfQj_sQ1Lg',
};

type Answer = Uint8Array | string | object;
const comparable = (value: Answer) => (value instanceof Uint8Array ? { bytes: hex(value) } : value);

const inEachEncoding = (layouts: Record<string, string>): Record<string, Uint8Array | string> =>
  Object.fromEntries(
    Object.entries(layouts).flatMap(([name, digits]): [string, Uint8Array | string][] => [
      [name, bytesOf(digits)],
      [`${name}-hex`, digits],
      [`${name}-base64`, bytesOf(digits).toString('base64')],
    ]),
  );

const PRIVATE: Record<PrivKeyFormat, KeyInput> = {
  raw: bytesOf(D),
  hex: D,
  base64: `${'A'.repeat(42)}E=`,
  x963: bytesOf(`04${X}${Y}${D}`),
  'sec1-der': SEC1,
  'sec1-pem': pem('EC PRIVATE KEY', SEC1),
  'pkcs8-der': PKCS8,
  'pkcs8-pem': pem('PRIVATE KEY', PKCS8),
  jwk: { ...JWK, d: `${'A'.repeat(42)}E` },
  wif: 'KwDiBf89QgGbjEhKnhXJuH7LrciVrZi3qYjgd9M7rFU73sVHnoWn',
  nsec: 'nsec1qqqqqqqqqqqqqqqqqqqqqqqqqqqqqqqqqqqqqqqqqqqqqqqqqqqsmhltgl',
};

const PUBLIC: Record<string, KeyInput> = {
  ...inEachEncoding({ compressed: `02${X}`, uncompressed: `04${X}${Y}`, raw: X + Y, 'x-only': X }),
  'spki-der': SPKI,
  'spki-pem': pem('PUBLIC KEY', SPKI),
  jwk: JWK,
  npub: 'npub10xlxvlhemja6c4dqv22uapctqupfhlxm9h8z3k2e72q4k9hcz7vqpkge6d',
  'did-key': `did:key:${MULTIKEY}`,
  multikey: MULTIKEY,
};

// An r that needs DER's sign byte, an s with leading zeros, and the recovery id 1.
const R = '80' + '11'.repeat(31);
const S = '0000' + '22'.repeat(30);
const LAYOUTS = {
  der: `3043022100${R}021e${S.slice(4)}`,
  compact: R + S,
  padded: R + S,
  rsv: `${R}${S}1c`,
  vrs: `20${R}${S}`,
  schnorr: R + S,
  eip2098: `${R}80${S.slice(2)}`,
  recovered: `01${R}${S}`,
};
const SIGNATURES: Record<string, Uint8Array | string | SignatureParts> = {
  ...inEachEncoding(LAYOUTS),
  ...Object.fromEntries(
    Object.entries(LAYOUTS).map(([name, digits]) => [`${name}-base64url`, bytesOf(digits).toString('base64url')]),
  ),
  parts: { r: R, s: S, yParity: 1 },
};

it('lists exactly the formats that have a known answer', () => {
  expect(PRIV_KEY_FORMATS).toEqual(Object.keys(PRIVATE));
  expect(PUB_KEY_FORMATS).toEqual(Object.keys(PUBLIC));
  expect(ALL_SIGNATURE_FORMATS).toEqual(Object.keys(SIGNATURES));
});

it('keeps SIGNATURE_FORMATS to what is written as bytes or text', () => {
  expect(SIGNATURE_FORMATS).toEqual(Object.keys(SIGNATURES).filter((format) => format !== 'parts'));
});

describe.each(handles)('on $id', ({ secp }) => {
  const { privKey, pubKey, xOnlyPubKey } = secp.ecKeyPairCreate(secp.ecPrivKeyParse(1n).unwrap());

  it.each(PRIV_KEY_FORMATS)('writes and reads the private key 1 as %s', (format) => {
    expect(comparable(encodePrivKey(secp, privKey, format))).toEqual(comparable(PRIVATE[format]));
    expect(hex(decodePrivKey(secp, PRIVATE[format]).unwrap().exportBytes())).toBe(D);
  });

  it.each(PUB_KEY_FORMATS)('writes and reads the generator as %s', (format) => {
    for (const value of [pubKey, xOnlyPubKey, pubKey.toBytes(), xOnlyPubKey.toBytes()]) {
      expect(comparable(encodePubKey(secp, value, format))).toEqual(comparable(PUBLIC[format]!));
    }
    expect(decodePubKey(secp, PUBLIC[format]!).unwrap().toHex('raw')).toBe(X + Y);
  });

  it.each(ALL_SIGNATURE_FORMATS)('writes and reads a signature as %s', (format) => {
    const signature = format.startsWith('schnorr')
      ? secp.schnorrSigParse(bytesOf(R + S)).unwrap()
      : secp.ecdsaRecoverableSignatureParseCompact(bytesOf(R + S), 1).unwrap();
    expect(comparable(encodeSignature(secp, signature, format))).toEqual(comparable(SIGNATURES[format]!));
    const id = /^(rsv|vrs|eip2098|recovered|parts)/.test(format) ? '01' : '';
    expect(decodeSignature(secp, SIGNATURES[format]!, format).unwrap().toHex()).toBe(R + S + id);
  });

  it.each([
    ['uncompressed', '5HpHagT65TZzG1PH3CSu63k8DbpvD8s5ip4nEB3kEsreAnchuDf'],
    ['testnet', 'cMahea7zqjxrtgAbB7LSGbcQUr1uX1ojuat9jZodMN87JcbXMTcA'],
    ['uncompressed testnet', '91avARGdfge8E4tZfYLoxeJ5sGBdNJQH4kvjJoQFacbgwmaKkrx'],
  ])('reads the %s WIF of the key 1', (_name, wif) => {
    expect(hex(decodePrivKey(secp, wif).unwrap().exportBytes())).toBe(D);
  });

  it("agrees with NIP-19's example npub", () => {
    const npub = 'npub10elfcs4fr0l0r8af98jlmgdh9c8tcxjvz9qkw038js35mp4dma8qzvjptg';
    const x = '7e7e9c42a91bfef19fa929e5fda1b72e0ebc1a4c1141673e2794234d86addf4e';
    expect(decodePubKey(secp, npub).unwrap().toHex()).toBe(`02${x}`);
    expect(encodePubKey(secp, bytesOf(x), 'npub')).toBe(npub);
  });
});
