import { generateKeyPairSync } from 'node:crypto';
import { bech32, createBase58check } from '@scure/base';
import { provider } from '@secp-kit/backend-pure';
import type { ErrorCode } from '@secp-kit/core';
import { decodePrivKey, decodePubKey, decodeSignature, type KeyInput } from '@secp-kit/core/formats';
import { encodePrivKey, encodePubKey, encodeSignature } from '@secp-kit/core/formats';
import { MAX_INPUT_BYTES } from '@secp-kit/core/formats';
import { describe, expect, it } from 'vitest';
import {
  algorithm,
  bits,
  bytesOf,
  CURVE_OID,
  der,
  expectRefusal,
  explicitCurve,
  handles,
  hex,
  key,
  N,
  otherKey,
  pem,
  sec1,
  sha256,
  spki,
  word,
} from './support.js';

type Case = [name: string, input: unknown, code: ErrorCode, cause: RegExp];

const base58check = createBase58check(sha256);
const wifOf = (version: string, flag = '01') => base58check.encode(bytesOf(version + hex(key.scalar) + flag));
const nsec = bech32.encodeFromBytes('nsec', key.scalar);
const npub = bech32.encodeFromBytes('npub', key.x);
const mistyped = (text: string) => text.slice(0, 20) + (text[20] === 'q' ? 'p' : 'q') + text.slice(21);
const lock = { cipher: 'aes-256-cbc', passphrase: 'passphrase' };
const curveField = der(0xa0, CURVE_OID);
const ec = (namedCurve: string) => generateKeyPairSync('ec', { namedCurve });
const rsa = generateKeyPairSync('rsa', { modulusLength: 1024 });
const explicitP256 = generateKeyPairSync('ec', { namedCurve: 'P-256', paramEncoding: 'explicit' });

const FOREIGN = [
  [/P-256/, ec('P-256')],
  [/P-384/, ec('P-384')],
  [/P-521/, ec('P-521')],
  [/Ed25519/, generateKeyPairSync('ed25519')],
  [/RSA/, rsa],
] as const;

