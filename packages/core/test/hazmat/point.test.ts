import { inspect } from 'node:util';
import { provider } from '@secp-kit/backend-pure';
import { modInverse, Point } from '@secp-kit/core/hazmat';
import { describe, expect, test } from 'vitest';
import { bytes32, concat } from '../../../conformance/src/reference/bytes.js';
import * as reference from '../../../conformance/src/reference/curve.js';
import { refusal, SCALARS } from './inputs.js';

const { N, P } = reference;
const { G, INFINITY } = Point;
const secp = provider.get();

const plain = (point: Point) => (point.isInfinity ? undefined : { x: point.x, y: point.y });
const FINITE = [...SCALARS.map(reference.publicPoint), reference.liftX(1n)!, reference.liftX(N, 1)!];
const POINTS = [INFINITY, ...FINITE.map(({ x, y }) => Point.fromCoordinates(x, y).unwrap())];

describe('Point', () => {
  test('adds every pair as the reference does, with equal and opposite points and infinity', () => {
    for (const a of POINTS) {
      for (const b of POINTS) expect(plain(a.add(b))).toEqual(reference.add(plain(a), plain(b)));
      expect(plain(a.double())).toEqual(reference.add(plain(a), plain(a)));
      expect(a.add(a.negate()).isInfinity).toBe(true);
    }
  });

  test('multiplies by any integer as the reference does', () => {
    for (const point of [G, ...POINTS.slice(-3)]) {
      for (const scalar of [...SCALARS, 0n, N, N + 1n, -1n, -N, 2n ** 256n - 1n, 3n ** 400n]) {
        expect(plain(point.multiply(scalar))).toEqual(reference.multiply(scalar, plain(point)!));
      }
    }
    expect(G.multiply(bytes32(N + 2n)).equals(G.double())).toBe(true);
    expect(INFINITY.multiply(5n).isInfinity).toBe(true);
  });

  test('equals the same point and nothing else', () => {
    for (const a of POINTS) for (const b of POINTS) expect(a.equals(b)).toBe(a === b);
    expect(G.multiply(0n).equals(INFINITY)).toBe(true);
    for (const other of [undefined, {}, plain(G)]) {
      expect([G.equals(other as never), INFINITY.equals(other as never)]).toEqual([false, false]);
    }
  });

  test('writes and reads SEC1', () => {
    for (const expected of FINITE) {
      const point = Point.fromCoordinates(bytes32(expected.x), bytes32(expected.y)).unwrap();
      expect(point.toBytes()).toEqual(reference.compressed(expected));
      expect(point.toBytes('uncompressed')).toEqual(reference.uncompressed(expected));
      expect(plain(Point.parse(reference.compressed(expected)).unwrap())).toEqual(expected);
      expect(plain(Point.parse(reference.uncompressed(expected)).unwrap())).toEqual(expected);
    }
    expect(INFINITY.toBytes('uncompressed')).toEqual(Uint8Array.of(0));
    expect(Point.parse(Uint8Array.of(0)).unwrap().isInfinity).toBe(true);
  });

  test("converts to and from a provider's keys", () => {
    const { pubKey, xOnlyPubKey } = secp.ecKeyPairCreate(secp.ecPrivKeyParse(N - 1n).unwrap());
    expect(Point.fromPubKey(pubKey).equals(G.negate())).toBe(true);
    expect(Point.fromPubKey(xOnlyPubKey).equals(G)).toBe(true);
    expect(secp.ecPubKeyNegate(G.toPubKey().unwrap()).unwrap().equals(pubKey)).toBe(true);
  });

  test('gives infinity no coordinates and no public key', () => {
    expect(refusal(INFINITY.toPubKey())).toMatch(/^point-at-infinity/);
    for (const read of [() => INFINITY.x, () => INFINITY.y, () => INFINITY.toBytes('raw')]) {
      expect(read).toThrow(expect.objectContaining({ code: 'point-at-infinity' }));
    }
  });

  test('refuses what is off the curve, also where it is on it mod p', () => {
    const { y } = reference.liftX(1n)!;
    for (const result of [
      Point.fromCoordinates(G.x, G.y + 1n),
      Point.fromCoordinates(0n, 0n),
      Point.fromCoordinates(P + 1n, y),
      Point.fromCoordinates(1n, y - P),
      Point.parse(concat(2, bytes32(5n))),
      Point.parse(concat(2, bytes32(P + 1n))),
      Point.parse(reference.uncompressed({ x: P + 1n, y })),
      Point.parse(reference.uncompressed({ x: 1n, y: y + 1n })),
      Point.parse(concat(6, G.toBytes('raw'))),
    ]) {
      expect(refusal(result)).toMatch(/^invalid-public-key/);
    }
  });

  test('names an argument of the wrong type or length', () => {
    expect(refusal(Point.parse(G.toHex() as never))).toMatch(/^invalid-argument: point must be a Uint8Array/);
    expect(refusal(Point.parse(G.toBytes('raw')))).toMatch(/^invalid-length: point must be 33 or 65 bytes, got 64/);
    expect(() => G.add(G.toPubKey().unwrap() as never)).toThrow('other must be a Point, got a PubKey');
    expect(() => G.multiply(2 as never)).toThrow('scalar must be a bigint, or 32 bytes in a Uint8Array, got a number');
    expect(() => Point.fromPubKey(G.toBytes() as never)).toThrow('For bytes, use Point.parse');
    expect(() => INFINITY.toBytes('der' as never)).toThrow("format must be 'compressed' or");
    expect(() => Reflect.construct(Point, [1n, 2n]) as unknown).toThrow('A Point has no constructor');
  });

  test('prints as hex', () => {
    const hex = '0279be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798';
    expect([String(G), JSON.stringify(G), inspect(G)]).toEqual([hex, `"${hex}"`, `Point(${hex})`]);
    expect([String(INFINITY), inspect(INFINITY)]).toEqual(['00', 'Point(infinity)']);
  });
});

describe('modInverse', () => {
  test('agrees with the reference mod n and mod p, for negative and unreduced values too', () => {
    for (const modulus of [N, P]) {
      for (const value of SCALARS.flatMap((scalar) => [scalar, -scalar, scalar + modulus])) {
        expect(modInverse(value, modulus).unwrap()).toBe(reference.invert(value, modulus));
      }
    }
  });

  test('finds exactly the inverses that a search does, for every small modulus', () => {
    for (let modulus = 2n; modulus < 40n; modulus++) {
      const residues = Array.from({ length: Number(modulus) }, (_, index) => BigInt(index));
      for (const value of residues) {
        const found = residues.find((candidate) => (candidate * value) % modulus === 1n);
        expect(modInverse(value, modulus).unwrapOr(undefined)).toBe(found);
      }
    }
  });

  test('names what it cannot take', () => {
    expect(refusal(modInverse(N, N))).toMatch(/^invalid-argument: value has no inverse/);
    expect(refusal(modInverse(3n, 1n))).toBe('invalid-argument: modulus must be 2 or more.');
    expect(refusal(modInverse(3 as never, N))).toMatch(/^invalid-argument: value must be a bigint/);
    expect(refusal(modInverse(3n, undefined as never))).toMatch(/^invalid-argument: modulus must be a bigint/);
    expect(refusal(modInverse(2n, 2n ** 16_384n - 1n))).toBe('ok');
    expect(refusal(modInverse(3n, 2n ** 16_384n))).toMatch(/^limit-exceeded/);
  });
});
