import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { createRequire } from 'node:module';
import { createInterface } from 'node:readline';
import { ContractFactory, JsonRpcProvider } from 'ethers';
import { type PrivKey, Secp256k1 } from 'secp-kit';
import { ethereum, type RemoteKey } from 'secp-kit/ethereum';
import { ethersSigner } from 'secp-kit/ethers';
import { provider as kernel } from 'secp-kit/kernel';
import { viemAccount } from 'secp-kit/viem';
import {
  createTestClient,
  createWalletClient,
  type Hex,
  http,
  keccak256,
  publicActions,
  serializeTransaction,
  toHex,
} from 'viem';
import { foundry } from 'viem/chains';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';

let anvil: ChildProcess;
let url: string;

beforeAll(async () => {
  const script = createRequire(import.meta.url).resolve('@foundry-rs/anvil/bin.mjs');
  const args = [script, '--host', '127.0.0.1', '--port', '0', '--hardfork', 'prague'];
  const child = spawn(process.execPath, args, { stdio: ['ignore', 'pipe', 'inherit'] });
  anvil = child;
  url = await new Promise<string>((resolve, reject) => {
    child.once('exit', () => reject(new Error('Anvil ended before it listened.')));
    createInterface(child.stdout).on('line', (line) => {
      const address = /Listening on (127\.0\.0\.1:\d+)/.exec(line)?.[1];
      if (address) resolve(`http://${address}`);
    });
  });
}, 60_000);

afterAll(async () => {
  if (anvil.kill()) await once(anvil, 'exit');
});

const chain = () =>
  createTestClient({ mode: 'anvil', chain: foundry, transport: http(url), pollingInterval: 50 }).extend(publicActions);
const fund = (address: string) => chain().setBalance({ address: address as Hex, value: 10n ** 20n });
const newAddress = () => toHex(crypto.getRandomValues(new Uint8Array(20)));

/** A KMS that answers in DER, with a high s. */
function inKms(secp: Secp256k1, privKey: PrivKey): RemoteKey {
  return {
    pubKey: secp.ecPubKeyCreate(privKey),
    sign(digest) {
      const { r, s } = secp.ecdsaSign(digest, privKey).unwrap();
      const highS = Buffer.from(
        [r, Secp256k1.N - s].map((part) => part.toString(16).padStart(64, '0')).join(''),
        'hex',
      );
      return Promise.resolve(secp.ecdsaSignatureSerializeDer(highS));
    },
  };
}

const SETUPS = [Secp256k1.get(), kernel.get()].flatMap((secp) => [
  { name: `a local key on ${secp.id}`, secp, newKey: () => secp.ecPrivKeyCreate() },
  { name: `a remote key on ${secp.id}`, secp, newKey: () => inKms(secp, secp.ecPrivKeyCreate()) },
]);

/** The code of an account that has delegated to `address` (EIP-7702). */
const delegationTo = (address: string) => `0xef0100${address.slice(2)}`;

describe.each(SETUPS)('with $name', ({ secp, newKey }) => {
  test('Anvil mines what viem sends, and recoverAddress names the sender from what the node reports', async () => {
    const account = viemAccount(secp, newKey());
    const wallet = createWalletClient({ account, chain: foundry, transport: http(url) });
    const [to, contractAddress] = [newAddress(), newAddress()];
    await fund(account.address);
    const sends = [
      () => wallet.sendTransaction({ to, value: 1n, type: 'legacy' }),
      () => wallet.sendTransaction({ to, value: 1n, type: 'eip2930', accessList: [{ address: to, storageKeys: [] }] }),
      () => wallet.sendTransaction({ to, value: 1n }),
      async () => {
        const authorization = await wallet.signAuthorization({ contractAddress, executor: 'self' });
        return wallet.sendTransaction({ to, value: 1n, authorizationList: [authorization] });
      },
    ];
    const receipts = [];
    for (const send of sends) receipts.push(await chain().waitForTransactionReceipt({ hash: await send() }));

    expect(receipts.map(({ type, status, from }) => [type, status, from])).toEqual(
      ['legacy', 'eip2930', 'eip1559', 'eip7702'].map((type) => [type, 'success', account.address.toLowerCase()]),
    );
    expect(await chain().getBalance({ address: to })).toBe(4n);
    expect(await chain().getCode({ address: account.address })).toBe(delegationTo(contractAddress));

    const mined = await chain().getTransaction({ hash: receipts[0]?.transactionHash ?? '0x' });
    const { nonce, gas, gasPrice, value } = mined;
    const digest = keccak256(
      serializeTransaction({ chainId: foundry.id, nonce, gas, gasPrice: gasPrice ?? 0n, to, value }),
    );
    expect(ethereum(secp).recoverAddress(mined, digest).unwrap()).toBe(account.address);
  });

  test('Anvil mines what ethers sends, a contract included', async () => {
    const provider = new JsonRpcProvider(url, foundry.id, {
      staticNetwork: true,
      cacheTimeout: -1,
      pollingInterval: 50,
    });
    const signer = ethersSigner(secp, newKey()).connect(provider);
    const [to, address] = [newAddress(), newAddress()];
    await fund(signer.address);
    try {
      const receipts = [];
      for (const type of [0, 1, 2]) receipts.push(await (await signer.sendTransaction({ to, value: 1, type })).wait());
      const authorization = await signer.authorize({ address, nonce: 4 });
      receipts.push(await (await signer.sendTransaction({ to, value: 1, authorizationList: [authorization] })).wait());

      expect(receipts.map((receipt) => [receipt?.type, receipt?.status, receipt?.from])).toEqual(
        [0, 1, 2, 4].map((type) => [type, 1, signer.address]),
      );
      expect(await provider.getBalance(to)).toBe(4n);
      expect(await provider.getCode(signer.address)).toBe(delegationTo(address));

      // It stores the byte 2a in memory, and returns that as the contract's code.
      const contract = await new ContractFactory([], '0x602a60005360016000f3', signer).deploy();
      expect(await (await contract.waitForDeployment()).getDeployedCode()).toBe('0x2a');
    } finally {
      provider.destroy();
    }
  });
});
