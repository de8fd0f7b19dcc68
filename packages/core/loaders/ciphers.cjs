/** @typedef {typeof import('./ciphers.js')} Ciphers */

/** @type {Ciphers | undefined} */
let loaded;

/** @returns {Ciphers} */
function load() {
  try {
    return (loaded ??= require('./ciphers.mjs'));
  } catch {
    return (loaded = require('../build/ciphers.cjs'));
  }
}

/** @type {Ciphers['aes']} */
exports.aes = (...args) => load().aes(...args);
/** @type {Ciphers['scrypt']} Node's own refuses the costs of real keystores, such as N = 2¹⁸ with r = 1. */
exports.scrypt = (...args) => load().scrypt(...args);
/** @type {Ciphers['xchacha20poly1305']} */
exports.xchacha20poly1305 = (...args) => load().xchacha20poly1305(...args);
/** @type {Ciphers['keccak256']} */
exports.keccak256 = (data) => load().keccak256(data);
/** @type {Ciphers['md5']} */
exports.md5 = (data) => load().md5(data);
exports.pbkdf2 = require('./hashes.cjs').pbkdf2;
