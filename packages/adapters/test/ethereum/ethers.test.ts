import { inspect } from 'node:util';
import { type EthersSigner, ethersSigner } from '@secp-kit/adapters/ethers';
import { type Provider, Signature, Transaction, type TransactionRequest, Wallet } from 'ethers';
import { describe, expect, test } from 'vitest';
import { HANDLES } from '../support.js';
import { Dice, hexOf, mockKms, quick, SETUPS, times } from './support.js';

const dice = new Dice('ethers');
const FRIEND = dice.hex(20);

/** All that a signer asks of a provider before it signs. */
const provider = {
  resolveName: (name: string) => Promise.resolve(name === 'friend.eth' ? FRIEND : null),
  getNetwork: () => Promise.resolve({ chainId: 5n }),
  getTransactionCount: () => Promise.resolve(7),
} as unknown as Provider;

function transactions(): TransactionRequest[] {
  const base = {
    nonce: dice.below(1000),
    gasLimit: dice.amount(4),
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
  const withBlobs = { ...withFees, type: 3, maxFeePerBlobGas: dice.amount(4) };
  const signature = Signature.from({ r: dice.hex(), s: `0x01${dice.hex(31).slice(2)}`, v: 27 });
  return [
    { ...base, type: 0, gasPrice: dice.amount(6) },
    { ...onChain, type: 0, gasPrice: dice.amount(6) },
    { ...onChain, type: 1, gasPrice: dice.amount(6), accessList: dice.accessList() },
    withFees,
    { ...withFees, to: null, from: null },
    { ...withFees, to: '', from: '' },
    { ...withFees, to: 'friend.eth' },
    { ...withFees, to: { getAddress: () => Promise.resolve(FRIEND) } },
    Transaction.from(withFees),
    { ...withBlobs, blobVersionedHashes: [dice.blobHash()] },
    { ...withBlobs, blobs: [{ data: dice.hex(200), commitment: dice.hex(48), proof: dice.hex(48) }] },
    { ...withFees, type: 4, authorizationList: [{ address: dice.hex(20), chainId: 1, nonce: 0, signature }] },
  ];
}

type Use = (signer: Wallet | EthersSigner) => Promise<unknown>;

function goodUses(): Use[] {
  const { domain, types, message } = dice.typedData();
  return [
    (signer) => signer.getAddress(),
    ...transactions().map(
      (one): Use =>
        (signer) =>
          signer.signTransaction(one),
    ),
    (signer) => signer.signTransaction({ from: signer.address.toLowerCase() }),
    (signer) => signer.signTransaction({ from: signer }),
    ...['', `é${dice.hex(9)}`, dice.bytes(40)].map(
      (message): Use =>
        (signer) =>
          signer.signMessage(message),
    ),
    (signer) => signer.signTypedData(domain, types, message),
    (signer) => signer.signTypedData({ ...domain, verifyingContract: 'friend.eth' }, types, message),
    (signer) => signer.authorize({ address: 'friend.eth' }),
    (signer) => signer.connect(null).authorize({ address: FRIEND, chainId: 0, nonce: 3 }),
  ];
}

const { domain, types, message } = dice.typedData();
const BAD_USES: Use[] = [
  ...[
    { from: FRIEND },
    { to: '0x12' },
    { to: 'nobody.eth' },
    { type: 9 },
    { nonce: -1 },
    { maxFeePerGas: 1, maxPriorityFeePerGas: 2 },
  ].map(
    (one): Use =>
      (signer) =>
        signer.signTransaction(one),
  ),
  (signer) => signer.connect(null).signTransaction({ to: 'friend.eth' }),
  (signer) => signer.connect(null).signTypedData({ ...domain, verifyingContract: 'friend.eth' }, types, message),
  (signer) => signer.signTypedData({ ...domain, verifyingContract: 'nobody.eth' }, types, message),
  (signer) => signer.signTypedData(domain, types, {}),
  (signer) => signer.signMessage('\ud800'),
  (signer) => signer.connect(null).authorize({ address: FRIEND }),
  (signer) => signer.connect(null).sendTransaction({}),
];

/** As text, since a Signature keeps its contents private. */
const shown = (value: unknown) =>
  JSON.stringify(value, (_, part: unknown) => (typeof part === 'bigint' ? `${part}n` : part));
const codeOf = (error: unknown) => ({ rejected: (error as { code?: string }).code ?? (error as Error).name });
const outcomes = (uses: Use[], signer: Wallet | EthersSigner) =>
  Promise.all(uses.map((use) => use(signer).then(shown, codeOf)));

const rounds = await Promise.all(
  times(3, async () => {
    const [secret, uses] = [dice.bytes(), goodUses()];
    const wallet = new Wallet(hexOf(secret), provider);
    return { secret, uses, wallet, expected: await Promise.all(uses.map((use) => use(wallet).then(shown))) };
  }),
);
const { secret, wallet } = rounds[0]!;
const privKey = () => quick.ecPrivKeyParse(secret).unwrap();

describe.each(SETUPS)('a signer on $name', ({ secp, keyOf }) => {
  test('signs the same bytes as a Wallet', async () => {
    for (const { secret, uses, expected } of rounds) {
      expect(await outcomes(uses, ethersSigner(secp, keyOf(secret), provider))).toEqual(expected);
    }
  });

  test("rejects bad input with a Wallet's error codes", async () => {
    const expected = await outcomes(BAD_USES, wallet);
    expect(expected).toEqual(BAD_USES.map(() => ({ rejected: expect.any(String) as string })));
    expect(await outcomes(BAD_USES, ethersSigner(secp, keyOf(secret), provider))).toEqual(expected);
  });
});

test.each(HANDLES)("the sync methods on $id give a Wallet's bytes", (secp) => {
  const signer = ethersSigner(secp, privKey());
  expect(signer.signMessageSync('hello')).toBe(wallet.signMessageSync('hello'));
  for (const request of [{ address: FRIEND }, { address: FRIEND, nonce: 2, chainId: 137n }]) {
    expect(shown(signer.authorizeSync(request))).toBe(shown(wallet.authorizeSync(request)));
  }
  expect(() => signer.authorizeSync({ address: wallet })).toThrow(
    expect.objectContaining({ code: 'INVALID_ARGUMENT' }),
  );
});

test('the sync methods say that a remote key cannot serve them', () => {
  const signer = ethersSigner(quick, mockKms(secret));
  for (const call of [() => signer.signMessageSync(''), () => signer.authorizeSync({ address: FRIEND })]) {
    expect(call).toThrow(expect.objectContaining({ code: 'UNSUPPORTED_OPERATION' }));
  }
});

test('a signer has every member of a Wallet but those that give its key away', () => {
  const signer = ethersSigner(quick, privKey());
  const membersOf = (object: object | null): string[] =>
    object ? [...Object.getOwnPropertyNames(object), ...membersOf(Object.getPrototypeOf(object) as object | null)] : [];
  expect(
    membersOf(wallet)
      .filter((name) => !(name in signer))
      .sort(),
  ).toEqual(['encrypt', 'encryptSync', 'privateKey', 'signingKey']);
  expect(inspect(signer, { depth: null, showHidden: true })).not.toContain(hexOf(secret).slice(2));
});
