/** Seeded chunks of secret operations with the peers' answers. */
import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import * as tiny from 'tiny-secp256k1';
import type { SecretOperations } from '../../src/secret/operations.js';
import { Fn, LAMBDA, N, Random, toBytes } from '../support/numbers.js';
import { remembered } from './comparison.js';

type Bytes = Uint8Array;

const addon = createRequire(import.meta.url)('secp256k1/bindings') as {
  publicKeyCreate(secret: Bytes, compress: boolean): Bytes;
  publicKeyTweakMul(key: Bytes, secret: Bytes, compress: boolean): Bytes;
  privateKeyTweakAdd(secret: Bytes, tweak: Bytes): Bytes;
  privateKeyTweakMul(secret: Bytes, tweak: Bytes): Bytes;
  privateKeyNegate(secret: Bytes): Bytes;
  ecdsaSign(digest: Bytes, secret: Bytes, options: { data?: Bytes }): { signature: Bytes; recid: number };
};

/** A number whose windows of `width` bits are mostly the least or the greatest of either sign. */
function ofEdgeWindows(random: Random, width: number, bits: number): bigint {
  const half = 2 ** (width - 1);
  const choices = [0, 0, half - 1, half, 2 * half - 1, 2 * half - 1, random.below(2 * half)];
  let value = 0n;
  for (let bit = 0; bit < bits; bit += width) value = (value << BigInt(width)) | BigInt(random.pick(choices));
  return BigInt.asUintN(bits, value);
}

/** The lattice of the split: a − b·λ and (a + b) + a·λ are zero. Its rounding turns at halves of those. */
const [SPLIT_A, SPLIT_B] = [0x3086d221a7d46bcde86c90e49284eb15n, 0xe4437ed6010e88286f547fa90abfe4c3n];

function edgeScalar(random: Random): bigint {
  const small = (): bigint => BigInt(random.below(129) - 64);
  const signed = (value: bigint): bigint => random.pick([value, -value]);
  const windows = (): bigint => signed(2n * ofEdgeWindows(random, 5, 125 + random.below(4)) + 1n);
  const corner = (): bigint =>
    signed(random.pick([SPLIT_A, SPLIT_B, SPLIT_A + SPLIT_B, SPLIT_B - SPLIT_A, 2n * SPLIT_A + SPLIT_B]));
  const scalar = random.pick<() => bigint>([
    () => random.scalar(),
    () => random.boundary(),
    () => ofEdgeWindows(random, 6, 256),
    () => small() + small() * LAMBDA, // where the last additions double or cancel
    () => windows() + windows() * LAMBDA,
    () => corner() + small() + (corner() + small()) * LAMBDA,
    // Where k·a/n or k·b/n is nearest to a half, for the k that the ladder splits.
    () =>
      2n * (((2n * (random.scalar() >> 131n) + 1n) * N) / (2n * random.pick([SPLIT_A, SPLIT_B])) + small()) +
      1n +
      LAMBDA,
  ])();
  return Fn.create(scalar) || 1n;
}

/** Numbers of 32 bytes, and an uncompressed key. */
interface Inputs {
  readonly secret: Bytes;
  readonly operand: Bytes;
  readonly entropy: Bytes;
  readonly key: Bytes;
}

type Answer = Bytes | null | undefined;

interface Operation {
  readonly ours: (secrets: SecretOperations, inputs: Inputs) => Answer;
  readonly addon?: (inputs: Inputs) => Answer;
  readonly tiny?: (inputs: Inputs) => Answer;
}

const copy = (bytes: Bytes): Bytes => Uint8Array.from(bytes); // The addon works in place.
const withId = (signature: Bytes, id: number): Bytes => Uint8Array.of(...signature, id);

function ecdsa(hedged: boolean): Operation {
  return {
    ours(secrets, { secret, operand, entropy }) {
      const { signature, recoveryId } = secrets.ecdsaSign(operand, secret, hedged ? entropy : undefined);
      return withId(signature, recoveryId);
    },
    addon({ secret, operand, entropy }) {
      const { signature, recid } = addon.ecdsaSign(operand, secret, hedged ? { data: entropy } : {});
      return withId(signature, recid);
    },
    tiny({ secret, operand, entropy }) {
      const { signature, recoveryId } = tiny.signRecoverable(operand, secret, hedged ? entropy : undefined);
      return withId(signature, recoveryId);
    },
  };
}

