// Imported by name, the rest of ox/wasm stays out of the bundle.
export { Secp256k1 } from 'ox/wasm';
