exports.requireTiny = () => {
  // Rolldown drops the value of a require() that is an arrow function's whole body.
  return require('tiny-secp256k1');
};
