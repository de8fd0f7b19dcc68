import { spelled } from '../build/secret-wasm.mjs';
import { decode, embeddedWasm } from './wasm.mjs';

export const publicModule = () => new WebAssembly.Module(embeddedWasm());
export const secretModule = () => new WebAssembly.Module(decode(spelled));
