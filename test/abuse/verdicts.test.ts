/** The calls that give a plain answer about a signature, and the option that checks our own. */
import { Secp256k1, type VerifyItem } from 'secp-kit';
import { defineProvider, type Engine, type EngineProvider } from 'secp-kit/engine';
import { describe, expect, it } from 'vitest';
import { bytesOf, handles, noise, ordinaryScene, providers } from './scene.js';
import { beforeEngineCalls } from './spy-engine.js';

const scene = ordinaryScene('verdicts');
const { digest, message, pubKey, xOnlyPubKey, privKey, keyPair, signature, recoverable, tweak, tweaked } = scene;
const ecdsa = { kind: 'ecdsa', signature, digest, pubKey } as const;
const schnorr = { kind: 'schnorr', signature: scene.schnorr, message, pubKey: xOnlyPubKey } as const;
const tweakCheck = {
  kind: 'tweak',
  tweaked: tweaked.xOnlyPubKey,
  parity: tweaked.parity,
  internal: xOnlyPubKey,
  tweak,
} as const;
const highS = { ...ecdsa, signature: Uint8Array.of(...bytesOf(signature.r), ...bytesOf(Secp256k1.N - signature.s)) };
const code = (expected: string): unknown => expect.objectContaining({ code: expected });

describe.each(handles)('isValid on $name', ({ secp, open }) => {
  it('is true for valid items of each kind', () => {
    const items = [ecdsa, { ...ecdsa, signature: recoverable }, { ...ecdsa, recoveryId: 9 }, schnorr, tweakCheck];
    expect(items.map((item) => secp.isValid(item))).toEqual(items.map(() => true));
  });

  it('is false for forged and malformed items, as verifyMany finds them', () => {
    const items = [
      { ...ecdsa, digest: noise('other') },
      { ...ecdsa, pubKey: new Uint8Array(33).fill(2, 0, 1) },
      { ...ecdsa, signature: secp.ecdsaSign(digest, privKey) },
      { ...schnorr, pubKey: scene.otherKey },
      { ...schnorr, message: 'text' },
      { ...tweakCheck, parity: 1 - tweaked.parity },
      { ...ecdsa, kind: 'schnorr' },
      { ...ecdsa, kind: undefined },
      new Proxy({}, { get: () => expect.unreachable() }),
      ...[highS, null, undefined, true, [ecdsa], Promise.resolve(ecdsa)],
    ] as VerifyItem[];
    expect(items.map((item) => secp.isValid(item))).toEqual(items.map(() => false));
    expect(secp.verifyMany(items)).toMatchObject({ error: { indexes: [...items.keys()] } });
  });

  it('takes a high s only when asked', () => {
    expect(secp.isValid(highS, { highS: 'accept' })).toBe(true);
    expect(() => secp.isValid(highS, { highS: 'allow' as never })).toThrow(code('invalid-argument'));
  });

  it('throws on a closed handle, which isClosed tells', () => {
    const handle = open();
    expect(handle.isClosed).toBe(false);
    handle.close();
    expect(handle.isClosed).toBe(true);
    expect(() => handle.isValid(ecdsa)).toThrow(code('closed'));
  });

  it('verifies a RecoverableSignature with ecdsaVerify', () => {
    expect(secp.ecdsaVerify(recoverable, digest, pubKey).ok).toBe(true);
    expect(secp.ecdsaVerify(recoverable, digest, scene.otherKey)).toMatchObject({ error: code('verification-failed') });
  });
});

it('isValid throws where the engine fails, since that is no verdict', () => {
  const broken = beforeEngineCalls(providers[0]!, () => expect.unreachable());
  expect(() => broken.isValid(ecdsa)).toThrow(code('provider-unavailable'));
});

describe.each(providers)('the option verifySignatures on $id', (provider) => {
  const auxRand = noise('aux');
  const signAll = (secp: Secp256k1) => [
    secp.ecdsaSign(digest, privKey),
    secp.ecdsaSign(digest, privKey, { lowR: true }),
    secp.ecdsaSignRecoverable(digest, privKey),
    secp.ecdsaSignMessage(message, privKey),
    secp.schnorrSigSign32(digest, keyPair, { auxRand }),
    secp.schnorrSigSign(message, keyPair, { auxRand }),
  ];

  /** A handle whose engine passes its self-test, and then spoils each signature. */
  function faulty(spoil: (bytes: Uint8Array) => void, verifySignatures: boolean, idFlip = 0) {
    const engine = (provider as EngineProvider).load();
    const signers: Pick<Engine, 'ecdsaSign' | 'schnorrSign'> = {
      ecdsaSign(...args) {
        const signed = engine.ecdsaSign(...args);
        spoil(signed.signature);
        return { ...signed, recoveryId: (signed.recoveryId ^ idFlip) as 0 };
      },
      schnorrSign(...args) {
        const signed = engine.schnorrSign(...args);
        spoil(signed);
        return signed;
      },
    };
    const copy = { ...engine };
    const secp = defineProvider({ id: 'faulty', priority: 0, load: () => copy }).get({ verifySignatures });
    Object.assign(copy, signers);
    return secp;
  }

  it('changes no signature', () => {
    const hexOf = (secp: Secp256k1) => signAll(secp).map((result) => result.unwrap().toHex());
    expect(hexOf(provider.get({ verifySignatures: true }))).toEqual(hexOf(provider.get()));
  });

  it.each<[string, (bytes: Uint8Array) => void]>([
    ['a bit of r', (bytes) => (bytes[20]! ^= 1)],
    ['a bit of s', (bytes) => (bytes[63]! ^= 1)],
    ['an s out of range', (bytes) => bytes.fill(0xff, 32)],
  ])('never returns a signature with a fault in %s', (_, spoil) => {
    expect(signAll(faulty(spoil, false)).every(({ ok }) => ok)).toBe(true);
    for (const result of signAll(faulty(spoil, true)))
      expect(result).toMatchObject({ error: code('self-test-failed') });
  });

  it('never returns a wrong recovery id', () => {
    const secp = faulty(() => undefined, true, 1);
    expect(secp.ecdsaSignRecoverable(digest, privKey)).toMatchObject({ error: code('self-test-failed') });
  });
});
