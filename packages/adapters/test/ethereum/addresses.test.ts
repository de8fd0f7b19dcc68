import { ethereum } from '@secp-kit/adapters/ethereum';
import { provider as wasm } from '@secp-kit/backend-wasm';
import { Secp256k1 } from '@secp-kit/core';
import { Signature } from 'ethers';
import { privateKeyToAddress, sign } from 'viem/accounts';
import { describe, expect, test } from 'vitest';
import { codeOf, countTurns, errorOf, HANDLES } from '../support.js';
import { bytesOf, Dice, hexOf, quick, times, withOtherS } from './support.js';

const dice = new Dice('addresses');
const samples = times(8, () => {
  const [secret, digest] = [dice.bytes(), dice.bytes()];
  const { privKey, pubKey } = quick.ecKeyPairCreate(quick.ecPrivKeyParse(secret).unwrap());
  const signature = quick.ecdsaSignRecoverable(digest, privKey).unwrap();
  return { secret, digest, pubKey, signature, address: privateKeyToAddress(hexOf(secret)) };
});
const sample = samples[0]!;
const { r, s, recoveryId } = sample.signature;
const rsv = (v: number, compact: Uint8Array = sample.signature.signature.toBytes()) => Uint8Array.of(...compact, v);

const BAD: [signature: unknown, digest: unknown, code: string][] = [
  ...[2, 3, 26, 29, 34].map((v): [unknown, unknown, string] => [rsv(v), sample.digest, 'invalid-signature']),
  [rsv(27).slice(0, 64), sample.digest, 'invalid-length'],
  [`0x${'00'.repeat(1e6)}`, sample.digest, 'invalid-length'],
  [hexOf(rsv(27)).slice(2), sample.digest, 'invalid-encoding'],
  [hexOf(rsv(27)).replace(/.$/, 'g'), sample.digest, 'invalid-encoding'],
  [{ r, s }, sample.digest, 'invalid-signature'],
  [{ r, s, yParity: 27 }, sample.digest, 'invalid-signature'],
  [{ r, s, yParity: 1, v: 27n }, sample.digest, 'invalid-signature'],
  [{ r, s, v: 35.5 }, sample.digest, 'invalid-signature'],
  [{ r: -r, s, yParity: 0 }, sample.digest, 'invalid-signature'],
  [{ r: 0n, s, yParity: 0 }, sample.digest, 'invalid-signature'],
  [{ r: 5n, s, yParity: 0 }, sample.digest, 'invalid-signature'], // No point has this x.
  [{ r, s: Secp256k1.N, yParity: 0 }, sample.digest, 'invalid-signature'],
  [{ r: new Uint8Array(33), s, yParity: 0 }, sample.digest, 'invalid-length'],
  [sample.signature.signature, sample.digest, 'invalid-argument'],
  [null, sample.digest, 'invalid-argument'],
  [rsv(27), sample.digest.slice(1), 'invalid-length'],
  [rsv(27), 'hello', 'invalid-encoding'],
  [rsv(27), undefined, 'invalid-argument'],
];

describe.each(HANDLES)('on $id', (secp) => {
  const eth = ethereum(secp);

  test("an address is viem's, checksum included", () => {
    for (const { pubKey, address } of samples) {
      const forms = [pubKey, pubKey.toBytes(), pubKey.toBytes('uncompressed')];
      expect(forms.map((form) => eth.address(form).unwrap())).toEqual([address, address, address]);
    }
    expect(errorOf(eth.address(new Uint8Array(33)))).toMatchObject({ code: 'invalid-public-key', argument: 'pubKey' });
  });

  test('every form of a signature gives the address that signed', async () => {
    for (const { secret, digest, signature, address } of samples) {
      const { r, s, recoveryId: yParity } = signature;
      const ofViem = await sign({ hash: hexOf(digest), privateKey: hexOf(secret) });
      const compact = signature.signature.toBytes();
      const forms = [
        ...[signature, ofViem, Signature.from({ r: ofViem.r, s: ofViem.s, yParity: yParity as 0 })],
        ...[0, 27, 37].flatMap((base) => [rsv(base + yParity, compact), hexOf(rsv(base + yParity, compact))]),
        rsv(28 - yParity, withOtherS(signature)),
        { r, s: bytesOf(s), v: 2n ** 70n + 35n + BigInt(yParity) },
        { r: `0x${r.toString(16)}`, s: `0x${s.toString(16).toUpperCase()}`, yParity },
      ];
      const items = forms.map((form, i) => ({ signature: form, digest: i % 2 ? digest : hexOf(digest) }));
      const expected = forms.map(() => address);
      expect(items.map((item) => eth.recoverAddress(item.signature, item.digest).unwrap())).toEqual(expected);
      expect(eth.recoverAddresses(items).map((result) => result.unwrap())).toEqual(expected);
    }
  });

  test('a bad item fails alone, with the same error in a single call and in bulk', async () => {
    const items = [...BAD.map(([signature, digest]) => ({ signature, digest }) as typeof sample), sample];
    const singly = items.map(({ signature, digest }) => eth.recoverAddress(signature, digest));
    expect(singly.map(codeOf)).toEqual([...BAD.map(([, , code]) => code), 'ok']);
    expect(eth.recoverAddresses(items)).toEqual(singly);
    expect(await eth.recoverAddressesAsync(items)).toEqual(singly);
    expect(eth.recoverAddresses([null as never]).map(codeOf)).toEqual(['invalid-argument']);
  });
});

test('an r without its leading zeros, as a node sends it, is read whole', () => {
  const address = (part: string | bigint) =>
    ethereum(quick).recoverAddress({ r: part, s, yParity: recoveryId }, sample.digest);
  expect(address('0x1').unwrap()).toBe(address(1n).unwrap());
});

describe.each([quick, wasm.get()])('many items on $id', (secp) => {
  const items = times(9000, (i) => (i % 511 ? samples[i % 8]! : { ...sample, digest: 'bad' }));
  const expected = times(9000, (i) => (i % 511 ? samples[i % 8]!.address : 'none'));

  test('keep their order, and leave the event loop its turns', async () => {
    expect(
      ethereum(secp)
        .recoverAddresses(items)
        .map((result) => result.unwrapOr('none')),
    ).toEqual(expected);
    const counter = countTurns();
    const results = await ethereum(secp).recoverAddressesAsync(items);
    counter.stop();
    expect(results.map((result) => result.unwrapOr('none'))).toEqual(expected);
    expect(counter.turns).toBeGreaterThan(5);
  });

  test('keep what was found when they are aborted', async () => {
    const controller = new AbortController();
    const onProgress = ({ done }: { done: number }) => (done > 1 ? controller.abort() : undefined);
    const results = await ethereum(secp).recoverAddressesAsync(items, { signal: controller.signal, onProgress });
    expect([results.length, results[1]!.unwrap(), codeOf(results.at(-1)!)]).toEqual([9000, expected[1], 'aborted']);
  });
});

test('a closed handle gives no address', async () => {
  const secp = wasm.get();
  const eth = ethereum(secp);
  const running = eth.recoverAddressesAsync(samples);
  secp.close();
  expect(new Set([...(await running), eth.address(sample.pubKey)].map(codeOf))).toEqual(new Set(['closed']));
  expect(() => eth.recoverAddresses(samples)).toThrow(expect.objectContaining({ code: 'closed' }));
  expect(() => ethereum(undefined as never)).toThrow(expect.objectContaining({ argument: 'secp' }));
});
