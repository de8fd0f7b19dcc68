/** Encrypted PKCS #8: PBES2 and PBKDF2 (RFC 8018), and scrypt (RFC 7914). */
import { concat } from '../base/bytes.js';
import { fromHex } from '../base/hex.js';
import { type DerReader, refuseDer, Tag } from './asn1.js';
import { type Kdf, type Pbkdf2Hash, refuseCipher, sealedInCbc, type SealedKey } from './sealed.js';

const PBES2 = '1.2.840.113549.1.5.13';
const PBKDF2 = '1.2.840.113549.1.5.12';
const SCRYPT = '1.3.6.1.4.1.11591.4.11';
const TRIPLE_DES = '1.2.840.113549.3.7';

const AES_CBC_KEY_LENGTHS = new Map([
  ['2.16.840.1.101.3.4.1.2', 16],
  ['2.16.840.1.101.3.4.1.22', 24],
  ['2.16.840.1.101.3.4.1.42', 32],
]);

const HMACS = new Map<string, Pbkdf2Hash>([
  ['1.2.840.113549.2.7', 'sha1'],
  ['1.2.840.113549.2.8', 'sha224'],
  ['1.2.840.113549.2.9', 'sha256'],
  ['1.2.840.113549.2.10', 'sha384'],
  ['1.2.840.113549.2.11', 'sha512'],
]);

/** Reads the inside of an EncryptedPrivateKeyInfo's AlgorithmIdentifier. */
export function readPbes2(algorithm: DerReader, ciphertext: Uint8Array): SealedKey {
  const scheme = algorithm.readOid();
  if (scheme !== PBES2) refuseCipher(`a scheme other than PBES2 (OID ${scheme})`);
  const parameters = algorithm.enter(Tag.sequence);
  const [derivation, cipher] = [parameters.enter(Tag.sequence), parameters.enter(Tag.sequence)];
  const oid = cipher.readOid();
  const keyLength =
    AES_CBC_KEY_LENGTHS.get(oid) ??
    refuseCipher(oid === TRIPLE_DES ? 'Triple DES' : `a cipher other than AES-CBC (OID ${oid})`);
  const iv = cipher.read(Tag.octetString);
  const kdf = readKdf(derivation, keyLength);
  for (const reader of [algorithm, parameters, derivation, cipher]) reader.end();
  return sealedInCbc(kdf, keyLength, iv, ciphertext);
}

function readKdf(derivation: DerReader, keyLength: number): Kdf {
  const oid = derivation.readOid();
  if (oid !== PBKDF2 && oid !== SCRYPT) refuseCipher(`a key derivation other than PBKDF2 and scrypt (OID ${oid})`);
  const fields = derivation.enter(Tag.sequence);
  const salt = fields.read(Tag.octetString);
  const count = fields.readCount();
  const scrypt = oid === SCRYPT && { N: count, r: fields.readCount(), p: fields.readCount() };
  if (fields.isAt(Tag.integer) && fields.readCount() !== keyLength) refuseDer("its key length is not its cipher's");
  const kdf: Kdf = scrypt
    ? { name: 'scrypt', salt, ...scrypt }
    : { name: 'pbkdf2', salt, iterations: count, hash: readHash(fields) };
  fields.end();
  return kdf;
}

function readHash(fields: DerReader): Pbkdf2Hash {
  if (!fields.isAt(Tag.sequence)) return 'sha1';
  const hmac = fields.enter(Tag.sequence);
  const oid = hmac.readOid();
  if (hmac.isAt(Tag.null)) hmac.read(Tag.null);
  hmac.end();
  return HMACS.get(oid) ?? refuseCipher(`PBKDF2 over a rare hash (OID ${oid})`);
}

/** The rounds that we write, which the template below holds as 0927c0. */
export const ITERATIONS = 600_000;

/** EncryptedPrivateKeyInfo for PBKDF2-HMAC-SHA256 and AES-256-CBC, from 16, 16 and 144 bytes. */
export function writePbes2(salt: Uint8Array, iv: Uint8Array, ciphertext: Uint8Array): Uint8Array {
  return concat(
    fromHex('3081f5306006092a864886f70d01050d3053303206092a864886f70d01050c30250410'),
    salt,
    fromHex('02030927c0300c06082a864886f70d02090500301d060960864801650304012a0410'),
    iv,
    fromHex('048190'),
    ciphertext,
  );
}
