/** Ethereum's version 3 keystore (Web3 Secret Storage). */
import { describeValue } from '../guards/describe.js';
import { fromHex } from '../base/hex.js';
import { MAX_INPUT_BYTES } from './arguments.js';
import { type Members, membersOf } from './json.js';
import { refuseEncoding, refuseFormat } from './refusals.js';
import { BLOCK, checkCost, type Kdf, type SealedKey } from './sealed.js';

const SUBJECT = 'key is an encrypted Ethereum keystore';

/** Reads a keystore and its `crypto` member, which some writers capitalize. */
export function readKeystore(keystore: Members, crypto: unknown): SealedKey {
  const { version, address } = membersOf(keystore, ['version', 'address']);
  if (version === 4) refuseFormat(`${SUBJECT} of version 4, as for a validator's BLS key. Only version 3 is read.`);
  expect('version', version === '3' ? 3 : version, [3]);
  const fields = membersOf(crypto, ['cipher', 'cipherparams', 'ciphertext', 'kdf', 'kdfparams', 'mac']);
  expect('cipher', fields.cipher, ['aes-128-ctr']);
  const kdf = checkCost(readKdf(fields.kdf, fields.kdfparams));
  const ciphertext = readHexMember('ciphertext', fields.ciphertext);
  // Old wallets dropped a key's leading zeros, or added a sign byte.
  if (ciphertext.length < 28 || ciphertext.length > 33) {
    refuseFormat(`${SUBJECT} of ${ciphertext.length} bytes, not of one key. It may hold a seed phrase.`);
  }
  return {
    kind: 'keystore',
    kdf,
    keyLength: 32,
    iv: readHexMember('iv', membersOf(fields.cipherparams, ['iv']).iv, BLOCK),
    ciphertext,
    mac: readHexMember('mac', fields.mac, 32),
    // Other chains use this file with addresses of their own.
    address:
      typeof address === 'string' && /^(?:0x)?[\da-f]{40}$/i.test(address) ? fromHex(address.slice(-40)) : undefined,
  };
}

/** `dklen` is left aside: only the first 32 bytes are used, and they do not depend on it. */
function readKdf(name: unknown, parameters: unknown): Kdf {
  expect('kdf', name, ['scrypt', 'pbkdf2']);
  const { n, r, p, c, prf, salt: digits } = membersOf(parameters, ['n', 'r', 'p', 'c', 'prf', 'salt']);
  const salt = readHexMember('salt', digits);
  if (name === 'scrypt') return { name, salt, N: readCount('n', n), r: readCount('r', r), p: readCount('p', p) };
  expect('prf', prf, ['hmac-sha256']);
  return { name: 'pbkdf2', salt, hash: 'sha256', iterations: readCount('c', c) };
}

function expect(member: string, value: unknown, known: readonly (string | number)[]): void {
  if (known.some((choice) => choice === value)) return;
  refuseFormat(`${SUBJECT} whose "${member}" must be ${known.join(' or ')}, got ${describeValue(value)}.`);
}

function readCount(member: string, value: unknown): number {
  const count = typeof value === 'string' && /^\d+$/.test(value) ? Number(value) : value;
  if (typeof count === 'number' && count >= 1 && Math.floor(count) === count) return count;
  return refuseEncoding(`${SUBJECT} whose "${member}" is not a whole number above 0. Use another copy of the file.`);
}

function readHexMember(member: string, value: unknown, length?: number): Uint8Array {
  const digits = typeof value === 'string' && value.length <= MAX_INPUT_BYTES ? value.replace(/^0x/i, '') : '';
  const isWhole = length === undefined ? digits.length % 2 === 0 : digits.length === 2 * length;
  if (isWhole && /^[\da-f]+$/i.test(digits)) return fromHex(digits);
  const expected = length === undefined ? 'hex' : `${length} bytes in hex`;
  return refuseEncoding(`${SUBJECT} whose "${member}" is not ${expected}. Use another copy of the file.`);
}
