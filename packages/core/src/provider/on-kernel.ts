/** A provider whose engine is a kernel. Core writes the records for it, so the backend never calls back into core. */
import { reasons } from '../context/context.js';
import { type KernelRequest, kernelRequest } from '../context/settings.js';
import type { Engine } from '../engine/engine.js';
import type { Kernel, KernelChoice } from '../engine/kernel.js';
import { writeEcdsa, writeSchnorr } from '../records/records.js';
import { holdsOnKernel, recoverOnKernel } from '../records/single.js';
import { type EngineProvider, loaderOf, openHandle } from './define.js';

/** The part of an engine that does not go through records. */
export type KernelEngine = Omit<
  Engine,
  'ecdsaVerify' | 'ecdsaRecover' | 'schnorrVerify' | 'loadKernel' | 'verifiesOnKernel'
>;

/** What `defineKernelProvider` needs to know about a backend. */
export interface KernelProviderDefinition {
  readonly id: string;
  readonly priority: number;
  /** Chooses a path as `Engine.loadKernel` does. There is an `engine` whenever there is a kernel. Never throws. */
  readonly choose: (request: KernelRequest) => { choice: KernelChoice; engine: KernelEngine | undefined };
}

/** On `wasm`, a page would wait for their module to compile. The kernel tests each of them before it first answers. */
const PUBLIC_OPERATIONS = [
  'ecPubKeyParse',
  'ecPubKeyCombine',
  'ecPubKeyTweakAdd',
  'ecPubKeyTweakMul',
  'ecdsaVerify',
  'ecdsaRecover',
  'schnorrSigVerify',
];

/** As `defineProvider`. An engine runs on one path, so there is one for each request and each outcome that it has had. */
export function defineKernelProvider({ id, priority, choose }: KernelProviderDefinition): EngineProvider {
  const loaders = new Map<string, () => Engine>();
  function loadFor(request: KernelRequest): Engine {
    const { choice, engine } = choose(request);
    const load = (): Engine => {
      if (!engine || !choice.kernel) throw new Error(reasons(choice.skipped));
      // The secret layer is on this path, so a handle gets no other.
      return { ...engine, ...verifyingOn(choice.kernel), verifiesOnKernel: true, loadKernel: () => choice };
    };
    const key = JSON.stringify([choice.kernel?.path, request]);
    const testedOnUse = choice.kernel?.path === 'wasm' ? PUBLIC_OPERATIONS : [];
    const loader = loaders.get(key) ?? loaderOf(id, { load, testedOnUse, remedy: 'Or use another provider.' });
    loaders.set(key, loader);
    return loader();
  }
  return Object.freeze({
    id,
    priority,
    load: () => loadFor(kernelRequest()),
    get: (options) => openHandle(id, options, ({ kernel }) => loadFor(kernel)),
  } satisfies EngineProvider);
}

function verifyingOn(kernel: Kernel): Pick<Engine, 'ecdsaVerify' | 'ecdsaRecover' | 'schnorrVerify'> {
  return {
    ecdsaVerify: (signature, digest, key) => holdsOnKernel(kernel, writeEcdsa, { signature, digest, key }),
    ecdsaRecover: (signature, recoveryId, digest) => recoverOnKernel(kernel, { signature, recoveryId, digest }),
    schnorrVerify: (signature, message, key) => holdsOnKernel(kernel, writeSchnorr, { signature, message, key }),
  };
}
