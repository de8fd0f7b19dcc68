/** The format `parts`: r and s apart, as ethers, viem and elliptic give them. */
import type { Secp256k1 } from '../api/secp256k1.js';
import { concat, fromBigInt, toBigInt } from '../base/bytes.js';
import { fromHex, toHex } from '../base/hex.js';
import { refuse } from '../base/refusal.js';
import type { Result } from '../base/result.js';
import { isRecord, refuseType } from '../guards/describe.js';
import { isKind } from '../values/kinds.js';
import type { EcdsaSignature, RecoverableSignature } from '../values/signatures.js';
import { toWidth32 } from './encodings.js';
import { bytesIn, type Members, membersOf } from './json.js';
import { refuseEncoding, refuseInexact } from './refusals.js';
import { idOfV, parityOf, writeSignature } from './signature-layouts.js';

/** Hex of 1 to 64 digits, with or without `0x`; a bigint; or big-endian bytes. */
export type SignaturePart = string | bigint | Uint8Array;

/** What the format `parts` reads. Other members are ignored. With `v` or `yParity`, the signature is recoverable. */
export interface SignatureParts {
  readonly r: SignaturePart;
  readonly s: SignaturePart;
  /** 0, 1, 27, 28, or 35 and up with a chain id (EIP-155). */
  readonly v?: SignaturePart | number | null | undefined;
  /** 0 or 1. */
  readonly yParity?: SignaturePart | number | null | undefined;
}

/** What the format `parts` writes: 64 hex digits each, without `0x`, and `yParity` for a recoverable signature. */
export interface EncodedParts {
  r: string;
  s: string;
  yParity?: 0 | 1;
}

/** Reads the parts of an object. */
export function readParts(secp: Secp256k1, object: Members): Result<EcdsaSignature | RecoverableSignature> {
  const { r, s, v, yParity } = membersOf(object, ['r', 's', 'v', 'yParity'], 'signature');
  const compact = concat(readPart('r', r), readPart('s', s));
  const [fromV, fromParity] = [readId('v', v), readId('yParity', yParity)];
  if (fromV !== undefined && fromParity !== undefined && fromV !== fromParity) {
    refuse('invalid-signature', 'signature has a v and a yParity that disagree. Give only the right one.');
  }
  const id = fromV ?? fromParity;
  return id === undefined
    ? secp.ecdsaSignatureParseCompact(compact)
    : secp.ecdsaRecoverableSignatureParseCompact(compact, id);
}

/** Reads only the members that `writeParts` gives, in exactly its form. */
export function readExactParts(secp: Secp256k1, input: unknown): EcdsaSignature | RecoverableSignature {
  if (!isRecord(input)) refuseType('signature', 'an object with r and s for the format parts with strict', input);
  const parts = membersOf(input, ['r', 's', 'v', 'yParity'], 'signature');
  const signature = readParts(secp, parts).unwrap();
  const { r, s, yParity } = writeParts(secp, signature);
  if (parts.r === r && parts.s === s && parts.yParity === yParity && parts.v === undefined) return signature;
  return refuseInexact('parts', 'That is r and s as 64 lower-case hex digits each, any yParity as a number, and no v.');
}

function readPart(name: string, value: unknown): Uint8Array {
  const subject = `The ${name} of signature`;
  const refuseRange = (): never =>
    refuse('invalid-signature', `${subject} is out of range: it is negative or over 256 bits.`);
  if (typeof value === 'bigint') return value >= 0n && value < 2n ** 256n ? fromBigInt(value) : refuseRange();
  if (typeof value === 'string') {
    const digits = /^(?:0x)?([\da-f]{1,64})$/i.exec(value)?.[1];
    return fromHex(digits?.padStart(64, '0') ?? refuseEncoding(`${subject} must be 1 to 64 hex digits, or a bigint.`));
  }
  const bytes = bytesIn(value, 'signature');
  const hint = isRecord(value) ? 'For a BN or a BigNumber, give its hex.' : '';
  if (!bytes?.length) return refuseType(subject, 'hex, a bigint or bytes', value, hint);
  return toWidth32(bytes) ?? refuseRange();
}

/** A string is hex. Where it is meant as decimal, its last digit gives the same parity. */
function readId(name: 'v' | 'yParity', value: unknown): number | undefined {
  if (value === undefined || value === null) return undefined;
  const isNumber = typeof value === 'number';
  const number =
    isNumber && !Number.isSafeInteger(value) ? undefined : readPart(name, isNumber ? BigInt(value) : value);
  const id = number && (name === 'v' ? idOfV(number) : [0n, 1n].indexOf(toBigInt(number)));
  if (id === 0 || id === 1) return id;
  const expected = name === 'v' ? '0, 1, 27 or 28, or 35 and up with a chain id' : '0 or 1';
  return refuse('invalid-signature', `The ${name} of signature must be ${expected}.`);
}

/** Writes an EcdsaSignature or a RecoverableSignature. */
export function writeParts(secp: Secp256k1, signature: unknown): EncodedParts {
  const digits = toHex(writeSignature(secp, signature, 'compact'));
  const parts = { r: digits.slice(0, 64), s: digits.slice(64) };
  return isKind(signature, 'RecoverableSignature') ? { ...parts, yParity: parityOf(signature, 'parts') } : parts;
}
