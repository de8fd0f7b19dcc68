import { provider as kernel } from '@secp-kit/backend-kernel';
import { provider as pure } from '@secp-kit/backend-pure';
import { Secp256k1 } from '@secp-kit/core';
import { exportSecretNonce, importSecretNonce } from '@secp-kit/protocols/hazmat';
import { musig2, type SecretNonce } from '@secp-kit/protocols/musig2';
import { describe, expect, it } from 'vitest';
import { reduceSecret } from '../src/common/secrets.js';
import { codeOf, errorOf, keyPairNamed, noise, range, secp, unreadable } from './support.js';

const musig = musig2(secp);
const [alice, bob, carol] = [keyPairNamed('alice'), keyPairNamed('bob'), keyPairNamed('carol')];
const group = musig.aggregateKeys([alice.pubKey, bob.pubKey]).unwrap();
const message = noise('message');

/** Alice's side of a new session with Bob. */
function secondRound(on = secp) {
  const [own, bobs] = [musig.createNonce(alice).unwrap(), musig.createNonce(bob).unwrap()];
  const nonce = musig.aggregateNonces([own.publicNonce, bobs.publicNonce]).unwrap();
  return { ...own, bobs, session: musig2(on).startSession(group, nonce, message).unwrap() };
}

describe('a secret nonce', () => {
  it('signs once, in whichever session', () => {
    const { secretNonce, session } = secondRound();
    expect(codeOf(session.sign(secretNonce, alice))).toBe('ok');
    expect(codeOf(session.sign(secretNonce, alice))).toBe('destroyed');
    expect(codeOf(secondRound().session.sign(secretNonce, alice))).toBe('destroyed');
    expect(String(secretNonce)).toBe('SecretNonce(destroyed)');
  });

  it('is spent by every kind of failure', () => {
    const dead = keyPairNamed('alice');
    dead.destroy();
    for (const keyPair of [bob, carol, dead, alice.privKey, undefined]) {
      const { secretNonce, session } = secondRound();
      expect(session.sign(secretNonce, keyPair as never).ok).toBe(false);
      expect(errorOf(session.sign(secretNonce, alice))?.message).toContain('is spent');
    }
    const closing = kernel.get();
    const { secretNonce, session } = secondRound(closing);
    closing.close();
    expect(codeOf(session.sign(secretNonce, alice))).toBe('closed');
    expect(codeOf(secondRound().session.sign(secretNonce, alice))).toBe('destroyed');
  });

  it('is already spent for a getter, or a provider, that calls back in mid-call', () => {
    const inner: string[] = [];
    let attack = (): unknown => undefined;
    const calling = new Proxy({ ...secp }, { get: (target, name) => (attack(), Reflect.get(target, name) as unknown) });
    const trap = new Proxy({}, { get: () => void attack() });
    for (const [on, keyPair, outcome] of [
      [calling, alice, 'ok'],
      [secp, trap, 'invalid-argument'],
    ] as const) {
      attack = () => undefined;
      const [{ secretNonce, session }, other] = [secondRound(on), secondRound().session];
      inner.length = 0;
      attack = () => inner.push(codeOf(other.sign(secretNonce, alice)), codeOf(exportSecretNonce(secretNonce)));
      expect(codeOf(session.sign(secretNonce, keyPair as never))).toBe(outcome);
      expect(new Set(inner)).toEqual(new Set(['destroyed']));
    }
  });

  it('has no copy that signs', () => {
    const { secretNonce, session } = secondRound();
    const copies = [
      structuredClone(secretNonce),
      Object.assign({}, secretNonce),
      Object.create(secretNonce),
      new Proxy(secretNonce, {}),
      Reflect.construct(secretNonce.constructor, [secretNonce]),
      JSON.parse(JSON.stringify(secretNonce)),
    ] as SecretNonce[];
    for (const copy of copies) expect(codeOf(session.sign(copy, alice))).toBe('invalid-argument');
    expect(Reflect.ownKeys(secretNonce)).toEqual([]);
    expect(codeOf(session.sign(secretNonce, alice))).toBe('ok');
  });

  it('can be given up', () => {
    const { secretNonce, session } = secondRound();
    secretNonce[Symbol.dispose]();
    secretNonce.destroy();
    expect(codeOf(session.sign(secretNonce, alice))).toBe('destroyed');
  });

  it('is not made twice from randomness that is stuck', () => {
    const stuck = musig2(kernel.get({ randomBytes: () => noise('stuck') }));
    expect([alice, bob].map((signer) => codeOf(stuck.createNonce(signer)))).toEqual(['ok', 'ok']);
    expect(errorOf(stuck.createNonce(alice))?.message).toContain('not random');
  });

  it('is spent by an export, whose bytes sign after a restart', () => {
    const { secretNonce, publicNonce, session } = secondRound();
    const bytes = exportSecretNonce(secretNonce).unwrap();
    expect([codeOf(session.sign(secretNonce, alice)), codeOf(exportSecretNonce(secretNonce))]).toEqual([
      'destroyed',
      'destroyed',
    ]);
    const partial = session.sign(importSecretNonce(pure.get(), bytes).unwrap(), alice).unwrap();
    expect(codeOf(session.verifyPartial(partial, publicNonce, alice.pubKey))).toBe('ok');
    expect(codeOf(importSecretNonce(secp, bytes.fill(255, 32, 64)))).toBe('invalid-private-key');
  });
});

