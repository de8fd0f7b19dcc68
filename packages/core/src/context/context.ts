import { refuse } from '../base/refusal.js';
import type { Engine } from '../engine/engine.js';
import type { Kernel, KernelChoice, SkippedKernel, VectorChoice } from '../engine/kernel.js';
import { requireOpen } from '../input/handle.js';
import type { Settings } from './settings.js';

const NO_KERNEL: KernelChoice = { kernel: undefined, skipped: [] };

/** Why these paths were passed over, with each reason once. */
export function reasons(skipped: readonly SkippedKernel[]): string {
  return [...new Set(skipped.map(({ reason }) => reason))].join(' ');
}

/** The vector unit that a kernel's bulk calls use. */
export function vectorOf(kernel: Kernel): VectorChoice {
  return kernel.describeVector?.() ?? { vector: kernel.path === 'ifma' ? 'ifma' : 'none', skipped: [] };
}

/** The state behind one handle, which every operation is given. */
export class Context {
  readonly sha256: Settings['sha256'];
  readonly random: Settings['random'];
  readonly auxRandom: Settings['auxRandom'];
  /** The kernel, if single verification and recovery run on it. */
  readonly verifierKernel: Kernel | undefined;
  /** As `describe()` tells it. An engine that verifies on its own kernel is still the engine. */
  readonly verifier: Settings['verifier'];
  readonly verifySignatures: boolean;
  readonly #request: Settings['kernel'];
  #kernelChoice: KernelChoice | undefined;
  #closed = false;

  constructor(
    readonly engine: Engine,
    settings: Settings,
  ) {
    this.sha256 = settings.sha256;
    this.random = settings.random;
    this.auxRandom = settings.auxRandom;
    this.verifySignatures = settings.verifySignatures;
    this.#request = settings.kernel;
    this.#requireWhatOptionsForce();
    this.verifierKernel = settings.verifier === 'kernel' || engine.verifiesOnKernel ? this.kernel() : undefined;
    this.verifier = this.verifierKernel ? settings.verifier : 'engine';
  }

  get isClosed(): boolean {
    return this.#closed;
  }

  close(): void {
    this.#closed = true;
  }

  requireOpen(): void {
    requireOpen(this);
  }

  /** Loads the kernel on first use. */
  kernelChoice(): KernelChoice {
    const { forced, forcedBy, vector } = this.#request;
    return (this.#kernelChoice ??= this.engine.loadKernel?.(forced, forcedBy, vector) ?? NO_KERNEL);
  }

  /** The kernel, or `undefined` where the engine is to do its work. A forced path never gives way to the engine. */
  kernel(): Kernel | undefined {
    const { kernel, skipped } = this.kernelChoice();
    if (kernel || this.#request.forced === undefined || !this.engine.loadKernel) return kernel;
    return refuse('provider-unavailable', `The kernel that SECP_KIT_KERNEL names cannot run here. ${reasons(skipped)}`);
  }

  /** SECP_KIT_KERNEL may be meant for another provider, but the options are meant for this handle. */
  #requireWhatOptionsForce(): void {
    const { forced = '', forcedBy, vector = 'none' } = this.#request;
    if (forcedBy === 'SECP_KIT_KERNEL') return;
    const { kernel, skipped } = this.kernelChoice();
    if (kernel?.path === forced && (vector === 'none' || vectorOf(kernel).vector === vector)) return;
    const [option, asked] = vector === 'none' ? ['kernel', forced] : ['vector', vector];
    const tried = skipped.filter(({ path }) => path === forced);
    const cause = tried.length > 0 ? reasons(tried) : 'This provider has no such path: choose another provider.';
    refuse('provider-unavailable', `The option ${option} asks for '${asked}', which cannot run here. ${cause}`, option);
  }
}
