// OpenSSL 3.0's commands wrote fixtures/openssl.json for one key, with the passphrase "test". DER is there in base64.
import { decodePrivKey, decodePubKey, decryptPrivKey } from '@secp-kit/core/formats';
import { expect, it } from 'vitest';
import { expectRefusal, fixture, scalarOf, secp } from './support.js';

const D = 'b4fdd3247faea4c0a0d052a73c0edb7d05a08fa38054d959ef3aadb465caca1c';
const files = fixture('openssl') as Record<string, string>;
const file = (name: string) => Buffer.from(files[name]!, /pem|txt/.test(name) ? 'utf8' : 'base64');

it.each(['hybrid.pem', 'hybrid-explicit.der', 'text.pem'])('reads %s', (name) => {
  expect(scalarOf(decodePrivKey(secp, file(name)))).toBe(D);
});

it.each(['scrypt.pem', 'p12-enc.pem', ...[1, 224, 384, 512].map((size) => `pbkdf2-sha${size}.der`)])(
  'opens %s',
  (name) => {
    expect(scalarOf(decryptPrivKey(secp, file(name), 'test'))).toBe(D);
  },
);

it.each([
  ['csr.pem', /certificate request.*openssl req -in/],
  ['csr.der', /certificate request.*openssl req -inform DER/],
  ['cert.der', /a certificate,.*openssl x509 -inform DER/],
  ['cert-v1.der', /a certificate,.*openssl x509 -inform DER/],
  ['crl.der', /revocation list/],
  ['key.p12', /PKCS #12.*openssl pkcs12/],
  ['bundle.p7b', /PKCS #7/],
  ['params.der', /-genkey/],
  ['params-explicit.der', /-genkey/],
  ['text-noout.txt', /listing/],
  ['des3.der', /Triple DES.*openssl pkey -aes256/],
  ['legacy-des3.pem', /other than AES-CBC.*openssl pkey -aes256/],
  ['camellia.der', /other than AES-CBC/],
  ['pbes1.der', /other than PBES2/],
])('names %s, and does not call it damaged', (name, cause) => {
  for (const result of [
    decodePrivKey(secp, file(name)),
    decodePubKey(secp, file(name)),
    decryptPrivKey(secp, file(name), 'test'),
  ]) {
    expectRefusal(result, 'unsupported-format', cause);
    expect(() => result.unwrap()).not.toThrow(/damaged|cut short/);
  }
});

it('says how to convert a hybrid public key, and does not call it damaged', () => {
  expectRefusal(decodePubKey(secp, file('hybrid-pub.pem')), 'invalid-public-key', /^(?!.*damaged).*hybrid.*-conv_form/);
});
