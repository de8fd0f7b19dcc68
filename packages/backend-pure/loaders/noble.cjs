exports.requireNoble = () => {
  try {
    const { secp256k1, schnorr } = require('@noble/curves/secp256k1.js');
    const { mulAddUnsafe } = require('@noble/curves/abstract/curve.js');
    return { secp256k1, schnorr, mulAddUnsafe };
  } catch (error) {
    // Hosts that cannot require() an ES module say so in many ways, so only a missing package is final.
    if (String(error).includes("Cannot find module '@noble/curves/secp256k1.js'")) throw error;
    return require('../build/noble.cjs').requireNoble();
  }
};
