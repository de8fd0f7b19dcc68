/** What encrypted key files need. Node loads its libraries on the first call. Each result is a new array. */

/** For one call, with a key of 16, 24 or 32 bytes and an `iv` of 16. `cbc` takes whole blocks, and pads nothing. */
export function aes(
  mode: 'cbc' | 'ctr',
  key: Uint8Array,
  iv: Uint8Array,
): { encrypt(data: Uint8Array): Uint8Array; decrypt(data: Uint8Array): Uint8Array };

/** `decrypt` throws if the tag does not match. */
export function xchacha20poly1305(
  key: Uint8Array,
  nonce: Uint8Array,
  associatedData: Uint8Array,
): { decrypt(data: Uint8Array): Uint8Array };

export function pbkdf2(
  hash: 'sha1' | 'sha224' | 'sha256' | 'sha384' | 'sha512',
  password: Uint8Array,
  salt: Uint8Array,
  iterations: number,
  length: number,
): Uint8Array;

export function scrypt(
  password: Uint8Array,
  salt: Uint8Array,
  cost: { N: number; r: number; p: number },
  length: number,
): Uint8Array;

export function keccak256(data: Uint8Array): Uint8Array;

export function md5(data: Uint8Array): Uint8Array;
