/** The only module that uses ciphers and key derivations, so that nobody else loads or bundles them. */
import { aes, keccak256, md5, pbkdf2, scrypt, xchacha20poly1305 } from '#ciphers';
import { sha256 } from '@noble/hashes/sha2.js';
import type { Secp256k1 } from '../api/secp256k1.js';
import { concat, equalBytes } from '../base/bytes.js';
import { attempt, runOrThrow, refuse } from '../base/refusal.js';
import { encodeUtf8 } from '../base/utf8.js';
import { type Keep, withSecrets } from '../base/wiping.js';
import { readBytesOrText } from '../guards/bytes.js';
import { checkSecp } from '../input/handle.js';
import type { PrivKey } from '../values/secrets.js';
import { isOneSequence } from './asn1.js';
import { checkedPrivKey, findKey, type KeyInput, type KeyOptions } from './decode-key.js';
import { encodePrivKey } from './encode-key.js';
import { startsWith, toWidth32 } from './encodings.js';
import { readKeyDer } from './key-der.js';
import { ITERATIONS, writePbes2 } from './pbes2.js';
import { writePem } from './pem.js';
import { type FormatResult, refuseEncoding, refuseWithRemedy } from './refusals.js';
import { BLOCK, type Kdf, type SealedKey } from './sealed.js';
import { decodeUtf8, lineBreakAtEnd } from './text.js';

/**
 * Opens encrypted PKCS #8 (PBES2 with PBKDF2 or scrypt, and AES-CBC), OpenSSL's older encrypted PEM, Ethereum's
 * version 3 keystore, or Nostr's ncryptsec. A string passphrase counts as UTF-8. The call blocks for as long as the file's key derivation
 * takes; a cost over the limits gives `limit-exceeded` before any work. A key that is not encrypted is refused.
 *
 * @example
 * ```ts
 * import { Secp256k1 } from 'secp-kit';
 * import { decryptPrivKey, encryptPrivKey } from 'secp-kit/formats';
 *
 * const secp = Secp256k1.get();
 * const pem = encryptPrivKey(secp, secp.ecPrivKeyCreate(), 'correct horse');
 * console.log(decryptPrivKey(secp, pem, 'correct horse').ok); // → true
 * ```
 */
export function decryptPrivKey(
  secp: Secp256k1,
  input: KeyInput,
  passphrase: string | Uint8Array,
  options?: Pick<KeyOptions, 'name'>,
): FormatResult<PrivKey> {
  return attempt(() =>
    withSecrets((keep) => {
      checkSecp(secp);
      const given = readPassphrase(passphrase, keep);
      const key = findKey(input, 'private', options, undefined, keep);
      if (key.kind !== 'encrypted') {
        const advice = `Read it with ${key.kind === 'private' || key.kind === 'bare' ? 'decodePrivKey' : 'decodePubKey'}.`;
        refuseWithRemedy('unsupported-format', 'decode', 'key is not encrypted.', advice);
      }
      const { sealed } = key;
      const plain = unseal(sealed, given, keep) ?? unsealNormalized(sealed, given, keep);
      if (!plain) refusePassphrase(given);
      if (sealed.kind === 'ncryptsec') return checkedPrivKey(secp, plain, []);
      return sealed.kind === 'der' ? keyInDer(secp, plain, keep) : keyInKeystore(secp, plain, sealed.address, keep);
    }),
  );
}

/**
 * Writes a private key as encrypted PKCS #8 in PEM, with AES-256-CBC and 600,000 rounds of PBKDF2-HMAC-SHA256, which
 * every OpenSSL reads. The salt and the IV come from the handle's source of randomness. Throws `SecpError` on misuse,
 * which an empty passphrase is.
 *
 * @example
 * ```ts
 * import { Secp256k1 } from 'secp-kit';
 * import { encryptPrivKey } from 'secp-kit/formats';
 *
 * const secp = Secp256k1.get();
 * const pem = encryptPrivKey(secp, secp.ecPrivKeyCreate(), 'correct horse');
 * console.log(pem.includes('ENCRYPTED PRIVATE KEY')); // → true
 * ```
 */
export function encryptPrivKey(secp: Secp256k1, privKey: PrivKey, passphrase: string | Uint8Array): string {
  return runOrThrow(() =>
    withSecrets((keep) => {
      const der = keep(encodePrivKey(secp, privKey, 'pkcs8-der'));
      const given = readPassphrase(passphrase, keep);
      if (given.length === 0) refuse('invalid-argument', 'passphrase is empty, and would protect nothing.');
      const random = publicRandom(secp, keep);
      const [salt, iv] = [random.subarray(0, BLOCK), random.subarray(BLOCK)];
      const key = keep(pbkdf2('sha256', given, salt, ITERATIONS, 32));
      const padding = BLOCK - (der.length % BLOCK);
      const padded = keep(concat(der, new Uint8Array(padding).fill(padding)));
      return writePem('ENCRYPTED PRIVATE KEY', writePbes2(salt, iv, aes('cbc', key, iv).encrypt(padded)));
    }),
  );
}

