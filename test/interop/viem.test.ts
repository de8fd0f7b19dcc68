import { createHash, generateKeyPairSync, sign } from 'node:crypto';
import type { PubKey } from 'secp-kit';
import { decodePubKey, decodeSignature, encodeSignature } from 'secp-kit/formats';
import { privateKeyToAccount } from 'viem/accounts';
import {
  hashMessage,
  hexToBytes,
  keccak256,
  parseTransaction,
  publicKeyToAddress,
  recoverAddress,
  recoverMessageAddress,
  serializeTransaction,
  toHex,
} from 'viem/utils';
import { describe, expect, test } from 'vitest';
import { HANDLES, seeds } from './inputs.js';

const message = 'Sign in to example.com';
const digest = hashMessage(message, 'bytes');
const WALLETS = seeds(8).map((secret) => ({ secret, account: privateKeyToAccount(toHex(secret)) }));
const addressOf = (pubKey: PubKey) => publicKeyToAddress(toHex(pubKey.toBytes('uncompressed')));

describe.each(HANDLES)('on $id', (secp) => {
  test('viem recovers the right address from our rsv, which is the one it would make', async () => {
    const vs = new Set<number | undefined>();
    for (const { secret, account } of WALLETS) {
      const signed = secp.ecdsaSignRecoverable(digest, secp.ecPrivKeyParse(secret).unwrap()).unwrap();
      const rsv = encodeSignature(secp, signed, 'rsv');
      expect(await recoverMessageAddress({ message, signature: rsv })).toBe(account.address);
      expect(toHex(rsv)).toBe(await account.signMessage({ message }));
      vs.add(rsv[64]);
    }
    expect(vs).toEqual(new Set([27, 28]));
  });

  test("we recover the address from viem's signed messages", async () => {
    for (const { account } of WALLETS) {
      const signature = decodeSignature(secp, await account.signMessage({ message }), 'rsv').unwrap();
      expect(addressOf(secp.ecdsaRecover(signature, digest).unwrap())).toBe(account.address);
    }
  });

  test("we recover the senders of viem's transactions in bulk", async () => {
    const items = WALLETS.map(async ({ account }, nonce) => {
      const transaction = { type: 'eip1559', chainId: 1, nonce, to: account.address, value: 1n } as const;
      const { r, s, yParity } = parseTransaction(await account.signTransaction(transaction));
      return {
        signature: Buffer.concat([hexToBytes(r!), hexToBytes(s!)]),
        recoveryId: yParity!,
        digest: keccak256(serializeTransaction(transaction), 'bytes'),
      };
    });
    const senders = secp.ecdsaRecoverMany(await Promise.all(items)).map((result) => addressOf(result.unwrap()));
    expect(senders).toEqual(WALLETS.map(({ account }) => account.address));
  });

  test("viem takes the rsv made from OpenSSL's DER signatures, high-S and low-S", async () => {
    const { privateKey, publicKey } = generateKeyPairSync('ec', { namedCurve: 'secp256k1' });
    const pubKey = decodePubKey(secp, publicKey.export({ type: 'spki', format: 'der' })).unwrap();
    const hash = createHash('sha256').update(message).digest();
    const signatures = Array.from({ length: 48 }, () =>
      decodeSignature(secp, sign('sha256', Buffer.from(message), privateKey), 'der').unwrap(),
    );
    for (const hasLowS of [true, false]) {
      const signature = signatures.find((candidate) => candidate.hasLowS === hasLowS)!;
      const rsv = encodeSignature(secp, secp.ecdsaFindRecoveryId(signature, hash, pubKey).unwrap(), 'rsv');
      expect(await recoverAddress({ hash, signature: rsv })).toBe(addressOf(pubKey));
    }
  });
});
