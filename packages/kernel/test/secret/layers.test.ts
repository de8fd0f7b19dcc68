import { signRecoverable, signSchnorr } from 'tiny-secp256k1';
import { beforeAll, expect, it } from 'vitest';
import { Operation, Status } from '../../src/secret/host.js';
import { FIELDS, buildSecretProbe, describeOnField } from '../support/builds.js';
import { compressed, known, uncompressed } from '../support/items.js';
import { Fn, Fp, LAMBDA, MAX_256, N, P, Random, range, toBytes, toNumber } from '../support/numbers.js';
import { lazy } from '../support/pool.js';
import { ask, expectRows } from '../support/probe.js';
import * as model from './model.js';

const { blindingWith, comb, coordinates, inputsOf, randomCall } = model;
const random = new Random('secret layers');
const NO_FAULT = [0n, 0n];
const [DONE, ZERO, REFUSED, FAULT] = [Status.done, Status.zero, Status.refused, Status.fault].map(BigInt);

const fieldCases = lazy(() => {
  // A product of two of these folds to the very top, which no random one does.
  const nearTop = () => MAX_256 - BigInt(random.below(2048)) * random.pick([1n, 2n ** 22n, 2n ** 32n]);
  return range(2400).map(() => {
    const a = random.pick([random.boundary(), random.boundary(), nearTop()]);
    const product = Fp.div(BigInt(random.below(2 ** 32)) << random.pick([0n, 4n, 32n]), a % P || 1n);
    const b = random.pick([random.boundary(), nearTop(), a % P, Fp.create(-a), product]);
    const c = random.pick([random.boundary(), Fp.create(a * a - b * b)]);
    const values = [a, b, c, a + b, a - b, a * b, a * a, (3n * a * (P + 1n)) / 2n, a * a - b * b - c];
    const residues = [...values, (a - b) ** 2n - a * b, -c].map((value) => Fp.create(value));
    return { input: [a, b, c], output: residues.flatMap((value) => [value, BigInt(value === 0n)]) };
  });
});

const scalarCases = lazy(() =>
  range(2000).map(() => {
    const [given, b] = [random.boundary(), random.boundary()];
    const a = given % N;
    const tests = [given < N, given < N && a > 0n, a > N / 2n].map(BigInt);
    const inverses = a === 0n ? [0n, 0n] : [Fn.inv(a), Fp.inv(a)];
    return { input: [given, b], output: [a, ...tests, ...[a + b, -a, a * b].map((v) => Fn.create(v)), ...inverses] };
  }),
);

const groupCases = lazy(() =>
  range(200).map(() => {
    const near = (...logs: bigint[]) => Fn.create(random.pick([random.boundary(), ...logs])) || 1n;
    const a = near();
    const b = near(a, -a, LAMBDA * a, -LAMBDA * a);
    const c = near(a + b, -a - b, a, b, LAMBDA * (a + b));
    const output = [BigInt((a + b + c) % N !== 0n), ...coordinates(a + b + c)];
    return { input: [a, b, c].flatMap(coordinates), output };
  }),
);

const slot = (key: Uint8Array) => Buffer.concat([key, random.bytes(65 - key.length)]);
const SEVEN = slot(uncompressed(known(7n).x, known(7n).y));

const ladderCases = lazy(() =>
  model.ladderEdges(random, 150).map((secret) => ({ secret, output: [4n, ...coordinates(7n * secret)] })),
);

const manyCase = lazy(() => {
  const secret = random.scalar();
  const items = range(150).map((index) => {
    const { log, x, y } = known(random.scalar());
    const good = [compressed(x, Number(y & 1n)), uncompressed(x, y)];
    const hybrid = uncompressed(x, y).fill(6 + Number(y & 1n), 0, 1);
    const bad = [compressed(5n), compressed(P + 1n), uncompressed(x, y ^ 1n), uncompressed(0n, 0n), hybrid];
    // The second group of 64 has no good key at all.
    return (index < 64 || index >= 128) && random.below(4) > 0
      ? { key: slot(random.pick(good)), output: [4n, ...coordinates(log * secret)] }
      : { key: slot(random.pick([...bad, Buffer.of(0)])), output: [0n, 0n, 0n] };
  });
  return { secret, items };
});

