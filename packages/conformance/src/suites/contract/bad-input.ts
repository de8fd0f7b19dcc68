import type { ErrorCode } from '@secp-kit/core';
import { call, fails, keyPair, privKey, script, single, throws, type Call, type Case, type Check } from '../../case.js';
import { withItem } from '../../portable.js';
import { bytes32, toHex } from '../../reference/bytes.js';
import { compressed, G } from '../../reference/curve.js';
import { compact } from '../../reference/ecdsa.js';
import { seededBytes } from '../samples.js';
import { contractSecret, goodArguments, methodUses, type MethodUse, type Parameter } from './methods.js';

function revokedProxy(): object {
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  return proxy;
}

/** Where one can, a value carries the secret, so that a message which quotes its argument is caught. */
function wrongTypes(): Call[] {
  const secret = (): Uint8Array => bytes32(contractSecret());
  return [
    script('undefined', () => undefined),
    script('null', () => null),
    script('true', () => true),
    script('a number', () => 32),
    script('a bigint', contractSecret),
    script('a symbol', () => Symbol(toHex(secret()))),
    script('hex text', () => toHex(secret())),
    script('an array of numbers', () => [...secret()]),
    script('an ArrayBuffer', () => secret().buffer),
    script('a Uint16Array', () => Uint16Array.from(secret())),
    script('a look-alike of bytes', () => Object.create(Uint8Array.prototype)),
    script('a revoked proxy', revokedProxy),
    script('a function', () => secret),
    script('a PrivKey', (secp) => secp.ecPrivKeyParse(secret())),
    script('a SharedSecret', (secp) => secp.ecdh(compressed(G), secp.ecPrivKeyParse(secret()).unwrap())),
  ];
}

function parameterCase(use: MethodUse, parameter: Parameter, index: number): Case {
  const { name, alsoTakes = [], badValues = [], badLengths = [] } = parameter;
  const refuses = (value: unknown, code: ErrorCode, message: RegExp): Check => ({
    call: call(use.method, ...withItem(goodArguments(use), index, value)),
    expected: use.throwing ? throws(code) : fails(code),
    message,
  });
  const wrong = [...wrongTypes().filter((type) => !alsoTakes.includes(type.name)), ...badValues];
  return {
    name: `${use.method} refuses a bad argument ${index + 1}`,
    checks: [
      ...wrong.map((value) => refuses(value, 'invalid-argument', name)),
      ...badLengths.map((length) =>
        refuses(seededBytes('length', length), 'invalid-length', new RegExp(`(${name.source}).*\\b${length}\\b`, 'i')),
      ),
    ],
  };
}

function optionCases(): Case[] {
  const [secret, digest] = [contractSecret(), seededBytes('digest')];
  const leak = (): never => {
    throw new Error(toHex(bytes32(secret)));
  };
  const throwingGetter = script('options whose getter throws', () => Object.defineProperty({}, 'lowR', { get: leak }));
  const [key, short] = [privKey(secret), new Uint8Array(31)];
  const refusals = [
    ['short extraEntropy', call('ecdsaSign', digest, key, { extraEntropy: short }), 'invalid-length', /extraEntropy/],
    ['short auxRand', call('schnorrSigSign', digest, keyPair(secret), { auxRand: short }), 'invalid-length', /auxRand/],
    ['a hash that throws', call('ecdsaSignMessage', digest, key, { hash: leak }), 'invalid-argument', /hash/],
    ['an output that throws', call('ecdh', compressed(G), key, { output: leak }), 'invalid-argument', /output/],
    ['a getter that throws', call('ecdsaSign', digest, key, throwingGetter), 'invalid-argument', /options/],
    ['a negative private key', privKey(-secret), 'invalid-private-key', /range/],
    ['a private key of 257 bits', privKey(2n ** 256n + secret), 'invalid-private-key', /range/],
    ['a negative y', call('ecPubKeyFromCoordinates', G.x, -G.y), 'invalid-public-key', /\by\b/],
    ['a sum of no keys', call('ecPubKeyCombine', []), 'invalid-argument', /key/i],
  ] as const;
  return refusals.map(([name, action, code, message]) => single(`${name} is refused`, action, fails(code), message));
}

function bulkCases(): Case[] {
  const good = { signature: compact({ r: 1n, s: 1n }), recoveryId: 0, digest: seededBytes('digest') };
  const refusedItem = (item: unknown): Check => ({
    call: call('ecdsaRecoverMany', [item]),
    expected: `[${fails('invalid-argument')}]`,
  });
  return [
    single(
      'ecdsaRecoverMany refuses what is no list',
      call('ecdsaRecoverMany', null),
      throws('invalid-argument'),
      /items/,
    ),
    { name: 'ecdsaRecoverMany refuses what is no item', checks: wrongTypes().map(refusedItem) },
    ...Object.keys(good).map((member) => ({
      name: `ecdsaRecoverMany refuses a bad ${member}`,
      checks: wrongTypes().map((value) => refusedItem({ ...good, [member]: value })),
    })),
  ];
}

/** A wrong type, length, range or option in any place gives its code, and a message that names the argument. */
export function badInputCases(): Case[] {
  return [
    ...methodUses().flatMap((use) => use.parameters.map((parameter, index) => parameterCase(use, parameter, index))),
    ...optionCases(),
    ...bulkCases(),
  ];
}
