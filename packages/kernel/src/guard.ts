import { RecordLayout, type KernelPath } from '@secp-kit/core/engine';
import type { CountingKernel } from './calls.js';
import { SELF_TESTS, type Subject } from './self-test.js';
import type { Trust } from './trust.js';

type Method = Exclude<keyof CountingKernel, 'path' | 'unit' | 'background' | 'isDeferred' | 'describeVector'>;

const isSingle = (records: unknown): boolean => (records as Uint8Array | undefined)?.length === RecordLayout.size;

const BATCHES: readonly Subject[] = ['a valid batch', 'a damaged batch', 'exact verification'];
const RECORD: readonly Subject[] = ['one record'];
const RECOVERY: readonly Subject[] = ['recovery'];
const POINTS: readonly Subject[] = ['single points'];

/** What each method must pass before it answers, given its first argument. */
const NEEDS: Record<Method, (first: unknown) => readonly Subject[]> = {
  verify: (records) => (isSingle(records) ? RECORD : BATCHES),
  trace: () => BATCHES,
  allValid: () => ['whole slices'],
  recover: (records) => (isSingle(records) ? RECOVERY : ['bulk recovery']),
  addTweaks: () => ['bulk tweaks'],
  findPrefix: () => ['the prefix walk'],
  liftX: () => POINTS,
  pointAdd: () => POINTS,
  pointAddTweak: () => POINTS,
  pointMultiply: () => POINTS,
};

/** Every method of a kernel. */
export const METHODS = /* @__PURE__ */ Object.keys(NEEDS) as Method[];

/** Replaces each of the methods above that `owner` has. */
function wrapMethods(owner: object, wrap: (name: Method, call: () => unknown, first: unknown) => unknown): void {
  const methods = owner as Partial<Record<Method, (...args: unknown[]) => unknown>>;
  for (const name of METHODS) {
    const method = methods[name];
    if (method) methods[name] = (...args) => wrap(name, () => method(...args), args[0]);
  }
}

/**
 * Makes every method of `kernel` throw unless it has passed its self-test and `trust` still holds. The object is
 * changed in place, so that no unguarded one remains.
 *
 * An addon may come from any compiler, and has a path to fall to, so it takes every test now. The WebAssembly is the
 * same everywhere, and a page waits for it, so it takes one now and each of the others before it is needed. A
 * vector unit or a deferred kernel takes each test before it is needed, so that a process which never uses it pays nothing.
 */
export function guard(kernel: CountingKernel, path: KernelPath, trust: Trust): CountingKernel {
  const bare = { ...kernel };
  const untested = new Set(Object.keys(SELF_TESTS) as Subject[]);
  const pass = (subjects: Iterable<Subject>): void => {
    for (const subject of subjects) {
      if (!untested.has(subject)) continue;
      if (!SELF_TESTS[subject](bare)) trust.fail(`the ${kernel.unit ?? path} self-test of ${subject}`);
      untested.delete(subject); // Only now, so that a test that is cut short runs again.
    }
  };
  const admit = (name: Method, call: () => unknown, first: unknown): unknown => {
    trust.check();
    if (untested.size > 0) pass(NEEDS[name](first));
    return call();
  };

  if (!kernel.unit && !kernel.isDeferred) pass(path === 'wasm' ? RECORD : untested);
  wrapMethods(kernel, admit);
  wrapMethods(kernel.background ?? {}, (name, call, first) =>
    (admit(name, call, first) as Promise<unknown>).then((answer) => {
      trust.check();
      return answer;
    }),
  );
  return kernel;
}
