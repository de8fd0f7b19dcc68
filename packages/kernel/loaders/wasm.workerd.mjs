// workerd compiles nothing at run time. Wrangler uploads each imported .wasm file as a module that is compiled already.
import publicWasm from '../build/public.wasm';
import secretWasm from '../build/secret.wasm';
import simdWasm from '../build/simd.wasm';

export const publicModule = () => publicWasm;
export const simdModule = () => simdWasm;
export const secretModule = () => secretWasm;
