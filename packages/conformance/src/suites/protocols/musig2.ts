// The cases of `bip327` that need no files.
import type { Provider } from '@secp-kit/core';
import { importSecretNonce } from '@secp-kit/protocols/hazmat';
import { fails, single, VALID, type Case } from '../../case.js';
import { once } from '../../once.js';
import { bytes32, concat, toHex, toInt } from '../../reference/bytes.js';
import { compressed, N, publicPoint } from '../../reference/curve.js';
import * as reference from '../../reference/musig2.js';
import { show } from '../../show.js';
import { OFF_CURVE_X, range, seededBytes, seededScalar } from '../samples.js';
import { blames, keyPairOn, steps } from './calls.js';
import * as calls from './musig2-calls.js';

type Signers = readonly [reference.Signer, ...reference.Signer[]];

const keyOf = (secret: bigint): Uint8Array => compressed(publicPoint(secret));
const OFF_CURVE = concat(2, bytes32(OFF_CURVE_X));

function signer(name: string, secret = seededScalar(name)): reference.Signer {
  return { secret, nonce: [seededScalar(`${name} k0`), seededScalar(`${name} k1`)] };
}

/** A session by the reference, as the inputs of the calls and their answers. */
function sceneOf(name: string, signers: Signers, xOnlyFlags: readonly boolean[] = [], messageLength = 32) {
  const tweaks = xOnlyFlags.map((isXOnly, i) => ({ isXOnly, tweak: bytes32(seededScalar(`${name} tweak ${i}`)) }));
  const message = seededBytes(`${name} message`, messageLength);
  const { aggregateNonce, ...answers } = reference.session(signers, tweaks, message);
  const [{ secret, nonce }] = signers;
  return {
    ...answers,
    input: { keys: signers.map((one) => keyOf(one.secret)), tweaks, message, aggregateNonce },
    nonces: signers.map((one) => reference.publicNonce(one.nonce)),
    first: { secret: bytes32(secret), secretNonce: concat(...nonce.map(bytes32), keyOf(secret)) },
    partial: answers.partials[0] as Uint8Array,
  };
}

function sessionCase(...args: Parameters<typeof sceneOf>): Case {
  const { input, nonces, first, groupKey, partial, partials, signature } = sceneOf(...args);
  return {
    name: args[0],
    checks: [
      { call: calls.keyAgg(input), expected: toHex(groupKey.slice(1)) },
      { call: calls.nonceAgg(nonces), expected: toHex(input.aggregateNonce) },
      { call: calls.sign({ ...input, ...first }), expected: toHex(partial) },
      { call: calls.partialSigVerify({ ...input, nonces, signer: 0, partial }), expected: VALID },
      { call: calls.partialSigAgg({ ...input, partials }), expected: toHex(signature) },
    ],
  };
}

/** Between them, the group's key and R have each parity, before and after a tweak. */
function sessionCases(): Case[] {
  const [a, b, c] = [signer('a'), signer('b'), signer('c')];
  return [
    sessionCase('one signer', [a]),
    sessionCase('three signers', [a, b, c]),
    sessionCase('an empty message', [b, a], [], 0),
    sessionCase('a long message', [c, a], [], 300),
    sessionCase('one key twice', [a, signer('again', a.secret)]),
    sessionCase('the first and the second key twice', [a, signer('a2', a.secret), b, signer('b2', b.secret)]),
    sessionCase('a key and its negation', [a, signer('minus', N - a.secret)]),
    sessionCase('nonces whose second halves cancel', [a, { ...b, nonce: [b.nonce[0], N - a.nonce[1]] }]),
    sessionCase('a plain tweak', [a, b], [false]),
    ...range(3).map((i) => sessionCase(`x-only tweaks around a plain one, seeded ${i}`, [b, c], [true, false, true])),
  ];
}

