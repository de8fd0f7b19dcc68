import { provider as kernel } from '@secp-kit/backend-kernel';
import { provider as pure } from '@secp-kit/backend-pure';
import { provider as wasm } from '@secp-kit/backend-wasm';
import type { KeyPair, Secp256k1 } from '@secp-kit/core';
import { exportSecretNonce, importSecretNonce } from '@secp-kit/protocols/hazmat';
import { musig2, type MuSigGroup, type NoncePair } from '@secp-kit/protocols/musig2';
import { describe, expect, it } from 'vitest';
import { NonceRecord } from '../src/musig2/nonce-record.js';
import { codeOf, errorOf, keyPairNamed, noise, range, secp } from './support.js';

const musig = musig2(secp);
const [alice, bob] = [keyPairNamed('alice'), keyPairNamed('bob')];
const group = musig.aggregateKeys([alice.pubKey, bob.pubKey]).unwrap();
const message = noise('message');
const bobsNonce = musig.createNonce(bob).unwrap().publicNonce;

const negated = ({ privKey }: KeyPair) => secp.ecKeyPairCreate(secp.ecPrivKeyNegate(privKey).unwrap());

/** Alice's partial signature, in the usual session or one that differs from it. */
function sign(on: Secp256k1, own: NoncePair, change: { group?: MuSigGroup; message?: Uint8Array; other?: Uint8Array }) {
  const given = { group, message, other: bobsNonce, ...change };
  const nonce = musig.aggregateNonces([own.publicNonce, given.other]).unwrap();
  return musig2(on).startSession(given.group, nonce, given.message).unwrap().sign(own.secretNonce, alice);
}

/** The first round on a new handle whose randomness is stuck. */
function stuckRound(seed: string, provider = kernel): [Secp256k1, NoncePair] {
  const on = provider.get({ randomBytes: () => noise(seed) });
  return [on, musig2(on).createNonce(alice).unwrap()];
}

describe('a nonce that stuck randomness repeats', () => {
  it.each([
    ['message', { message: noise('another') }],
    ["co-signer's nonce", { other: musig.createNonce(bob).unwrap().publicNonce }],
    ['order of keys', { group: musig.aggregateKeys([bob.pubKey, alice.pubKey]).unwrap() }],
    ['tweak', { group: group.taprootTweak().unwrap() }],
  ])('does not sign with another %s, on any handle', (seed, change) => {
    const early = stuckRound(seed);
    expect(codeOf(sign(...stuckRound(seed), {}))).toBe('ok');
    for (const round of [early, stuckRound(seed), stuckRound(seed, pure)]) {
      expect(errorOf(sign(...round, change))?.message).toContain('already signed another session');
    }
  });

  it('signs the same session again, on a new handle or another provider', () => {
    const partials = [kernel, kernel, wasm, pure].map((provider) => sign(...stuckRound('same', provider), {}).unwrap());
    expect(partials).toEqual(Array(4).fill(partials[0]));
  });

  it('signs any session once it is imported, but a fresh copy still does not', () => {
    const [, { secretNonce, publicNonce }] = stuckRound('exported');
    const bytes = exportSecretNonce(secretNonce).unwrap();
    for (const name of ['first', 'second']) {
      const imported = { secretNonce: importSecretNonce(secp, bytes).unwrap(), publicNonce };
      expect(codeOf(sign(secp, imported, { message: noise(name) }))).toBe('ok');
    }
    expect(codeOf(sign(...stuckRound('exported'), {}))).toBe('invalid-argument');
  });
});

describe('the record of nonces', () => {
  it('forgets the oldest nonce of a sound source, so that it stays small', () => {
    const record = new NonceRecord(3);
    for (const i of [1n, 2n, 3n, 4n]) record.bind(i, i, 0n);
    expect([record.bind(2n, 2n, 9n), record.bind(1n, 1n, 9n)]).toEqual([false, true]);
  });

  it('never forgets the nonces of a stuck source, whatever is signed in between', () => {
    const record = new NonceRecord(3);
    const nonces = range(20).map(BigInt);
    for (const nonce of nonces) record.bind(nonce, -1n, 0n);
    for (const i of nonces) record.bind(100n + i, i, 0n);
    expect(nonces.filter((nonce) => record.bind(nonce, -1n, 9n))).toEqual([]);
  });
});

