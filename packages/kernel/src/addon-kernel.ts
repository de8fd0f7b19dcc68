import type { Kernel, KernelPath, PrefixQuery } from '@secp-kit/core/engine';
import { offsetOf, verifyCalls, type CountingKernel, type DoublesUnit, type PackedVerify } from './calls.js';
import { OPERANDS_SIZE, pointCalls, type Operator } from './point-calls.js';

/** Is called without a result if memory ran out. */
type Done<T> = (result?: T) => void;
type QueryArguments = [point: Uint8Array, prefix: Uint8Array, bits: number, start: number, count: number];

/** One path of the addon. Each function checks its arguments, and throws a TypeError or a RangeError. */
export interface AddonPath {
  /** How many background calls run at once. */
  readonly threads: number;
  readonly verify: PackedVerify;
  readonly recover: Kernel['recover'];
  readonly findPrefix: (...query: QueryArguments) => number;
  readonly addTweaks: CountingKernel['addTweaks'];
  readonly operate: (operation: number, operands: Uint8Array) => number;
  readonly verifyInBackground: (records: Uint8Array, seed: Uint8Array | undefined, done: Done<Uint8Array>) => void;
  readonly recoverInBackground: (records: Uint8Array, done: Done<Uint8Array>) => void;
  readonly addTweaksInBackground: (point: Uint8Array, tweaks: Uint8Array, done: Done<Uint8Array>) => void;
  readonly findPrefixInBackground: (...query: [...QueryArguments, done: Done<number>]) => void;
}

/** The exports of c/addon. */
export interface Addon {
  /** The best build of a path, or of a vector unit, that this CPU runs, if it runs any. */
  open(path: string): AddonPath | undefined;
}

// The addon takes plain arguments, so that no getter can run between its checks and its reads.
const spread = ({ point, prefix, bits, start, count }: PrefixQuery): QueryArguments => [
  point,
  prefix,
  bits,
  start,
  count,
];

/** The result of a background call. */
export function promised<T>(start: (done: Done<T>) => void): Promise<T> {
  return new Promise((resolve, reject) => {
    start((result) => (result === undefined ? reject(new Error('The kernel could not get memory.')) : resolve(result)));
  });
}

const LACKING: Record<string, string> = {
  ifma: 'AVX-512 IFMA. Use one that has it, such as AMD Zen 4.',
  avx512: 'AVX-512F.',
  avx2: 'AVX2 with FMA.',
};

/** The kernel over one path of the addon, or over a vector unit of that path. Throws if the CPU cannot run it. */
export function addonKernel(addon: Addon, path: KernelPath, unit?: DoublesUnit): CountingKernel {
  const native = addon.open(unit ?? path);
  if (!native) throw new Error(`This CPU, or its operating system, lacks ${LACKING[unit ?? path] ?? ''}`);
  const operands = new Uint8Array(OPERANDS_SIZE);
  const operator: Operator = { operands, operate: (operation) => native.operate(operation, operands) === 1 };
  return {
    path,
    ...(unit && { unit }),
    ...pointCalls(() => operator),
    ...verifyCalls(native.verify),
    recover: native.recover,
    addTweaks: native.addTweaks,
    findPrefix: (query) => offsetOf(query.start, native.findPrefix(...spread(query))),
    background: {
      threads: native.threads,
      verify: (records, seed) => promised((done) => native.verifyInBackground(records, seed, done)),
      recover: (records) => promised((done) => native.recoverInBackground(records, done)),
      addTweaks: (point, tweaks) => promised((done) => native.addTweaksInBackground(point, tweaks, done)),
      findPrefix: async (query) =>
        offsetOf(query.start, await promised((done) => native.findPrefixInBackground(...spread(query), done))),
    },
  };
}
