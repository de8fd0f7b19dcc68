import { createHash } from 'node:crypto';
import { type Result } from 'secp-kit';
import { describe, expect, it } from 'vitest';
import { detach, hostile, junkFor, quotes, revoked, shown } from './junk.js';
import { METHODS } from './methods.js';
import { outcomeOf, plain } from './outcome.js';
import { hex, noise, ordinaryScene, providers, type Scene } from './scene.js';

/** Stands between a callback's right answer and the library. */
type Meddler = (answer: Uint8Array, ...args: Uint8Array[]) => unknown;

const sha256 = (bytes: Uint8Array): Uint8Array => createHash('sha256').update(bytes).digest();
const other = ordinaryScene('other');

describe.each(providers)('a callback on $id', (provider) => {
  const secp = provider.get({ randomBytes: () => noise('random') });
  const hashing = (meddle: Meddler) => (bytes: Uint8Array) => meddle(sha256(bytes), bytes) as Uint8Array;
  const withRandom = (meddle: Meddler) => provider.get({ randomBytes: () => meddle(noise('random')) as Uint8Array });

  /** Its SHA-256 behaves until it has been accepted. */
  function withSha256(meddle: Meddler) {
    let hash = sha256;
    const handle = provider.get({ sha256: (bytes) => hash(bytes) });
    hash = hashing(meddle);
    return handle;
  }

  const USES: Record<string, (meddle: Meddler, scene: Scene) => Result<unknown>> = {
    'hash, in signing': (meddle, { message, privKey }) =>
      secp.ecdsaSignMessage(message, privKey, { hash: hashing(meddle) }),
    'hash, in verifying': (meddle, { messageSignature, message, pubKey }) =>
      secp.ecdsaVerifyMessage(messageSignature, message, pubKey, { hash: hashing(meddle) }),
    'output, in ECDH': (meddle, { otherKey, privKey }) =>
      secp.ecdh(otherKey, privKey, { output: (x, y) => meddle(Uint8Array.of(...x, ...y), x, y) as Uint8Array }),
    'sha256, in signing': (meddle, { message, privKey }) => withSha256(meddle).ecdsaSignMessage(message, privKey),
    'sha256, in ECDH': (meddle, { otherKey, privKey }) => withSha256(meddle).ecdh(otherKey, privKey),
    'randomBytes, in Schnorr signing': (meddle, { digest, keyPair }) =>
      withRandom(meddle).schnorrSigSign32(digest, keyPair),
    'randomBytes, in ECDSA signing': (meddle, { digest, privKey }) =>
      withRandom(meddle).ecdsaSign(digest, privKey, { extraEntropy: 'random', lowR: true }),
  };

  describe.each(Object.entries(USES))('%s', (name, use) => {
    const scene = ordinaryScene();
    const undisturbed = () => plain(use((answer) => answer, scene).unwrap());

    it('is named if it throws or returns junk, and neither is quoted', () => {
      const leaky = new Error(hex(scene.secret));
      const thrown = [
        leaky,
        undefined,
        revoked({}),
        hostile({}, leaky),
        secp.ecPrivKeyParse(0n),
        secp.ecPrivKeyParse(1n),
      ];
      const meddlers = [
        ...thrown.map((value: unknown) => () => {
          throw value;
        }),
        ...junkFor(scene, scene.secret, ['bytes']).map(
          ({ junk }) =>
            () =>
              junk,
        ),
      ];
      for (const meddle of meddlers) {
        const result = use(meddle, scene);
        expect(result).toHaveProperty('error.code', expect.stringMatching(/^invalid-(argument|length)$/));
        expect(result).toHaveProperty('error.message', expect.stringContaining(name.replace(/,.*/, '')));
        expect(quotes(shown(result), scene.secret)).toBe(false);
      }
    });

    it('may overwrite and detach its arguments', () => {
      const meddle: Meddler = (answer, ...args) => {
        for (const bytes of args) detach(bytes.fill(0xaa));
        return answer;
      };
      expect(plain(use(meddle, scene))).toEqual(undisturbed());
    });

    it('may call every method meanwhile', () => {
      const immediate = METHODS.filter((method) => !/Async|Prefix/.test(method.name));
      const callAll = () => plain(immediate.map((method) => method.run(secp, method.rightArguments(other))));
      let inner: unknown;
      const meddle: Meddler = (answer) => {
        inner = callAll();
        return answer;
      };
      expect(plain(use(meddle, scene))).toEqual(undisturbed());
      expect(inner).toEqual(callAll());
    });

    it('never gets an answer from a wiped key by destroying it', () => {
      const doomed = ordinaryScene();
      const result = use((answer) => {
        doomed.privKey.destroy();
        return answer;
      }, doomed);
      expect([undisturbed(), 'destroyed']).toContainEqual(result.ok ? plain(result) : result.error.code);
    });
  });

  it('in a getter among the options gives `destroyed` if it destroys the key', async () => {
    const usingKey = METHODS.filter(({ slots }) => /PrivKey|KeyPair/.test(String(slots[1]?.takes)));
    expect(usingKey.filter(({ name }) => !name.includes('Many'))).toHaveLength(6);
    for (const method of usingKey) {
      const scene = ordinaryScene();
      const options = new Proxy({}, { get: () => scene.privKey.destroy() });
      const { error } = await outcomeOf(method, secp, method.rightArguments(scene).with(-1, options));
      expect(error?.code, method.name).toBe('destroyed');
    }
  });

  it('cannot hide a forgery by adding to a batch, or verifying it, in the middle of another call', () => {
    const { signature, digest, pubKey } = other;
    const forge = () => batch.addEcdsa(signature, noise('forged'), pubKey);
    const inner: Result<true>[] = [];
    const interrupt = () => {
      inner.push(batch.verify());
      forge();
      return noise('random');
    };
    const batch = provider.get({ randomBytes: interrupt }).createBatch();
    forge();
    batch.addEcdsa(signature, digest, pubKey, {
      get highS() {
        interrupt();
        return undefined;
      },
    });
    forge();
    expect(batch.size).toBe(3);
    expect(batch.verify()).toHaveProperty('error.indexes', [0, 2]);
    expect(inner.map((result) => (result.ok ? [] : result.error.indexes))).toEqual([[0], []]);
    expect(batch.verify()).toHaveProperty('error.indexes', [0]);
  });

  it.each<[string, Meddler]>([
    ['constant', () => new Uint8Array(32)],
    ['junk', () => 'junk'],
  ])('cannot make a batch accept a cancelling pair with %s randomBytes', (_, meddle) => {
    const { schnorr, message, pubKey } = other;
    const batch = withRandom(meddle).createBatch();
    for (const delta of [0, 0, 1, 0, -1, 0, 0, 0]) {
      const shifted = schnorr.toBytes().map((byte, i) => (i === 63 ? byte + delta : byte));
      batch.addSchnorr(shifted, message, pubKey);
    }
    expect(schnorr.toBytes()[63]! % 255).not.toBe(0); // Or the shift would carry.
    expect(batch.verify()).toHaveProperty('error.indexes', [2, 4]);
  });
});
