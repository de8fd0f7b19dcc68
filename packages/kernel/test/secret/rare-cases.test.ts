// Cases that random inputs never reach, so that each has to be constructed.
import { invert } from '@noble/curves/abstract/modular.js';
import { beforeAll, expect, it } from 'vitest';
import { Operation, Status } from '../../src/secret/host.js';
import { FIELDS, buildSecretProbe, describeOnField } from '../support/builds.js';
import { known, uncompressed } from '../support/items.js';
import { Fn, Fp, G, LAMBDA, MAX_256, N, P, Point, Random, range, toBytes, toHex } from '../support/numbers.js';
import { lazy } from '../support/pool.js';
import { ask, expectRows } from '../support/probe.js';
import {
  A,
  B,
  blindingWith,
  comb,
  compression,
  coordinates,
  ecdsaNonces,
  inputsOf,
  join,
  randomCall,
  type Call,
} from './model.js';
import { LOW_ENDINGS, slowInversions } from './slow-inversions.js';

const random = new Random('rare cases');
const NO_FAULT = [0n, 0n];
const SEVEN = uncompressed(known(7n).x, known(7n).y);

/** Pairs whose product is a little over 2^256 after it has been folded, so that the last carry has work to do. */
const pairsOverTheTop = (modulus: bigint, bits: number[]) =>
  range(400).map(() => {
    const a = random.scalar();
    const product = 2n ** 256n - modulus + (random.scalar() >> BigInt(256 - random.pick(bits)));
    return [a, (product * invert(a, modulus)) % modulus] as const;
  });

const scalarPairs = lazy(() => pairsOverTheTop(N, [1, 64, 120]));

/** The last fold of these carries into the second limb. */
const fieldPairs = lazy(() => [
  ...range(64).map((step) => [P - 2n ** 32n, P - 2n ** 32n - BigInt(step)] as const),
  ...pairsOverTheTop(P, [1, 32, 64]),
]);

const inversionCases = lazy(() => slowInversions());

/** Keys for which rounding a quotient of the split carries out of its low words. */
const roundingKeys = lazy(() => [
  0x580246790e1e98bd5d8b3300a14889875b1dc950fe1570774b6371644058bb3dn,
  ...[A, B].flatMap((basis) =>
    [32n, 64n, 96n].map((bits) => {
      const quotient = ((random.scalar() % basis) >> bits) << bits;
      return Fn.create(2n * (((4n * quotient - 1n) * N) / (4n * basis)) + 1n + LAMBDA);
    }),
  ),
]);

/**
 * Two runs may share only the last five products, which are the result and its check, and the values 0 and 1.
 * A difference is 0 for any Z where P meets λP, which has the same y.
 */
function expectUnrelated(products: bigint[][], others: bigint[][]) {
  const seen = new Set(products.flat().slice(0, -5));
  expect(seen.size).toBeGreaterThan(400);
  expect(others.flat().filter((product) => product > 1n && seen.has(product))).toEqual([]);
}

/** Bit 255 is always clear and bit 254 always set, and each of the others varies. */
function expectAllOfTheRange(zs: bigint[]) {
  expect([zs.reduce((all, z) => all & z), zs.reduce((any, z) => any | z)]).toEqual([2n ** 254n, 2n ** 255n - 1n]);
}

