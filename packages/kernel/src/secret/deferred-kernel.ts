import type { CountingKernel } from '../calls.js';
import { METHODS } from '../guard.js';

type Methods = Record<(typeof METHODS)[number], (...args: unknown[]) => unknown>;

/**
 * The WebAssembly kernel for public data, opened by its first call. Signing does not need it, so a page that only signs
 * never waits for it to compile, build its tables and pass its self-test.
 */
export function deferredKernel(open: () => CountingKernel): CountingKernel {
  let opened: Methods | undefined;
  const methods = METHODS.map((name) => [name, (...args: unknown[]) => (opened ??= open() as Methods)[name](...args)]);
  return { ...Object.fromEntries(methods), path: 'wasm', isDeferred: true } as CountingKernel;
}
