/** A provider whose engine is a kernel. Core writes the records for it, so the backend never calls back into core. */
import { KernelContext } from '../bulk/kernel-context.js';
import { type KernelRequest, kernelRequest, reasons } from '../context/chosen-kernel.js';
import type { Engine } from '../engine/engine.js';
import type { Kernel, KernelChoice } from '../engine/kernel.js';
import { kernelChecker } from '../records/single.js';
import { type EngineProvider, loaderOf, providerOf } from './define.js';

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
  return providerOf(
    { id, priority },
    () => loadFor(kernelRequest({})),
    (settings) => new KernelContext(loadFor(kernelRequest(settings.forced)), settings),
  );
}

function verifyingOn(kernel: Kernel): Pick<Engine, 'ecdsaVerify' | 'ecdsaRecover' | 'schnorrVerify'> {
  const checker = kernelChecker(kernel);
  return {
    ecdsaVerify: (signature, digest, key) => checker.ecdsa({ signature, digest, key }),
    ecdsaRecover: (signature, recoveryId, digest) => checker.recover({ signature, recoveryId, digest }),
    schnorrVerify: (signature, message, key) => checker.schnorr({ signature, message, key }),
  };
}