function describeAnyField(probe: () => string, wordBits: bigint) {
  it('follows the last carry of a product mod n', () => {
    const products = ask(probe(), 'scalar', scalarPairs().flat(), 9).map((row) => row[6]);
    expect(products).toEqual(scalarPairs().map(([a, b]) => Fn.mul(a, b)));
  });

  it('follows the last carry of a product mod p', () => {
    const input = fieldPairs().flatMap((pair) => [...pair, 0n]);
    const products = ask(probe(), 'field', input, 22).map((row) => [row[10], row[12]]);
    expect(products).toEqual(fieldPairs().map(([a, b]) => [Fp.mul(a, b), Fp.sqr(a)]));
  });

  it('inverts numbers that need nearly all of the division steps', () => {
    expect(Math.max(...inversionCases().map(({ steps }) => steps))).toBeGreaterThan(570);
    const cases = inversionCases().map(({ a, modulus }) => ({ input: [a, modulus], output: [invert(a, modulus)] }));
    const input = cases.flatMap((each) => each.input);
    expectRows(ask(probe(), 'invert', input), cases);
  });

  it('inverts numbers that need both of the final corrections', () => {
    const input = LOW_ENDINGS.flatMap(({ a, modulus }) => [a, modulus]);
    expect(ask(probe(), 'invert', input).flat()).toEqual(LOW_ENDINGS.map(({ a, modulus }) => invert(a, modulus)));
  });

  it("keeps the inversion's d and e within their range, even from its ends", () => {
    const distance = () =>
      random.pick([
        [N, N, N - 1n - (random.scalar() >> 8n)],
        [1n + (random.scalar() >> 8n), 0n, 0n],
      ]);
    const input = range(200).flatMap(() => [
      ...distance(),
      ...distance(),
      ...range(4).map(() => BigInt(random.below(2))),
    ]);
    expect(ask(probe(), 'range', input).flat()).toEqual(range(400).map(() => 1n));
  });

  it("carries the rounding of the split's quotients", () => {
    const input = roundingKeys().flatMap((secret) => [...NO_FAULT, secret, 1n, SEVEN]);
    const points = ask(probe(), 'many', input, 5).map((row) => row.slice(3));
    expect(points).toEqual(roundingKeys().map((secret) => coordinates(7n * secret)));
  });

  it('takes the Z for ECDH from all of the range from 2^254 to 2^255, and from no other', () => {
    const zs = ask(
      probe(),
      'z',
      range(128).map(() => random.boundary()),
    ).flat();
    expectAllOfTheRange(zs);
  });

  it('makes the Z for ECDH of a hash of the scale and the secret', () => {
    const [scale, secret] = [random.scalar(), random.scalar()];
    const [hash, topWordAt] = [compression(join(scale, secret)), 256n - wordBits];
    const z = 2n ** 254n + ((hash >> (topWordAt + 2n)) << topWordAt) + (hash % 2n ** topWordAt);
    expect(ask(probe(), 'z', [scale, secret])).toEqual([[z]]);
  });

  it('refuses a secret out of range for ECDH with many keys', () => {
    const secrets = [0n, N, MAX_256];
    const input = secrets.flatMap((secret) => [...NO_FAULT, secret, 1n, SEVEN]);
    expect(ask(probe(), 'many', input, 5)).toEqual(secrets.map(() => [BigInt(Status.refused), 0n, 0n, 0n, 0n]));
  });

  it('starts ECDH with many keys from a Z that depends on the scale and on the secret', () => {
    const products = (secret: bigint, scale: bigint) => ask(probe(), 'many-products', [secret, scale, SEVEN]);
    const secret = random.scalar();
    expectUnrelated(products(secret, 0n), products(secret, 1n));
    // These two have all but their last digit in common.
    expectUnrelated(products(secret, 0n), products(secret + 2n, 0n));
  });
}

