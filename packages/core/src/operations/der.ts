/** ECDSA signatures in strict DER (SEC 1, section C.5): SEQUENCE { r INTEGER, s INTEGER }. */
import { type Bytes, concat } from '../base/bytes.js';
import { refuse, refuseArgument } from '../base/refusal.js';

const SEQUENCE = 0x30;
const INTEGER = 0x02;

/** Two integers of 33 bytes, and three headers. So every length fits DER's short form. */
export const MAX_DER_LENGTH = 72;

export function refuseDer(cause: string): never {
  return refuseArgument('invalid-encoding', 'signature', `is not strict DER: ${cause}.`);
}

/** The 64 bytes r‖s, whose range is yet to be checked. */
export function decodeDer(der: Uint8Array): Uint8Array {
  if (der[0] !== SEQUENCE) refuseDer('it does not start with a SEQUENCE');
  if (der[1] !== der.length - 2) refuseDer('the length of its SEQUENCE is not that of the bytes that follow');
  const r = readInteger(der.subarray(2), 'r');
  const s = readInteger(r.rest, 's');
  if (s.rest.length > 0) refuseDer('there are bytes after s');
  return concat(r.value, s.value);
}

function readInteger(bytes: Uint8Array, name: string): { value: Uint8Array; rest: Uint8Array } {
  const [tag, length = 0, first = 0, second = 0] = bytes;
  if (tag !== INTEGER) refuseDer(`${name} is not an INTEGER`);
  if (length === 0 || length > bytes.length - 2) refuseDer(`${name} has a wrong length`);
  if (first >= 0x80) refuseDer(`${name} is negative`);
  if (first === 0 && length > 1 && second < 0x80) refuseDer(`${name} has a needless leading zero`);
  const digits = bytes.subarray(first === 0 ? 3 : 2, 2 + length);
  if (digits.length > 32)
    refuse('invalid-signature', `The ${name} of signature is out of range: it is over 256 bits.`, 'signature');
  const value = new Uint8Array(32);
  value.set(digits, 32 - digits.length);
  return { value, rest: bytes.subarray(2 + length) };
}

/** The DER of r‖s, where neither is 0. */
export function encodeDer(compact: Uint8Array): Bytes {
  const body = concat(encodeInteger(compact.subarray(0, 32)), encodeInteger(compact.subarray(32)));
  return concat(Uint8Array.of(SEQUENCE, body.length), body);
}

function encodeInteger(value: Uint8Array): Uint8Array {
  const digits = value.subarray(value.findIndex((byte) => byte !== 0));
  const signByte = (digits[0] ?? 0) >= 0x80 ? [0] : [];
  return Uint8Array.of(INTEGER, signByte.length + digits.length, ...signByte, ...digits);
}