const NEITHER: Case[] = [
  ['nothing', ' \r\n', 'invalid-encoding', /empty/],
  ['an empty file', new Uint8Array(), 'invalid-encoding', /empty/],
  ['odd-length hex', hex(key.scalar).slice(1), 'invalid-encoding', /odd number of hex digits \(63\)/],
  ['short hex', hex(key.scalar).slice(2), 'invalid-length', /31 bytes \(62 hex digits\)/],
  [
    'a file of 32 hex digits, as long as a raw key',
    Buffer.from(hex(key.scalar).slice(32)),
    'invalid-length',
    /16 bytes/,
  ],
  [
    'hex with a letter O',
    `${hex(key.scalar).slice(0, 9)}O${hex(key.scalar).slice(10)}`,
    'invalid-encoding',
    /digit 10 /,
  ],
  [
    'a passphrase as long as a raw key',
    Buffer.from('correct horse battery staple, ok'),
    'invalid-encoding',
    /neither hex/,
  ],
  ['words as long as a key in base64', `${'word '.repeat(10)}was`, 'invalid-encoding', /neither hex/],
  ['base64 that is cut', key.scalar.toString('base64').slice(2), 'invalid-encoding', /damaged base64/],
  ['an Ethereum address', `0x${hex(key.x).slice(24)}`, 'unsupported-format', /Ethereum address/],
  ['a SegWit address', bech32.encode('bc', [0, ...bech32.toWords(key.x)]), 'unsupported-format', /Bitcoin address/],
  [
    'a legacy address',
    base58check.encode(bytesOf(`00${hex(key.x).slice(24)}`)),
    'unsupported-format',
    /Bitcoin address/,
  ],
  ['an extended key', base58check.encode(bytesOf('0488ade4'.padEnd(156, '0'))), 'unsupported-format', /BIP32/],
  ['a seed phrase', `${'abandon '.repeat(11)}about`, 'unsupported-format', /seed phrase/],
  ['a keystore', '{"version":3,"crypto":{}}', 'unsupported-format', /encrypted Ethereum keystore/],
  ['an OpenSSH key', pem('OPENSSH PRIVATE KEY', key.scalar), 'unsupported-format', /OPENSSH/],
  ['a certificate', pem('CERTIFICATE', key.spki), 'unsupported-format', /openssl x509/],
  ['a certificate in DER', der(0x30, der(0x30, key.spki), algorithm(), '030100'), 'unsupported-format', /openssl x509/],
  ['parameters alone', pem('EC PARAMETERS', CURVE_OID), 'unsupported-format', /without a PRIVATE KEY/],
  ['a signature', der(0x30, der(0x02, key.x), der(0x02, key.y)), 'unsupported-format', /DER signature/],
  [
    'encrypted PKCS #8',
    key.privateKey.export({ type: 'pkcs8', format: 'pem', ...lock }),
    'unsupported-format',
    /encrypted.*openssl pkey/,
  ],
  [
    'encrypted PKCS #8 in DER',
    key.privateKey.export({ type: 'pkcs8', format: 'der', ...lock }),
    'unsupported-format',
    /encrypted/,
  ],
  [
    'encrypted SEC1',
    key.privateKey.export({ type: 'sec1', format: 'pem', ...lock }),
    'unsupported-format',
    /encrypted/,
  ],
  ['PKCS #1', rsa.privateKey.export({ type: 'pkcs1', format: 'der' }), 'unsupported-format', /RSA/],
  ['PKCS #1 in PEM', rsa.privateKey.export({ type: 'pkcs1', format: 'pem' }), 'unsupported-format', /RSA/],
  ['explicit P-256', explicitP256.publicKey.export({ type: 'spki', format: 'der' }), 'unsupported-format', /P-256/],
  [
    'a rare curve',
    ec('sect283k1').publicKey.export({ type: 'spki', format: 'der' }),
    'unsupported-format',
    /OID 1\.3\.132\.0\.16,/,
  ],
  [
    "another curve's EC PARAMETERS",
    pem('EC PARAMETERS', bytesOf('06052b81040022')) + key.sec1Pem,
    'unsupported-format',
    /P-384/,
  ],
  ['PEM without its end', key.sec1Pem.slice(0, 120), 'invalid-encoding', /matching -----END/],
  ['PEM with corrected dashes', key.sec1Pem.replaceAll('-----', '—–'), 'invalid-encoding', /five hyphens/],
  ['PEM that lost a line', key.sec1Pem.replace(/\n.*\n(.*\n-)/, '\n$1'), 'invalid-encoding', /cut short/],
  ['PEM with a stray character', key.sec1Pem.replace('\nM', '\n*'), 'invalid-encoding', /not base64/],
  ['DER that is cut', key.pkcs8.subarray(0, 100), 'invalid-encoding', /cut short/],
  ['SEC1 cut to the length of a raw key', key.sec1.subarray(0, 32), 'invalid-encoding', /cut short/],
  ['PKCS #8 cut to the length of a raw key', key.pkcs8.subarray(0, 32), 'invalid-encoding', /cut short/],
  ['SPKI cut to the length of x and y', key.spki.subarray(0, 64), 'invalid-encoding', /cut short/],
  [
    'damaged SEC1 as long as a raw key',
    der(0x30, '02028201', der(0x04, key.x.subarray(17)), curveField),
    'invalid-encoding',
    /version/,
  ],
  [
    'DER with a number in place of its algorithm',
    bytesOf('3010300e060beafffffffebaaedce62f481e'),
    'invalid-encoding',
    /identifier is malformed/,
  ],
  ['DER with bytes after it', Buffer.concat([key.spki, Buffer.of(0)]), 'invalid-encoding', /left over/],
  ['BER', Buffer.concat([bytesOf('308156'), key.spki.subarray(2)]), 'invalid-encoding', /shortest form/],
  ['SEC1 that names no curve', sec1(key.scalar), 'unsupported-format', /names no curve/],
  ['SEC1 with a long scalar', sec1(key.compressed, curveField), 'invalid-encoding', /longer than 32/],
  ['a mistyped WIF', mistyped(wifOf('80')), 'invalid-encoding', /bad checksum/],
  ['a WIF with a zero', `${wifOf('80').slice(0, -1)}0`, 'invalid-encoding', /0, O, I or l/],
  ['a WIF with a strange flag', wifOf('80', '02'), 'invalid-encoding', /compression flag/],
  ["Litecoin's WIF", wifOf('b0'), 'unsupported-format', /network/],
  ['a mistyped nsec', mistyped(nsec), 'invalid-encoding', /nsec with a bad checksum/],
  ['a mistyped npub', mistyped(npub), 'invalid-encoding', /npub with a bad checksum/],
  ['a short nsec', nsec.slice(0, -1), 'invalid-encoding', /62 characters/],
  ['an nsec with a letter b', `${nsec.slice(0, -1)}b`, 'invalid-encoding', /bech32 lacks/],
  ['broken JSON', JSON.stringify(key.jwk).slice(0, -1), 'invalid-encoding', /not valid JSON/],
  ['a JWK without y', { ...key.jwk, y: undefined }, 'invalid-encoding', /without "y"/],
  ['a JWK without a curve', { ...key.jwk, crv: undefined }, 'unsupported-format', /"crv" must be exactly/],
  [
    'a JWK with a retyped key type',
    { ...key.jwk, kty: 'ec' },
    'unsupported-format',
    /"kty" must be exactly 'EC', got 'ec'/,
  ],
  ['a JWK for a rare curve', { ...key.jwk, crv: 'BP-256' }, 'unsupported-format', /got 'BP-256'/],
  ['a JWK in hex', { ...key.jwk, d: hex(key.scalar) }, 'invalid-encoding', /"d" is not 32 bytes/],
  ['a JWK with its secret as the curve', { ...key.jwk, crv: key.jwk.d }, 'unsupported-format', /got a string/],
  ['a JWK Set of two keys', { keys: [key.jwk, otherKey.jwk] }, 'invalid-encoding', /exactly one/],
  ['a KeyObject', key.privateKey, 'unsupported-format', /not a JWK. Give a JWK, PEM/],
  ['a number', 7, 'invalid-argument', /got a number/],
  ['long text', key.sec1Pem.padEnd(MAX_INPUT_BYTES + 1), 'limit-exceeded', /64 KiB/],
  ['a long file', new Uint8Array(MAX_INPUT_BYTES + 1), 'limit-exceeded', /64 KiB/],
];

