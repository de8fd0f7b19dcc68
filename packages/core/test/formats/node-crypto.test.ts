import { createPrivateKey, createPublicKey, diffieHellman, generateKeyPairSync, sign, verify } from 'node:crypto';
import { decodePrivKey, decodePubKey, decodeSignature } from '@secp-kit/core/formats';
import { encodePrivKey, encodePubKey, encodeSignature } from '@secp-kit/core/formats';
import { describe, expect, it } from 'vitest';
import { handles, hex, key, opensslKey, sha256, word } from './support.js';

/** The first value of `make(0)`, `make(1)` and so on that is not `undefined`. */
function first<T>(make: (attempt: number) => T | undefined): T {
  for (let attempt = 0; attempt < 10_000; attempt++) {
    const found = make(attempt);
    if (found !== undefined) return found;
  }
  throw new Error('Nothing was found.');
}

const message = Buffer.from('message');
// The x of 153·G and the y of 122·G start with a zero byte.
const KEYS = [key, opensslKey(word(153n)), opensslKey(word(122n))];

it('covers leading zeros in each number of a key', () => {
  expect([KEYS[1]!.scalar[0], KEYS[1]!.x[0], KEYS[2]!.y[0]]).toEqual([0, 0, 0]);
});

describe.each(handles)('on $id', ({ secp }) => {
  const privKey = decodePrivKey(secp, key.pkcs8Pem).unwrap();
  const pubKey = decodePubKey(secp, key.spkiPem).unwrap();

  it.each(KEYS)('writes the same bytes as OpenSSL for key %#', (theirs) => {
    const ours = secp.ecKeyPairCreate(secp.ecPrivKeyParse(theirs.scalar).unwrap());
    expect(encodePrivKey(secp, ours.privKey, 'sec1-pem')).toBe(theirs.sec1Pem);
    expect(encodePrivKey(secp, ours.privKey, 'pkcs8-pem')).toBe(theirs.pkcs8Pem);
    expect(hex(encodePrivKey(secp, ours.privKey, 'sec1-der'))).toBe(hex(theirs.sec1));
    expect(hex(encodePrivKey(secp, ours.privKey, 'pkcs8-der'))).toBe(hex(theirs.pkcs8));
    expect(encodePrivKey(secp, ours.privKey, 'jwk')).toEqual(theirs.privateKey.export({ format: 'jwk' }));
    expect(encodePubKey(secp, ours.pubKey, 'spki-pem')).toBe(theirs.spkiPem);
    expect(hex(encodePubKey(secp, ours.pubKey, 'spki-der'))).toBe(hex(theirs.spki));
    expect(encodePubKey(secp, ours.pubKey, 'jwk')).toEqual(theirs.publicKey.export({ format: 'jwk' }));
  });

  it('writes keys that OpenSSL reads', () => {
    const privateKeys = [
      createPrivateKey(encodePrivKey(secp, privKey, 'sec1-pem')),
      createPrivateKey(encodePrivKey(secp, privKey, 'pkcs8-pem')),
      createPrivateKey({ key: Buffer.from(encodePrivKey(secp, privKey, 'sec1-der')), format: 'der', type: 'sec1' }),
      createPrivateKey({ key: Buffer.from(encodePrivKey(secp, privKey, 'pkcs8-der')), format: 'der', type: 'pkcs8' }),
      createPrivateKey({ key: encodePrivKey(secp, privKey, 'jwk'), format: 'jwk' }),
    ];
    const publicKeys = [
      createPublicKey(encodePubKey(secp, pubKey, 'spki-pem')),
      createPublicKey({ key: Buffer.from(encodePubKey(secp, pubKey, 'spki-der')), format: 'der', type: 'spki' }),
      createPublicKey({ key: encodePubKey(secp, pubKey, 'jwk'), format: 'jwk' }),
    ];
    for (const read of privateKeys) expect(read.export({ format: 'jwk' })).toEqual(key.jwk);
    for (const read of publicKeys) expect(read.export({ format: 'jwk' })).toEqual(key.publicJwk);
  });

  it.each(['named', 'explicit'] as const)("reads OpenSSL's new keys with %s parameters", (paramEncoding) => {
    const { privateKey, publicKey } = generateKeyPairSync('ec', { namedCurve: 'secp256k1', paramEncoding });
    const { d, ...publicJwk } = privateKey.export({ format: 'jwk' });
    const privateForms = (['sec1', 'pkcs8'] as const).flatMap((type) => [
      privateKey.export({ type, format: 'pem' }),
      privateKey.export({ type, format: 'der' }),
    ]);
    for (const input of [...privateForms, privateKey.export({ format: 'jwk' })]) {
      expect(Buffer.from(decodePrivKey(secp, input).unwrap().exportBytes()).toString('base64url')).toBe(d);
    }
    const type = 'spki';
    for (const input of [
      publicKey.export({ type, format: 'pem' }),
      publicKey.export({ type, format: 'der' }),
      publicJwk,
    ]) {
      expect(encodePubKey(secp, decodePubKey(secp, input).unwrap(), 'jwk')).toEqual(publicJwk);
    }
  });

  it.each([
    ['der', 'der'],
    ['compact', 'ieee-p1363'],
  ] as const)('exchanges %s signatures with OpenSSL', (format, dsaEncoding) => {
    const ours = encodeSignature(secp, secp.ecdsaSignMessage(message, privKey).unwrap(), format);
    expect(verify('sha256', message, { key: key.publicKey, dsaEncoding }, ours)).toBe(true);
    const theirs = decodeSignature(
      secp,
      sign('sha256', message, { key: key.privateKey, dsaEncoding }),
      format,
    ).unwrap();
    expect(secp.ecdsaVerifyMessage(theirs, message, pubKey, { highS: 'accept' }).ok).toBe(true);
    expect(secp.ecdsaVerifyMessage(theirs, 'another', pubKey, { highS: 'accept' }).ok).toBe(false);
  });

  it("turns a KMS's high-S DER signature into an Ethereum rsv", () => {
    const high = first(() => {
      const signature = decodeSignature(secp, sign('sha256', message, key.privateKey), 'der').unwrap();
      return signature.hasLowS ? undefined : signature;
    });
    const digest = sha256(message);
    expect(secp.ecdsaVerify(high, digest, pubKey)).toMatchObject({ error: { code: 'high-s' } });
    expect(secp.ecdsaVerify(high, digest, pubKey, { highS: 'accept' }).ok).toBe(true);

    const rsv = encodeSignature(secp, secp.ecdsaFindRecoveryId(high, digest, pubKey).unwrap(), 'rsv');
    expect(hex(rsv)).toMatch(new RegExp(`^${high.normalize().toHex()}1[bc]$`));
    expect(
      secp
        .ecdsaRecover(decodeSignature(secp, rsv, 'rsv').unwrap(), digest)
        .unwrap()
        .equals(pubKey),
    ).toBe(true);
  });

  it('agrees with OpenSSL on ECDH, also where the secret starts with a zero byte', () => {
    const pairs = [
      [key, KEYS[1]!],
      [opensslKey(word(9n)), opensslKey(word(17n))],
    ] as const;
    const secrets = pairs.map(([a, b]) => {
      const ours = secp.ecdh(decodePubKey(secp, b.spki).unwrap(), decodePrivKey(secp, a.sec1).unwrap(), {
        output: 'x',
      });
      const secret = hex(ours.unwrap().exportBytes());
      expect(secret).toBe(hex(diffieHellman({ privateKey: b.privateKey, publicKey: a.publicKey })));
      return secret;
    });
    expect(secrets[1]).toMatch(/^00[0-9a-f]{62}$/);
  });
});
