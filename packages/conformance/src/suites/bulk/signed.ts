// Valid items to fill batches with.
import type { Batch, Result, Secp256k1 } from '@secp-kit/core';
import { copyOf } from '../../portable.js';
import { bytes32 } from '../../reference/bytes.js';
import { compressed, finite, parity, publicPoint } from '../../reference/curve.js';
import * as ecdsa from '../../reference/ecdsa.js';
import * as schnorr from '../../reference/schnorr.js';
import { range, seededBytes, seededScalar } from '../samples.js';

/** The batch method that takes the arguments of each single call. */
export const BATCH_METHODS = {
  ecdsaVerify: 'addEcdsa',
  schnorrSigVerify: 'addSchnorr',
  xOnlyPubKeyTweakAddCheck: 'addTweakCheck',
} as const;

/** One `add` call. */
export type Item = readonly [method: (typeof BATCH_METHODS)[keyof typeof BATCH_METHODS], ...args: unknown[]];

/** Larger batches repeat their items, because the reference is slow. */
const DISTINCT = 72;

function pool<T>(make: (index: number) => T): (index: number) => T {
  const made: T[] = [];
  return (index) => copyOf((made[index % DISTINCT] ??= make(index % DISTINCT)));
}

/** A valid Schnorr signature under a key of its own. */
export const schnorrItem = pool((i) => {
  const [secret, message] = [seededScalar(`batch key ${i}`), seededBytes(`batch message ${i}`, i % 5 === 4 ? i : 32)];
  const signature = schnorr.signWithNonce(secret, message, seededScalar(`batch nonce ${i}`));
  return ['addSchnorr', signature, message, bytes32(publicPoint(secret).x)] as const;
});

/** A valid ECDSA signature under a key of its own. */
export const ecdsaItem = pool((i) => {
  const [secret, digest] = [seededScalar(`batch key ${i}`), seededBytes(`batch digest ${i}`)];
  return ['addEcdsa', ecdsa.compact(ecdsa.sign(secret, digest)), digest, compressed(publicPoint(secret))] as const;
});

/** A true claim about a tweaked key. */
export const tweakItem = pool((i) => {
  const [{ x }, tweak] = [publicPoint(seededScalar(`batch key ${i}`)), seededScalar(`batch tweak ${i}`)];
  const output = finite(schnorr.tweakXOnly(x, tweak));
  return ['addTweakCheck', bytes32(output.x), parity(output), bytes32(x), bytes32(tweak)] as const;
});

/** Valid items of the three kinds in turn. */
export function mixedItems(count: number): Item[] {
  return range(count).map((i) => ([schnorrItem, ecdsaItem, tweakItem][i % 3] ?? schnorrItem)(Math.floor(i / 3)));
}

/** A new batch that holds `items`. It is given their very bytes, so pass a copy of any that are used again. */
export function batchOf(secp: Secp256k1, items: readonly Item[]): Batch {
  const batch = secp.createBatch();
  for (const [method, ...args] of items) (batch[method] as (...args: unknown[]) => unknown)(...args);
  return batch;
}

/** The indexes that a batch refused. An answer that is neither ok nor such a list is thrown. */
export function refusedBy(answer: Result<true>): readonly number[] {
  if (!answer.ok && answer.error.code === 'verification-failed' && answer.error.indexes?.length) {
    return answer.error.indexes;
  }
  answer.unwrap();
  return [];
}
