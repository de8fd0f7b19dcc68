/** An encrypted key as its file describes it, checked before any work is done on it. */
import { refuse } from '../base/refusal.js';
import { refuseEncoding, refuseFormat } from './refusals.js';

/** The hashes that PBKDF2 may use. */
export type Pbkdf2Hash = 'sha1' | 'sha224' | 'sha256' | 'sha384' | 'sha512';

/** How a passphrase becomes a cipher's key. `md5` is one round of OpenSSL's EVP_BytesToKey. */
export type Kdf = { readonly salt: Uint8Array } & (
  | { readonly name: 'pbkdf2'; readonly hash: Pbkdf2Hash; readonly iterations: number }
  | { readonly name: 'scrypt'; readonly N: number; readonly r: number; readonly p: number }
  | { readonly name: 'md5' }
);

interface Encrypted {
  readonly kdf: Kdf;
  /** How many bytes to derive. */
  readonly keyLength: number;
  readonly iv: Uint8Array;
  readonly ciphertext: Uint8Array;
}

/** DER under AES-CBC, an Ethereum keystore's scalar under AES-CTR, or Nostr's under XChaCha20-Poly1305. */
export type SealedKey =
  | (Encrypted & { readonly kind: 'der' })
  | (Encrypted & { readonly kind: 'ncryptsec'; readonly associatedData: Uint8Array })
  | (Encrypted & { readonly kind: 'keystore'; readonly mac: Uint8Array; readonly address: Uint8Array | undefined });

/** AES works on 16 bytes at a time. */
export const BLOCK = 16;

const MOST_ITERATIONS = 5_000_000;
/** scrypt takes 128·N·r bytes, so this is 256 MiB: what geth's standard keystores need. */
const MOST_SCRYPT_MEMORY = 2 ** 21;
const MOST_SCRYPT_WORK = 2 ** 23;
const MOST_SCRYPT_LANES = 1024;

/** Passes on a key derivation whose cost is within the limits. */
export function checkCost(kdf: Kdf): Kdf {
  const limit = (isWithin: boolean, cost: string): void => {
    if (isWithin) return;
    refuse(
      'limit-exceeded',
      `key is encrypted with ${cost}, which is over the limit. If you trust the file, open it with the program that wrote it, and save it at a lower cost.`,
    );
  };
  if (kdf.name === 'pbkdf2') limit(kdf.iterations <= MOST_ITERATIONS, 'more than 5,000,000 rounds of PBKDF2');
  if (kdf.name !== 'scrypt') return kdf;
  const { N, r, p } = kdf;
  limit(N * r <= MOST_SCRYPT_MEMORY, 'scrypt that needs more than 256 MiB');
  limit(N * r * p <= MOST_SCRYPT_WORK, 'scrypt whose N * r * p is above 2^23');
  limit(r * p <= MOST_SCRYPT_LANES, 'scrypt whose r * p is above 1,024');
  if (N < 2 || (N & (N - 1)) !== 0)
    refuseEncoding('key is encrypted with scrypt, but its N is not a power of 2 above 1.');
  return kdf;
}

/** DER under AES-CBC. */
export function sealedInCbc(kdf: Kdf, keyLength: number, iv: Uint8Array, ciphertext: Uint8Array): SealedKey {
  if (iv.length !== BLOCK || ciphertext.length === 0 || ciphertext.length % BLOCK !== 0) {
    refuseEncoding(
      'key is encrypted and damaged: its IV or its data is not in whole AES blocks. Copy it again, whole.',
    );
  }
  return { kind: 'der', kdf: checkCost(kdf), keyLength, iv, ciphertext };
}

/** Refuses a valid file that OpenSSL opens and we do not. */
export function refuseCipher(what: string): never {
  return refuseFormat(
    `key is encrypted with ${what}, which is not read. Encrypt it again: openssl pkey -aes256 -in FILE -out NEW`,
  );
}
