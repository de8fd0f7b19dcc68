import { POINT_SIZE, SEED_SIZE, offsetOf, verifyCalls, type CountingKernel } from './calls.js';
import { OPERANDS_SIZE, pointCalls, type Operator } from './point-calls.js';
import { checkBytes, checkQuery, countRecords, countTweaks } from './wasm-arguments.js';

/** The exports of c/path/wasm.c. */
export interface WasmExports {
  readonly memory: { readonly buffer: ArrayBuffer };
  input(): number;
  seed(): number;
  output(): number;
  prepare(): void;
  verify(count: number, seeded: number): number;
  allValid(count: number): number;
  recover(count: number): void;
  addTweaks(count: number): void;
  operate(operation: number): number;
  findPrefix(bits: number, count: number, startLow: number, startHigh: number): number;
}

// TypeScript declares this only together with the DOM.
declare const WebAssembly: {
  Instance: new (module: object) => { exports: WasmExports };
};

/** A prepared instance, and views of its memory, which last since that never grows. */
class Instance implements Operator {
  readonly #wasm: WasmExports;
  readonly input: Uint8Array;
  readonly seed: Uint8Array;
  readonly operands: Uint8Array;
  readonly #output: Uint8Array;
  /** Stays set if a call is cut short, as by a `vm` timeout, which runs no `finally` and strands C's stack pointer. */
  running = false;

  constructor(module: object) {
    const wasm = (this.#wasm = new WebAssembly.Instance(module).exports);
    const memory = new Uint8Array(wasm.memory.buffer);
    this.input = memory.subarray(wasm.input());
    this.seed = memory.subarray(wasm.seed());
    this.operands = this.input.subarray(0, OPERANDS_SIZE);
    this.#output = memory.subarray(wasm.output());
    wasm.prepare();
  }

  /** Calls into the module, and then fills `output` from its memory. */
  run<T>(call: (wasm: WasmExports) => T, output?: Uint8Array): T {
    this.running = true;
    const result = call(this.#wasm);
    this.running = false;
    output?.set(this.#output.subarray(0, output.length));
    return result;
  }

  operate(operation: number): boolean {
    return this.run((wasm) => wasm.operate(operation)) === 1;
  }
}

/** The kernel over a `WebAssembly.Module`. An instance whose call did not return is replaced before the next call. */
export function wasmKernel(module: object): CountingKernel {
  let instance = new Instance(module);
  const current = (): Instance => (instance.running ? (instance = new Instance(module)) : instance);
  return {
    path: 'wasm',
    ...pointCalls(current),
    ...verifyCalls((records, seed, verdicts) => {
      const count = countRecords(records);
      if (seed !== undefined) checkBytes('seed', seed, SEED_SIZE);
      checkBytes('verdicts', verdicts, count);
      current().input.set(records);
      if (seed) instance.seed.set(seed);
      return instance.run((wasm) => wasm.verify(count, seed ? 1 : 0), verdicts);
    }),
    allValid(records, seed) {
      const count = countRecords(records);
      checkBytes('seed', seed, SEED_SIZE);
      current().input.set(records);
      instance.seed.set(seed);
      return instance.run((wasm) => wasm.allValid(count)) === 1;
    },
    recover(records, points) {
      const count = countRecords(records);
      checkBytes('points', points, count * POINT_SIZE);
      current().input.set(records);
      instance.run((wasm) => wasm.recover(count), points);
    },
    addTweaks(point, tweaks, points) {
      checkBytes('point', point, POINT_SIZE);
      const count = countTweaks(tweaks);
      checkBytes('points', points, count * POINT_SIZE);
      current().input.set(point);
      instance.input.set(tweaks, POINT_SIZE);
      instance.run((wasm) => wasm.addTweaks(count), points);
    },
    findPrefix({ point, prefix, bits, start, count }) {
      checkQuery({ point, prefix, bits, start, count });
      current().input.set(point);
      instance.input.set(prefix, POINT_SIZE);
      const found = instance.run((wasm) => wasm.findPrefix(bits, count, start >>> 0, Math.floor(start / 2 ** 32)));
      return offsetOf(start, found);
    },
  };
}

/** What `compile` gives, or an error that says how to let this runtime compile. */
export function compiled(compile: () => object): object {
  try {
    return compile();
  } catch (cause) {
    if (String(cause).includes('Cannot find module')) throw cause; // A checkout that is not built.
    throw new Error(
      `This runtime will not compile WebAssembly at run time (${String(cause)}). ` +
        "workerd forbids it; a page's Content-Security-Policy must allow 'wasm-unsafe-eval'.",
      { cause },
    );
  }
}