function refusalCases(): Case[] {
  const [a, b] = [signer('a'), signer('b')];
  const { input, nonces, first, partial, partials } = sceneOf('refusals', [a, b]);
  const [key, nonce] = [keyOf(a.secret), reference.publicNonce(a.nonce)];
  const cheated = sceneOf('cheat', [a, { ...b, nonce: [N - a.nonce[0], N - a.nonce[1]] }]);
  const cancelling = bytes32(N - reference.group([a.secret], []).secret);
  const negated = bytes32(N - toInt(partial));
  const twice = steps('Sign, twice', { ...input, ...first }, (secp, given) => {
    const [session, keyPair] = [calls.sessionOn(secp, given), keyPairOn(secp, given.secret)];
    const secretNonce = importSecretNonce(secp, given.secretNonce).unwrap();
    return [session.sign(secretNonce, keyPair), session.sign(secretNonce, keyPair)];
  });
  const verify = (signerIndex: number, part: Uint8Array) =>
    calls.partialSigVerify({ ...input, nonces, signer: signerIndex, partial: part });
  return [
    single('a nonce signs once', twice, `[${toHex(partial)}, ${fails('destroyed')}]`),
    single('nonces that cancel give R = G', calls.sign({ ...cheated.input, ...first }), toHex(cheated.partial)),
    single(
      'bad keys are blamed',
      calls.keyAgg({ keys: [key, OFF_CURVE, key, OFF_CURVE], tweaks: [] }),
      blames('invalid-public-key', 1, 3),
    ),
    single(
      'a tweak to infinity',
      calls.keyAgg({ keys: [key], tweaks: [{ tweak: cancelling, isXOnly: false }] }),
      fails('point-at-infinity'),
    ),
    single(
      'a nonce at infinity is blamed',
      calls.nonceAgg([nonce, new Uint8Array(66)]),
      blames('invalid-public-key', 1),
    ),
    single(
      "another signer's nonce",
      calls.sign({ ...input, ...first, secret: bytes32(b.secret) }),
      fails('invalid-argument'),
    ),
    single('a negated part is blamed', verify(0, negated), blames('verification-failed', 0)),
    single("another signer's part is blamed", verify(1, partial), blames('verification-failed', 1)),
    single('a part of 0 is blamed', verify(1, bytes32(0n)), blames('verification-failed', 1)),
    single(
      'a part of n is blamed',
      calls.partialSigAgg({ ...input, partials: [partial, bytes32(N)] }),
      blames('invalid-signature', 1),
    ),
    single(
      'a wrong part gives no signature',
      calls.partialSigAgg({ ...input, partials: [negated, ...partials.slice(1)] }),
      fails('verification-failed'),
    ),
  ];
}

function deterministicCase(name: string, auxRand: Uint8Array | undefined): Case {
  const [a, b] = [signer('a'), signer('b')];
  const { input, groupKey } = sceneOf(name, [a, b], [true]);
  const othersNonce = reference.publicNonce(b.nonce);
  const nonce = reference.deterministicNonce(a.secret, auxRand, othersNonce, groupKey.slice(1), input.message);
  const { partial } = sceneOf(name, [{ ...a, nonce }, b], [true]);
  const call = calls.deterministicSign({ ...input, secret: bytes32(a.secret), othersNonce, auxRand });
  return single(name, call, show([reference.publicNonce(nonce), partial]));
}

function nonceCase(provider: Provider): Case {
  const [secret, random] = [seededScalar('nonce key'), seededBytes('nonce randomness')];
  const [group, message, extra] = [keyOf(2n).slice(1), seededBytes('message', 300), seededBytes('extra', 5)];
  const nonce = reference.freshNonce(secret, random, group, message, extra);
  const call = calls.nonceGen(provider, { random, signer: bytes32(secret), group, message, extra });
  const expected = [concat(...nonce.map(bytes32), keyOf(secret)), reference.publicNonce(nonce)];
  return single('a nonce from every input', call, show(expected));
}

const onAnyProvider = once((): Case[] => [
  single('keys sort by their bytes', calls.keySort([6n, 2n, 1n].map(keyOf)), show([1n, 2n, 6n].map(keyOf))),
  ...sessionCases(),
  deterministicCase('the last signer, with no aux', undefined),
  deterministicCase('the last signer, with aux', seededBytes('aux')),
  ...refusalCases(),
]);

export function musig2Cases(provider: Provider): Case[] {
  return [nonceCase(provider), ...onAnyProvider()];
}
