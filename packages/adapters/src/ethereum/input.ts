/** Signatures and digests, in the forms that Ethereum's libraries and nodes give them. */
import type { PubKey, Secp256k1 } from '@secp-kit/core';
import {
  type BytesRule,
  callForeign,
  describeValue,
  exactly,
  fromBigInt,
  isBytes,
  isKind,
  isRecord,
  parseHex,
  readBytes,
  refuseArgument,
  valueOf,
} from '@secp-kit/core/internal';

/** Bytes from `0x` hex. Text of a length that `rule` does not allow is refused before it is decoded. */
export function readBytesOrHex(value: unknown, name: string, rule: BytesRule): Uint8Array {
  if (typeof value !== 'string') return readBytes(value, name, rule);
  const length = value.length / 2 - 1;
  const isHex = value.startsWith('0x') && Number.isInteger(length);
  if (isHex && !rule.allows(length)) {
    refuseArgument(
      'invalid-length',
      name,
      `must be ${rule.lengths} bytes, got ${length}. ${rule.hint?.(length) ?? ''}`.trim(),
    );
  }
  return (
    (isHex ? parseHex(value, 2) : undefined) ??
    refuseArgument('invalid-encoding', name, 'must be 0x and then an even number of hex digits.')
  );
}

const DIGEST = exactly(32, '32 bytes in a Uint8Array, or their 0x hex');

export function readDigest(value: unknown): Uint8Array {
  return readBytesOrHex(value, 'digest', DIGEST);
}

const RSV: BytesRule = {
  ...exactly(65, 'a RecoverableSignature, r‖s‖v as 65 bytes or 0x hex, or { r, s, yParity }'),
  hint: (length) => (length === 64 ? "For EIP-2098, use decodeSignature from 'secp-kit/formats'." : undefined),
};

/** r‖s and the recovery id. They stay apart because V8 makes an array of up to 64 bytes far faster than one of 65. */
export interface SplitSignature {
  readonly signature: Uint8Array;
  readonly recoveryId: number;
}

/** Core checks the range of r and s. */
export function readSignature(value: unknown): SplitSignature {
  if (typeof value === 'string' && value.length === 132 && value.startsWith('0x')) {
    const [signature, v] = [parseHex(value.slice(0, 130), 2), parseHex(value, 130)];
    if (signature && v) return { signature, recoveryId: parityOfV(v[0]) };
  }
  if (isKind(value, 'RecoverableSignature')) {
    return { signature: value.signature.toBytes(), recoveryId: value.recoveryId };
  }
  if (isRecord(value) && !isBytes(value)) return readParts(value);
  const bytes = readBytesOrHex(value, 'signature', RSV);
  return { signature: bytes.slice(0, 64), recoveryId: parityOfV(bytes[64]) };
}

/** The key that made a signature. */
export function recoverKey(secp: Secp256k1, { signature, recoveryId }: SplitSignature, digest: Uint8Array): PubKey {
  const recoverable = new Uint8Array(65);
  recoverable.set(signature);
  recoverable[64] = recoveryId;
  return valueOf(secp.ecdsaRecover(recoverable, digest));
}

function readParts(parts: Readonly<Record<string, unknown>>): SplitSignature {
  const [r, s, yParity, v] = callForeign('signature', () => [parts.r, parts.s, parts.yParity, parts.v]);
  const signature = joinParts(r, s);
  if (yParity === undefined && v === undefined) refusePart('needs yParity or v, without which two addresses fit.');
  if (yParity !== undefined && yParity !== 0 && yParity !== 1) {
    refusePart(`must have a yParity of 0 or 1, got ${describeValue(yParity)}.`);
  }
  const parity = v === undefined ? Number(yParity) : parityOfV(v);
  if (yParity !== undefined && yParity !== parity) refusePart('has a yParity and a v that disagree.');
  return { signature, recoveryId: parity };
}

/** The 64 bytes r‖s. */
export function joinParts(r: unknown, s: unknown): Uint8Array {
  const bytes = new Uint8Array(64);
  const [left, right] = [readPart(r, 'r'), readPart(s, 's')];
  bytes.set(left, 32 - left.length);
  bytes.set(right, 64 - right.length);
  return bytes;
}

const PART: BytesRule = { type: 'a Uint8Array', lengths: 'at most 32', allows: (length) => length <= 32 };

/** A node sends r and s without their leading zeros, so even the number of digits may be odd. */
function readPart(value: unknown, name: 'r' | 's'): Uint8Array {
  if (isBytes(value)) return readBytes(value, { argument: 'signature', phrase: `The ${name} of signature` }, PART);
  if (typeof value === 'bigint' && BigInt.asUintN(256, value) === value) return fromBigInt(value);
  const isHex = typeof value === 'string' && value.startsWith('0x') && value.length <= 66;
  return (
    (isHex ? parseHex(value.slice(2).padStart(64, '0')) : undefined) ??
    refusePart(`must have an ${name} of up to 256 bits, as a bigint, a Uint8Array or 0x hex.`)
  );
}

function parityOfV(value: unknown): number {
  const v = Number.isSafeInteger(value) ? BigInt(value as number) : value;
  if (v === 0n || v === 1n) return Number(v);
  if (typeof v === 'bigint' && (v === 27n || v === 28n || v >= 35n)) return v % 2n === 1n ? 0 : 1;
  return refusePart('must have a v of 0, 1, 27 or 28, or of 35 or more with a chain id.');
}

function refusePart(complaint: string): never {
  return refuseArgument('invalid-signature', 'signature', complaint);
}
