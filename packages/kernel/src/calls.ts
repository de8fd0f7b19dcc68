import type { Engine, Kernel } from '@secp-kit/core/engine';

/** Byte lengths, as in c/kernel.h. */
export const SEED_SIZE = 32;
export const POINT_SIZE = 65;
export const TWEAK_SIZE = 32;
export const PREFIX_SIZE = 8;

/** The engine's operations on one public point. */
export type PointCalls = Pick<Engine, 'liftX' | 'pointAdd' | 'pointAddTweak' | 'pointMultiply'>;

/** A kernel as this package sees it. */
export interface CountingKernel extends Kernel, PointCalls {
  /** Also returns how many records a combined equation accepted, which the verdicts alone cannot show. */
  verify(records: Uint8Array, seed: Uint8Array | undefined, verdicts: Uint8Array): number;
  addTweaks(point: Uint8Array, tweaks: Uint8Array, points: Uint8Array): void;
}

/** Turns the answer of C's `find_prefix`, which counts from `start` and is negative for none, into an offset. */
export function offsetOf(start: number, found: number): number | undefined {
  return found < 0 ? undefined : start + found;
}
