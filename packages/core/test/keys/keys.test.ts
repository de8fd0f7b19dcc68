import { createECDH, sign, verify } from 'node:crypto';
import { inspect } from 'node:util';
import { type Result, Secp256k1, SecpError } from '@secp-kit/core';
import { encodePrivKey, encodePubKey, PRIV_KEY_FORMATS, PUB_KEY_FORMATS } from '@secp-kit/core/formats';
import { ecdsaKeys, keyAgreementKeys, schnorrKeys } from '@secp-kit/core/keys';
import { describe, expect, it } from 'vitest';
import { handles, hex, opensslKey, sha256, word } from '../formats/support.js';

const MESSAGE = Buffer.from('a message');
const DIGEST = sha256(MESSAGE);
/** Its public key has an odd y, which an x-only key loses. */
const ODD = word(6n);

function expectRefusal(result: Result<unknown>, code: string, words: RegExp) {
  expect(result).toHaveProperty('error.code', code);
  expect(result).toHaveProperty('error.message', expect.stringMatching(words));
}

describe.each(handles)('on $id', ({ secp }) => {
  const pair = secp.ecKeyPairCreate(secp.ecPrivKeyParse(ODD).unwrap());
  const openssl = opensslKey(ODD);

  it('an ECDSA key signs for OpenSSL, and verifies what OpenSSL signs', () => {
    const key = ecdsaKeys(secp).importPrivate(ODD).unwrap();
    const layout = { dsaEncoding: 'ieee-p1363' } as const;
    for (const hash of ['sha256', 'sha512'] as const) {
      const ours = key.sign(MESSAGE, { hash }).unwrap().toBytes();
      expect(verify(hash, MESSAGE, { key: openssl.publicKey, ...layout }, ours)).toBe(true);
      const theirs = sign(hash, MESSAGE, { key: openssl.privateKey, ...layout });
      expect(key.publicKey.verify(theirs, MESSAGE, { hash, highS: 'accept' }).ok).toBe(true);
      expectRefusal(key.publicKey.verify(ours, 'another', { hash }), 'verification-failed', /not valid/);
    }
  });

  it('an ECDSA key signs a digest as the handle does, and refuses a high s', () => {
    const key = ecdsaKeys(secp).importPrivate(pair).unwrap();
    const [signature, recoverable] = [key.signDigest(DIGEST).unwrap(), key.signRecoverable(DIGEST).unwrap()];
    expect([signature, recoverable.signature]).toEqual(Array(2).fill(key.sign('a message').unwrap()));
    expect(secp.ecdsaRecover(recoverable, DIGEST).unwrap()).toEqual(pair.pubKey);
    expect(key.publicKey.verifyDigest(recoverable, DIGEST).ok).toBe(true);
    const options = { extraEntropy: DIGEST, lowR: true };
    expect(key.signDigest(DIGEST, options)).toEqual(secp.ecdsaSign(DIGEST, pair.privKey, options));

    const high = Buffer.concat([word(signature.r), word(Secp256k1.N - signature.s)]);
    expect(key.publicKey.verifyDigest(high, DIGEST)).toHaveProperty('error.code', 'high-s');
    expect(key.publicKey.verifyDigest(high, DIGEST, { highS: 'accept' }).ok).toBe(true);
    expectRefusal(key.signRecoverable(MESSAGE), 'invalid-length', /digest must be 32 bytes.*use sign and verify/);
  });

  it('a Schnorr key signs as the handle does, and verifies from any form of its public key', () => {
    const keys = schnorrKeys(secp);
    const signed = keys.importPrivate(ODD).unwrap().sign(MESSAGE, { auxRand: DIGEST });
    expect(signed).toEqual(secp.schnorrSigSign(MESSAGE, pair, { auxRand: DIGEST }));
    for (const input of [pair, pair.pubKey, pair.xOnlyPubKey, encodePubKey(secp, pair.pubKey, 'npub')]) {
      const publicKey = keys.importPublic(input).unwrap();
      expect(String(publicKey)).toBe(pair.xOnlyPubKey.toHex());
      expect(publicKey.verify(signed.unwrap(), MESSAGE).ok).toBe(true);
      expect(publicKey.verify(signed.unwrap(), DIGEST)).toHaveProperty('error.code', 'verification-failed');
    }
  });

  it('agreement keys share a secret with each other, and with OpenSSL', () => {
    const [ours, theirs] = [keyAgreementKeys(secp).generate(), keyAgreementKeys(secp).generate()];
    const shared = ours.sharedSecret(theirs.publicKey).unwrap();
    expect(shared.equals(theirs.sharedSecret(ours.publicKey).unwrap())).toBe(true);
    const ecdh = createECDH('secp256k1');
    ecdh.setPrivateKey(theirs.export('raw'));
    const x = ours.sharedSecret(theirs.publicKey, { output: 'x' }).unwrap();
    expect(hex(x.exportBytes())).toBe(hex(ecdh.computeSecret(ours.publicKey.export('compressed'))));
  });
});