function describeOneLane(probe: () => string) {
  it.each(['publicKey', 'ecdh', 'ecdsaSign', 'schnorrSign'] as const)('starts %s from a random Z', (name) => {
    const [call, shift] = [randomCall(random, Operation[name]), random.scalar()];
    const products = () =>
      ask(probe(), 'run-products', [
        BigInt(call.operation),
        ...blindingWith(shift, random.scalar()),
        ...inputsOf(call),
      ]);
    expectUnrelated(products(), products());
  });

  it('starts ECDH with one key from the Z for its scale and its secret', () => {
    const [call, scale] = [randomCall(random, Operation.ecdh), random.scalar()];
    const [z] = ask(probe(), 'z', [scale, call.secret]).flat();
    const input = [BigInt(call.operation), ...blindingWith(1n, scale), ...inputsOf(call)];
    expect(ask(probe(), 'run-products', input)[0]).toEqual([Fp.sqr(z!)]);
  });

  it("takes a new blinding's scale from all of the range from 2^254 to 2^255, and from no other", () => {
    const input = range(32).flatMap(() => [
      ...[...NO_FAULT, BigInt(Operation.randomize), ...blindingWith(1n)],
      ...inputsOf(randomCall(random, Operation.randomize)),
    ]);
    expectAllOfTheRange(ask(probe(), 'run', input, 9).map((row) => row[6]!));
  });

  it('asks for another nonce where one is zero, or n or more', () => {
    const nonces = [0n, N, N + 1n, MAX_256, N - 1n];
    const statuses = [Status.zero, Status.zero, Status.zero, Status.zero, Status.done];
    expect(ask(probe(), 'nonce', nonces).flat()).toEqual(statuses.map(BigInt));
  });

  it('adds, multiplies and negates secrets at the edges of their range', () => {
    const blinding = blindingWith(1n);
    const cases = range(60).flatMap(() => {
      const call = { ...randomCall(random, Operation.add, random.boundaryScalar()), operand: random.boundaryScalar() };
      const { secret, operand } = call;
      const results = [
        [Operation.add, secret + operand],
        [Operation.multiply, secret * operand],
        [Operation.negate, -secret],
      ] as const;
      return results.map(([operation, result]) => ({
        input: [...NO_FAULT, BigInt(operation), ...blinding, ...inputsOf(call)],
        output: [BigInt(result % N === 0n ? Status.zero : Status.done), 0n, Fn.create(result), 0n, 0n],
      }));
    });
    const input = cases.flatMap((each) => each.input);
    expectRows(ask(probe(), 'run', input, 9), cases);
  });

  /** Signs with a blinding that is made to turn the first nonce's point into `chosen`, whose logarithm nobody knows. */
  function signWithPoint(call: Call, chosen: Point) {
    const shift = random.scalar();
    const [first, second] = ecdsaNonces(call.secret, call.operand) as [bigint, bigint];
    const { x, y } = chosen.subtract(G.multiply(comb(Fn.add(first, shift))));
    const request = [...NO_FAULT, BigInt(call.operation), shift, 1n, x, y, ...inputsOf(call)];
    const [status, , ...signature] = ask(probe(), 'run', request, 9)[0]!.slice(0, 5);
    expect(status).toBe(BigInt(Status.done));
    const expected = (nonce: bigint, point: Point) => {
      const s = Fn.div(Fn.create(call.operand + point.x * call.secret), nonce);
      const high = s > N / 2n;
      return [point.x % N, high ? N - s : s, ((point.y & 1n) ^ BigInt(high)) | (point.x >= N ? 2n : 0n)];
    };
    const retried = chosen.add(G.multiply(Fn.sub(second, first)));
    return { signature, byFirstNonce: expected(first, chosen), bySecondNonce: expected(second, retried) };
  }

  const pointAt = (x: bigint) => Point.fromHex(`02${toHex(toBytes(x))}`);

  it('gives the recovery ids 2 and 3 where the x of the nonce point is over n', () => {
    const call = randomCall(random, Operation.ecdsaSign);
    const signed = [pointAt(N + 2n), pointAt(N + 2n).negate()].map((point) => signWithPoint(call, point));
    for (const { signature, byFirstNonce } of signed) expect(signature).toEqual(byFirstNonce);
    expect(signed.map(({ signature }) => signature[2]).sort()).toEqual([2n, 3n]);
  });

  it('takes the next nonce where r or s would be zero', () => {
    const call = randomCall(random, Operation.ecdsaSign);
    const zeroS = { ...call, operand: Fn.create(-G.x * call.secret) };
    for (const { signature, bySecondNonce } of [signWithPoint(call, pointAt(N)), signWithPoint(zeroS, G)]) {
      expect(signature).toEqual(bySecondNonce);
    }
  });
}

for (const field of FIELDS) {
  describeOnField(`rare cases of the secret layer on ${field.name}`, field, () => {
    let probe: string;
    beforeAll(async () => {
      probe = await buildSecretProbe(field);
    });
    describeAnyField(() => probe, field.name === 'wasm' ? 32n : 64n);
    if (!field.name.startsWith('ifma')) describeOneLane(() => probe);
  });
}
