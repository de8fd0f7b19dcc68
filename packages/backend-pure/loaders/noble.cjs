exports.requireNoble = () => {
  const { secp256k1, schnorr } = require('@noble/curves/secp256k1.js');
  const { mulAddUnsafe } = require('@noble/curves/abstract/curve.js');
  return { secp256k1, schnorr, mulAddUnsafe };
};
