/** The bytes of the kernel's WebAssembly module. Node does not read it before this is called. */
export function embeddedWasm(): Uint8Array;
