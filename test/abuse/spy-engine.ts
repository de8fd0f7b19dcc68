import type { Provider, Secp256k1Options } from 'secp-kit';
import { defineProvider, type Engine, type EngineProvider } from 'secp-kit/engine';

/** A handle on a provider's own engine, where `hook` runs before each call that follows the self-test. */
export function beforeEngineCalls(provider: Provider, hook: (args: unknown[]) => void, options?: Secp256k1Options) {
  let tested = false;
  const members = Object.entries((provider as EngineProvider).load()).map(([name, member]: [string, unknown]) => {
    if (typeof member !== 'function' || name === 'loadKernel') return [name, member];
    const hooked = (...args: unknown[]): unknown => {
      if (tested) hook(args);
      return Reflect.apply(member, undefined, args);
    };
    return [name, hooked];
  });
  const secp = defineProvider({ id: 'spy', priority: 0, load: () => Object.fromEntries(members) as Engine }).get(
    options,
  );
  tested = true;
  return secp;
}
