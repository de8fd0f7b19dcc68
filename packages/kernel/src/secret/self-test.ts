import { POINT_SIZE } from '../calls.js';
import type { Trust } from '../trust.js';
import { secretOperations, type SecretOperations } from './operations.js';
import type { SecretHost } from './host.js';

const filled = (byte: number, length = 32): Uint8Array => new Uint8Array(length).fill(byte);

/** FNV-1a. The known answers are those of @noble/curves, and only their checksums are kept. */
function checksum(bytes: Iterable<number> = []): number {
  let sum = 0x811c9dc5;
  for (const byte of bytes) sum = Math.imul(sum ^ byte, 0x01000193);
  return sum >>> 0;
}

/** Keys with x from 0 to 14, of which nine are on the curve, and then `point`: more than fill eight lanes. */
function someKeys(point: Uint8Array): Uint8Array {
  const keys = new Uint8Array(16 * POINT_SIZE);
  for (let x = 0; x < 15; x++) {
    keys[x * POINT_SIZE] = 2 + (x % 2);
    keys[x * POINT_SIZE + 32] = x;
  }
  keys.set([4, ...point], 15 * POINT_SIZE);
  return keys;
}

/**
 * The operations of a host, none of which answers before it has given known answers. A wrong one ends the trust.
 * On `wasm`, where a page is waiting, `bulkEcdh` takes its test when it is first used.
 */
export function testedOperations(host: SecretHost, path: string, trust: Trust): SecretOperations {
  const operations = secretOperations(host, trust);
  const expect = (subject: string, answer: Iterable<number> | undefined, known: number): void => {
    if (checksum(answer) !== known) trust.fail(`the ${path} self-test of ${subject}`);
  };
  const [secret, other] = [filled(0xc5), filled(0x5a)];
  const ecdsa = (entropy?: Uint8Array): number[] => {
    const { signature, recoveryId } = operations.ecdsaSign(other, secret, entropy);
    return [...signature, recoveryId];
  };

  operations.randomize(other);
  const point = operations.publicKey(secret);
  expect('public keys', point, 0x5521d2f9);
  expect('adding secrets', operations.secretAdd(secret, other), 0xad003899);
  expect('multiplying secrets', operations.secretMultiply(secret, other), 0x674668ef);
  expect('negating secrets', operations.secretNegate(secret), 0x8fd39b4b);
  expect('ECDH', operations.ecdh(point, other), 0x72325980);
  expect('ECDSA signing', [...ecdsa(), ...ecdsa(secret)], 0x8d63739d);
  expect('Schnorr signing', operations.schnorrSign(filled(0x5a, 100), secret, point, other), 0x54bd6468);

  const { bulkEcdh } = operations;
  let bulkTested = false;
  const testBulk = (): void => {
    const keys = someKeys(point);
    const points = filled(1, keys.length);
    bulkEcdh.multiply(keys, other, points);
    expect('bulk ECDH', points, 0xce7fc16b);
    bulkTested = true;
  };
  if (path !== 'wasm') {
    testBulk();
    return operations;
  }
  return {
    ...operations,
    bulkEcdh: {
      multiply(keys, key, points) {
        if (!bulkTested) testBulk();
        bulkEcdh.multiply(keys, key, points);
      },
    },
  };
}
