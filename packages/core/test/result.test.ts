import { provider as pure } from '@secp-kit/backend-pure';
import { describe, expect, it } from 'vitest';
import { attempt, valueOf } from '../src/base/refusal.js';
import type { Result } from '../src/index.js';

const secp = pure.get();
const [alice, mallory] = [secp.ecKeyPairCreate(), secp.ecKeyPairCreate()];
const digest = new Uint8Array(32).fill(7);
const errorOf = (result: Result<unknown>) => (result.ok ? undefined : result.error);

describe('isOkAnd', () => {
  const signerOf = ({ privKey }: typeof alice) =>
    secp.ecdsaRecover(secp.ecdsaSignRecoverable(digest, privKey).unwrap(), digest);

  it('is true for the right signer alone', () => {
    expect([alice, mallory].map((keys) => signerOf(keys).isOkAnd((key) => key.equals(alice.pubKey)))).toEqual([
      true,
      false,
    ]);
  });

  it('is false for a failure, whose predicate is never asked', () => {
    expect(secp.ecdsaRecover(new Uint8Array(65), digest).isOkAnd(() => expect.unreachable())).toBe(false);
  });

  it.each([Promise.resolve(false), secp.ecPrivKeyParse(0n), 1, 'yes'])('takes no truthy %o for true', (answer) => {
    expect(signerOf(alice).isOkAnd(() => answer as never)).toBe(false);
  });
});

describe('error.argument', () => {
  const destroyed = secp.ecKeyPairCreate();
  destroyed.destroy();
  const signature = secp.ecdsaSign(digest, alice.privKey).unwrap();
  const offCurve = new Uint8Array(33).fill(2, 0, 1);

  it.each<[string, Result<unknown>]>([
    ['digest', secp.ecdsaSign(digest.slice(1), alice.privKey)],
    ['privKey', secp.ecdsaSign(digest, digest as never)],
    ['privKey', secp.ecdsaSign(digest, destroyed.privKey)],
    ['keyPair', secp.schnorrSigSign(digest, destroyed)],
    ['scalar', secp.ecPrivKeyParse(0n)],
    ['tweak', secp.ecPubKeyTweakMul(alice.pubKey, 0n)],
    ['pubKey', secp.ecdsaVerify(signature, digest, offCurve)],
    ['pubKeys[1]', secp.ecPubKeyCombine([alice.pubKey, offCurve])],
    ['signature', secp.ecdsaVerify(new Uint8Array(64), digest, alice.pubKey)],
    ['signature', secp.ecdsaSignatureParseDer(digest)],
    ['recoveryId', secp.ecdsaRecoverableSignatureParseCompact(signature.toBytes(), 27)],
    ['options', secp.ecdsaSign(digest, alice.privKey, { misspelt: true } as never)],
    ['highS', secp.ecdsaVerify(signature, digest, alice.pubKey, { highS: 'allow' as never })],
    ['hash', secp.ecdsaSignMessage('text', alice.privKey, { hash: () => 'text' as never })],
    ['hash', secp.ecdsaSignMessage('text', alice.privKey, { hash: () => expect.unreachable() })],
  ])('is %s, in the Result and in what unwrap throws', (argument, result) => {
    expect(errorOf(result)?.argument).toBe(argument);
    expect(() => result.unwrap()).toThrow(expect.objectContaining({ argument }));
  });

  it('is on the error of a method that throws', () => {
    expect(() => secp.ecPubKeySerialize(offCurve)).toThrow(expect.objectContaining({ argument: 'pubKey' }));
  });

  it('is absent where no single argument is at fault', () => {
    expect(Object.keys(errorOf(secp.ecdsaVerify(signature, digest, mallory.pubKey))!)).toEqual(['code', 'message']);
  });

  it('lets a caller within the library report the fault under its own name', () => {
    const renamed = (result: Result<unknown>) => errorOf(attempt(() => valueOf(result, 'spendKey')));
    expect(renamed(secp.ecPubKeyParse(offCurve))).toEqual({
      code: 'invalid-public-key',
      argument: 'spendKey',
      message: 'spendKey is not a point on the secp256k1 curve.',
    });
    expect(renamed(secp.ecPrivKeyNegate(destroyed.privKey))).toMatchObject({ code: 'destroyed', argument: 'spendKey' });
  });
});

it('says to unwrap a Result that is passed in place of its value', () => {
  const [privKey, pubKey] = [secp.ecPrivKeyParse(1n) as never, secp.ecPubKeyParse(alice.pubKey.toBytes()) as never];
  const results = [secp.ecdsaSign(digest, privKey), secp.schnorrSigSign(digest, privKey), secp.ecPubKeyNegate(pubKey)];
  for (const result of results) expect(errorOf(result)?.message).toMatch(/got a Result\. Call unwrap\(\)/);
});