/** The addon has no Schnorr, and tiny-secp256k1 cannot multiply scalars. */
export const OPERATIONS: Record<string, Operation> = {
  publicKey: {
    ours: (secrets, { secret }) => secrets.publicKey(secret),
    addon: ({ secret }) => addon.publicKeyCreate(secret, false).subarray(1),
    tiny: ({ secret }) => tiny.pointFromScalar(secret, false)?.subarray(1),
  },
  add: {
    ours: (secrets, { secret, operand }) => secrets.secretAdd(secret, operand),
    addon({ secret, operand }) {
      try {
        return addon.privateKeyTweakAdd(copy(secret), operand);
      } catch {
        return undefined; // a sum of zero
      }
    },
    tiny: ({ secret, operand }) => tiny.privateAdd(secret, operand),
  },
  multiply: {
    ours: (secrets, { secret, operand }) => secrets.secretMultiply(secret, operand),
    addon: ({ secret, operand }) => addon.privateKeyTweakMul(copy(secret), operand),
  },
  negate: {
    ours: (secrets, { secret }) => secrets.secretNegate(secret),
    addon: ({ secret }) => addon.privateKeyNegate(copy(secret)),
    tiny: ({ secret }) => tiny.privateNegate(secret),
  },
  ecdh: {
    ours: (secrets, { secret, key }) => secrets.ecdh(key.subarray(1), secret),
    addon: ({ secret, key }) => addon.publicKeyTweakMul(key, secret, false).subarray(1),
    tiny: ({ secret, key }) => tiny.pointMultiply(key, secret, false)?.subarray(1),
  },
  ecdsa: ecdsa(false),
  ecdsaWithEntropy: ecdsa(true),
  schnorr: {
    ours: (secrets, { secret, operand, entropy }) =>
      secrets.schnorrSign(operand, secret, secrets.publicKey(secret), entropy),
    tiny: ({ secret, operand, entropy }) => tiny.signSchnorr(operand, secret, entropy),
  },
};

const CHUNK_SIZE = 8000;

export interface Case extends Inputs {
  readonly operation: string;
}

/** The same cases for the same index. */
export function casesOf(index: number): Case[] {
  const random = new Random(`secret chunk ${index}`);
  const keys = Array.from({ length: 50 }, () => addon.publicKeyCreate(toBytes(edgeScalar(random)), false));
  const names = Object.keys(OPERATIONS);
  return Array.from({ length: CHUNK_SIZE }, (_, at) => {
    const secret = edgeScalar(random);
    const operand = random.below(16) ? edgeScalar(random) : Fn.create(BigInt(random.below(3) - 1) - secret) || 1n;
    const rest = { entropy: random.bytes(32), key: random.pick(keys) };
    return { operation: names[at % names.length] ?? '', secret: toBytes(secret), operand: toBytes(operand), ...rest };
  });
}

/** Room for the longest answer. None is all zeros. */
export const ANSWER_SIZE = 65;

export function padded(answer: Answer): Buffer {
  const bytes = Buffer.alloc(ANSWER_SIZE);
  bytes.set(answer ?? []);
  return bytes;
}

function askPeers(one: Case): Buffer {
  const { addon: first, tiny: second } = OPERATIONS[one.operation] ?? {};
  const [answer, other = answer] = [first, second].flatMap((peer) => (peer ? [padded(peer(one))] : []));
  assert(answer && other?.equals(answer), `The peers differ on ${one.operation}.`);
  return answer;
}

/** The cases of a chunk, and the peers' answers one after another. */
export async function loadCases(index: number): Promise<{ cases: Case[]; answers: Buffer }> {
  const cases = casesOf(index);
  return { cases, answers: await remembered(import.meta.url, index, () => Buffer.concat(cases.map(askPeers))) };
}
