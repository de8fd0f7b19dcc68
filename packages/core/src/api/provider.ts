/** The types of choosing and configuring a provider. */
import type { ErrorCode } from '../base/result.js';
import type { Delegation } from '../engine/engine.js';
import type { KernelPath, SkippedKernel } from '../engine/kernel.js';
import type { HashFunction } from './arguments.js';
import type { Secp256k1 } from './secp256k1.js';

/** The ids of the providers that `secp-kit` registers. 'kernel' is registered only by those who choose it. */
export const ProviderId = Object.freeze({ native: 'native', wasm: 'wasm', pure: 'pure' } as const);
export type ProviderId = (typeof ProviderId)[keyof typeof ProviderId];

/** What runs single verification and recovery. */
export type Verifier = 'engine' | 'kernel';

export interface Secp256k1Options {
  /**
   * Your SHA-256, for messages, tagged hashes and ECDH secrets. It is taken only if it gives known answers. Engines and
   * kernels keep their own.
   */
  readonly sha256?: HashFunction | undefined;
  /** Your source of secure random bytes, in place of `crypto.getRandomValues`. */
  readonly randomBytes?: ((length: number) => Uint8Array) | undefined;
  /** 'kernel' is faster where the provider has one, but is our own unaudited code. 'engine' by default. */
  readonly verifier?: Verifier | undefined;
}

/** A source of `Secp256k1` handles. Holding one loads nothing. */
export interface Provider {
  readonly id: string;
  /** `Secp256k1.get()` tries the highest first: kernel has 400, native 300, wasm 200 and pure 100. */
  readonly priority: number;
  /** A new handle. Throws `provider-unavailable` or `self-test-failed`. */
  get(options?: Secp256k1Options): Secp256k1;
}

/** A provider that `Secp256k1.get()` tried and passed over. */
export interface SkippedProvider {
  readonly id: string;
  readonly code: ErrorCode;
  readonly reason: string;
}

/** What really runs behind a handle. */
export interface Description {
  readonly id: string;
  readonly engine: string;
  /** What does bulk work, or `null` where the engine does. */
  readonly kernel: KernelPath | null;
  readonly verifier: Verifier;
  readonly delegated: readonly Delegation[];
  /** What is known to be wrong with the engine, in sentences. */
  readonly caveats: readonly string[];
  readonly skipped: readonly SkippedProvider[];
  readonly skippedKernels: readonly SkippedKernel[];
}
