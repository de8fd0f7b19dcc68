import { createHash, randomBytes } from 'node:crypto';
import { Secp256k1, type Secp256k1Options } from 'secp-kit';
import { defineProvider, type Engine } from 'secp-kit/engine';
import { provider as native } from 'secp-kit/native';
import { describe, expect, it, vi } from 'vitest';
import { error } from './matchers.js';

const sha256 = (message: Uint8Array): Uint8Array => createHash('sha256').update(message).digest();
const digest = new Uint8Array(32).fill(7);

describe.each(Secp256k1.all())('the options on $id', (provider) => {
  const plain = provider.get();
  const keys = plain.ecKeyPairCreate();

  it('uses sha256 for messages, tags and ECDH on that handle alone, and never for nonces', () => {
    const spy = vi.fn(sha256);
    const secp = provider.get({ sha256: spy });
    const hashesIn = (call: (on: Secp256k1) => unknown) => {
      spy.mockClear();
      expect(call(secp)).toEqual(call(plain));
      return spy.mock.calls.length;
    };
    expect(hashesIn((on) => on.ecdsaSignMessage('text', keys.privKey).unwrap().toHex())).toBe(1);
    expect(hashesIn((on) => on.taggedSha256('tag', 'text'))).toBe(2);
    expect(hashesIn((on) => on.ecdh(keys.pubKey, keys.privKey).unwrap().exportBytes())).toBe(1);
    expect(hashesIn((on) => on.schnorrSigSign32(digest, keys, { auxRand: digest }).unwrap().toHex())).toBe(0);
  });

  it('draws keys, auxRand and extra entropy from randomBytes, and leaves its bytes alone', () => {
    const bytes = digest.slice();
    const secp = provider.get({ randomBytes: () => bytes });
    expect(secp.ecPrivKeyCreate().exportBytes()).toEqual(digest);
    const drawn = [
      secp.schnorrSigSign32(digest, keys),
      secp.ecdsaSign(digest, keys.privKey, { extraEntropy: 'random' }),
    ];
    const given = [
      plain.schnorrSigSign32(digest, keys, { auxRand: digest }),
      plain.ecdsaSign(digest, keys.privKey, { extraEntropy: digest }),
    ];
    expect(drawn.map((result) => result.unwrap().toHex())).toEqual(given.map((result) => result.unwrap().toHex()));
    secp.ecPrivKeyCreate().destroy();
    secp.randomizeContext();
    expect(bytes).toEqual(digest);
  });
});

describe('sha256', () => {
  const wrongAt = (length: number) => (message: Uint8Array) =>
    sha256(message.length === length ? message.subarray(1) : message);

  it.each<[string, unknown]>([
    ['another hash', (message: Uint8Array) => createHash('sha3-256').update(message).digest()],
    ['hex', (message: Uint8Array) => createHash('sha256').update(message).digest('hex')],
    ['a promise', (message: Uint8Array) => crypto.subtle.digest('SHA-256', message)],
    ['the first block only', (message: Uint8Array) => sha256(message.subarray(0, 64))],
    ...[55, 56, 63, 64, 119, 120].map((length): [string, unknown] => [
      `a wrong digest of ${length} bytes`,
      wrongAt(length),
    ]),
  ])('is refused, with no other provider tried, if it gives %s', (_, hash) => {
    const options = { sha256: hash } as Secp256k1Options;
    const refusal = error('self-test-failed', /^The sha256 option failed on a message of \d+ bytes/);
    expect(() => Secp256k1.get(options)).toThrow(refusal);
    expect(Secp256k1.getById('pure', options)).toHaveProperty('error', refusal);
  });
});

describe('randomBytes', () => {
  it.each([0, 0xff])('gives no key from a source that is stuck at %i', (byte) => {
    const secp = Secp256k1.get({ randomBytes: (length) => new Uint8Array(length).fill(byte) });
    expect(() => secp.ecKeyPairCreate()).toThrow(error('invalid-argument', /^randomBytes .* not random/));
  });

  it('gives no key from too few bytes', () => {
    const secp = Secp256k1.get({ randomBytes: () => randomBytes(16) });
    expect(() => secp.ecKeyPairCreate()).toThrow(error('invalid-length', /randomBytes must be 32 bytes, got 16/));
  });
});

describe('verifier', () => {
  it.each([
    [undefined, 'engine', 4],
    ['engine', 'engine', 4],
    ['kernel', 'kernel', 0],
  ] as const)('set to %s verifies and recovers on the %s', (verifier, described, engineCalls) => {
    const real = native.load();
    const spies = {
      ecdsaVerify: vi.fn(real.ecdsaVerify.bind(real)),
      ecdsaRecover: vi.fn(real.ecdsaRecover.bind(real)),
      schnorrVerify: vi.fn(real.schnorrVerify.bind(real)),
      pointAddTweak: vi.fn(real.pointAddTweak.bind(real)),
    };
    const secp = defineProvider({ id: 'spy', priority: 0, load: (): Engine => ({ ...real, ...spies }) }).get({
      verifier,
    });
    const keys = secp.ecKeyPairCreate();
    const signed = secp.ecdsaSignRecoverable(digest, keys.privKey).unwrap();
    const { xOnlyPubKey, parity } = secp.xOnlyPubKeyTweakAdd(keys.pubKey, 5n).unwrap();
    vi.clearAllMocks();

    secp.ecdsaVerify(signed.signature, digest, keys.pubKey).unwrap();
    secp.schnorrSigVerify(secp.schnorrSigSign32(digest, keys).unwrap(), digest, keys.pubKey).unwrap();
    secp.xOnlyPubKeyTweakAddCheck(xOnlyPubKey, parity, keys.pubKey, 5n).unwrap();
    expect(secp.ecdsaRecover(signed, digest).unwrap().toHex()).toBe(keys.pubKey.toHex());
    expect(Object.values(spies).flatMap(({ mock }) => mock.calls as unknown[])).toHaveLength(engineCalls);
    expect(secp.describe().verifier).toBe(described);
  });
});

it.each([
  ['pure', /^options must be .*got a string/],
  [{ provider: 'pure' }, /unknown member 'provider'\. Known: sha256, randomBytes, verifier/],
  [{ verifier: 'fast' }, /^verifier must be 'engine' or 'kernel', got 'fast'/],
  [{ randomBytes: digest }, /^randomBytes must be a function/],
  [Promise.resolve({ verifier: 'kernel' }), /^options must be .*got a Promise/],
])('blames the wrong options %j, not a provider', (options, cause) => {
  expect(() => Secp256k1.get(options as Secp256k1Options)).toThrow(error('invalid-argument', cause));
});
