import { keep, snapshot, startWatching } from './allocations.js';

import { createHash } from 'node:crypto';
import { KeyPair, PrivKey, type Result, Secp256k1, SecpError, SharedSecret } from 'secp-kit';
import { withoutPrefix } from 'secp-kit/engine';
import { describe, expect, it } from 'vitest';
import { METHODS, type NamedMethod, placesOf } from './methods.js';
import { bytesOf, hex, noise, ordinaryScene, providers, type Scene } from './scene.js';
import { beforeEngineCalls } from './spy-engine.js';

startWatching();

const { N } = Secp256k1;
const reference = Secp256k1.get();
const random = noise('random');
const numberOf = (bytes: Uint8Array) => BigInt(`0x${hex(bytes)}`);

/** One key of each parity, since an odd one is negated on the way. A long message takes another path than a digest. */
const candidates = ['a', 'b', 'c', 'd', 'e', 'f'].map((name) => ({
  ...ordinaryScene(name),
  message: new Uint8Array(40),
}));
const scenes = [0n, 1n].map((parity) => candidates.find(({ pubKey }) => pubKey.y % 2n === parity)!);

/** Everything secret that the calls on a scene work with. Half of each is enough to find it, or its neighbours. */
function secretsOf({ secret, tweak, message, digest, privKey, pubKey, otherKey }: Scene): [string, Buffer][] {
  const [d, t] = [numberOf(secret), numberOf(tweak)];
  const evenD = pubKey.y % 2n === 0n ? d : N - d;
  const scalars: Record<string, bigint> = { key: d, tweak: t, sum: d + t, product: d * t, taprootKey: evenD + t };
  const point = reference.ecdh(otherKey, privKey, { output: 'point' }).unwrap().exportBytes();
  const [x, y] = [point.slice(1, 33), point.slice(33)];
  const hashed = createHash('sha256').update(Uint8Array.of(2 + (y[31]! % 2), ...x));
  const bytes: Record<string, Uint8Array> = { x, y, hashed: hashed.digest() };
  scalars.random = numberOf(random);
  for (const [index, aux] of [secret, random].entries()) {
    const auxHash = (bytes[`auxHash${index}`] = reference.taggedSha256('BIP0340/aux', aux));
    const masked = (bytes[`masked${index}`] = bytesOf(evenD ^ numberOf(auxHash)));
    for (const [which, signed] of [message, digest].entries()) {
      const input = Uint8Array.of(...masked, ...bytesOf(pubKey.x), ...signed);
      scalars[`nonce${index}${which}`] = numberOf(reference.taggedSha256('BIP0340/nonce', input));
    }
  }
  for (const [name, scalar] of Object.entries(scalars)) {
    Object.assign(bytes, { [name]: bytesOf(scalar % N), [`-${name}`]: bytesOf(N - (scalar % N)) });
  }
  return Object.entries(bytes).map(([name, value]) => [name, Buffer.from(value.subarray(4, 20))]);
}

function leftOf(secrets: [string, Buffer][]): string[] {
  const memory = snapshot();
  return secrets.filter(([, bytes]) => memory.includes(bytes)).map(([name]) => name);
}

/** Makes a call, and destroys what it gives, as a careful user would. */
async function callAndDestroy(method: NamedMethod, secp: Secp256k1, args: unknown[]): Promise<void> {
  try {
    const answer =
      method.name === 'findKeyWithPrefix' ? secp.findKeyWithPrefix(...(args as [never])) : method.run(secp, args);
    const value = method.safe ? ((await answer) as Result<unknown>).unwrapOr(undefined) : answer;
    if (value instanceof PrivKey || value instanceof SharedSecret) value.destroy();
    if (method.name === 'randomBytes') (value as Uint8Array).fill(0);
    if (value instanceof KeyPair && value.privKey !== args[0]) value.destroy();
  } catch (thrown) {
    if (!(thrown instanceof SecpError)) throw thrown;
  }
}

/** All but those whose arguments are public by contract. */
const SECRET_METHODS = METHODS.filter(({ name }) =>
  /Priv|[kK]eyPair|KeyCreate|Sign(?!at)|ecdh|random|Prefix/.test(name),
);

it('finds a copy that is not wiped', () => {
  const secrets = secretsOf(scenes[0]!);
  startWatching();
  const key = reference.ecPrivKeyParse(scenes[0]!.secret).unwrap();
  expect(leftOf(secrets)).toEqual(['key']);
  key.destroy();
  expect(leftOf(secrets)).toEqual([]);
});

it('wipes its copies of a message for a tagged hash', () => {
  const secrets: [string, Buffer][] = [['message', Buffer.from('a secret phrase')]];
  startWatching();
  reference.taggedSha256('tag', 'a secret phrase');
  reference.taggedSha256('tag', secrets[0]![1]);
  expect(leftOf(secrets)).toEqual([]);
});

it('wipes the array in which a library gave an ECDH point', () => {
  const given = Uint8Array.of(4, 5, 6);
  expect([...withoutPrefix(given), ...given]).toEqual([5, 6, 0, 0, 0]);
});

// noble leaves its own byte copies of secrets unwiped. On `hermes` our field makes them for it, so they would count as ours.
describe.each(providers.filter(({ id }) => id !== 'hermes'))('scratch copies on $id', (provider) => {
  let [callsLeft, lent] = [Infinity, [] as unknown[]];
  const failWhenDue = (args: unknown[]) => {
    lent.push(...args);
    if (callsLeft-- === 0) throw new Error('The engine failed.');
  };
  const secp = beforeEngineCalls(provider, failWhenDue, { randomBytes: () => random });

  /** What is left after a call whose engine fails at its nth step, and whether it came so far. */
  async function run(method: NamedMethod, scene: Scene, args: unknown[], secrets: [string, Buffer][], nth = Infinity) {
    lent = [];
    secp.ecPubKeyCreate(scene.privKey);
    const [ownBytes] = lent;
    startWatching();
    callsLeft = nth;
    await callAndDestroy(method, secp, args);
    const failed = callsLeft < 0;
    callsLeft = Infinity;
    // An engine's answer that goes back to the engine is ours too.
    lent.filter((bytes) => bytes !== ownBytes).forEach(keep);
    return { left: leftOf(secrets), failed };
  }

  it.each(SECRET_METHODS)('are wiped by $name: on success, on a refusal and when the engine fails', async (method) => {
    for (const scene of scenes) {
      const secrets = secretsOf(scene);
      for (const { place, slot, put } of placesOf(method, scene)) {
        for (const value of [null, undefined, new Uint8Array(32).fill(0xff), explode, ...(slot.others ?? [])]) {
          expect((await run(method, scene, put(value), secrets)).left, place).toEqual([]);
        }
      }
      for (let nth = 0, failed = true; failed; nth++) {
        const outcome = await run(method, scene, method.rightArguments(scene), secrets, nth);
        expect(outcome.left, `engine call ${nth}`).toEqual([]);
        ({ failed } = outcome);
      }
    }
  });
});

function explode(): never {
  throw new Error('The callback failed.');
}
