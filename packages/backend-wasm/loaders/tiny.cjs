exports.requireTiny = () => require('tiny-secp256k1');
