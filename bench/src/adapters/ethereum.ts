import { Common, type CustomCrypto, Mainnet } from '@ethereumjs/common';
import { createTxFromRLP } from '@ethereumjs/tx';
import { type Signer, Wallet } from 'ethers';
import { Engine, Hex, Secp256k1 as Ox } from 'ox';
import type { PrivKey, Secp256k1 } from 'secp-kit';
import { ethereum, ethereumjsCrypto, oxEngine } from 'secp-kit/ethereum';
import { ethersSigner } from 'secp-kit/ethers';
import { provider } from 'secp-kit/kernel';
import { viemAccount } from 'secp-kit/viem';
import { keccak256, type PrivateKeyAccount, serializeTransaction } from 'viem';
import { privateKeyToAccount } from 'viem/accounts';
import { type Contender, loop } from '../measure.js';
import type { Job } from './job.js';

const COUNT = 4096;
const TRANSACTIONS = 64;
const SECRET = new Uint8Array(32).fill(7);

function once<T>(make: () => T): () => T {
  let made: T | undefined;
  return () => (made ??= make());
}

/** Each from its own key, and in hex, as an indexer gets them. */
const signatures = once(() => {
  const secp = provider.get();
  return Array.from({ length: COUNT }, (_, i) => {
    const { privKey, pubKey } = secp.ecKeyPairCreate(secp.ecPrivKeyParse(secp.taggedSha256('key', `${i}`)).unwrap());
    const digest = secp.taggedSha256('digest', `${i}`);
    const { signature, recoveryId } = secp.ecdsaSignRecoverable(digest, privKey).unwrap();
    const rsv = `0x${signature.toHex()}${(27 + recoveryId).toString(16)}` as const;
    return { signature: rsv, digest: Hex.fromBytes(digest), address: ethereum(secp).address(pubKey).unwrap() };
  });
});

/** A token transfer under EIP-1559. */
const TRANSFER = {
  chainId: 1,
  to: `0x${'22'.repeat(20)}`,
  data: `0xa9059cbb${'00'.repeat(12)}${'33'.repeat(20)}${'00'.repeat(24)}${'44'.repeat(8)}`,
  maxFeePerGas: 30_000_000_000n,
  maxPriorityFeePerGas: 1_000_000_000n,
} as const;
const GAS = 60_000n;

/** Signed by ox, which is none of the contenders that sign. */
const transactions = once(() =>
  Array.from({ length: TRANSACTIONS }, (_, nonce) => {
    const unsigned = { ...TRANSFER, nonce, gas: GAS };
    const payload = keccak256(serializeTransaction(unsigned));
    return serializeTransaction(unsigned, Ox.sign({ payload, privateKey: SECRET }));
  }),
);

function recoverOnOx(name: string, engine: Engine.Engine): Contender {
  const inner = loop(
    name,
    signatures(),
    ({ signature, digest }) => Ox.recoverAddress({ payload: digest, signature }),
    (answer, { address }) => answer === address.toLowerCase(),
  );
  return { name, run: (items) => Engine.with(engine, () => inner.run(items)) };
}

function sender(name: string, customCrypto: CustomCrypto): Contender {
  const common = new Common({ chain: Mainnet, customCrypto });
  const expected = privateKeyToAccount(Hex.fromBytes(SECRET)).address.toLowerCase();
  return loop(
    name,
    transactions().map((hex) => Hex.toBytes(hex)),
    (bytes) => createTxFromRLP(bytes, { common }).getSenderAddress(),
    (address) => address.toString() === expected,
  );
}

function signing(name: string, sign: (nonce: number) => Promise<string>): Contender {
  const expected = transactions();
  return {
    name,
    async run(items) {
      const signed: string[] = [];
      for (let i = 0; i < items; i++) signed.push(await sign(i % TRANSACTIONS));
      return { items, isCorrect: () => signed.every((hex, i) => hex === expected[i % TRANSACTIONS]) };
    },
  };
}

const keyOn = (secp: Secp256k1): PrivKey => secp.ecPrivKeyParse(SECRET).unwrap();

const withViem = (name: string, account: PrivateKeyAccount): Contender =>
  signing(name, (nonce) => account.signTransaction({ ...TRANSFER, nonce, gas: GAS }));

const withEthers = (name: string, signer: Signer): Contender =>
  signing(name, (nonce) => signer.signTransaction({ ...TRANSFER, nonce, gasLimit: GAS }));

export const ETHEREUM_JOBS: readonly Job[] = [
  {
    title: 'ox `recoverAddress` with `oxEngine`, against ox alone',
    atLeast: 30,
    peer: (name) => recoverOnOx(name, {}),
    ours: (name, secp) => recoverOnOx(name, oxEngine(secp)),
  },
  {
    title: '`recoverAddresses`, 4,096, against a loop on ox',
    atLeast: 55,
    atLeastOnIfma: 120,
    peer: (name) => recoverOnOx(name, {}),
    ours: (name, secp) =>
      loop(
        name,
        [signatures()],
        (items) => ethereum(secp).recoverAddresses(items),
        (results, items) => items.every(({ address }, i) => results[i]?.unwrap() === address),
        COUNT,
      ),
  },
  {
    title: 'An ethereumjs transaction, parsed, and its sender',
    atLeast: 10,
    peer: (name) => sender(name, {}),
    ours: (name, secp) => sender(name, ethereumjsCrypto(secp)),
  },
  {
    title: 'Signing a transaction, against viem',
    atLeast: 8,
    peer: (name) => withViem(name, privateKeyToAccount(Hex.fromBytes(SECRET))),
    ours: (name, secp) => withViem(name, viemAccount(secp, keyOn(secp))),
  },
  {
    title: 'Signing a transaction, against ethers',
    atLeast: 3,
    peer: (name) => withEthers(name, new Wallet(Hex.fromBytes(SECRET))),
    ours: (name, secp) => withEthers(name, ethersSigner(secp, keyOn(secp))),
  },
];
