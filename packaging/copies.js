// What the source imports from the packages that the CommonJS build copies. See plug-n-play.js.
export { hkdf } from '@noble/hashes/hkdf.js';
export { hmac } from '@noble/hashes/hmac.js';
export { ripemd160 } from '@noble/hashes/legacy.js';
export { sha256, sha384, sha512 } from '@noble/hashes/sha2.js';
export { bytesToHex, hexToBytes } from '@noble/hashes/utils.js';
export { base58, base64, base64nopad, base64urlnopad, bech32, bech32m } from '@scure/base';