describe('signing', () => {
  it('multiplies the private key only under a mask', () => {
    const multiplied: boolean[] = [];
    const ecPrivKeyTweakMul: Secp256k1['ecPrivKeyTweakMul'] = (key, factor) => {
      multiplied.push(secp.ecPubKeyCreate(key).x === alice.pubKey.x);
      return secp.ecPrivKeyTweakMul(key, factor);
    };
    expect(codeOf(sign({ ...secp, ecPrivKeyTweakMul }, musig.createNonce(alice).unwrap(), {}))).toBe('ok');
    expect(multiplied).toEqual([false, false]);
  });

  it('works with a nonce that cancels the key', () => {
    const halves = [bob, negated(alice)];
    const bytes = Buffer.concat([...halves.map(({ privKey }) => privKey.exportBytes()), alice.pubKey.toBytes()]);
    const publicNonce = Buffer.concat(halves.map(({ pubKey }) => pubKey.toBytes()));
    expect(codeOf(sign(secp, { secretNonce: importSecretNonce(secp, bytes).unwrap(), publicNonce }, {}))).toBe('ok');
  });
});

describe('a signer known by an x-only key', () => {
  const odd = alice.pubKey.y % 2n === 1n ? alice : negated(alice);
  const lifted = secp.ecPubKeyFromXOnly(odd.xOnlyPubKey).unwrap();
  const alone = musig.aggregateKeys([lifted]).unwrap();
  const session = musig.startSession(alone, bobsNonce, message).unwrap();

  it.each([
    ['invalid-argument', odd.xOnlyPubKey],
    ['invalid-length', odd.xOnlyPubKey.toBytes()],
  ])('is refused as %s, with advice that works for an odd y', (code, given) => {
    const key = given as Uint8Array;
    const results = [musig.aggregateKeys([key]), musig.sortKeys([key]), musig.createNonce(key)];
    for (const result of [...results, session.verifyPartial(message, bobsNonce, key)]) {
      expect(errorOf(result)).toMatchObject({ code, message: expect.stringContaining('odd must negate') as string });
    }
  });

  it('is told to negate the key when signing fails, and can then sign', () => {
    const signWith = (nonceFor: KeyPair['pubKey'], keyPair: KeyPair) =>
      session.sign(musig.createNonce(nonceFor).unwrap().secretNonce, keyPair);
    const failures = [
      signWith(odd.pubKey, odd),
      signWith(lifted, odd),
      musig.signDeterministic(odd, alone, bobsNonce, message),
    ];
    for (const failure of failures) expect(errorOf(failure)?.message).toContain('must negate');
    expect(errorOf(signWith(bob.pubKey, bob))?.message).not.toContain('negate');
    expect(codeOf(signWith(lifted, negated(odd)))).toBe('ok');
  });
});

describe('taprootTweak', () => {
  it.each([undefined, noise('root')])("signs under BIP341's output key", (root) => {
    for (const signer of range(8).map((i) => keyPairNamed(`signer ${i}`))) {
      const internal = musig.aggregateKeys([signer.pubKey]).unwrap();
      const tweak = secp.taggedSha256('TapTweak', Uint8Array.of(...internal.xOnlyPubKey.toBytes(), ...(root ?? [])));
      const { xOnlyPubKey } = secp.xOnlyPubKeyTweakAdd(internal.xOnlyPubKey, tweak).unwrap();
      const { secretNonce, publicNonce } = musig.createNonce(signer).unwrap();
      const session = musig.startSession(internal.taprootTweak(root).unwrap(), publicNonce, message).unwrap();
      const signature = session.aggregate([session.sign(secretNonce, signer).unwrap()]).unwrap();
      expect(codeOf(secp.schnorrSigVerify(signature, message, xOnlyPubKey))).toBe('ok');
    }
  });

  it('does not take an empty or a short root for none', () => {
    for (const length of [0, 31]) expect(codeOf(group.taprootTweak(new Uint8Array(length)))).toBe('invalid-length');
  });
});
