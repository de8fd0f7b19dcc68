import { createHash } from 'node:crypto';
import type { KeyPair, PubKeyFormat } from '@secp-kit/core';
import { type CheckedInput, silentPayments } from '@secp-kit/protocols/silent-payments';
import { describe, expect, it } from 'vitest';
import { errorOf, keyPairNamed, noise, range, secp } from './support.js';

const silent = silentPayments(secp);
const [scan, spend, stranger] = [keyPairNamed('scan'), keyPairNamed('spend'), keyPairNamed('stranger')];
const receiver = silent.receiver({ scanKey: scan.privKey, spendKey: spend.pubKey }).unwrap();
const [none, signature] = [new Uint8Array(0), noise('signature', 64)];

const joined = (...parts: (Uint8Array | number[])[]) => Uint8Array.from(parts.flatMap((part) => [...part]));
const hash160 = (bytes: Uint8Array) =>
  createHash('ripemd160').update(createHash('sha256').update(bytes).digest()).digest();

/** How each type of coin is locked to a key, and how its spending looks on the chain. */
const SPENDS = {
  P2TR: (key: Uint8Array) => ({
    prevoutScript: joined([0x51, 32], key.slice(1, 33)),
    scriptSig: none,
    witness: [signature],
  }),
  P2WPKH: (key: Uint8Array) => ({
    prevoutScript: joined([0, 20], hash160(key)),
    scriptSig: none,
    witness: [signature, key],
  }),
  P2SH: (key: Uint8Array) => ({
    prevoutScript: joined([0xa9, 20], hash160(joined([0, 20], hash160(key))), [0x87]),
    scriptSig: joined([22, 0, 20], hash160(key)),
    witness: [signature, key],
  }),
  P2PKH: (key: Uint8Array) => ({
    prevoutScript: joined([0x76, 0xa9, 20], hash160(key), [0x88, 0xac]),
    scriptSig: joined([64], signature, [key.length], key),
    witness: [],
  }),
};
const TYPES = Object.keys(SPENDS) as (keyof typeof SPENDS)[];

function coin(type: keyof typeof SPENDS, { privKey, pubKey }: KeyPair, format?: PubKeyFormat) {
  const spent = SPENDS[type](pubKey.toBytes(format));
  const input: CheckedInput = {
    outpoint: noise(type + pubKey.toHex(), 36),
    prevoutScript: spent.prevoutScript,
    privKey,
  };
  return { spent, input };
}

const pay = (...inputs: unknown[]) =>
  silent.createOutputs({ inputs: inputs as CheckedInput[], recipients: [receiver.address()] });

/** How many payments the receiver finds, from what is on the chain alone. */
function found(...coins: ReturnType<typeof coin>[]): number {
  const outputs = pay(...coins.map(({ input }) => input)).unwrap();
  const seen = coins.map(({ input, spent }) => ({
    outpoint: input.outpoint,
    pubKey: silent.inputPubKey(spent).unwrap(),
  }));
  return receiver.scan({ tweak: silent.transactionTweak(seen).unwrap()!, outputs }).unwrap().length;
}

const good = coin('P2WPKH', keyPairNamed('good'));

function expectRefusal(input: unknown, words: string, code = 'invalid-argument') {
  expect(errorOf(pay(good.input, input))).toMatchObject({
    code,
    message: expect.stringContaining(words) as string,
    indexes: [1],
  });
}

describe.each(TYPES)('a %s coin', (type) => {
  const { input } = coin(type, keyPairNamed('coin'));

  it('makes a payment that is found, whichever parity its key has', () => {
    const keyPairs = range(50).map((i) => keyPairNamed(`coin ${i}`));
    expect(new Set(keyPairs.map(({ pubKey }) => pubKey.y % 2n)).size).toBe(2);
    for (const keyPair of keyPairs) {
      expect([found(coin(type, keyPair)), found(good, coin(type, keyPair))]).toEqual([1, 1]);
    }
  });

  it('is refused with another key, with none, or with instructions that disagree', () => {
    expectRefusal({ ...input, privKey: stranger.privKey }, `does not spend its ${type}`);
    expectRefusal({ ...input, privKey: undefined }, 'needs its privKey');
    expectRefusal({ ...input, privKey: undefined, eligible: true }, 'needs its privKey');
    expectRefusal({ ...input, eligible: false }, 'both privKey and eligible');
    expectRefusal({ ...input, eligible: 0 }, 'must be a boolean');
    expectRefusal({ ...input, taproot: type !== 'P2TR' }, 'contradicts');
  });

  it('is refused if its script is undefined, or has its length before it', () => {
    expectRefusal({ ...input, prevoutScript: undefined }, 'prevoutScript must be');
    const prevoutScript = joined([input.prevoutScript.length], input.prevoutScript);
    expectRefusal({ ...input, prevoutScript }, 'contributes no key');
  });
});

