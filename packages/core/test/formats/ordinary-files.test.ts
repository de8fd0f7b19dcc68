import { decodePrivKey, decodePubKey, decodeSignature, type KeyInput } from '@secp-kit/core/formats';
import { encodePrivKey, encodePubKey } from '@secp-kit/core/formats';
import { describe, expect, it } from 'vitest';
import {
  algorithm,
  bits,
  bytesOf,
  CURVE_OID,
  der,
  explicitCurve,
  generator,
  handles,
  hex,
  key,
  opensslKey,
  otherKey,
  pem,
  sec1,
  sha256,
  spki,
} from './support.js';

const utf16 = (text: string) => Buffer.from(text, 'utf16le');
const utf32 = (text: string) => Buffer.from([...utf16(text)].flatMap((byte, i) => (i % 2 ? [byte, 0, 0] : [byte])));
const oneLine = (text: string) => text.replaceAll('\n', '\\n');

/** Ways to save any text, each given the clean text with its final newline. */
const SAVED: Record<string, (text: string) => string | Uint8Array> = {
  'as bytes': (text) => Buffer.from(text),
  'with CRLF': (text) => Buffer.from(text.replaceAll('\n', '\r\n')),
  'with CR': (text) => text.replaceAll('\n', '\r'),
  'with a BOM': (text) => Buffer.from(`\ufeff${text}`),
  'with a BOM left in a string': (text) => `\ufeff${text}`,
  'by PowerShell, as UTF-16': (text) => utf16(`\ufeff${text.replaceAll('\n', '\r\n')}`),
  'as UTF-16 without a BOM': utf16,
  'as big-endian UTF-16': (text) => utf16(`\ufeff${text}`).swap16(),
  'as UTF-32': (text) => utf32(`\ufeff${text}`),
  'with blank lines and indentation': (text) => Buffer.from(`\n\n \t${text.replaceAll('\n', '  \n\n    ')}`),
  'with no-break and zero-width spaces': (text) => Buffer.from(`\u200b${text.replaceAll('\n', '\u00a0\n')}`),
  'without a final newline': (text) => Buffer.from(text.trimEnd()),
  'with a final NUL': (text) => Buffer.from(`${text.trimEnd()}\0`),
  'with a final Ctrl-Z': (text) => Buffer.from(`${text}\x1a`),
  'in double quotes': (text) => `"${text.trimEnd()}"\n`,
  'in single quotes': (text) => `'${text.trimEnd()}'`,
  'in curly quotes': (text) => Buffer.from(`“${text.trimEnd()}”`),
  'on one line with literal \\n': (text) => oneLine(text),
  'as a JSON string': (text) => JSON.stringify(text),
  'as a line of a .env file': (text) => Buffer.from(`# For staging\nexport SIGNING_KEY="${oneLine(text)}"\n`),
  'in a Markdown fence': (text) => `\`\`\`json\n${text}\`\`\`\n`,
  'under a // comment': (text) => `// Staging\n${text}`,
  'under a comment in a legacy code page': (text) => Buffer.from(`# Clé de José\n${text}`, 'latin1'),
};

