import { Secp256k1 } from '@secp-kit/core';
import { secp256k1 } from '@noble/curves/secp256k1.js';
import { expect, test } from 'vitest';
import { provider } from '../src/index.js';
import { negatedNoncePoint } from '../src/schnorr.js';

const { N, P, G } = Secp256k1;
const { Point } = secp256k1;
const bytesOf = (value: bigint) => Point.Fp.toBytes(value);

function liftX(x: bigint) {
  try {
    return Point.fromBytes(Uint8Array.of(2, ...bytesOf(x)));
  } catch {
    return undefined;
  }
}

// Nobody can sign for a key whose x is n or more, so no signature can show that these keys are handled rightly.
test.each([1n, 5n, G.x, N - 2n, N - 1n, N, N + 1n, N + 2n, P - 3n, P - 1n])('e·P − s·G is right for x = %s', (x) => {
  const scalars = [0n, 1n, 2n ** 200n + 3n, N - 1n];
  for (const [s, e] of scalars.flatMap((s) => scalars.map((e) => [s, e] as const))) {
    const sum = liftX(x)?.multiplyUnsafe(e).subtract(Point.BASE.multiplyUnsafe(s));
    const expected = sum && !sum.is0() ? sum.toBytes(false).slice(1) : undefined;
    expect(negatedNoncePoint(provider.load(), bytesOf(s), bytesOf(e), bytesOf(x))).toEqual(expected);
  }
});

test('the addon reduces what it negates, which is how a nonce hash of n or more is reduced', () => {
  const engine = provider.load();
  expect(engine.secretNegate(engine.secretNegate(bytesOf(N + 5n)))).toEqual(bytesOf(5n));
});
