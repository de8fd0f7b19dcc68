import { text as secretText } from '../build/secret-wasm.mjs';
import { text as publicText } from '../build/wasm.mjs';

/** @type {(text: string) => Uint8Array} Undoes `toCompressibleText` of scripts/build.mjs. */
function decode(text) {
  const bytes = new Uint8Array(text.length);
  let size = 0;
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    bytes[size++] = code >= 40 ? code - 40 : (code === 35 ? 87 : 174) + text.charCodeAt(++i) - 40;
  }
  return bytes.subarray(0, size);
}

export const embeddedWasm = () => decode(publicText);
export const publicModule = () => new WebAssembly.Module(embeddedWasm());
export const secretModule = () => new WebAssembly.Module(decode(secretText));
