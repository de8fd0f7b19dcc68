import type { RemoteKey } from '@secp-kit/adapters/ethereum';
import { ethersSigner } from '@secp-kit/adapters/ethers';
import { viemAccount } from '@secp-kit/adapters/viem';
import { provider as wasm } from '@secp-kit/backend-wasm';
import type { Secp256k1 } from '@secp-kit/core';
import { Wallet } from 'ethers';
import { hashMessage, hexToBytes } from 'viem';
import { describe, expect, test, vi } from 'vitest';
import { HANDLES } from '../support.js';
import { bytesOf, Dice, hexOf, mockKms, quick, withOtherS } from './support.js';

const dice = new Dice('remote key');
const [secret, message] = [dice.bytes(), 'hello'];
const { privKey, pubKey } = quick.ecKeyPairCreate(quick.ecPrivKeyParse(secret).unwrap());
const digest = hexToBytes(hashMessage(message));
const signed = quick.ecdsaSignRecoverable(digest, privKey).unwrap();
const answering = (answer: unknown): RemoteKey => ({ pubKey, sign: () => Promise.resolve(answer as Uint8Array) });

const LIBRARIES = {
  viem: (secp: Secp256k1, key: RemoteKey) => {
    const account = viemAccount(secp, key);
    return () => account.signMessage({ message });
  },
  ethers: (secp: Secp256k1, key: RemoteKey) => {
    const signer = ethersSigner(secp, key);
    return () => signer.signMessage(message);
  },
};

describe.each(Object.entries(LIBRARIES))('a remote key under %s', (_, signerOf) => {
  test.each(HANDLES)('may answer in any form, on $id', async (secp) => {
    const expected = new Wallet(hexOf(secret)).signMessageSync(message);
    for (const answer of [
      signed,
      signed.signature,
      withOtherS(signed),
      quick.ecdsaSignatureSerializeDer(signed.signature),
    ]) {
      expect(await signerOf(secp, answering(answer))()).toBe(expected);
    }
  });

  test.each(HANDLES)('is refused if it signs with another key, or hashes again, on $id', async (secp) => {
    for (const key of [mockKms(dice.bytes(), secret), answering(quick.ecdsaSignMessage(digest, privKey).unwrap())]) {
      await expect(signerOf(secp, key)()).rejects.toMatchObject({ name: 'SecpError', code: 'verification-failed' });
    }
  });

  test('is refused, by name, if it answers with no signature', async () => {
    const der = quick.ecdsaSignatureSerializeDer(signed.signature);
    for (const answer of [undefined, hexOf(der), der.slice(0, -1), new Uint8Array(64), new Uint8Array(0)]) {
      await expect(signerOf(quick, answering(answer))()).rejects.toMatchObject({ name: 'SecpError', argument: 'sign' });
    }
  });

  test('passes its own failure on, and works again afterwards', async () => {
    const [kms, throttled] = [mockKms(secret), new Error('Rate exceeded')];
    const sign = vi.fn((bytes: Uint8Array<ArrayBuffer>) => kms.sign(bytes)).mockRejectedValueOnce(throttled);
    const signMessage = signerOf(quick, { pubKey, sign });
    await expect(signMessage()).rejects.toBe(throttled);
    expect(await signMessage()).toHaveLength(132);
  });

  test('is refused if its recovery id does not fit in v', async () => {
    const compact = Uint8Array.of(...bytesOf(2n), ...bytesOf(1n)); // n + 2 is the x of a point.
    const odd = quick.ecdsaRecover(Uint8Array.of(...compact, 2), digest).unwrap();
    await expect(signerOf(quick, { ...answering(compact), pubKey: odd })()).rejects.toThrow('recovery id is 2 or 3');
  });

  test('is not asked once the handle is closed, and needs a valid public key', async () => {
    const [secp, sign] = [wasm.get(), vi.fn()];
    expect(() => signerOf(secp, { pubKey: new Uint8Array(88), sign })).toThrow('pubKey must be 33 or 65 bytes');
    const signMessage = signerOf(secp, { pubKey, sign });
    secp.close();
    await expect(signMessage()).rejects.toMatchObject({ code: 'closed' });
    expect(sign).not.toHaveBeenCalled();
  });
});
