/** Which kernel a handle gets, of those that its engine can load. */
import type { Description } from '../api/provider.js';
import { environmentVariable } from '../base/platform.js';
import { refuse } from '../base/refusal.js';
import type { Engine } from '../engine/engine.js';
import type { Kernel, KernelChoice, SkippedKernel, VectorChoice, VectorUnit } from '../engine/kernel.js';
import { type ForcedKernel, refuseForced } from './forced-kernel.js';

/** The arguments of `Engine.loadKernel`. */
export interface KernelRequest {
  readonly forced: string | undefined;
  readonly forcedBy: 'The option kernel' | 'The option vector' | 'SECP_KIT_KERNEL';
  readonly vector: VectorUnit | undefined;
}

/** The options outrank the environment. */
export function kernelRequest({ kernel, vector, path }: ForcedKernel): KernelRequest {
  if (path) return { forced: path, forcedBy: kernel ? 'The option kernel' : 'The option vector', vector };
  const variable = environmentVariable('SECP_KIT_KERNEL');
  const lacksScalarCode = vector === 'none' && variable === 'ifma';
  return { forced: lacksScalarCode ? undefined : variable, forcedBy: 'SECP_KIT_KERNEL', vector };
}

/** Why these paths were passed over, with each reason once. */
export function reasons(skipped: readonly SkippedKernel[]): string {
  return [...new Set(skipped.map(({ reason }) => reason))].join(' ');
}

/** The vector unit that a kernel's bulk calls use. */
function vectorOf(kernel: Kernel): VectorChoice {
  return kernel.describeVector?.() ?? { vector: kernel.path === 'ifma' ? 'ifma' : 'none', skipped: [] };
}

/** The members of `describe()` that are about the kernel. */
export type KernelDescription = Pick<Description, 'kernel' | 'vector' | 'skippedVectors' | 'skippedKernels'>;

/** One handle's kernel. It is loaded on first use, unless an option forces a path. */
export class ChosenKernel {
  readonly #engine: Engine;
  readonly #request: KernelRequest;
  #choice: KernelChoice | undefined;

  constructor(engine: Engine, forced: ForcedKernel) {
    this.#engine = engine;
    this.#request = kernelRequest(forced);
    // SECP_KIT_KERNEL may be meant for another provider, but the options are meant for this handle.
    if (forced.path) this.#require(forced);
  }

  /** The kernel, or `undefined` where the engine is to do its work. A forced path never gives way to the engine. */
  get(): Kernel | undefined {
    const { kernel, skipped } = this.#choose();
    if (kernel || this.#request.forced === undefined || !this.#engine.loadKernel) return kernel;
    return refuse('provider-unavailable', `The kernel that SECP_KIT_KERNEL names cannot run here. ${reasons(skipped)}`);
  }

  describe(): KernelDescription {
    const { kernel, skipped } = this.#choose();
    const unit = kernel && vectorOf(kernel);
    return {
      kernel: kernel?.path ?? null,
      vector: unit?.vector,
      skippedKernels: skipped.map((entry) => ({ ...entry })),
      skippedVectors: unit?.skipped,
    };
  }

  #choose(): KernelChoice {
    const { forced, forcedBy, vector } = this.#request;
    return (this.#choice ??= this.#engine.loadKernel?.(forced, forcedBy, vector) ?? { kernel: undefined, skipped: [] });
  }

  #require(forced: ForcedKernel): void {
    const { path, vector = 'none' } = forced;
    const { kernel, skipped } = this.#choose();
    if (kernel && kernel.path === path && (vector === 'none' || vectorOf(kernel).vector === vector)) return;
    const tried = skipped.filter((entry) => entry.path === path);
    refuseForced(forced, tried.length > 0 ? reasons(tried) : undefined);
  }
}
