declare module 'secp256k1/bindings' {
  const addon: import('./addon.js').Addon;
  export = addon;
}