const { secp } = handles[0]!;
const pair = secp.ecKeyPairCreate(secp.ecPrivKeyParse(ODD).unwrap());
const FACTORIES = [
  { name: 'Ecdsa', keysOf: ecdsaKeys },
  { name: 'Schnorr', keysOf: schnorrKeys },
  { name: 'KeyAgreement', keysOf: keyAgreementKeys },
];
const hasNoParity = (format: string) => /^x-only|^npub/.test(format);

describe.each(FACTORIES)('$name keys', ({ name, keysOf }) => {
  const keys = keysOf(secp);
  const key = keys.importPrivate(pair.privKey).unwrap();

  it('export and import every format', () => {
    for (const format of PRIV_KEY_FORMATS) {
      expect(key.export(format), format).toEqual(encodePrivKey(secp, pair.privKey, format));
      expect(keys.importPrivate(key.export(format)).unwrap().export('hex'), format).toBe(hex(ODD));
    }
    for (const format of PUB_KEY_FORMATS.filter((one) => name === 'Schnorr' || !hasNoParity(one))) {
      expect(keys.importPublic(key.publicKey.export(format)).unwrap(), format).toEqual(key.publicKey);
    }
  });

  it('take the options of /formats for an encoded key alone', () => {
    const file = `ONE=${hex(word(1n))}\nSIX=${hex(ODD)}\nSIX_PUBLIC=${pair.pubKey.toHex()}\n`;
    expect(keys.importPrivate(file, { name: 'SIX' }).unwrap().publicKey).toEqual(key.publicKey);
    expect(keys.importPublic(file, { name: 'SIX_PUBLIC' }).unwrap()).toEqual(key.publicKey);
    expect(keys.importPrivate(file)).toHaveProperty('error.remedy.choices', ['ONE', 'SIX']);
    expectRefusal(keys.importPrivate(pair, { name: 'SIX' }), 'invalid-argument', /only for an encoded key/);
  });

  it('refuse the wrong half of a pair', () => {
    expectRefusal(keys.importPrivate(pair.pubKey as never), 'invalid-argument', /got a PubKey/);
    expectRefusal(keys.importPublic(pair.privKey as never), 'invalid-argument', /got a PrivKey/);
    expectRefusal(keys.importPublic(key.export('nsec')), 'invalid-public-key', /is a private key/);
  });

  it('are destroyed apart from the value that they came from', () => {
    const [source, other] = [secp.ecPrivKeyParse(ODD).unwrap(), secp.ecPrivKeyParse(ODD).unwrap()];
    const [kept, disposed] = [keys.importPrivate(source).unwrap(), keys.importPrivate(other).unwrap()];
    source.destroy();
    disposed[Symbol.dispose]();
    expect([kept.export('hex'), hex(other.exportBytes())]).toEqual([hex(ODD), hex(ODD)]);
    expect([String(kept), inspect(disposed)]).toEqual([`${name}PrivateKey(hidden)`, `${name}PrivateKey(destroyed)`]);
    expect(keys.importPrivate(source)).toHaveProperty('error.code', 'destroyed');
  });

  it('compare by value', () => {
    const [same, other] = [keys.importPublic(pair.pubKey).unwrap(), keys.generate().publicKey];
    expect([same, other].map((one) => key.publicKey.equals(one as never))).toEqual([true, false]);
    expect(key.publicKey).not.toEqual(other);
    expect(inspect(same)).toBe(`${name}PublicKey(${JSON.parse(JSON.stringify(same)) as string})`);
  });

  it('keep their purpose', () => {
    for (const { keysOf: otherKeysOf } of FACTORIES.filter((other) => other.name !== name)) {
      const others = otherKeysOf(secp);
      expectRefusal(others.importPrivate(key as never), 'invalid-argument', RegExp(`${name}PrivateKey.*purpose`));
      expectRefusal(
        others.importPublic(key.publicKey as never),
        'invalid-argument',
        RegExp(`${name}PublicKey.*purpose`),
      );
      expect(
        others
          .importPublic(pair)
          .unwrap()
          .equals(key.publicKey as never),
      ).toBe(false);
    }
    expect(Reflect.set(key, 'purpose', 'other') || Reflect.set(key.publicKey, 'purpose', 'other')).toBe(false);
    expect(secp.ecdsaSign(DIGEST, key as never)).toHaveProperty('error.code', 'invalid-argument');
    for (const { constructor } of [key, key.publicKey]) {
      expect(() => void Reflect.construct(constructor, [Symbol('checked'), secp, pair])).toThrow(SecpError);
    }
  });
});

