import { base64 } from '../build/wasm.mjs';

/** The bytes of the kernel's WebAssembly module. */
export function embeddedWasm() {
  const characters = atob(base64);
  const bytes = new Uint8Array(characters.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = characters.charCodeAt(i);
  return bytes;
}
