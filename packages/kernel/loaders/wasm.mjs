import { base64 } from '../build/wasm.mjs';

/** @type {(text: string) => Uint8Array} Every host that has WebAssembly has `atob`. */
export function decode(text) {
  const characters = atob(text);
  const bytes = new Uint8Array(characters.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = characters.charCodeAt(i);
  return bytes;
}

export const embeddedWasm = () => decode(base64);
