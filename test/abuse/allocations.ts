/**
 * Keeps hold of every byte array that the package makes or gets from a hash, so that a test can search them for what
 * should have been wiped. Import it before the package, which makes its lasting scratch arrays as it loads.
 */
import crypto from 'node:crypto';

const arrays = new Set<Uint8Array>();
const OUR_CODE = /[\\/](dist|loaders|(?<!conformance.)src)[\\/]/;
const CALLER_ONLY = {
  stackTraceLimit: 1,
  prepareStackTrace: (_: unknown, [caller]: NodeJS.CallSite[]) => caller?.getFileName() ?? '',
};

/** What an engine allocates for itself is not ours to wipe. */
function track<T>(made: T, trap: (...args: never[]) => unknown): T {
  const trace = { stack: '' };
  const usual = { stackTraceLimit: Error.stackTraceLimit, prepareStackTrace: Reflect.get(Error, 'prepareStackTrace') };
  Object.assign(Error, CALLER_ONLY);
  Error.captureStackTrace(trace, trap);
  const file = trace.stack;
  Object.assign(Error, usual);
  if (OUR_CODE.test(file) && !file.includes('node_modules')) keep(made);
  return made;
}

/** Adds an array that came into the package's hands in another way. */
export function keep(bytes: unknown): void {
  if (bytes instanceof Uint8Array) arrays.add(bytes);
}

function watched<T extends (...args: never[]) => unknown>(original: T): T {
  return function trap(this: unknown, ...args: unknown[]): unknown {
    return track(Reflect.apply(original, this, args), trap);
  } as unknown as T;
}

const { prototype } = Uint8Array;
Object.defineProperty(prototype, 'slice', { value: watched(Reflect.get(prototype, 'slice')), writable: true });
TextEncoder.prototype.encode = watched(Reflect.get(TextEncoder.prototype, 'encode'));
crypto.hash = watched(crypto.hash);
globalThis.Uint8Array = new Proxy(Uint8Array, {
  construct: function trap(target, args, newTarget): object {
    return track(Reflect.construct(target, args, newTarget) as object, trap);
  },
});

let lasting: Uint8Array[] | undefined;

/** Forgets all but the arrays that were made before its first call. */
export function startWatching(): void {
  lasting ??= [...arrays];
  arrays.clear();
  lasting.forEach(keep);
}

/** The contents of the watched arrays, as they are now, but for the WASM kernel's memory, which is slow to search. */
export function snapshot(): Buffer {
  return Buffer.concat([...arrays].filter(({ length }) => length < 2 ** 16));
}
