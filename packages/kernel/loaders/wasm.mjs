import { text as secretText } from '../build/secret-wasm.mjs';
import { text as simdText } from '../build/simd-wasm.mjs';
import { text as publicText } from '../build/wasm.mjs';

/** @type {(text: string, start: number, count: number) => number} */
function readDigits(text, start, count) {
  let value = 0;
  for (let i = start; i < start + count; i++) value = 87 * value + text.charCodeAt(i) - 40;
  return value;
}

/** @type {(text: string, other?: Uint8Array) => Uint8Array} Undoes scripts/compressible-text.mjs. */
function decode(text, other = new Uint8Array()) {
  const bytes = new Uint8Array(text.length + other.length);
  let size = 0;
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code === 33) {
      const [from, length] = [readDigits(text, i + 1, 3), readDigits(text, i + 4, 2)];
      bytes.set(other.subarray(from, from + length), size);
      size += length;
      i += 5;
    } else {
      bytes[size++] = code >= 40 ? code - 40 : (code === 35 ? 87 : 174) + text.charCodeAt(++i) - 40;
    }
  }
  return bytes.subarray(0, size);
}

/** @type {Uint8Array | undefined} */
let decodedSecret;

const secretWasm = () => (decodedSecret ??= decode(secretText));

export const embeddedWasm = () => decode(publicText, secretWasm());
export const publicModule = () => new WebAssembly.Module(embeddedWasm());
export const simdModule = () => new WebAssembly.Module(decode(simdText, embeddedWasm()));
export const secretModule = () => new WebAssembly.Module(secretWasm());
