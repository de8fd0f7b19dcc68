/** For one call. The result is a new array. */
export interface Cipher {
  encrypt(data: Uint8Array): Uint8Array;
  /** Throws if the length or the PKCS #7 padding of `cbc` is wrong. */
  decrypt(data: Uint8Array): Uint8Array;
}

/** The platform's AES, with a key of 16, 24 or 32 bytes and an `iv` of 16. */
export function aes(mode: 'cbc' | 'ctr', key: Uint8Array, iv: Uint8Array): Cipher;
