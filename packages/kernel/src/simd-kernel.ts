// The vector unit of the wasm path: a second module, with the bulk calls on two lanes of doubles.
import type { CountingKernel } from './calls.js';
import { fromHex } from './self-test-data.js';
import { compiled, wasmKernel } from './wasm-kernel.js';

// TypeScript declares this only together with the DOM.
declare const WebAssembly: {
  validate(bytes: Uint8Array): boolean;
  Instance: new (module: object) => { exports: { isExact(): number; isX86(): number } };
};

/** A module whose one function is `f64x2.relaxed_madd`, after `unreachable`, which spares it the operands. */
const USES_RELAXED_SIMD = '0061736d01000000010401600000030201000a0901070000fd87021a0b';

/** The kernel over the module that `compile` gives. Throws, with the reason, where the scalar module is to run. */
export function simdKernel(compile: () => object): CountingKernel {
  if (!WebAssembly.validate(fromHex(USES_RELAXED_SIMD))) {
    throw new Error("This runtime lacks WebAssembly's relaxed SIMD. Node 22 and Chromium 114 have it.");
  }
  const module = compiled(compile);
  const probe = new WebAssembly.Instance(module).exports;
  if (!probe.isX86()) throw new Error('This CPU is not x86, the only kind on which simd is known to be faster.');
  if (!probe.isExact()) throw new Error("This runtime or CPU does not fuse relaxed SIMD's multiply-add.");
  return { ...wasmKernel(module), unit: 'simd' };
}
