import { Common, createCustomCommon, type CustomCrypto, Hardfork, Mainnet } from '@ethereumjs/common';
import { createTx, createTxFromRLP, type TypedTxData } from '@ethereumjs/tx';
import { ecrecover } from '@ethereumjs/util';
import { ethereumjsCrypto } from '@secp-kit/adapters/ethereum';
import { provider as wasm } from '@secp-kit/backend-wasm';
import { Secp256k1 } from '@secp-kit/core';
import { Secp256k1 as Ox } from 'ox';
import { describe, expect, test } from 'vitest';
import { HANDLES } from '../support.js';
import { bytesOf, Dice, hexOf, outcomeOf, quick, times } from './support.js';

const dice = new Dice('ethereumjs');
const { noble } = Ox;

function transactionOf(type: number): TypedTxData {
  const base = {
    type,
    nonce: dice.amount(4),
    gasLimit: dice.amount(4),
    to: dice.hex(20),
    value: dice.amount(12),
    data: dice.hex(dice.below(90)),
  };
  if (type === 0) return { ...base, gasPrice: dice.amount(6) };
  if (type === 1) return { ...base, gasPrice: dice.amount(6), accessList: dice.accessList() };
  const withFees = {
    ...base,
    maxFeePerGas: 2n ** 40n,
    maxPriorityFeePerGas: dice.amount(4),
    accessList: dice.accessList(),
  };
  if (type === 2) return withFees;
  if (type === 3) return { ...withFees, maxFeePerBlobGas: dice.amount(4), blobVersionedHashes: [dice.blobHash()] };
  const authorization = {
    chainId: '0x1',
    address: dice.hex(20),
    nonce: '0x1',
    yParity: '0x1',
    r: '0x11',
    s: '0x22',
  } as const;
  return { ...withFees, authorizationList: [authorization] };
}

const cases = times(18, (i) => ({
  data: transactionOf((i % 6) % 5),
  hardfork: i % 6 === 5 ? Hardfork.Homestead : Hardfork.Prague, // Before EIP-155, v has no chain id.
  chainId: dice.chainId(),
  secret: dice.bytes(),
  extraEntropy: i % 4 === 0 && dice.bytes(),
}));

/** Each transaction signed, and its sender when it is parsed again. */
function signAndParse(crypto: CustomCrypto) {
  const customCrypto = { ...crypto, kzg: {} as never }; // No blob is proved here.
  return cases.map(({ data, hardfork, chainId, secret, extraEntropy }) => {
    const common = createCustomCommon({ chainId }, Mainnet, { hardfork, customCrypto });
    const bytes = createTx(data, { common }).sign(secret, extraEntropy).serialize();
    return [hexOf(bytes), createTxFromRLP(bytes, { common }).getSenderAddress().toString()];
  });
}
const alone = signAndParse({});

const [hash, secret] = [dice.bytes(), dice.bytes()];
const { signature, recoveryId } = quick.ecdsaSignRecoverable(hash, quick.ecPrivKeyParse(secret).unwrap()).unwrap();
const [r, s] = [bytesOf(signature.r), bytesOf(signature.s)];
const recoveries: Parameters<typeof ecrecover>[] = [
  ...[-1n, 0n, 1n, 2n, 27n, 28n, 29n, 37n, 38n, 45n].flatMap((v) =>
    [undefined, 1n, 5n].map((chainId): Parameters<typeof ecrecover> => [hash, v, r, s, chainId]),
  ),
  ...[
    bytesOf(Secp256k1.N - signature.s),
    bytesOf(Secp256k1.N),
    Uint8Array.of(),
    Uint8Array.of(1),
    Uint8Array.of(5),
    Uint8Array.of(0, ...s),
  ].flatMap((part): Parameters<typeof ecrecover>[] => [
    [hash, 27n, r, part],
    [hash, 27n, part, s],
  ]),
  ...[0, 20, 40].map((length): Parameters<typeof ecrecover> => [dice.bytes(length), 27n, r, s]),
];
const recoveredAlone = recoveries.map((args) => outcomeOf(() => ecrecover(...args)));

describe.each(HANDLES)('ethereumjs on $id', (secp) => {
  const crypto = ethereumjsCrypto(secp);

  test('signs every type of transaction, and finds its sender, as it does alone', () => {
    expect(signAndParse(crypto)).toEqual(alone);
  });

  test('draws fresh entropy when it is asked to', () => {
    const common = new Common({ chain: Mainnet, customCrypto: crypto });
    const signed = times(2, () => createTx({ type: 2 }, { common }).sign(secret, true));
    expect(signed[0]!.r).not.toBe(signed[1]!.r);
    const senders = signed.map((one) => createTxFromRLP(one.serialize()).getSenderPublicKey());
    expect(senders).toEqual(times(2, () => noble.getPublicKey(secret, false).slice(1)));
  });

  test('ecrecover gives, and throws, as its own does', () => {
    expect(recoveries.map((args) => outcomeOf(() => crypto.ecrecover(...args)))).toEqual(recoveredAlone);
  });

  test("ecsign takes noble's options, and has its defaults", () => {
    for (const options of [
      undefined,
      { prehash: false },
      { format: 'der' },
      { format: 'recovered', lowS: true },
    ] as const) {
      expect(crypto.ecsign(hash, secret, options)).toEqual(noble.sign(hash, secret, options));
    }
    expect(() => crypto.ecsign(hash, bytesOf(0n))).toThrow('private key is out of range');
    expect(() => crypto.ecsign(hash, secret, { lowS: false })).toThrow('lowS cannot be false');
  });

  test('ecdsaRecover gives a compressed key unless told otherwise', () => {
    for (const compressed of [undefined, false]) {
      expect(crypto.ecdsaRecover(signature.toBytes(), recoveryId, hash, compressed)).toEqual(
        noble.getPublicKey(secret, compressed),
      );
    }
  });
});

test('ethereumjs really calls the handle', () => {
  const secp = wasm.get();
  const common = new Common({ chain: Mainnet, customCrypto: ethereumjsCrypto(secp) });
  const signed = createTx({ type: 2 }, { common }).sign(secret);
  secp.close();
  expect(() => signed.getSenderAddress()).toThrow('Invalid Signature');
  expect(() => createTx({ type: 2 }, { common }).sign(secret)).toThrow('closed');
});
