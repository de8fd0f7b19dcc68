/** Tools for protocols and teaching. All of them take variable time, and hold their numbers in BigInts. */
export { ecdsaSignWithNonce, type NonceSignOptions } from './ecdsa.js';
export { modInverse } from './inverse.js';
export { Point } from './point.js';
export { rfc6979Nonce, type Rfc6979Options } from './rfc6979.js';