describe('a key without the parity of y', () => {
  const inputs = [
    pair.xOnlyPubKey,
    ...PUB_KEY_FORMATS.filter(hasNoParity).map((format) => encodePubKey(secp, pair.pubKey, format)),
  ];

  it('is refused for ECDSA, rather than failing good signatures', () => {
    expect(pair.pubKey.y % 2n).toBe(1n);
    for (const input of inputs)
      expectRefusal(ecdsaKeys(secp).importPublic(input as never), 'invalid-public-key', /parity/);
  });

  it('agrees on x, and on nothing that depends on y', () => {
    const keys = keyAgreementKeys(secp);
    const [ours, theirs] = [keys.generate(), keys.importPrivate(pair).unwrap()];
    const options = { kdf: 'hkdf-sha256' } as const;
    for (const input of inputs) {
      const xOnly = keys.importPublic(input).unwrap();
      expect(ours.deriveKey(xOnly, options).unwrap().equals(theirs.deriveKey(ours.publicKey, options).unwrap())).toBe(
        true,
      );
      expect(ours.sharedSecret(xOnly, { output: 'x' }).ok).toBe(true);
      expect(ours.sharedSecret(xOnly)).toHaveProperty('error.message', expect.stringContaining("'x'"));
    }
  });
});

describe('purposes do not mix at run time', () => {
  const ecdsa = ecdsaKeys(secp).importPrivate(pair).unwrap();
  const schnorr = schnorrKeys(secp).importPrivate(pair).unwrap();
  const agreement = keyAgreementKeys(secp).importPrivate(pair).unwrap();

  it('in agreement', () => {
    for (const peer of [ecdsa.publicKey, schnorr.publicKey, agreement, pair.pubKey, pair.pubKey.toBytes()]) {
      const words = /publicKey must be a key of type KeyAgreementPublicKey.*importPublic/;
      expectRefusal(agreement.sharedSecret(peer as never), 'invalid-argument', words);
      expectRefusal(agreement.deriveKey(peer as never, { kdf: 'hkdf-sha256' }), 'invalid-argument', words);
    }
  });

  it('in signatures', () => {
    expectRefusal(
      ecdsa.publicKey.verify(schnorr.sign(DIGEST).unwrap() as never, DIGEST),
      'invalid-argument',
      /got a Schnorr/,
    );
    expectRefusal(
      schnorr.publicKey.verify(ecdsa.sign(DIGEST).unwrap() as never, DIGEST),
      'invalid-argument',
      /got an Ecdsa/,
    );
  });
});
