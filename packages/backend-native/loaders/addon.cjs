exports.requireSecp256k1 = () => {
  // A bundler lets an optional package be missing only inside a `try`.
  try {
    // Plain 'secp256k1' would silently become the package `elliptic` if the addon failed.
    return require('secp256k1/bindings');
  } catch (cause) {
    if (!module.filename) throw new Error('a bundle cannot hold the secp256k1 addon', { cause });
    throw new Error(`the secp256k1 addon failed with ${String(cause).replace(/:?\s*\n[^]*/, '')}`, { cause });
  }
};