function refusePassphrase(passphrase: Uint8Array): never {
  const hasFileMarks = lineBreakAtEnd(passphrase) > 0 || startsWith(passphrase, Uint8Array.of(0xef, 0xbb, 0xbf));
  const hint = hasFileMarks ? ' It has the line break or byte-order mark of a file, which counts as part of it.' : '';
  const advice = `The passphrase is wrong, or the file was changed.${hint}`;
  return refuseWithRemedy('invalid-argument', 'passphrase', 'key does not open with this passphrase.', advice);
}

function readPassphrase(passphrase: unknown, keep: Keep): Uint8Array {
  return keep(readBytesOrText(passphrase, 'passphrase'));
}

/** The bytes are hashed, since a `randomBytes` that repeats itself would otherwise put the key itself in the file. */
function publicRandom(secp: Secp256k1, keep: Keep): Uint8Array {
  return sha256(keep(concat(encodeUtf8('secp-kit/salt'), keep(secp.randomBytes(32)))));
}

function deriveKey(kdf: Kdf, passphrase: Uint8Array, length: number, keep: Keep): Uint8Array {
  if (kdf.name === 'pbkdf2') return pbkdf2(kdf.hash, passphrase, kdf.salt, kdf.iterations, length);
  if (kdf.name === 'scrypt') return runScrypt(kdf, passphrase, length);
  const next = (last: Uint8Array): Uint8Array => keep(md5(keep(concat(last, passphrase, kdf.salt))));
  const first = next(new Uint8Array());
  return keep(concat(first, next(first))).subarray(0, length);
}

function runScrypt({ salt, N, r, p }: Kdf & { name: 'scrypt' }, passphrase: Uint8Array, length: number): Uint8Array {
  try {
    return scrypt(passphrase, salt, { N, r, p }, length);
  } catch (thrown) {
    // Each engine words a failed allocation in its own way.
    if (!/RangeError|memory|alloc/i.test(String(thrown))) throw thrown;
    return refuse(
      'limit-exceeded',
      `key is encrypted with scrypt that needs ${Math.ceil((N * r) / 8192)} MiB of memory, which this process could ` +
        'not get. Raise its memory limit, or open the key elsewhere and save it at a lower cost.',
    );
  }
}

/** The plain bytes, or `undefined` for a wrong passphrase. */
function unseal(sealed: SealedKey, passphrase: Uint8Array, keep: Keep): Uint8Array | undefined {
  const { kdf, keyLength, iv, ciphertext } = sealed;
  const key = keep(deriveKey(kdf, passphrase, keyLength, keep));
  if (sealed.kind === 'ncryptsec') {
    const cipher = xchacha20poly1305(key, iv, sealed.associatedData);
    try {
      return keep(cipher.decrypt(ciphertext));
    } catch {
      return undefined; // The tag does not match.
    }
  }
  if (sealed.kind === 'keystore') {
    const mac = keccak256(keep(concat(key.subarray(BLOCK), ciphertext)));
    if (!equalBytes(mac, sealed.mac)) return undefined;
    return keep(aes('ctr', key.subarray(0, BLOCK), iv).decrypt(ciphertext));
  }
  // There is no MAC. One wrong passphrase in 256 gives good padding, so the DER must also fill the rest exactly.
  const padded = keep(aes('cbc', key, iv).decrypt(ciphertext));
  const padding = padded[padded.length - 1] ?? 0;
  const isPadded = padding >= 1 && padding <= BLOCK && padded.subarray(-padding).every((byte) => byte === padding);
  const der = padded.subarray(0, padded.length - padding);
  return isPadded && isOneSequence(der) ? der : undefined;
}

/** ethers and NIP-49 encrypt under a passphrase's NFKC form, and systems differ in how they compose accents. */
function unsealNormalized(sealed: SealedKey, passphrase: Uint8Array, keep: Keep): Uint8Array | undefined {
  const text = passphrase.some((byte) => byte >= 0x80) ? decodeUtf8(passphrase) : undefined;
  const normalized = text?.normalize('NFKC');
  if (normalized === undefined || normalized === text) return undefined;
  return unseal(sealed, keep(encodeUtf8(normalized)), keep);
}

function keyInDer(secp: Secp256k1, der: Uint8Array, keep: Keep): PrivKey {
  const key = readKeyDer(der, keep);
  if (key.kind !== 'private') refuseEncoding('key opens with this passphrase, but holds no plain private key.');
  return checkedPrivKey(secp, key.scalar, key.points);
}

/** The MAC leaves out the IV, and a changed IV gives another key. Only the address shows it. */
function keyInKeystore(secp: Secp256k1, plain: Uint8Array, address: Uint8Array | undefined, keep: Keep): PrivKey {
  const scalar = toWidth32(plain) ?? refuseEncoding('key opens with this passphrase, but holds more than 32 bytes.');
  const privKey = checkedPrivKey(secp, keep(scalar), []);
  const derived = keccak256(secp.ecPubKeyCreate(privKey).toBytes('raw')).subarray(12);
  if (!address || equalBytes(derived, address)) return privKey;
  privKey.destroy();
  return refuse(
    'invalid-private-key',
    'key is a keystore whose "address" is not the Ethereum address of the key in it. Its "iv" or "address" was ' +
      'changed, or it is for another chain.',
  );
}