it("refuses a Taproot coin's internal key, and says that it is", () => {
  const internal = keyPairNamed('internal');
  const tweaked = secp.keyPairXOnlyTweakAdd(internal, secp.taggedSha256('TapTweak', internal.xOnlyPubKey.toBytes()));
  expectRefusal({ ...coin('P2TR', tweaked.unwrap()).input, privKey: internal.privKey }, 'It is the internal key');
});

it('refuses the negation of a key whose hash is in the script', () => {
  const privKey = secp.ecPrivKeyNegate(stranger.privKey).unwrap();
  expectRefusal({ ...coin('P2WPKH', stranger).input, privKey }, 'does not spend');
});

it('leaves out the coins that the receiver leaves out', () => {
  const keyless = (prevoutScript: Uint8Array, witness: Uint8Array[], eligible?: boolean) => ({
    spent: { prevoutScript, scriptSig: none, witness },
    input: { outpoint: new Uint8Array(36), prevoutScript, eligible },
  });
  const unspendable = Buffer.from('c050929b74c1a04954b78b4b6035e97a5e078a5a0f28ec96d547bfee9ace803ac0', 'hex');
  const others = [
    coin('P2PKH', stranger, 'uncompressed'),
    coin('P2WPKH', stranger, 'uncompressed'),
    coin('P2SH', stranger, 'uncompressed'),
    keyless(joined([0, 32], noise('P2WSH')), [signature]),
    keyless(joined([0xa9, 20], noise('multisig', 20), [0x87]), [], false),
    keyless(coin('P2TR', stranger).spent.prevoutScript, [signature, unspendable], false),
  ];
  for (const other of others) {
    expect(found(good, other)).toBe(1);
    expect(errorOf(pay(other.input))?.message).toContain('needs at least one');
  }
});

it('refuses a coin of a later SegWit version, and eligible without a script', () => {
  const outpoint = new Uint8Array(36);
  expectRefusal({ outpoint, prevoutScript: joined([0x52, 32], noise('v2')) }, 'above 1', 'unsupported-format');
  expectRefusal({ outpoint, eligible: false }, 'needs prevoutScript');
});

it('refuses an outpoint that is listed twice, in either form and for the receiver too', () => {
  const { outpoint, privKey } = good.input;
  const tweak = silent.transactionTweak([{ outpoint, pubKey: stranger.pubKey }, { outpoint: outpoint.slice() }]);
  for (const result of [pay(good.input, good.input), pay({ outpoint, privKey }, { outpoint }), tweak]) {
    expect(errorOf(result)).toMatchObject({ code: 'invalid-argument', indexes: [1] });
    expect(errorOf(result)?.message).toContain('same outpoint as inputs[0]');
  }
});

it('gives the same outputs in both forms', () => {
  for (const keyPair of range(8).map((i) => keyPairNamed(`coin ${i}`))) {
    const { input } = coin('P2TR', keyPair);
    const unchecked = pay({ outpoint: input.outpoint, privKey: input.privKey, taproot: true });
    expect(pay(input).unwrap().map(String)).toEqual(unchecked.unwrap().map(String));
  }
});

it("keeps an output's tweak from the calls that take variable time", () => {
  const forbidden = () => expect.unreachable();
  const careful = silentPayments({ ...secp, ecPubKeyTweakAdd: forbidden, ecPubKeyTweakMul: forbidden });
  expect(errorOf(careful.createOutputs({ inputs: [good.input], recipients: [receiver.address()] }))).toBeUndefined();
});

it('tells the holder of an x-only spend key to negate theirs', () => {
  for (const spendKey of [spend.xOnlyPubKey, spend.xOnlyPubKey.toBytes()]) {
    const error = errorOf(silent.receiver({ scanKey: scan.privKey, spendKey: spendKey as Uint8Array }));
    expect(error?.message).toMatch(/^spendKey .* y is odd must negate/);
  }
});

it('refuses an input without its script beside checked ones, since its key may have been left out', () => {
  const { input } = coin('P2TR', stranger);
  for (const unchecked of [{}, { privKey: scan.privKey }]) {
    const inputs = [input, { outpoint: noise('unchecked', 36), ...unchecked }] as CheckedInput[];
    expect(errorOf(silent.createOutputs({ inputs, recipients: [receiver.address()] }))).toMatchObject({
      code: 'invalid-argument',
      argument: 'inputs[1]',
      message: expect.stringContaining('has no prevoutScript') as string,
    });
  }
});