/** Shifts that steer the comb to the edges of its windows, and into each case of its complete additions. */
const combCases = lazy(() => {
  const windows = () => range(43).reduce((u) => (u << 6n) | random.pick([0n, 31n, 32n, 63n]), 0n) & MAX_256;
  const pairs = [...model.lastRowCollisions(), 0n, N - 1n, ...range(60).map(windows)].map((u) => {
    const secret = random.boundaryScalar();
    return { secret, shift: Fn.create(u - secret) };
  });
  const shift = random.scalar();
  pairs.push({ secret: Fn.create(-2n * comb(shift)), shift }); // The correction doubles the sum.
  return pairs.map(({ secret, shift }) => ({
    input: [
      ...[...NO_FAULT, BigInt(Operation.publicKey), ...blindingWith(shift, random.boundary() % P || 1n)],
      ...inputsOf(randomCall(random, Operation.publicKey, secret)),
    ],
    output: [DONE!, ...coordinates(secret), 0n],
  }));
});

const BLINDING = blindingWith(random.scalar(), random.scalar());

function describeAnyField(probePath: () => string, lanes: number, stride: number) {
  const check = (operation: string, cases: { input: bigint[]; output: bigint[] }[]) => {
    const inputs = cases.flatMap(({ input }) => input);
    expectRows(ask(probePath(), operation, inputs, cases[0]!.output.length), cases);
  };

  it('computes in the field as BigInt does', () => check('field', fieldCases()));
  it('computes on scalars, and inverts by both moduli, as BigInt does', () => check('scalar', scalarCases()));
  it('adds equal and opposite points', () => check('group', groupCases()));

  it('splits a scalar into odd halves within the bound that the proof uses', () => {
    const scalars = model.ladderEdges(random, 2000);
    const halves = ask(probePath(), 'split', scalars, 2).map((row) => row.map((u) => 2n * u - (2n ** 130n - 1n)));
    expect(halves.map(([m0, m1]) => Fn.create(m0! + m1! * LAMBDA))).toEqual(scalars);
    const largest = halves.flat().reduce((most, m) => (m * m > most * most ? m : most));
    expect(Math.abs(Number(largest)) / 2 ** 128).toBeGreaterThan(1.27);
    expect(Math.abs(Number(largest)) / 2 ** 128).toBeLessThan(1.28);
  });

  it('multiplies a point by scalars at the edges of the windows and of the split', () => {
    const input = ladderCases().flatMap(({ secret }) => [...NO_FAULT, secret, 1n, SEVEN]);
    const rows = ask(probePath(), 'many', input, 5).map((row) => row.slice(2));
    expect(rows).toEqual(ladderCases().map(({ output }) => output));
  });

  it('fails each bad key alone', () => {
    const { secret, items } = manyCase();
    const input = [...NO_FAULT, secret, BigInt(items.length), ...items.map(({ key }) => key)];
    const [status, , ...points] = ask(probePath(), 'many', input).flat();
    expect([status, points]).toEqual([DONE, items.flatMap(({ output }) => output)]);
  });

  it('gives no point at all after a fault in one lane', () => {
    const keys = range(lanes).map(() => SEVEN);
    const input = [random.scalar(), BigInt(lanes), ...keys];
    const run = (faults: bigint[][]) =>
      ask(
        probePath(),
        'many',
        faults.flatMap((fault) => [...fault, ...input]),
        2 + 3 * lanes,
      );
    expectFaultsToFail(run, stride, (row) => row.slice(2));
  });
}

/** Spoils products all through a call, and every one of its last 70. None may give a wrong result. */
function expectFaultsToFail(
  run: (faults: bigint[][]) => bigint[][],
  stride: number,
  resultOf: (row: bigint[]) => bigint[],
) {
  const [sound] = run([NO_FAULT]);
  const products = Number(sound![1]);
  const places = range(products, 1).filter((place) => place % stride === 0 || products - place < 70);
  const rows = run(places.flatMap((place) => [0n, 1n].map((toZero) => [BigInt(place), toZero])));
  const failed = rows.filter(([status]) => status === FAULT);
  for (const row of rows) {
    expect(resultOf(row)).toEqual(row[0] === FAULT ? resultOf(row).map(() => 0n) : resultOf(sound!));
  }
  // The others hit a doubling that a complete addition computes and does not use.
  expect(failed.length / rows.length).toBeGreaterThan(0.75);
}

