import { cbc, ctr } from '@noble/ciphers/aes.js';
import { sha1 } from '@noble/hashes/legacy.js';
import { pbkdf2 as noblePbkdf2 } from '@noble/hashes/pbkdf2.js';
import { scrypt as nobleScrypt } from '@noble/hashes/scrypt.js';
import { sha224, sha256, sha384, sha512 } from '@noble/hashes/sha2.js';

export { xchacha20poly1305 } from '@noble/ciphers/chacha.js';
export { md5 } from '@noble/hashes/legacy.js';
export { keccak_256 as keccak256 } from '@noble/hashes/sha3.js';

/** @type {typeof import('./ciphers.js').aes} */
export const aes = (mode, key, iv) => (mode === 'cbc' ? cbc(key, iv, { disablePadding: true }) : ctr(key, iv));

/** @type {typeof import('./ciphers.js').pbkdf2} */
export const pbkdf2 = (hash, password, salt, c, dkLen) =>
  noblePbkdf2({ sha1, sha224, sha256, sha384, sha512 }[hash], password, salt, { c, dkLen });

/** @type {typeof import('./ciphers.js').scrypt} */
export const scrypt = (password, salt, { N, r, p }, dkLen) => nobleScrypt(password, salt, { N, r, p, dkLen });
