import { environmentVariable } from '../base/platform.js';
import { refuse } from '../base/refusal.js';
import type { Engine } from '../engine/engine.js';
import type { Kernel, KernelChoice } from '../engine/kernel.js';
import type { Settings } from './settings.js';

const NO_KERNEL: KernelChoice = { kernel: undefined, skipped: [] };

/** The state behind one handle, which every operation is given. */
export class Context {
  readonly sha256: Settings['sha256'];
  readonly random: Settings['random'];
  readonly auxRandom: Settings['auxRandom'];
  /** The kernel, if single verification and recovery run on it. */
  readonly verifierKernel: Kernel | undefined;
  /** As `describe()` tells it. An engine that verifies on its own kernel is still the engine. */
  readonly verifier: Settings['verifier'];
  readonly #forcedKernel = environmentVariable('SECP_KIT_KERNEL');
  #kernelChoice: KernelChoice | undefined;
  #closed = false;

  constructor(
    readonly engine: Engine,
    settings: Settings,
  ) {
    this.sha256 = settings.sha256;
    this.random = settings.random;
    this.auxRandom = settings.auxRandom;
    this.verifierKernel = settings.verifier === 'kernel' || engine.verifiesOnKernel ? this.kernel() : undefined;
    this.verifier = this.verifierKernel ? settings.verifier : 'engine';
  }

  close(): void {
    this.#closed = true;
  }

  requireOpen(): void {
    if (this.#closed) refuse('closed', 'This Secp256k1 handle was closed. Get another with Secp256k1.get().');
  }

  /** Loads the kernel on first use. */
  kernelChoice(): KernelChoice {
    return (this.#kernelChoice ??= this.engine.loadKernel?.(this.#forcedKernel) ?? NO_KERNEL);
  }

  /** The kernel, or `undefined` where the engine is to do its work. A forced path never gives way to the engine. */
  kernel(): Kernel | undefined {
    const { kernel, skipped } = this.kernelChoice();
    if (kernel || this.#forcedKernel === undefined || !this.engine.loadKernel) return kernel;
    const reasons = [...new Set(skipped.map(({ reason }) => reason))].join(' ');
    return refuse('provider-unavailable', `The kernel that SECP_KIT_KERNEL names cannot run here. ${reasons}`);
  }
}