function describeOneLane(probePath: () => string) {
  const rowsOf = (inputs: bigint[][]) => ask(probePath(), 'run', inputs.flat(), 9);
  const request = (call: model.Call, fault = NO_FAULT) => [
    ...fault,
    BigInt(call.operation),
    ...BLINDING,
    ...inputsOf(call),
  ];
  /** The status and the result. */
  const outcomes = (inputs: bigint[][]) => rowsOf(inputs).map((row) => [row[0]!, ...row.slice(2, 5)]);
  const numbersOf = (signature: Uint8Array) => [signature.subarray(0, 32), signature.subarray(32)].map(toNumber);

  it('multiplies G at the edges of the windows, and where the last additions meet equal and opposite points', () => {
    expect(model.lastRowCollisions().length).toBe(2);
    expectRows(outcomes(combCases().map(({ input }) => input)), combCases());
  });

  it('signs as libsecp256k1 does', () => {
    const operations = [Operation.ecdsaSign, Operation.ecdsaSignWithEntropy, Operation.schnorrSign];
    const calls = range(60).map((index) => ({
      ...randomCall(random, operations[index % 3]!, random.boundaryScalar()),
      operand: random.boundary(),
    }));
    const expected = calls.map(({ operation, secret, operand, entropy }) => {
      const [key, extra] = [toBytes(secret), toBytes(entropy)];
      if (operation === Operation.schnorrSign)
        return [DONE, ...numbersOf(signSchnorr(toBytes(operand), key, extra)), 0n];
      const signed = signRecoverable(toBytes(operand % N), key, operation === Operation.ecdsaSign ? undefined : extra);
      return [DONE, ...numbersOf(signed.signature), BigInt(signed.recoveryId)];
    });
    expect(outcomes(calls.map((call) => request(call)))).toEqual(expected);
  });

  it('draws a second nonce as RFC 6979 does', () => {
    const [secret, digest] = [random.scalar(), random.scalar()];
    expect(ask(probePath(), 'retry', [secret, digest])).toEqual([[model.ecdsaNonces(secret, digest)[1]]]);
  });

  it('refuses what is out of range, and gives no result of zero', () => {
    const call = randomCall(random, Operation.add);
    const offCurve = [...request({ ...call, operation: Operation.ecdh }).slice(0, -1), 1n];
    const refused = [
      ...range(8, 1).flatMap((operation) => [0n, N, MAX_256].map((secret) => request({ ...call, operation, secret }))),
      ...[request({ ...call, operand: N }), request({ ...call, operation: 9 }), offCurve],
    ];
    const zero = [
      request({ ...call, operand: N - call.secret }),
      request({ ...call, operation: Operation.multiply, operand: 0n }),
    ];
    expect(outcomes(refused)).toEqual(refused.map(() => [REFUSED, 0n, 0n, 0n]));
    expect(outcomes(zero)).toEqual(zero.map(() => [ZERO, 0n, 0n, 0n]));
  });

  it('makes a new blinding of the old one and the seed', () => {
    const call = randomCall(random, Operation.randomize);
    const hash = (suffix: number) =>
      model.taggedHash('secp-kit/blinding', Buffer.concat([model.join(BLINDING[0]!, call.entropy), Buffer.of(suffix)]));
    expect(rowsOf([request(call)])[0]!.slice(5)).toEqual(blindingWith(hash(0), 2n ** 254n + (hash(1) % 2n ** 254n)));
  });

  it.each(['publicKey', 'ecdh', 'ecdsaSign', 'schnorrSign'] as const)('fails %s after a fault', (name) => {
    const call = randomCall(random, Operation[name]);
    const run = (faults: bigint[][]) => rowsOf(faults.map((fault) => request(call, fault)));
    expectFaultsToFail(run, 13, (row) => row.slice(2, 5));
  });

  it('keeps the old blinding after a fault in the new', () => {
    const [row] = rowsOf([request(randomCall(random, Operation.randomize), [100n, 0n])]);
    expect([row![0], ...row!.slice(5)]).toEqual([FAULT, ...BLINDING]);
  });
}

for (const field of FIELDS) {
  describeOnField(`the secret layer on ${field.name}`, field, () => {
    let probe: string;
    beforeAll(async () => {
      probe = await buildSecretProbe(field);
    });
    const lanes = field.name.startsWith('ifma') ? 8 : 1;
    describeAnyField(() => probe, lanes, field.name === 'ifma-emulated' ? 97 : 13);
    if (lanes === 1) describeOneLane(() => probe);
  });
}
