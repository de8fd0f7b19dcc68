import { oxEngine } from '@secp-kit/adapters/ethereum';
import { provider as wasm } from '@secp-kit/backend-wasm';
import { Secp256k1 as Curve } from '@secp-kit/core';
import { Address, Engine, Secp256k1 } from 'ox';
import { describe, expect, test } from 'vitest';
import { HANDLES } from '../support.js';
import { bytesOf, Dice, hexOf, outcomeOf, times } from './support.js';

const dice = new Dice('ox');
const BAD_KEYS = [bytesOf(0n), bytesOf(Curve.N), dice.bytes(31), dice.bytes(33)];
const PAYLOADS = [...[32, 32, 32, 0, 1, 31, 33, 64, 8192, 8193].map(dice.bytes), bytesOf(0n), bytesOf(2n ** 256n - 1n)];

const goodCalls = PAYLOADS.flatMap((payload, i) => {
  const [privateKey, hash] = [dice.hex(), i % 3 === 1];
  const publicKey = Secp256k1.getPublicKey({ privateKey });
  const signature = Secp256k1.sign({ payload: payload.subarray(0, 8192), privateKey, hash });
  const highS = { ...signature, s: hexOf(bytesOf(Curve.N - BigInt(signature.s))), yParity: 1 - signature.yParity };
  const compressed = Secp256k1.noble.getPublicKey(dice.bytes());
  const entropies = [undefined, dice.hex(), '0x'] as const;
  return [
    () => Secp256k1.getPublicKey({ privateKey }),
    ...[publicKey, compressed].map((publicKey) => () => Secp256k1.getSharedSecret({ privateKey, publicKey })),
    ...entropies.map((extraEntropy) => () => Secp256k1.sign({ payload, privateKey, hash, extraEntropy })),
    ...[signature, highS].flatMap((signature) => [
      () => Secp256k1.recoverAddress({ payload, signature }),
      () => Secp256k1.verify({ payload, signature, publicKey, hash }),
      () => Secp256k1.verify({ payload, signature, publicKey: compressed, hash }),
      () => Secp256k1.verify({ payload, signature, address: Address.fromPublicKey(publicKey) }),
    ]),
  ];
});

const [payload, privateKey] = [dice.bytes(), dice.bytes()];
const [signature, publicKey] = [Secp256k1.sign({ payload, privateKey }), Secp256k1.getPublicKey({ privateKey })];
const badCalls = [
  ...BAD_KEYS.flatMap((privateKey) => [
    () => Secp256k1.getPublicKey({ privateKey }),
    () => Secp256k1.sign({ payload, privateKey }),
    () => Secp256k1.getSharedSecret({ privateKey, publicKey }),
  ]),
  ...[0n, 5n, Curve.N].flatMap((number) =>
    ['r', 's'].flatMap((part) => [
      () => Secp256k1.recoverPublicKey({ payload, signature: { ...signature, [part]: hexOf(bytesOf(number)) } }),
      () => Secp256k1.verify({ payload, publicKey, signature: { ...signature, [part]: hexOf(bytesOf(number)) } }),
    ]),
  ),
  ...[2, 3, 4].map((yParity) => () => Secp256k1.recoverPublicKey({ payload, signature: { ...signature, yParity } })),
  ...[Uint8Array.of(2, ...bytesOf(5n)), Uint8Array.of(4, ...dice.bytes(64))].flatMap((publicKey) => [
    () => Secp256k1.getSharedSecret({ privateKey, publicKey }),
    () => Secp256k1.verify({ payload, signature, publicKey }),
  ]),
];

const calls = [...goodCalls, ...badCalls];
const alone = calls.map(outcomeOf);

test('the cases include every kind of outcome', () => {
  expect(alone).toEqual(expect.arrayContaining([true, false, 'throws']));
});

describe.each(HANDLES)('ox on $id', (secp) => {
  test('gives what it gives alone, and throws where it throws alone', () => {
    expect(Engine.with(oxEngine(secp), () => calls.map(outcomeOf))).toEqual(alone);
  });

  test('draws fresh keys and fresh entropy', () => {
    const [keys, signatures] = Engine.with(
      oxEngine(secp),
      () =>
        [
          times(2, () => Secp256k1.randomPrivateKey()),
          times(2, () => Secp256k1.sign({ payload, privateKey, extraEntropy: true })),
        ] as const,
    );
    expect(new Set([...keys, ...signatures.map(({ r }) => r)]).size).toBe(4);
    expect(signatures.map((signature) => Secp256k1.verify({ payload, signature, publicKey }))).toEqual([true, true]);
  });
});

test('extra entropy of another length is refused by name', () => {
  const sign = () => Secp256k1.sign({ payload, privateKey, extraEntropy: '0xdeadbeef' });
  expect(() => Engine.with(oxEngine(HANDLES[0]!), sign)).toThrow('extraEntropy must be 32 bytes, got 4');
});

test('every call really runs on the handle, and one without a verdict throws', () => {
  const secp = wasm.get();
  const engine = oxEngine(secp);
  secp.close();
  for (const call of [...goodCalls.slice(0, 14), () => Secp256k1.randomPrivateKey()]) {
    expect(() => Engine.with(engine, call as () => unknown)).toThrow(expect.objectContaining({ code: 'closed' }));
  }
});
