/** The kernel's WebAssembly module, in base64. Node reads it on the first call. */
export function embeddedWasm(): string;
