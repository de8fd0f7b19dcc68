import { embeddedWasm } from '#kernel-wasm';
import { POINT_SIZE, SEED_SIZE, offsetOf, type CountingKernel } from './calls.js';
import { candidate } from './choice.js';
import { checkBytes, checkQuery, countRecords } from './wasm-arguments.js';

/** The exports of c/path/wasm.c. */
export interface WasmExports {
  readonly memory: { readonly buffer: ArrayBuffer };
  input(): number;
  seed(): number;
  output(): number;
  prepare(): void;
  verify(count: number, seeded: number): number;
  recover(count: number): void;
  findPrefix(bits: number, count: number, startLow: number, startHigh: number): number;
}

// TypeScript declares these only together with the DOM.
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object) => { exports: WasmExports };
};

function instantiate(): WasmExports {
  const bytes = embeddedWasm();
  try {
    return new WebAssembly.Instance(new WebAssembly.Module(bytes)).exports;
  } catch (cause) {
    throw new Error(
      `This runtime will not compile WebAssembly at run time (${String(cause)}). ` +
        "workerd forbids it; a page's Content-Security-Policy must allow 'wasm-unsafe-eval'.",
      { cause },
    );
  }
}

/** The kernel over a fresh instance. Inputs are copied into its memory, and outputs out of it. */
export function wasmKernel(wasm: WasmExports): CountingKernel {
  const memory = new Uint8Array(wasm.memory.buffer); // It never grows, so the view lasts.
  const [input, seedSlot, output] = [wasm.input(), wasm.seed(), wasm.output()];
  const copyOutput = (target: Uint8Array): void => target.set(memory.subarray(output, output + target.length));
  wasm.prepare();
  return {
    path: 'wasm',
    verify(records, seed, verdicts) {
      const count = countRecords(records);
      if (seed !== undefined) checkBytes('seed', seed, SEED_SIZE);
      checkBytes('verdicts', verdicts, count);
      memory.set(records, input);
      if (seed) memory.set(seed, seedSlot);
      const combined = wasm.verify(count, seed ? 1 : 0);
      copyOutput(verdicts);
      return combined;
    },
    recover(records, points) {
      const count = countRecords(records);
      checkBytes('points', points, count * POINT_SIZE);
      memory.set(records, input);
      wasm.recover(count);
      copyOutput(points);
    },
    findPrefix({ point, prefix, bits, start, count }) {
      checkQuery({ point, prefix, bits, start, count });
      memory.set(point, input);
      memory.set(prefix, input + POINT_SIZE);
      return offsetOf(start, wasm.findPrefix(bits, count, start >>> 0, Math.floor(start / 2 ** 32)));
    },
  };
}

/** The embedded module. Both loaders share it, so a process compiles it once. */
export const wasmCandidate = candidate('wasm', () => wasmKernel(instantiate()));
