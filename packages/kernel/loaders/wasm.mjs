import { base64 } from '../build/wasm.mjs';

/** The kernel's WebAssembly module, in base64. */
export const embeddedWasm = () => base64;