const MISMATCH = /public half that does not match/;
const NOT_PRIVATE: Case[] = [
  ...[key.spkiPem, key.spki, key.publicJwk, npub, hex(key.compressed), key.point].map((input, i): Case => [
    `public key ${i}`,
    input,
    'invalid-private-key',
    /is a public key/,
  ]),
  ['x and y', key.point.subarray(1), 'invalid-length', /may be a public key/],
  [
    'a raw key and a newline',
    Buffer.concat([Buffer.of(0x99), key.scalar.subarray(1), Buffer.of(10)]),
    'invalid-length',
    /33 bytes/,
  ],
  ['two keys', key.sec1Pem + otherKey.pkcs8Pem, 'invalid-encoding', /2 private keys/],
  ['zero', hex(word(0n)), 'invalid-private-key', /1 to n/],
  ['n', hex(word(N)), 'invalid-private-key', /1 to n/],
  [
    "SEC1 with another's public half",
    sec1(key.scalar, curveField, der(0xa1, bits(otherKey.point))),
    'invalid-private-key',
    MISMATCH,
  ],
  [
    "PKCS #8 with another's public half",
    der(0x30, '020101', algorithm(), der(0x04, key.sec1), der(0x81, '00', otherKey.point)),
    'invalid-private-key',
    MISMATCH,
  ],
  ["x963 with another's public half", Buffer.concat([otherKey.point, key.scalar]), 'invalid-private-key', MISMATCH],
  ["a JWK with another's public half", { ...otherKey.jwk, d: key.jwk.d }, 'invalid-private-key', MISMATCH],
  [
    'a JWK with y negated',
    { ...key.jwk, d: word(N - BigInt(`0x${hex(key.scalar)}`)).toString('base64url') },
    'invalid-private-key',
    MISMATCH,
  ],
];

