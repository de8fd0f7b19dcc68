import type { Provider } from '../api/provider.js';
import { processStart } from '../base/platform.js';
import { attempt, callForeign, refuse, refuseArgument, runOrThrow } from '../base/refusal.js';
import { fail, type Result } from '../base/result.js';
import { BulkContext } from '../bulk/bulk-context.js';
import { KernelContext } from '../bulk/kernel-context.js';
import { refuseForced } from '../context/forced-kernel.js';
import { readSettings, type Settings } from '../context/settings.js';
import type { Engine } from '../engine/engine.js';
import { describeValue, isRecord, refuseType } from '../guards/describe.js';
import { engineChecker } from '../operations/verdicts.js';
import { blind, renewIfUnseeded } from './blinding.js';
import { createHandle } from './handle.js';
import { findMissingPart, findWrongAnswer } from './self-test.js';

/** What `defineProvider` needs to know about a backend. */
export interface ProviderDefinition {
  /** Up to 20 letters, digits, `-` and `_`. */
  readonly id: string;
  /** `Secp256k1.get()` tries the highest first: native has 300, wasm 200 and pure 100. */
  readonly priority: number;
  /** Called at most once, on first use. If it throws, users see the first line of the message. */
  readonly load: () => Engine;
  /** What users can do if `load` throws. A function is given the line that they will see. */
  readonly remedy?: string | ((cause: string) => string);
}

/** A provider whose engine other backends can build on. */
export interface EngineProvider extends Provider {
  /** The engine, once it has passed its self-test. It checks no input. Throws as `get` does. */
  load(): Engine;
}

/**
 * Turns an engine into a provider of the whole `Secp256k1` interface. Nothing is loaded until it is used.
 *
 * @example
 * ```ts
 * import { defineProvider } from 'secp-kit/engine';
 * import { provider as pure } from 'secp-kit/pure';
 *
 * const provider = defineProvider({ id: 'mine', priority: 50, load: () => ({ ...pure.load(), name: 'my engine' }) });
 * console.log(provider.get().describe().engine); // → my engine
 * ```
 */
export function defineProvider(definition: ProviderDefinition): EngineProvider {
  const identity = runOrThrow(() => readIdentity(definition, 'definition', 'load'));
  const load = loaderOf(identity.id, definition);
  return providerOf(identity, load, (settings) => new KernelContext(load(), settings));
}

/** As `defineProvider`, for our own engines in plain JavaScript. It keeps the code for kernels out of a bundle. */
export function defineProviderWithoutKernel(definition: ProviderDefinition): EngineProvider {
  const load = loaderOf(definition.id, definition);
  return providerOf(definition, load, (settings) => {
    if (settings.forced.path) refuseForced(settings.forced);
    return new BulkContext(load(), settings, engineChecker(load()));
  });
}

/** A provider whose handles have the state that `open` makes. */
export function providerOf(
  { id, priority }: Pick<Provider, 'id' | 'priority'>,
  load: () => Engine,
  open: (settings: Settings) => BulkContext,
): EngineProvider {
  const get: Provider['get'] = (options) =>
    runOrThrow(() => {
      const context = open(readSettings(options));
      renewIfUnseeded(context);
      return createHandle(id, context);
    });
  return Object.freeze({ id, priority, load, get });
}

interface Loading extends Pick<ProviderDefinition, 'load' | 'remedy'> {
  /** The operations that the engine tests by itself, before their first use. */
  readonly testedOnUse?: readonly string[];
}

/** A function that loads and tests the engine once, and then repeats that outcome. */
export function loaderOf(id: string, definition: Loading): () => Engine {
  let loaded: Result<Engine> | undefined;
  let failedIn: ReturnType<typeof processStart>;
  return () => {
    if (failedIn !== undefined && failedIn !== processStart()) loaded = failedIn = undefined;
    if (!loaded) {
      // The answer for a `load` that asks for a provider itself, which would otherwise never end.
      loaded = fail('provider-unavailable', `Provider '${id}' is still loading.`);
      loaded = attempt(() => loadTested(id, definition));
      if (!loaded.ok) failedIn = processStart();
    }
    return loaded.unwrap();
  };
}

/** The id and priority of a provider or of its definition, which must also have `method`. */
export function readIdentity(value: unknown, name: string, method: 'load' | 'get'): { id: string; priority: number } {
  if (!isRecord(value)) return refuseType(name, `an object with id, priority and ${method}`, value);
  const [id, priority, call] = callForeign(`Reading ${name}`, () => [value.id, value.priority, value[method]]);
  if (typeof id !== 'string' || !/^[\w-]{1,20}$/.test(id)) {
    refuseArgument('invalid-argument', 'id', `must be 1 to 20 letters, digits, - or _, got ${describeValue(id)}.`);
  }
  if (typeof priority !== 'number' || !Number.isFinite(priority)) {
    refuseArgument('invalid-argument', 'priority', `must be a finite number, got ${describeValue(priority)}.`);
  }
  if (typeof call !== 'function') refuseType(method, 'a function', call);
  return { id, priority };
}

function loadTested(id: string, definition: Loading): Engine {
  let engine: Engine;
  try {
    engine = definition.load();
  } catch (error) {
    const message = isRecord(error) && typeof error.message === 'string' ? error.message : String(error);
    const cause = message.trim().replace(/\.?(\n[^]*)?$/, '');
    const { remedy = 'Install its engine if that is missing, or use another provider.' } = definition;
    const advice = typeof remedy === 'function' ? callForeign('remedy', () => remedy(cause)) : remedy;
    return refuse('provider-unavailable', `Provider '${id}' cannot load: ${cause}. ${advice}`);
  }
  // Blinding comes first, so that the self-test sees the engine as it will be used.
  const fault = findMissingPart(engine) ?? blind(engine) ?? findWrongAnswer(engine, definition.testedOnUse);
  if (fault === undefined) return engine;
  const remedy = 'Reinstall its engine, or use another provider.';
  return refuse('self-test-failed', `Provider '${id}' failed its self-test: ${fault}. ${remedy}`);
}
