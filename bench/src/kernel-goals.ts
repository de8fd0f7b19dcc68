/** What the provider `kernel` is held against, natively and as WASM. */
import type { KernelPath } from 'secp-kit';
import type { Goal } from './goals.js';
import { KEY_OPERATIONS } from './key-operations.js';
import { type Operation, OPERATIONS } from './operations.js';

type Row = readonly [operation: Operation, native: Goal, wasm: Goal];

export const SINGLE_CALLS: readonly Row[] = [
  [OPERATIONS.publicKey, ['addon', 2.2], ['ox', 1.15]],
  [OPERATIONS.ecdsaSign, ['addon', 2.3], ['ox', 1.15]],
  [OPERATIONS.schnorrSign, ['bcrypto', 3.5], ['tiny', 5]],
  [OPERATIONS.ecdh, ['addon', 1.7], ['ox', 1.1]],
  [OPERATIONS.ecdsaVerify, ['addon', 2.2], ['ox', 1.1]],
  [OPERATIONS.recover, ['addon', 2.2], ['ox', 1.1]],
  [OPERATIONS.schnorrVerify, ['bcrypto', 1], ['tiny', 1]],
  ...[OPERATIONS.tweakCheck, ...Object.values(KEY_OPERATIONS)].map((operation: Operation): Row => [
    operation,
    [operation.peers.addon ? 'addon' : 'tiny', 1],
    ['tiny', 1],
  ]),
];

export const ECDH_MANY: Record<KernelPath, Goal> = { ifma: ['addon', 8], wide64: ['addon', 1.8], wasm: ['ox', 1.2] };
