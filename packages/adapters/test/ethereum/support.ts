import { createHash } from 'node:crypto';
import { type Bytes, Secp256k1 } from '@secp-kit/core';
import type { RemoteKey } from '@secp-kit/adapters/ethereum';
import { HANDLES } from '../support.js';

export const [quick] = HANDLES as [Secp256k1];

export type Hex = `0x${string}`;
export const hexOf = (bytes: Uint8Array): Hex => `0x${Buffer.from(bytes).toString('hex')}`;
export const bytesOf = (value: bigint) => Uint8Array.from(Buffer.from(value.toString(16).padStart(64, '0'), 'hex'));
export const times = <T>(length: number, make: (index: number) => T) => Array.from({ length }, (_, i) => make(i));

/** Values that look random, and are the same in every run. */
export class Dice {
  #draws = 0;
  constructor(readonly seed: string) {}
  bytes = (length = 32): Bytes =>
    Uint8Array.from(createHash('shake256', { outputLength: length }).update(`${this.seed} ${this.#draws++}`).digest());
  hex = (length = 32) => hexOf(this.bytes(length));
  below = (limit: number) => Buffer.from(this.bytes(4)).readUInt32BE() % limit;
  /** A number of up to `bytes` bytes, which is 0 now and then. */
  amount = (bytes: number) => BigInt(`0x0${this.hex(this.below(bytes + 1)).slice(2)}`);
  chainId = () => [1, 5, 137, 11_155_111, 2 ** 40 + 1][this.below(5)]!;
  accessList = () =>
    times(this.below(3), () => ({ address: this.hex(20), storageKeys: times(this.below(3), () => this.hex()) }));
  blobHash = (): Hex => `0x01${this.hex(31).slice(2)}`;

  typedData() {
    const types = {
      Person: [
        { name: 'name', type: 'string' },
        { name: 'wallet', type: 'address' },
      ],
      Order: [
        { name: 'parties', type: 'Person[]' },
        { name: 'amount', type: 'uint256' },
        { name: 'memo', type: 'bytes' },
      ],
    };
    const parties = times(this.below(3), () => ({ name: `é${this.hex(3)}`, wallet: this.hex(20) }));
    return {
      domain: { name: 'Exchange', version: '1', chainId: this.chainId(), verifyingContract: this.hex(20) },
      types,
      primaryType: 'Order' as const,
      message: { parties, amount: this.amount(32), memo: this.hex(this.below(70)) },
    };
  }
}

/** r‖s with the other s that is valid. */
export const withOtherS = ({ r, s }: { r: bigint; s: bigint }) =>
  Uint8Array.of(...bytesOf(r), ...bytesOf(Secp256k1.N - s));

/** A KMS in this process. It answers in DER, always with a high s, and scribbles over the digest that it was given. */
export function mockKms(secret: Uint8Array, claimedSecret = secret): RemoteKey {
  const keyOf = (bytes: Uint8Array) => quick.ecPrivKeyParse(bytes).unwrap();
  return {
    pubKey: quick.ecPubKeyCreate(keyOf(claimedSecret)).toBytes('uncompressed'),
    sign(digest) {
      const signature = quick.ecdsaSign(digest, keyOf(secret)).unwrap();
      digest.fill(0);
      return Promise.resolve(quick.ecdsaSignatureSerializeDer(withOtherS(signature)));
    },
  };
}

/** Each handle with a local key, and one with the same key in the mock KMS. */
export const SETUPS = [
  ...HANDLES.map((secp) => ({
    name: secp.id,
    secp,
    keyOf: (secret: Uint8Array) => secp.ecPrivKeyParse(secret).unwrap(),
  })),
  ...HANDLES.map((secp) => ({
    name: `${secp.id}, with a remote key`,
    secp,
    keyOf: (secret: Uint8Array) => mockKms(secret),
  })),
];

/** What a call gives, or that it throws an Error. */
export function outcomeOf(call: () => unknown): unknown {
  try {
    return call();
  } catch (error) {
    return error instanceof Error ? 'throws' : error;
  }
}
