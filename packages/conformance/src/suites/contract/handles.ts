import type { Provider, Secp256k1, Secp256k1Options } from '@secp-kit/core';
import { Call, call, fails, script, single, throws, VALID, type Case } from '../../case.js';
import { bytes32, toHex } from '../../reference/bytes.js';
import { publicPoint } from '../../reference/curve.js';
import { sign } from '../../reference/schnorr.js';
import { sha256, taggedHash } from '../../reference/sha256.js';
import { show } from '../../show.js';
import { asPubKey } from '../expect.js';
import { seededBytes, type Named } from '../samples.js';
import { contractSecret, goodArguments, methodUses } from './methods.js';

function closedCases(provider: Provider): Case[] {
  const onClosed = (action: Call): Call =>
    new Call(`after close(), ${action.name}`, action.args, (_, args) => {
      const handle = provider.get();
      handle.close();
      return action.invoke(handle, args);
    });
  const disposed = script('a call after Symbol.dispose', () => {
    const handle = provider.get();
    handle[Symbol.dispose]();
    return handle.ecPrivKeyParse(1n);
  });
  const alone = script('a key of a closed handle, on another', (secp) => {
    const handle = provider.get();
    const key = handle.ecPrivKeyParse(contractSecret()).unwrap();
    handle.close();
    handle.close();
    return secp.ecPubKeyCreate(key);
  });
  const orphan = script('verify() of a batch whose handle is closed', () => {
    const handle = provider.get();
    const batch = handle.createBatch();
    handle.close();
    return batch.verify();
  });
  return [
    ...methodUses().map((use) => {
      const action = onClosed(call(use.method, ...goodArguments(use)));
      return single(`${use.method} refuses a closed handle`, action, (use.throwing ? throws : fails)('closed'));
    }),
    single('ecPrivKeyCreate refuses a closed handle', onClosed(call('ecPrivKeyCreate')), throws('closed')),
    single('verifyEach refuses a closed handle', onClosed(call('verifyEach', [])), throws('closed')),
    single('Symbol.dispose closes a handle', disposed, fails('closed')),
    single('closing ends one handle alone', alone, asPubKey(publicPoint(contractSecret()))),
    single('a batch ends with its handle', orphan, fails('closed')),
  ];
}

function optionCases(provider: Provider): Case[] {
  const [secret, message] = [contractSecret(), seededBytes('options')];
  const signs = (secp: Secp256k1, options?: { auxRand: Uint8Array }): unknown =>
    secp.schnorrSigSign32(message.slice(), secp.ecKeyPairCreate(secp.ecPrivKeyParse(secret).unwrap()), options);
  const signature = toHex(sign(secret, message, new Uint8Array(32).fill(7)));
  const ownRandom = script('schnorrSigSign32 where randomBytes gives only 07', () =>
    signs(provider.get({ randomBytes: (length) => new Uint8Array(length).fill(7) })),
  );
  const blinded = script('schnorrSigSign32 after randomizeContext', (secp) => {
    secp.randomizeContext(bytes32(0n));
    secp.randomizeContext();
    return signs(secp, { auxRand: new Uint8Array(32).fill(7) });
  });
  const ownHash = script('taggedSha256, and whether it called the given sha256', () => {
    let calls = 0;
    const handle = provider.get({ sha256: (bytes) => (calls++, sha256(bytes)) });
    const callsToLoad = calls;
    return [handle.taggedSha256('tag', message.slice()), calls > callsToLoad];
  });
  const wrongHash = script('get() with a sha256 that reads only 64 bytes', () => {
    return provider.get({ sha256: (bytes) => sha256(bytes.subarray(0, 64)) }).id;
  });
  const refused: Named<unknown> = [
    ['a sha256 that is no function', { sha256: 'sha256' }],
    ['a randomBytes that is no function', { randomBytes: 32 }],
    ['an unknown verifier', { verifier: 'fast' }],
    ['a misspelt option', { verifer: 'kernel' }],
  ];
  return [
    single('the option randomBytes is used', ownRandom, signature),
    single('blinding changes no answer', blinded, signature),
    single('the option sha256 is used', ownHash, show([taggedHash('tag', message), VALID])),
    single('a wrong sha256 is refused', wrongHash, throws('self-test-failed'), /sha256/),
    ...refused.map(([name, options]) => {
      const action = script(`get(${show(options)})`, () => provider.get(options as Secp256k1Options).id);
      return single(`${name} is refused`, action, throws('invalid-argument'), /sha256|randomBytes|verifier/);
    }),
  ];
}

/** Handles: their identity, their options and their end. */
export function handleCases(provider: Provider): Case[] {
  const identity = script('id, describe().id and describe().verifier', (secp) => {
    const { id, verifier } = secp.describe();
    return [secp.id === provider.id, id === provider.id, verifier];
  });
  return [
    single('a handle names its provider, and verifies on the engine', identity, '[true, true, engine]'),
    ...closedCases(provider),
    ...optionCases(provider),
  ];
}
