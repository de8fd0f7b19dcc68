/** The types of choosing and configuring a provider. */
import type { ErrorCode } from '../base/result.js';
import type { Delegation } from '../engine/engine.js';
import type { KernelPath, SkippedKernel, SkippedVector, VectorUnit } from '../engine/kernel.js';
import type { HashFunction } from './arguments.js';
import type { Secp256k1 } from './secp256k1.js';

/** The ids of the providers that `secp-kit` registers. 'kernel' and 'hermes' are registered only by the user. */
export const ProviderId = Object.freeze({ native: 'native', wasm: 'wasm', pure: 'pure' } as const);
/** 'native', 'wasm' or 'pure'. */
export type ProviderId = (typeof ProviderId)[keyof typeof ProviderId];

/** What runs single verification and recovery: the provider's own library, or our C kernel. */
export type Verifier = 'engine' | 'kernel';

/** The options of `Secp256k1.get`, `getById` and a provider's `get`. They apply to one handle. */
export interface Secp256k1Options {
  /**
   * Your own SHA-256, for messages, tagged hashes and ECDH secrets. It is first tested on known answers. Engines and
   * the C kernel keep using their own.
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
  /**
   * Forces the vector unit of bulk calls, and so the path that has it. 'none' forces scalar code. A provider or a CPU
   * that cannot run that unit gives `provider-unavailable`.
   */
  readonly vector?: VectorUnit | undefined;
}

/** A source of `Secp256k1` handles. Its engine is loaded by the first `get`, not before. */
export interface Provider {
  /** The name that `Secp256k1.getById` takes. */
  readonly id: string;
  /** `Secp256k1.get()` tries the highest first: kernel has 400, native 300, wasm 200, hermes 150 and pure 100. */
  readonly priority: number;
  /** A new handle. Throws `provider-unavailable` or `self-test-failed`. */
  get(options?: Secp256k1Options): Secp256k1;
}

/** A provider that `Secp256k1.get()` tried and passed over. */
export interface SkippedProvider {
  /** The provider's id. */
  readonly id: string;
  /** The code of its error. */
  readonly code: ErrorCode;
  /** The message of its error. */
  readonly reason: string;
}

/** What runs behind a handle, as `describe()` gives it. */
export interface Description {
  /** The provider's id. */
  readonly id: string;
  /** The library that does single calls, and all work on secrets. */
  readonly engine: string;
  /** The path of the C kernel that does bulk work, or `null` where the engine does it. */
  readonly kernel: KernelPath | null;
  /** The vector unit under that path. It is `undefined` where `kernel` is `null`, and so is `skippedVectors`. */
  readonly vector?: VectorUnit | undefined;
  /** What runs single verification and recovery. */
  readonly verifier: Verifier;
  /** The operations that the engine hands to another library. */
  readonly delegated: readonly Delegation[];
  /** What is known to be wrong with the engine, in sentences. */
  readonly caveats: readonly string[];
  /** The providers that `Secp256k1.get()` tried before this one. */
  readonly skipped: readonly SkippedProvider[];
  /** The faster paths of the C kernel that were passed over, with the reasons. */
  readonly skippedKernels: readonly SkippedKernel[];
  /** The path's better vector units, each with the reason why it is not in use. */
  readonly skippedVectors?: readonly SkippedVector[] | undefined;
}