describe.each(handles)('on $id', ({ secp }) => {
  const scalarIn = (input: KeyInput) => hex(decodePrivKey(secp, input).unwrap().exportBytes());
  const pointIn = (input: KeyInput) => decodePubKey(secp, input).unwrap().toHex('uncompressed');
  const privKey = secp.ecPrivKeyParse(key.scalar).unwrap();
  const signature = secp.ecdsaSign(sha256('message'), privKey).unwrap();
  const signatureDer = Buffer.from(secp.ecdsaSignatureSerializeDer(signature));
  const [nsec, wif] = [encodePrivKey(secp, privKey, 'nsec'), encodePrivKey(secp, privKey, 'wif')];
  const npub = encodePubKey(secp, key.point, 'npub');

  it.each(Object.entries(SAVED))('reads every text format saved %s', (_how, save) => {
    const saved = (text: string) => save(`${text.trimEnd()}\n`);
    for (const text of [key.sec1Pem, key.pkcs8Pem, hex(key.scalar), key.scalar.toString('base64'), nsec, wif]) {
      expect(scalarIn(saved(text))).toBe(hex(key.scalar));
    }
    for (const text of [key.spkiPem, hex(key.compressed), hex(key.point), key.spki.toString('base64')]) {
      expect(pointIn(saved(text))).toBe(hex(key.point));
    }
    expect(scalarIn(saved(JSON.stringify(key.jwk)))).toBe(hex(key.scalar));
    expect(pointIn(saved(JSON.stringify(key.publicJwk, null, 2)))).toBe(hex(key.point));
    expect(pointIn(saved(npub)).slice(2, 66)).toBe(hex(key.x));
    for (const text of [hex(signatureDer), signatureDer.toString('base64')]) {
      expect(decodeSignature(secp, saved(text), 'der').unwrap().toHex()).toBe(signature.toHex());
    }
  });

  const curveField = der(0xa0, CURVE_OID);
  const parameters = pem('EC PARAMETERS', CURVE_OID);
  const certificate = pem('CERTIFICATE', Buffer.from('not read'));

  it.each<[string, KeyInput]>([
    ['upper-case hex', hex(key.scalar).toUpperCase()],
    ['hex after 0x', `0x${hex(key.scalar)}`],
    ['hex after 0X', `0X${hex(key.scalar).toUpperCase()}`],
    ['hex in an assignment', `PRIVATE_KEY=0x${hex(key.scalar)}`],
    ['hex wrapped by xxd', hex(key.scalar).replace(/.{60}/, '$&\n')],
    ['hex with colons', hex(key.scalar).replace(/..(?!$)/g, '$&:')],
    ['a file of 64 hex digits, which is as long as x and y', Buffer.from(hex(key.scalar))],
    ['base64url', key.scalar.toString('base64url')],
    ['an upper-case nsec', nsec.toUpperCase()],
    ['DER as hex', hex(key.sec1)],
    ['a PEM body without its boundaries', key.pkcs8Pem.replace(/-----.*\n/g, '')],
    ['PEM after text', `Bag Attributes\n    friendlyName: clé\nKey Attributes: <No Attributes>\n${key.pkcs8Pem}`],
    ['PEM after EC PARAMETERS', parameters + key.sec1Pem],
    ['PEM whose curve is only in EC PARAMETERS', parameters + pem('EC PRIVATE KEY', sec1(key.scalar))],
    ['PEM among a certificate and a public key', certificate + key.spkiPem + key.pkcs8Pem],
    ['PEM twice over', key.pkcs8Pem + key.pkcs8Pem],
    ['PEM whose line breaks became spaces', key.sec1Pem.replaceAll('\n', ' ')],
    ['PEM whose line breaks are gone', key.sec1Pem.replaceAll('\n', '')],
    ['PEM escaped twice', key.sec1Pem.replaceAll('\n', '\\\\r\\\\n')],
    ['PEM among other variables', `PORT=80\n# OLD=${oneLine(otherKey.sec1Pem)}\nKEY=${oneLine(key.sec1Pem)}\nA=b`],
    ['SEC1 without its public half', sec1(key.scalar, curveField)],
    ['SEC1 with a sign byte', sec1(Buffer.concat([Buffer.of(0), key.scalar]), curveField)],
    ['SEC1 with a public half and no curve', sec1(key.scalar, der(0xa1, bits(key.compressed)))],
    ['SEC1 with explicit parameters', sec1(key.scalar, der(0xa0, explicitCurve()), der(0xa1, bits(key.point)))],
    [
      "SEC1 with Bitcoin Core's parameters",
      sec1(key.scalar, der(0xa0, explicitCurve({ a: '00', b: '07', g: generator.compressed }))),
    ],
    ["Java's PKCS #8, which is as long as x and y", der(0x30, '020100', algorithm(), der(0x04, sec1(key.scalar)))],
    [
      'PKCS #8 version 2 with attributes and a public key',
      der(0x30, '020101', algorithm(), der(0x04, sec1(key.scalar)), der(0xa0, '3000'), der(0x81, '00', key.point)),
    ],
    ['a JWK with extra members', { ...key.jwk, kid: 'one', alg: 'ES256K', key_ops: ['sign'] }],
    ['a JWK with a PEM in an extra member', JSON.stringify({ ...key.jwk, note: otherKey.pkcs8Pem })],
    ['a JWK with the old curve name', { ...key.jwk, crv: 'P-256K' }],
    ['a JWK with padded members', { ...key.jwk, d: key.scalar.toString('base64') }],
    ['a JWK Set of one key', JSON.stringify({ keys: [key.jwk] })],
  ])('reads a private key from %s', (_name, input) => {
    expect(scalarIn(input)).toBe(hex(key.scalar));
  });

  it.each<[string, KeyInput]>([
    ['SPKI with a compressed point', spki(key.compressed)],
    ['SPKI with explicit parameters', pem('PUBLIC KEY', spki(key.point, explicitCurve()))],
    ['PEM beside its private key', key.pkcs8Pem + key.spkiPem],
    ["PEM in a service's JSON answer", JSON.stringify({ pem: key.spkiPem }).replaceAll('/', '\\/')],
    ["Azure's JWK", { ...key.publicJwk, kty: 'EC-HSM', crv: 'P-256K', d: null }],
    ["Ethereum's x and y", `0x${hex(key.x)}${hex(key.y)}`],
  ])('reads a public key from %s', (_name, input) => {
    expect(pointIn(input)).toBe(hex(key.point));
  });

  it('reads a file of 64 hex digits as an x-only key, and an npub in a link', () => {
    for (const input of [Buffer.from(hex(key.x)), `nostr:${npub}`]) {
      expect(decodePubKey(secp, input).unwrap().toHex()).toBe(`02${hex(key.x)}`);
    }
  });

  it('restores the leading zeros that a SEC1 or JWK writer dropped', () => {
    const small = opensslKey(bytesOf(`0000${'5a'.repeat(30)}`));
    const short = small.scalar.subarray(2);
    expect(scalarIn(sec1(short, curveField))).toBe(hex(small.scalar));
    expect(scalarIn({ ...small.jwk, d: short.toString('base64url') })).toBe(hex(small.scalar));
  });

  it.each(['fffe', 'feff', 'ffff', 'efbbbf', '301e', '3081', '7b22', '22', '23', '3078', '0a', '00', 'd31a'])(
    'does not take a key that starts with %s for another format',
    (start) => {
      const scalar = bytesOf(start + hex(key.scalar).slice(start.length));
      for (const input of [scalar, hex(scalar), scalar.toString('base64')]) expect(scalarIn(input)).toBe(hex(scalar));
    },
  );

  it.each(['0a', '0d0a', '20', '00'])('does not trim %s from the end of a raw key', (end) => {
    const digits = hex(key.scalar).slice(end.length) + end;
    expect(scalarIn(bytesOf(digits))).toBe(digits);
  });
});
