/** Byte strings as big-endian numbers. Functions on two of them need equal lengths. */

/**
 * New bytes on an `ArrayBuffer` of their own, as `crypto.subtle` and `Response` require. This is
 * `Uint8Array<ArrayBuffer>`, in a spelling that TypeScript before 5.7 reads too.
 */
export type Bytes = ReturnType<Uint8Array['slice']>;

const word = new Uint8Array(32);
const wordView = new DataView(word.buffer);

/** The number in the 32 bytes at `offset`. Variable time. */
export function toBigInt(bytes: Uint8Array, offset = 0): bigint {
  for (let i = 0; i < 32; i++) word[i] = bytes[offset + i] ?? 0;
  let value = 0n;
  for (let i = 0; i < 32; i += 8) value = (value << 64n) | wordView.getBigUint64(i);
  word.fill(0);
  return value;
}

/** The 32 bytes of a number from 0 to 2^256 − 1. Variable time. */
export function fromBigInt(value: bigint): Bytes {
  for (let i = 0; i < 4; i++) wordView.setBigUint64(24 - 8 * i, value >> BigInt(64 * i));
  const bytes = word.slice();
  word.fill(0);
  return bytes;
}

/** The parts, joined in a new array. */
export function concat(...parts: readonly Uint8Array[]): Bytes {
  const whole = new Uint8Array(parts.reduce((length, part) => length + part.length, 0));
  let offset = 0;
  for (const part of parts) {
    whole.set(part, offset);
    offset += part.length;
  }
  return whole;
}

/** Whether two arrays hold the same bytes. No branch depends on their contents. */
export function equalBytes(a: Uint8Array, b: Uint8Array): boolean {
  let difference = a.length ^ b.length;
  for (let i = 0; i < a.length; i++) difference |= (a[i] ?? 0) ^ (b[i] ?? 0);
  return difference === 0;
}

/** Whether the 32 bytes at `offset` are all zero. No branch depends on them. */
export function isZero(bytes: Uint8Array, offset = 0): boolean {
  let bits = 0;
  for (let i = 0; i < 32; i++) bits |= bytes[offset + i] ?? 0;
  return bits === 0;
}

/** Whether the 32 bytes at `offset` are less than `limit`. No branch depends on them. */
export function isBelow(limit: Uint8Array, bytes: Uint8Array, offset = 0): boolean {
  let borrow = 0;
  for (let i = 31; i >= 0; i--) borrow = ((bytes[offset + i] ?? 0) - (limit[i] ?? 0) - borrow) >>> 31;
  return borrow === 1;
}

/** a − b on 32 bytes, where a ≥ b. */
export function subtract(a: Uint8Array, b: Uint8Array): Uint8Array {
  const difference = new Uint8Array(32);
  let borrow = 0;
  for (let i = 31; i >= 0; i--) {
    const digit = (a[i] ?? 0) - (b[i] ?? 0) - borrow;
    difference[i] = digit;
    borrow = digit >>> 31;
  }
  return difference;
}
