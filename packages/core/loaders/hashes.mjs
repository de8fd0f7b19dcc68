import { sha256, sha384, sha512 } from '@noble/hashes/sha2.js';

const hashes = { sha256, sha384, sha512 };

/** @type {typeof import('./hashes.js').digest} */
export const digest = (algorithm, data) => hashes[algorithm](data);

/** @type {typeof import('./hashes.js').sha256OfText} */
export const sha256OfText = undefined;