const explicit = (part: string, change: Parameters<typeof explicitCurve>[0]): Case => [
  `explicit parameters with another ${part}`,
  spki(key.point, explicitCurve(change)),
  'unsupported-format',
  new RegExp(`differ in the ${part}`),
];
const NOT_PUBLIC: Case[] = [
  ...[key.sec1Pem, key.pkcs8, key.jwk, nsec, wifOf('80'), Buffer.concat([key.point, key.scalar])].map(
    (input, i): Case => [`private key ${i}`, input, 'invalid-public-key', /is a private key.*secp-kit pubkey/],
  ),
  ['an x off the curve', hex(word(5n)), 'invalid-public-key', /If it is a private key/],
  [
    'a point off the curve',
    spki(Buffer.concat([Buffer.of(4), key.x, otherKey.y])),
    'invalid-public-key',
    /not a point/,
  ],
  [
    'a hybrid point',
    spki(Buffer.concat([Buffer.of(4 + key.compressed[0]!), key.x, key.y])),
    'invalid-public-key',
    /hybrid/i,
  ],
  ['infinity', spki(Buffer.of(0)), 'invalid-public-key', /point of 1 byte/],
  ['SPKI with x alone', spki(key.x), 'invalid-public-key', /point of 32 bytes/],
  explicit('prime', { p: '020117' }),
  explicit('coefficient a', { a: '01' }),
  explicit('coefficient b', { b: '05' }),
  explicit('generator', { g: key.point }),
  explicit('order', { n: der(0x02, word(N)) }),
  explicit('cofactor', { h: '020102' }),
  explicit('cofactor', { h: '' }),
];

describe.each(handles)('on $id', ({ secp }) => {
  it.each([...NEITHER, ...NOT_PRIVATE])('decodePrivKey refuses %s', (_name, input, code, cause) => {
    expectRefusal(decodePrivKey(secp, input as KeyInput), code, cause);
  });

  it.each([...NEITHER, ...NOT_PUBLIC])('decodePubKey refuses %s', (_name, input, code, cause) => {
    expectRefusal(decodePubKey(secp, input as KeyInput), code, cause);
  });

  it.each(FOREIGN)('names a key for %s', (name, { privateKey, publicKey }) => {
    for (const input of [privateKey.export({ type: 'pkcs8', format: 'pem' }), privateKey.export({ format: 'jwk' })]) {
      expectRefusal(decodePrivKey(secp, input), 'unsupported-format', name);
    }
    expectRefusal(decodePubKey(secp, publicKey.export({ type: 'spki', format: 'der' })), 'unsupported-format', name);
  });

  it('reads input of exactly the limit', () => {
    expect(decodePrivKey(secp, Buffer.from(key.sec1Pem.padEnd(MAX_INPUT_BYTES))).ok).toBe(true);
  });
});

describe('misuse', () => {
  const codeOf = (code: ErrorCode) => expect.objectContaining({ name: 'SecpError', code }) as Error;

  it('names a missing handle', () => {
    expectRefusal(decodePrivKey(key.sec1Pem as never, undefined as never), 'invalid-argument', /secp must be a handle/);
  });

  it('throws for an unknown format, a wrong value or a destroyed key', () => {
    const secp = provider.get();
    const { privKey, pubKey } = secp.ecKeyPairCreate();
    expect(() => encodePrivKey(secp, privKey, 'pem' as never)).toThrow(/one of raw, hex, .*got 'pem'/);
    expect(() => encodePubKey(secp, pubKey, 'constructor' as never)).toThrow(codeOf('unsupported-format'));
    expect(() => encodePrivKey(secp, pubKey as never, 'hex')).toThrow(codeOf('invalid-argument'));
    expect(() => encodePubKey(secp, privKey as never, 'npub')).toThrow(codeOf('invalid-argument'));
    privKey.destroy();
    expect(() => encodePrivKey(secp, privKey, 'hex')).toThrow(codeOf('destroyed'));
  });

  it('gives closed on a closed handle', () => {
    const secp = provider.get();
    const { privKey, pubKey } = secp.ecKeyPairCreate();
    const signature = secp.ecdsaSign(key.x, privKey).unwrap();
    secp.close();
    expectRefusal(decodePrivKey(secp, key.sec1Pem), 'closed', /closed/);
    expectRefusal(decodePubKey(secp, key.spkiPem), 'closed', /closed/);
    expectRefusal(decodeSignature(secp, signature.toHex(), 'compact'), 'closed', /closed/);
    expect(() => encodePrivKey(secp, privKey, 'hex')).toThrow(codeOf('closed'));
    expect(() => encodePubKey(secp, pubKey, 'npub')).toThrow(codeOf('closed'));
    expect(() => encodeSignature(secp, signature, 'compact')).toThrow(codeOf('closed'));
  });
});
