// Conformance covers the answers of `hermes`. These tests cover the defences that do not show in an answer.
import { weierstrass } from '@noble/curves/abstract/weierstrass.js';
import { secp256k1 } from '@noble/curves/secp256k1.js';
import { Secp256k1 } from '@secp-kit/core';
import { defineProvider } from '@secp-kit/core/engine';
import { afterEach, expect, it, vi } from 'vitest';
import { provider } from '../src/hermes.js';
import * as blinding from '../src/hermes/blinding.js';
import { hermesEngine } from '../src/hermes/engine.js';
import * as inverse from '../src/hermes/inverse.js';
import { schnorrOn } from '../src/hermes/schnorr.js';

const filled = (byte: number) => new Uint8Array(32).fill(byte);
const hex = (bytes: Uint8Array) => Buffer.from(bytes).toString('hex');
const { blindingSource } = blinding;

afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
});

/** A new engine, and the blinds that noble drew from it. */
function watched() {
  const draws: string[] = [];
  vi.spyOn(blinding, 'blindingSource').mockImplementation(() => {
    const source = blindingSource();
    const randomBytes = (length?: number) => {
      const bytes = source.randomBytes(length);
      draws.push(hex(bytes));
      return bytes;
    };
    return { ...source, randomBytes };
  });
  return { draws, engine: hermesEngine() };
}

it('says what is ours in it, and is not registered', () => {
  expect(provider).toMatchObject({ id: 'hermes', priority: 150 });
  expect(provider.get().describe().caveats.join(' ')).toMatch(/BigInt.*mod p and mod n.*BIP340.*secp-kit's own/);
  expect(Secp256k1.all().map(({ id }) => id)).not.toContain('hermes');
});

it("draws a new blind for every secret multiplication, and for ECDSA's inversion", () => {
  const { draws, engine } = watched();
  const point = engine.publicKey(filled(1));
  const lengthsDrawnBy = (work: () => unknown) => {
    const before = draws.length;
    work();
    return draws.slice(before).map((draw) => draw.length / 2);
  };
  expect(lengthsDrawnBy(() => engine.publicKey(filled(1)))).toEqual([16]);
  expect(lengthsDrawnBy(() => engine.ecdh(point, filled(2)))).toEqual([16]);
  expect(lengthsDrawnBy(() => engine.schnorrSign(filled(3), filled(1), point, filled(4)))).toEqual([16]);
  expect(lengthsDrawnBy(() => engine.ecdsaSign(filled(3), filled(1), undefined))).toEqual([16, 48]);
  const blocks = draws.flatMap((draw) => draw.match(/.{32}/g)!);
  expect(new Set(blocks).size).toBe(blocks.length);
});

it('seeds the blinding from the option randomBytes where there is no crypto', () => {
  vi.stubGlobal('crypto', undefined);
  const blindAfter = (seed: number) => {
    const { draws, engine } = watched();
    const secp = defineProvider({ id: 'test', priority: 0, load: () => engine }).get({
      randomBytes: () => filled(seed),
    });
    secp.ecPubKeyCreate(secp.ecPrivKeyParse(5n).unwrap());
    return draws.at(-1);
  };
  const [first, again, other] = [1, 1, 2].map(blindAfter);
  expect(again).toBe(first);
  expect(other).not.toBe(first);
});

it('inverts a nonce in variable time only once its blind is unpredictable', () => {
  const engine = hermesEngine();
  const lehmer = vi.spyOn(inverse, 'lehmerInverse');
  const sign = () => engine.ecdsaSign(filled(3), filled(1), undefined);
  const inversionsModN = () => lehmer.mock.calls.filter(([, prime]) => prime === Secp256k1.CURVE.n).length;
  const unseeded = sign();
  expect(inversionsModN()).toBe(0);
  engine.randomize!(filled(9));
  expect(sign()).toEqual(unseeded);
  expect(inversionsModN()).toBe(1);
});

it('gives the same signatures before and after its table grows', () => {
  const engine = hermesEngine();
  for (let byte = 1; byte <= 50; byte++) {
    const expected = secp256k1.sign(filled(3), filled(byte), { prehash: false });
    expect(engine.ecdsaSign(filled(3), filled(byte), undefined).signature).toEqual(expected);
  }
});

it('keeps an earlier seed when a weak one follows', () => {
  const [one, other] = [1, 2].map((seed) => {
    const source = blindingSource();
    source.reseed(filled(seed));
    source.reseed(filled(0));
    return hex(source.randomBytes(16));
  });
  expect(one).not.toBe(other);
});

it('withholds a Schnorr signature after a fault in its arithmetic', () => {
  const { Fn } = secp256k1.Point;
  const signWith = (error: bigint) => {
    const faulty = Object.create(Fn, { add: { value: (a: bigint, b: bigint) => Fn.add(a, b + error) } }) as typeof Fn;
    const point = secp256k1.getPublicKey(filled(1), false).slice(1);
    return schnorrOn(weierstrass(secp256k1.Point.CURVE(), { Fn: faulty })).schnorrSign(
      filled(2),
      filled(1),
      point,
      filled(3),
    );
  };
  expect(signWith(0n)).toHaveLength(64);
  expect(() => signWith(1n)).toThrow('does not verify');
});
