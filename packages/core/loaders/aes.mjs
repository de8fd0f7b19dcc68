import { cbc, ctr } from '@noble/ciphers/aes.js';

/** @type {typeof import('./aes.js').aes} */
export const aes = (mode, key, iv) => (mode === 'cbc' ? cbc(key, iv) : ctr(key, iv));