it('reduces a secret hash as BigInts would', () => {
  const { N } = Secp256k1;
  const bytesOf = (value: bigint) => Buffer.from(value.toString(16).padStart(64, '0'), 'hex');
  for (const value of [0n, 1n, N - 1n, N, N + 1n, N + 2n ** 64n - 1n, 2n ** 255n, 2n ** 256n - 1n]) {
    expect(reduceSecret(bytesOf(value))).toEqual(bytesOf(value % N));
  }
});

it('withholds a part that the provider got wrong', () => {
  const faulty: Secp256k1 = { ...secp, ecPrivKeyTweakMul: (key) => secp.ecPrivKeyTweakMul(key, 2n) };
  const { secretNonce, session } = secondRound(faulty);
  expect(codeOf(session.sign(secretNonce, alice))).toBe('self-test-failed');
});

describe('blame', () => {
  it('falls on every place of a key that stands twice, and names the cause', () => {
    const twice = musig.aggregateKeys([alice.pubKey, bob.pubKey, alice.pubKey]).unwrap();
    const { publicNonce } = musig.createNonce(alice.pubKey).unwrap();
    const session = musig.startSession(twice, publicNonce, message).unwrap();
    expect(errorOf(session.verifyPartial(message, publicNonce.with(33, 4), alice.pubKey.toBytes()))).toEqual({
      code: 'invalid-public-key',
      message: 'In publicNonce, the second half of 33 bytes must start with 02 or 03.',
      indexes: [0, 2],
    });
    expect(errorOf(session.verifyPartial(message, publicNonce, carol.pubKey))).not.toHaveProperty('indexes');
  });

  it('falls on nobody when the engine breaks', () => {
    const broken = musig2({ ...secp, ecPubKeyParse: () => [][0]!['thrown'] });
    expect(errorOf(broken.aggregateKeys([alice.pubKey.toBytes()]))).toEqual({
      code: 'provider-unavailable',
      message: expect.any(String) as string,
    });
  });
});

describe('a group', () => {
  it('of 300 signs under the key that core tweaks it to', () => {
    const signers = range(300).map((i) => keyPairNamed(`signer ${i}`));
    const plain = musig.aggregateKeys(signers.map(({ pubKey }) => pubKey)).unwrap();
    const tweaked = plain.tweak(noise('tweak'), { xOnly: true }).unwrap();
    const nonces = signers.map((signer) => musig.createNonce(signer, { group: tweaked, message }).unwrap());
    const nonce = musig.aggregateNonces(nonces.map(({ publicNonce }) => publicNonce)).unwrap();
    const session = musig.startSession(tweaked, nonce, message).unwrap();
    const partials = nonces.map(({ secretNonce }, i) => session.sign(secretNonce, signers[i]!).unwrap());
    const { xOnlyPubKey } = secp.xOnlyPubKeyTweakAdd(plain.xOnlyPubKey, noise('tweak')).unwrap();
    expect(codeOf(secp.schnorrSigVerify(session.aggregate(partials).unwrap(), message, xOnlyPubKey))).toBe('ok');
    expect(errorOf(session.aggregate(partials.slice(1)))?.message).toContain('must hold 300');
  });

  it('must be told which kind a tweak is', () => {
    expect(errorOf(group.tweak(1n, undefined as never))?.message).toContain('true (for Taproot)');
  });

  it('has from 1 to 65,536 signers, and a longer list is not read', () => {
    const { session } = secondRound();
    const list = unreadable(65_537);
    const results = [
      musig.sortKeys(list),
      musig.aggregateKeys(list),
      musig.aggregateNonces(list),
      session.aggregate(list),
    ];
    expect(results.map(codeOf)).toEqual(Array(4).fill('limit-exceeded'));
    expect(musig.sortKeys(Array(65_536).fill(alice.pubKey)).unwrap()).toHaveLength(65_536);
    expect([musig.aggregateKeys([]), musig.aggregateNonces([])].map(codeOf)).toEqual(Array(2).fill('invalid-argument'));
  });
});

it('keeps its own copy of the message', () => {
  const { secretNonce, publicNonce } = musig.createNonce(alice).unwrap();
  const [alone, given] = [musig.aggregateKeys([alice.pubKey]).unwrap(), message.slice()];
  const session = musig.startSession(alone, publicNonce, given).unwrap();
  given.fill(0);
  const signature = session.aggregate([session.sign(secretNonce, alice).unwrap()]).unwrap();
  expect(codeOf(secp.schnorrSigVerify(signature, message, alone.xOnlyPubKey))).toBe('ok');
});
