// The source of build/tiny.mjs and build/tiny.cjs. Bundled through require(), tiny still starts on first use.
export function requireTiny() {
  return require('tiny-secp256k1');
}
