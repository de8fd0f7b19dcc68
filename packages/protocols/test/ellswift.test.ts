import { provider as kernel } from '@secp-kit/backend-kernel';
import { Secp256k1 } from '@secp-kit/core';
import { ellswift } from '@secp-kit/protocols/ellswift';
import { ellswiftInverse } from '@secp-kit/protocols/hazmat';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { isSquare, reduce, squareRoot } from '../src/ellswift/field.js';
import { keyPairNamed, noise, range, secp } from './support.js';

const { P } = Secp256k1;
const swift = ellswift(secp);
const [alice, bob] = [keyPairNamed('alice'), keyPairNamed('bob')];

it('tells squares as their roots do, also where a number ends in many zeros', () => {
  const shifted = fc.tuple(fc.bigInt(0n, 2n ** 64n), fc.bigInt(0n, 192n)).map(([value, shift]) => value << shift);
  const numbers = fc.oneof(
    shifted,
    shifted.map((value) => P - value),
    fc.bigInt(0n, P),
  );
  const agrees = (value: bigint) => isSquare(value) === (reduce(squareRoot(value) ** 2n) === reduce(value));
  fc.assert(fc.property(numbers, agrees), { seed: 1, numRuns: 1000 });
});

describe("one key's encodings", () => {
  // Seeded, so that the bounds below, which chance would pass all but once in a million runs, never fail by chance.
  let draws = 0;
  const seeded = ellswift(kernel.get({ randomBytes: () => noise(`draw ${draws++}`) }));
  const encodings = range(1024).map(() => seeded.encode(alice.pubKey).unwrap());

  /** How many standard deviations Pearson's χ² is above what uniform values would give. */
  function excess(values: number[], kinds: number): number {
    const counts = Array<number>(kinds).fill(0);
    for (const value of values) counts[value]!++;
    const mean = values.length / kinds;
    const chiSquared = counts.reduce((sum, count) => sum + (count - mean) ** 2 / mean, 0);
    return (chiSquared - (kinds - 1)) / Math.sqrt(2 * (kinds - 1));
  }

  it('are all different, and all decode to it', () => {
    expect(new Set(encodings.map(String)).size).toBe(encodings.length);
    expect(encodings.every((bytes) => swift.decode(bytes).unwrap().equals(alice.pubKey))).toBe(true);
  });

  it('have uniform bytes, and no biased bit but the parity of t, which is that of y', () => {
    const bytes = encodings.flatMap((one) => [...one.subarray(0, 63)]);
    expect(excess(bytes, 256)).toBeLessThan(6);
    const ones = (bit: number) => encodings.filter((one) => (one[bit >> 3]! << (bit % 8)) & 128).length;
    expect(range(511).filter((bit) => Math.abs(ones(bit) - 512) > 6 * 16)).toEqual([]);
    expect(ones(511)).toBe(1024 * Number(alice.pubKey.y % 2n));
  });

  it('come from each branch of the inverse equally often', () => {
    const branches = encodings.slice(0, 400).map((bytes) => {
      const t = BigInt(`0x${Buffer.from(bytes.subarray(32)).toString('hex')}`);
      return range(4).findIndex((which) => {
        const found = ellswiftInverse(secp, alice.xOnlyPubKey, bytes.subarray(0, 32), which).unwrap();
        return found && [t, P - t].includes(BigInt(`0x${Buffer.from(found).toString('hex')}`));
      });
    });
    expect(new Set(branches)).toEqual(new Set(range(4)));
    expect(excess(branches, 4)).toBeLessThan(12);
  });

  it('have no biased bit at all among fresh keys', () => {
    const fresh = range(256).map((i) => seeded.create(keyPairNamed(`key ${i}`).privKey).unwrap());
    expect(Math.abs(fresh.filter((one) => one[63]! & 1).length - 128)).toBeLessThan(6 * 8);
  });
});

it('creates an encoding that the public key does not predict, even from randomness that is stuck', () => {
  const stuck = ellswift(kernel.get({ randomBytes: () => noise('stuck') }));
  expect(stuck.create(alice.privKey).unwrap()).not.toEqual(stuck.encode(alice.pubKey).unwrap());
});

describe('xdh', () => {
  const [first, second] = [swift.create(alice.privKey).unwrap(), swift.create(bob.privKey).unwrap()];
  const opening = { ours: first, theirs: second, privKey: alice.privKey, initiator: true };
  const answering = { ours: second, theirs: first, privKey: bob.privKey, initiator: false };

  it('gives both sides one secret', () => {
    expect(swift.xdh(opening).unwrap().equals(swift.xdh(answering).unwrap())).toBe(true);
  });

  it("shows an output function x and the initiator's bytes first, then wipes x", () => {
    let lent: Uint8Array = first;
    const output = (x: Uint8Array, ...encodings: Uint8Array[]) => Buffer.concat([(lent = x), ...encodings]);
    const x = secp.ecdh(alice.pubKey, bob.privKey, { output: 'x' }).unwrap().exportBytes();
    const secret = swift.xdh({ ...answering, output }).unwrap();
    expect(secret.exportBytes()).toEqual(Uint8Array.of(...x, ...first, ...second));
    expect(lent).toEqual(new Uint8Array(32));
  });
});
