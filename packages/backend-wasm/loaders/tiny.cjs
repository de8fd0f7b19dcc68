exports.requireTiny = () => {
  try {
    return require('tiny-secp256k1');
  } catch (error) {
    // It reads its .wasm file from the disk, which a file tracer leaves behind and a sandbox forbids.
    if (String(error).includes("Cannot find module 'tiny-secp256k1'")) throw error;
    /** @type {import('./tiny.js')} */
    const copy = require('../build/tiny.mjs');
    return { ...copy.requireTiny(), isCopy: true };
  }
};
