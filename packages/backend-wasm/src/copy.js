// The source of build/tiny.mjs and build/tiny.cjs. Bundled through require(), tiny still starts on first use.
export function requireTiny() {
  // A bundled module starts only once, even if it throws, and WebAssembly is missing while a V8 snapshot is built.
  if (typeof WebAssembly === 'undefined') throw new Error('WebAssembly is not defined');
  return require('tiny-secp256k1');
}
