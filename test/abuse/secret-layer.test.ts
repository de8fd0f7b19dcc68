import type { Secp256k1 } from 'secp-kit';
import { provider as kernel } from 'secp-kit/kernel';
import { describe, expect, it, vi } from 'vitest';
import { METHODS } from './methods.js';
import { outcomeOf } from './outcome.js';
import { handles, ordinaryScene } from './scene.js';

/** The only ways into the secret layer are the addon's `openSecret` and the one module that exports `blinding`. */
const entries = vi.hoisted(() => {
  type Exports = Record<string, unknown>;
  const seen: string[] = [];
  const watched = (exports: Exports): Exports =>
    Object.fromEntries(
      Object.entries(exports).map(([name, member]) => {
        if (typeof member !== 'function') return [name, member];
        return [name, (...args: unknown[]) => (seen.push(name), Reflect.apply(member, undefined, args) as unknown)];
      }),
    );

  const dlopen = process.dlopen.bind(process);
  process.dlopen = (module, ...rest) => {
    dlopen(module, ...rest);
    const { exports } = module as { exports: { openSecret?: (path: string) => Exports | undefined } };
    const { openSecret } = exports;
    if (!openSecret) return;
    exports.openSecret = (path) => {
      seen.push('openSecret');
      const opened = openSecret(path);
      return opened && watched(opened);
    };
  };

  const wasm = Reflect.get(globalThis, 'WebAssembly') as { Instance: new (...args: unknown[]) => { exports: Exports } };
  wasm.Instance = new Proxy(wasm.Instance, {
    construct(Instance, args: unknown[]) {
      const instance = new Instance(...args);
      return 'blinding' in instance.exports ? { exports: watched(instance.exports) } : instance;
    },
  });
  return seen;
});

async function entriesOfEveryMethod(open: () => Secp256k1): Promise<string[]> {
  const scenes = METHODS.map(() => ordinaryScene());
  entries.length = 0;
  const secp = open();
  for (const [index, method] of METHODS.entries()) {
    const { error } = await outcomeOf(method, secp, method.rightArguments(scenes[index]!));
    expect(error, method.name).toBeUndefined();
  }
  return [...new Set(entries)];
}

describe('the secret layer, even where it is loaded', () => {
  it.each(handles.filter(({ secp }) => secp.id !== 'kernel'))('is never called by $name', async ({ open }) => {
    expect(await entriesOfEveryMethod(open)).toEqual([]);
  });

  it.each(['', 'wasm'])('is seen to be called by kernel, with SECP_KIT_KERNEL=%s', async (forced) => {
    vi.stubEnv('SECP_KIT_KERNEL', forced);
    expect(await entriesOfEveryMethod(() => kernel.get())).toEqual(expect.arrayContaining(['run', 'ecdhMany']));
    vi.unstubAllEnvs();
  });
});
