import type { BackgroundWorker, Engine, Kernel } from '@secp-kit/core/engine';

/** Byte lengths, as in c/kernel.h. */
export const SEED_SIZE = 32;
export const POINT_SIZE = 65;
export const TWEAK_SIZE = 32;
export const PREFIX_SIZE = 8;

/** The methods that a call of `verify` can reach, a bit for each, as in c/kernel.h. */
export const Method = {
  ladders: 1,
  convoy: 2,
  generatorSums: 4,
  strauss: 8,
  pippenger: 16,
  halving: 32,
  subtraction: 64,
  lanes: 128,
} as const;

/** How a call came by its verdicts. */
export interface VerifyReport {
  /** How many records a combined equation accepted. */
  readonly combined: number;
  /** A sum of `Method`s. */
  readonly methods: number;
}

/** C's `verify`, whose answer is a packed report. */
export type PackedVerify = (records: Uint8Array, seed: Uint8Array | undefined, verdicts: Uint8Array) => number;

/** The engine's operations on one public point. */
export type PointCalls = Pick<Engine, 'liftX' | 'pointAdd' | 'pointAddTweak' | 'pointMultiply'>;

/** The vector units that compute in doubles. Each is a second kernel under a scalar path. */
export type DoublesUnit = 'avx512' | 'avx2' | 'simd';

/** A kernel as this package sees it. */
export interface CountingKernel extends Kernel, PointCalls {
  /** Set on the kernel of one such unit, which is there for its bulk methods alone. */
  readonly unit?: DoublesUnit;
  /** Set where nothing is compiled before the first call. */
  readonly isDeferred?: true;
  readonly background?: Required<BackgroundWorker>;
  /** Also returns how many records a combined equation accepted, which the verdicts alone cannot show. */
  verify(records: Uint8Array, seed: Uint8Array | undefined, verdicts: Uint8Array): number;
  /** The same, and also which methods it reached. */
  trace(records: Uint8Array, seed: Uint8Array | undefined, verdicts: Uint8Array): VerifyReport;
  addTweaks(point: Uint8Array, tweaks: Uint8Array, points: Uint8Array): void;
}

/** The two ways to call C's `verify`. */
export function verifyCalls(verify: PackedVerify): Pick<CountingKernel, 'verify' | 'trace'> {
  const trace: CountingKernel['trace'] = (records, seed, verdicts) => {
    const packed = verify(records, seed, verdicts);
    return { combined: packed & 0xffff, methods: packed >>> 16 };
  };
  return { trace, verify: (records, seed, verdicts) => trace(records, seed, verdicts).combined };
}

/** Turns the answer of C's `find_prefix`, which counts from `start` and is negative for none, into an offset. */
export function offsetOf(start: number, found: number): number | undefined {
  return found < 0 ? undefined : start + found;
}
