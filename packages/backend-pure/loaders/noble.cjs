exports.requireNoble = () => {
  try {
    const { secp256k1, schnorr } = require('@noble/curves/secp256k1.js');
    const { mulAddUnsafe } = require('@noble/curves/abstract/curve.js');
    return { secp256k1, schnorr, mulAddUnsafe };
  } catch (error) {
    // Node cannot require() an ES module while an import() of it, or of one that it imports, is under way, and some
    // hosts turn the feature off. Its errors for that vary, so only a missing package is final.
    if (error instanceof Object && 'code' in error && /MODULE_NOT_FOUND$/.test(String(error.code))) throw error;
    // Bundlers do not follow module.require(), and a bundle has no such trouble.
    /** @type {{ require(path: string): import('./noble.js').NobleCopy }} */
    const unbundled = module;
    const { requireNoble, version } = unbundled.require('../build/noble.cjs');
    return { ...requireNoble(), copyOf: version };
  }
};
