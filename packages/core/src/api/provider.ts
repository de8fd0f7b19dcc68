/** The types of choosing and configuring a provider. */
import type { ErrorCode } from '../base/result.js';
import type { Delegation } from '../engine/engine.js';
import type { KernelPath, SkippedKernel } from '../engine/kernel.js';
import type { HashFunction } from './arguments.js';
import type { Secp256k1 } from './secp256k1.js';

/** The ids of the providers that `secp-kit` registers. 'kernel' and 'hermes' are registered only by the user. */
export const ProviderId = Object.freeze({ native: 'native', wasm: 'wasm', pure: 'pure' } as const);
/** 'native', 'wasm' or 'pure'. */
export type ProviderId = (typeof ProviderId)[keyof typeof ProviderId];

/** What runs single verification and recovery. */
export type Verifier = 'engine' | 'kernel';

/** The options of `Secp256k1.get`, `getById` and a provider's `get`. They apply to one handle. */
export interface Secp256k1Options {
  /**
   * Your SHA-256, for messages, tagged hashes and ECDH secrets. It is taken only if it gives known answers. Engines and
   * kernels keep their own.
   */
  readonly sha256?: HashFunction | undefined;
  /**
   * Your source of secure random bytes, in place of `crypto.getRandomValues`. It must give exactly `length` bytes. On a
   * runtime without `crypto`, it also seeds the engine's side-channel blinding.
   */
  readonly randomBytes?: ((length: number) => Uint8Array) | undefined;
  /**
   * What runs single verification and recovery. The default is 'engine', the provider's own library. 'kernel' is our C
   * kernel, which is faster but unaudited.
   */
  readonly verifier?: Verifier | undefined;
  /**
   * Verifies each signature before it is returned, and gives `self-test-failed` in place of a wrong one. This guards
   * against faults in hardware or memory, where a wrong signature can give the key away. Signing takes about three
   * times as long.
   */
  readonly verifySignatures?: boolean | undefined;
  /**
   * Forces a path of the C kernel for this handle, and outranks `SECP_KIT_KERNEL`. A provider that cannot run that path
   * gives `provider-unavailable`.
   */
  readonly kernel?: KernelPath | undefined;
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
