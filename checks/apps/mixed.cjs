module.exports = { kit: require('secp-kit'), kernel: require('secp-kit/kernel') };
