/** What the provider `kernel` is held against, natively and as WASM. */
import type { KernelPath } from 'secp-kit';
import type { Goal } from './goals.js';
import { KEY_OPERATIONS } from './key-operations.js';
import type { LoopName } from './libsecp256k1.js';
import { type Operation, OPERATIONS } from './operations.js';
import type { Target } from './report.js';

type Row = readonly [operation: Operation, native: Goal, wasm: Goal];

/** These take about a microsecond, so they have no target. */
const ON_PRIVATE_KEYS: readonly Operation[] = [
  KEY_OPERATIONS.secretAdd,
  KEY_OPERATIONS.secretMultiply,
  KEY_OPERATIONS.secretNegate,
];

export const SINGLE_CALLS: readonly Row[] = [
  [OPERATIONS.publicKey, ['addon', 2.2], ['ox', 1.15]],
  [OPERATIONS.ecdsaSign, ['addon', 2.3], ['ox', 1.15]],
  [OPERATIONS.schnorrSign, ['bcrypto', 3.5], ['tiny', 5]],
  [OPERATIONS.ecdh, ['addon', 1.7], ['ox', 1.1]],
  [OPERATIONS.ecdsaVerify, ['addon', 2.2], ['ox', 1.1]],
  [OPERATIONS.recover, ['addon', 2.2], ['ox', 1.1]],
  [OPERATIONS.schnorrVerify, ['bcrypto', 1], ['tiny', 1]],
  ...[OPERATIONS.tweakCheck, ...Object.values(KEY_OPERATIONS)].map((operation: Operation): Row => {
    const atLeast = ON_PRIVATE_KEYS.includes(operation) ? undefined : 1;
    return [operation, [operation.peers.addon ? 'addon' : 'tiny', atLeast], ['tiny', atLeast]];
  }),
];

/** Our speed ÷ that of current libsecp256k1, for the calls that spread one item across the lanes. */
export const ONE_ITEM_ON_IFMA: Partial<Record<LoopName, Target>> = {
  ecdsaVerify: { atLeast: 2.2 },
  schnorrVerify: { atLeast: 2.2 },
  recover: { atLeast: 2.2 },
};

export const ECDH_MANY: Record<KernelPath, Goal> = { ifma: ['addon', 8], wide64: ['addon', 1.8], wasm: ['ox', 1.2] };

/** `verifyMany` of 4,096 items on each vector unit that computes in doubles. */
export const VECTOR_BATCHES = {
  avx512: { schnorr: ['bcrypto', 12], ecdsa: ['addon', 7.5] },
  avx2: { schnorr: ['bcrypto', 8], ecdsa: ['addon', 4] },
  simd: { schnorr: ['tiny', 17], ecdsa: ['ox', 2.1] },
} satisfies Record<string, Record<string, Goal>>;
