// Node reads no module before its function is called. Each call may compile, and throws where the host will not.

/** The `WebAssembly.Module` of the variable-time kernel. */
export function publicModule(): object;

/** The `WebAssembly.Module` of its bulk calls on relaxed SIMD. */
export function simdModule(): object;

/** The `WebAssembly.Module` of the secret layer. */
export function secretModule(): object;

/** The bytes that `publicModule` compiles. workerd has only the compiled modules. */
export function embeddedWasm(): Uint8Array;
