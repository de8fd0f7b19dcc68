import { snapshot, startWatching } from './allocations.js';

import { type Result, Secp256k1, SecpError, SharedSecret } from 'secp-kit';
import { ellswift } from 'secp-kit/ellswift';
import { exportSecretNonce } from 'secp-kit/hazmat';
import { musig2, type NoncePair, type SecretNonce } from 'secp-kit/musig2';
import { provider } from 'secp-kit/native';
import { expect, it } from 'vitest';
import { type NamedMethod, placesOf } from './methods.js';
import { protocolMethods } from './protocol-methods.js';
import { bytesOf, hex, noise, ordinaryScene } from './scene.js';
import { beforeEngineCalls } from './spy-engine.js';

startWatching();

const { N } = Secp256k1;
const scene = ordinaryScene();
const { methods, held } = protocolMethods(scene);
const reference = provider.get();
const random = noise('random');
const numberOf = (bytes: Uint8Array) => BigInt(`0x${hex(bytes)}`);
const joined = (...parts: Uint8Array[]) => Buffer.concat(parts);

/** Everything secret that the calls on the scene work with. Half of each is enough to find it. */
function secretsOfScene(): [string, Buffer][] {
  const { secret, privKey, keyPair, message } = scene;
  const hashed = (tag: string, ...parts: Uint8Array[]) => numberOf(reference.taggedSha256(tag, joined(...parts)));
  const sharedX = (key: typeof scene.pubKey) =>
    numberOf(reference.ecdh(key, privKey, { output: 'x' }).unwrap().exportBytes());
  const [d, k0, k1] = [secret, held.nonceBytes.slice(0, 32), held.nonceBytes.slice(32, 64)].map(numberOf) as [
    bigint,
    bigint,
    bigint,
  ];
  const groupX = held.group.xOnlyPubKey.toBytes();
  const b = hashed('MuSig/noncecoef', held.publicNonce, groupX, message);
  const options = { group: held.group, message, extra: secret };
  const fresh = musig2(provider.get({ randomBytes: () => random })).createNonce(keyPair, options);
  const freshBytes = exportSecretNonce(fresh.unwrap().secretNonce).unwrap();
  const masked = d ^ hashed('MuSig/aux', secret);
  const lastSigner = joined(
    bytesOf(masked),
    held.publicNonce,
    groupX,
    bytesOf(32n).slice(24),
    message,
    Uint8Array.of(0),
  );
  const exchange = { ours: held.encoding, theirs: held.encoding, privKey, initiator: true };
  const numbers = {
    ...{ d, k0, k1, nonceTerm: (b * k1) % N, nonceSum: (k0 + b * k1) % N, random: numberOf(random) },
    ...{ fresh0: numberOf(freshBytes.slice(0, 32)), fresh1: numberOf(freshBytes.slice(32, 64)) },
    ...{ auxHash: hashed('MuSig/aux', random), maskedByRandom: d ^ hashed('MuSig/aux', random), masked },
    deterministic: hashed('MuSig/deterministic/nonce', lastSigner),
    exchangedX: sharedX(scene.otherKey),
    exchanged: numberOf(ellswift(reference).xdh(exchange).unwrap().exportBytes()),
    sharedPoint: sharedX(held.tweak),
    label: hashed('BIP0352/Label', secret, new Uint8Array(4)),
    senderSecret: (d * hashed('BIP0352/Inputs', held.outpoint, scene.pubKey.toBytes())) % N,
  };
  return Object.entries(numbers).flatMap(([name, value]): [string, Buffer][] =>
    [value, N - value].map((signed) => [name, Buffer.from(bytesOf(signed).subarray(4, 20))]),
  );
}

const secrets = secretsOfScene();

function left(): string[] {
  const memory = snapshot();
  return secrets.filter(([, bytes]) => memory.includes(bytes)).map(([name]) => name);
}

/** What is left after a call whose engine fails at its nth step, once the caller has destroyed what it holds. */
async function run(method: NamedMethod, makeArguments: () => unknown[], nth = Infinity) {
  let callsLeft = nth;
  const failWhenDue = () => {
    if (callsLeft-- === 0) throw new Error('The engine failed.');
  };
  const secp = beforeEngineCalls(provider, failWhenDue, { randomBytes: () => random });
  startWatching();
  const args = makeArguments();
  try {
    const answer = await method.run(secp, args);
    const value = method.safe ? (answer as Result<unknown>).unwrapOr(undefined) : undefined;
    if (value instanceof SharedSecret) value.destroy();
    if (method.name === 'importSecretNonce') (value as SecretNonce | undefined)?.destroy();
    if (method.name === 'createNonce') (value as NoncePair | undefined)?.secretNonce.destroy();
    if (method.name === 'exportSecretNonce') (value as Uint8Array | undefined)?.fill(0);
  } catch (thrown) {
    if (!(thrown instanceof SecpError)) throw thrown;
    if (method.name === 'sign') (args[0] as SecretNonce).destroy(); // There was no session to sign in.
  }
  return { left: left(), failed: callsLeft < 0 };
}

it('finds a nonce that is not wiped', () => {
  const secp = provider.get({ randomBytes: () => random });
  startWatching();
  const nonce = musig2(secp).createNonce(scene.keyPair, {
    group: held.group,
    message: scene.message,
    extra: scene.secret,
  });
  expect(left()).toEqual(['fresh0', 'fresh1']);
  nonce.unwrap().secretNonce.destroy();
  expect(left()).toEqual([]);
});

const withSecrets = methods.filter(({ name }) =>
  /^(create|sign|xdh|receiver|address|scan|candidates)|SecretNonce|createOutputs/.test(name),
);

it.each(withSecrets)('$name wipes its secrets: on success, on a refusal and when the engine fails', async (method) => {
  // Making the arguments of these two imports a nonce, which must be among them to be spent.
  const places = placesOf(method, scene).slice(/^sign$|^export/.test(method.name) ? 1 : 0);
  for (const { place, put } of places) expect((await run(method, () => put(null))).left, place).toEqual([]);
  for (let nth = 0, failed = true; failed; nth++) {
    const outcome = await run(method, () => method.rightArguments(scene), nth);
    expect(outcome.left, `engine call ${nth}`).toEqual([]);
    ({ failed } = outcome);
  }
});
