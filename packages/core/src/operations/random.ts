import type { Bytes } from '../base/bytes.js';
import { refuseArgument } from '../base/refusal.js';
import { wiping } from '../base/wiping.js';
import type { Context } from '../context/context.js';
import { BYTES_32, readBytes } from '../guards/bytes.js';
import { describeValue } from '../guards/describe.js';

/** The most that `crypto.getRandomValues` gives in one call. */
const MAX_RANDOM_BYTES = 65_536;

export function randomBytes(context: Context, length: unknown): Bytes {
  if (typeof length !== 'number' || !Number.isInteger(length) || length < 0) {
    return refuseArgument(
      'invalid-argument',
      'length',
      `must be a whole number of bytes, got ${describeValue(length)}.`,
    );
  }
  if (length > MAX_RANDOM_BYTES) refuseArgument('limit-exceeded', 'length', `may be at most ${MAX_RANDOM_BYTES}.`);
  return context.random(length);
}

export function randomizeContext(context: Context, seed?: unknown): void {
  const bytes = seed === undefined ? context.random() : readBytes(seed, 'seed', BYTES_32);
  wiping(bytes, () => context.engine.randomize?.(bytes));
}
