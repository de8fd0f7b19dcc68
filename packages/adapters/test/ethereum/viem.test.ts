import { viemAccount } from '@secp-kit/adapters/viem';
import { inspect } from 'node:util';
import {
  nonceManager,
  type PrivateKeyAccount,
  serializeTransaction,
  type TransactionSerializable,
  verifyMessage,
} from 'viem';
import { privateKeyToAccount, setSignEntropy } from 'viem/accounts';
import { describe, expect, test } from 'vitest';
import { HANDLES } from '../support.js';
import { Dice, hexOf, mockKms, quick, SETUPS, times } from './support.js';

const dice = new Dice('viem');

function transactions(): TransactionSerializable[] {
  const base = {
    nonce: dice.below(1000),
    gas: dice.amount(4),
    to: dice.hex(20),
    value: dice.amount(12),
    data: dice.hex(dice.below(90)),
  };
  const onChain = { ...base, chainId: dice.chainId() };
  const withFees = {
    ...onChain,
    maxFeePerGas: 2n ** 40n,
    maxPriorityFeePerGas: dice.amount(4),
    accessList: dice.accessList(),
  };
  const withBlobs = { ...withFees, maxFeePerBlobGas: 1n + dice.amount(4), blobVersionedHashes: [dice.blobHash()] };
  const sidecars = [{ blob: dice.hex(200), commitment: dice.hex(48), proof: dice.hex(48) }];
  const kzg = {
    blobToKzgCommitment: () => new Uint8Array(48).fill(1),
    computeBlobKzgProof: () => new Uint8Array(48).fill(2),
  };
  const oldSignature = { r: dice.hex(), s: dice.hex(), yParity: 1, v: 28n };
  return [
    { ...base, gasPrice: dice.amount(6) },
    { ...onChain, gasPrice: dice.amount(6) },
    { ...onChain, gasPrice: dice.amount(6), ...oldSignature },
    { ...onChain, gasPrice: dice.amount(6), accessList: dice.accessList() },
    withFees,
    { ...withFees, to: undefined, ...oldSignature },
    withBlobs,
    { ...withBlobs, sidecars },
    { ...withBlobs, sidecars, type: 'eip4844' },
    { ...withFees, maxFeePerBlobGas: 1n, blobs: [dice.hex(200)], kzg },
    { ...withFees, authorizationList: [{ address: dice.hex(20), chainId: 1, nonce: 0, ...oldSignature }] },
  ];
}

type Use = (account: PrivateKeyAccount) => Promise<unknown>;

function goodUses(): Use[] {
  const typedData = dice.typedData();
  const authorization = { chainId: dice.chainId(), nonce: dice.below(9) };
  const address = dice.hex(20);
  // As a chain's own serializer may, this one is async and has a prefix of its own.
  const serializer = (...args: Parameters<typeof serializeTransaction>) =>
    Promise.resolve(`0x7b${serializeTransaction(...args).slice(2)}` as const);
  const [transaction] = transactions();
  return [
    ...transactions().map(
      (one): Use =>
        (account) =>
          account.signTransaction(one),
    ),
    (account) => account.signTransaction(transaction!, { serializer }),
    ...['', `é${dice.hex(9)}`, { raw: dice.hex(40) }, { raw: dice.bytes(3) }].map(
      (message): Use =>
        (account) =>
          account.signMessage({ message }),
    ),
    ...[32, 20, 48].map(dice.hex).map(
      (hash): Use =>
        (account) =>
          account.sign({ hash }),
    ),
    (account) => account.signTypedData(typedData),
    (account) => account.signAuthorization({ ...authorization, address }),
    (account) => account.signAuthorization({ ...authorization, contractAddress: address }),
  ];
}

const BAD_USES: Use[] = [
  (account) => account.signTransaction({ chainId: 1, maxFeePerGas: 1n, to: '0x12' }),
  (account) => account.signTransaction({ chainId: 0, maxFeePerGas: 1n }),
  (account) => account.signTransaction({ chainId: 1, maxFeePerGas: 1n, maxPriorityFeePerGas: 2n }),
  (account) => account.signTransaction({}),
  (account) => account.signTypedData({ ...new Dice('').typedData(), primaryType: 'Missing' as never }),
  (account) => account.signMessage({ message: undefined as never }),
];

const outcomes = (uses: Use[], account: PrivateKeyAccount) =>
  Promise.all(uses.map((use) => use(account).catch((error: unknown) => ({ rejected: (error as Error).name }))));

const rounds = await Promise.all(
  times(3, async () => {
    const [secret, uses] = [dice.bytes(), goodUses()];
    const original = privateKeyToAccount(hexOf(secret), { nonceManager });
    return { secret, uses, original, expected: await Promise.all(uses.map((use) => use(original))) };
  }),
);
const { secret, original } = rounds[0]!;
const privKey = () => quick.ecPrivKeyParse(secret).unwrap();

describe.each(SETUPS)('an account on $name', ({ secp, keyOf }) => {
  test("has the members of viem's own, and signs the same bytes", async () => {
    const plain = (account: object) =>
      Object.entries(account)
        .map(([name, value]): unknown[] => [name, typeof value === 'function' || value])
        .sort();
    for (const { secret, uses, original, expected } of rounds) {
      const account = viemAccount(secp, keyOf(secret), { nonceManager });
      expect(plain(account)).toEqual(plain(original));
      expect(await outcomes(uses, account)).toEqual(expected);
    }
  });

  test("rejects bad input with viem's errors", async () => {
    const expected = await outcomes(BAD_USES, original);
    expect(expected).toEqual(BAD_USES.map(() => ({ rejected: expect.any(String) as string })));
    expect(await outcomes(BAD_USES, viemAccount(secp, keyOf(secret)))).toEqual(expected);
  });
});

test('a hash that is not 0x hex is refused, where viem would sign a part of it', async () => {
  for (const hash of [dice.hex().slice(2), '0x123', '0xzz']) {
    await expect(viemAccount(quick, privKey()).sign({ hash: hash as never })).rejects.toMatchObject({
      argument: 'hash',
    });
  }
});

test('an account shows no key, and ends with its key', async () => {
  const key = privKey();
  const account = viemAccount(quick, key);
  expect(inspect(account, { depth: null, showHidden: true })).not.toContain(hexOf(secret).slice(2));
  key.destroy();
  await expect(account.signMessage({ message: '' })).rejects.toMatchObject({ name: 'SecpError', code: 'destroyed' });
});

test('what is not a key is refused at once, with advice', () => {
  expect(() => viemAccount(quick, quick.ecKeyPairCreate() as never)).toThrow('Pass its privKey');
  expect(() => viemAccount(quick, hexOf(secret) as never)).toThrow('key must be a PrivKey');
  expect(() => viemAccount(quick, mockKms(secret), { extraEntropy: true })).toThrow('remote key');
});

// Last, since viem cannot unset its entropy.
test("extraEntropy does what viem's setSignEntropy does", async () => {
  const [extraEntropy, message] = [dice.hex(), 'hello'];
  setSignEntropy(extraEntropy);
  for (const secp of HANDLES) {
    expect(await viemAccount(secp, privKey(), { extraEntropy }).signMessage({ message })).toBe(
      await original.signMessage({ message }),
    );
    const hedged = viemAccount(secp, privKey(), { extraEntropy: true });
    const [signature, another] = [await hedged.signMessage({ message }), await hedged.signMessage({ message })];
    expect(signature).not.toBe(another);
    expect(await verifyMessage({ address: original.address, message, signature })).toBe(true);
  }
});
