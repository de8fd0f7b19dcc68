/** The binary layouts of a signature. */
import type { Secp256k1 } from '../api/secp256k1.js';
import { concat } from '../base/bytes.js';
import { refuse } from '../base/refusal.js';
import type { Result } from '../base/result.js';
import { refuseType } from '../guards/describe.js';
import { isKind } from '../values/kinds.js';
import type { EcdsaSignature, RecoverableSignature, SchnorrSignature } from '../values/signatures.js';
import { isOneSequence } from './asn1.js';
import { toWidth32 } from './encodings.js';
import { lineBreakAtEnd } from './text.js';

/** The layouts, in the order of `SIGNATURE_FORMATS`. */
export const LAYOUTS = ['der', 'compact', 'padded', 'rsv', 'vrs', 'schnorr', 'eip2098', 'recovered'] as const;

/** One of `LAYOUTS`. */
export type Layout = (typeof LAYOUTS)[number];

type Signature = EcdsaSignature | RecoverableSignature | SchnorrSignature;

/** Ethereum's v and Bitcoin's header both count from here. Bitcoin adds 4 for a compressed public key. */
const FIRST_HEADER = 27;
const FIRST_COMPRESSED_HEADER = 31;
/** BIP137 adds four headers for each of its two kinds of SegWit address. */
const LAST_HEADER = 42;
/** EIP-155: v is 35 + 2 · chain id + the parity. */
const FIRST_CHAIN_V = 35;
const LONGEST_V = 8;
/** ALL, NONE and SINGLE, each also with ANYONECANPAY or with Bitcoin Cash's FORKID. */
const isSighash = (byte = 0): boolean => (byte & 0x3c) === 0 && (byte & 3) !== 0;

/** Reads bytes that are known to be binary. */
export function readSignature(secp: Secp256k1, bytes: Uint8Array, layout: Layout): Result<Signature> {
  if (layout === 'der') return readDer(secp, bytes);
  if (layout === 'padded') return secp.ecdsaSignatureParseCompact(unpad(bytes));
  const length = layout === 'rsv' || layout === 'vrs' || layout === 'recovered' ? 65 : 64;
  if (bytes.length !== length && !(layout === 'rsv' && hasLongV(bytes))) {
    const hint = formatHint(bytes, length === 65);
    refuse('invalid-length', `signature must be ${length} bytes as ${layout}, got ${bytes.length}. ${hint}`);
  }
  const first = bytes[0] ?? 0;
  switch (layout) {
    case 'compact':
      return secp.ecdsaSignatureParseCompact(bytes);
    case 'schnorr':
      return secp.schnorrSigParse(bytes);
    case 'rsv':
      return secp.ecdsaRecoverableSignatureParseCompact(bytes.slice(0, 64), idOfV(bytes.slice(64)) ?? refuseV(bytes));
    case 'vrs':
      return secp.ecdsaRecoverableSignatureParseCompact(bytes.subarray(1), idOfHeader(first));
    case 'recovered':
      if (first > 3) refuseFirstByte('a recovery id from 0 to 3 as recovered', first);
      return secp.ecdsaRecoverableSignatureParseCompact(bytes.subarray(1), first);
    case 'eip2098': {
      const compact = bytes.map((byte, at) => (at === 32 ? byte & 0x7f : byte));
      return secp.ecdsaRecoverableSignatureParseCompact(compact, (bytes[32] ?? 0) >> 7);
    }
  }
}

function readDer(secp: Secp256k1, bytes: Uint8Array): Result<EcdsaSignature> {
  const parsed = secp.ecdsaSignatureParseDer(bytes);
  if (parsed.ok || parsed.error.code === 'closed') return parsed;
  const { code, message } = parsed.error;
  const parsesWithout = (tail: number): boolean => tail > 0 && secp.ecdsaSignatureParseDer(bytes.subarray(0, -tail)).ok;
  if (isSighash(bytes[bytes.length - 1]) && parsesWithout(1)) {
    refuse(code, "signature is DER followed by Bitcoin's sighash byte. Take the last byte off.");
  }
  if (parsesWithout(lineBreakAtEnd(bytes))) refuse(code, 'signature is DER followed by a line break. Take that off.');
  return bytes.length === 64 || bytes.length === 65 ? refuse(code, `${message} ${formatHint(bytes)}`) : parsed;
}

/** DER is 70 to 72 bytes too, and one more with a sighash byte. */
function looksLikeDer(bytes: Uint8Array): boolean {
  const isDer = (der: Uint8Array): boolean => isOneSequence(der) && der[2] === 2 && der[4 + (der[3] ?? 0)] === 2;
  return [0, 1, 2].some((tail) => isDer(bytes.subarray(0, bytes.length - tail)));
}

function hasLongV(bytes: Uint8Array): boolean {
  return bytes.length > 65 && bytes.length <= 64 + LONGEST_V && bytes[64] !== 0 && !looksLikeDer(bytes);
}

/** With the top bit of s set, `compact` and `eip2098` read different numbers, so neither is offered alone. */
function formatHint(bytes: Uint8Array, wantsId = false): string {
  if (bytes.length === 64) {
    if ((bytes[32] ?? 0) < 0x80) return 'At 64 bytes, its format may be compact, schnorr or eip2098.';
    return wantsId
      ? 'At 64 bytes, its format may be eip2098, which holds the recovery id in the top bit of s.'
      : 'At 64 bytes, its format is eip2098 if it is from Ethereum. If not, it may be compact or schnorr.';
  }
  if (bytes.length === 65) {
    const taproot = isSighash(bytes[64])
      ? ' If it is from a Taproot witness, take off its last byte, the sighash.'
      : '';
    return `At 65 bytes, its format may be rsv, vrs or recovered.${taproot}`;
  }
  if (looksLikeDer(bytes)) return 'Its format may be der.';
  if (lineBreakAtEnd(bytes) > 0) return 'It ends in a line break, which may have been added when it was saved.';
  return bytes.length < 64 ? 'Check that it was copied whole, with any leading zeros.' : 'Check where it came from.';
}

function unpad(bytes: Uint8Array): Uint8Array {
  const half = bytes.length / 2;
  if (!Number.isInteger(half)) {
    refuse(
      'invalid-length',
      `signature must have an even length as padded, got ${bytes.length} bytes. ${formatHint(bytes)}`,
    );
  }
  const [r, s] = [toWidth32(bytes.subarray(0, half)), toWidth32(bytes.subarray(half))];
  if (r && s) return concat(r, s);
  return refuse('invalid-signature', `signature has an r or s wider than 32 bytes. ${formatHint(bytes)}`);
}

/** The recovery id in Ethereum's v, given as a big-endian number: 0, 1, 27, 28, or 35 and up with a chain id. */
export function idOfV(v: Uint8Array): number | undefined {
  const last = v[v.length - 1] ?? 0;
  if (last >= FIRST_CHAIN_V || v.some((byte, at) => byte !== 0 && at < v.length - 1)) return (last + 1) % 2;
  if (last === FIRST_HEADER || last === FIRST_HEADER + 1) return last - FIRST_HEADER;
  return last <= 1 ? last : undefined;
}

function refuseV(bytes: Uint8Array): never {
  return refuse(
    'invalid-signature',
    `signature must end in a v of 0, 1, 27 or 28, or of 35 and up with a chain id, as rsv; got ${bytes[64] ?? 0}. ` +
      'If the recovery id comes first, the format is vrs or recovered.',
  );
}

function idOfHeader(header: number): number {
  if (header >= FIRST_HEADER && header <= LAST_HEADER) return (header - FIRST_HEADER) % 4;
  return refuseFirstByte('a header from 27 to 34, or to 42 for SegWit, as vrs', header);
}

function refuseFirstByte(expected: string, first: number): never {
  const other = first <= 3 ? 'recovered' : first >= FIRST_HEADER && first <= LAST_HEADER ? 'vrs' : undefined;
  const hint = `${other ? `Its format may be ${other}. ` : ''}If v comes last, the format is rsv.`;
  return refuse('invalid-signature', `signature must start with ${expected}, got ${first}. ${hint}`);
}

/** The bytes of a signature. */
export function writeSignature(secp: Secp256k1, value: unknown, layout: Layout): Uint8Array {
  if (layout === 'schnorr') {
    if (!isKind(value, 'SchnorrSignature')) refuseType('signature', 'a SchnorrSignature for the format schnorr', value);
    // Going through the handle makes a closed one refuse, as it does for every other format.
    return secp.schnorrSigParse(value.toBytes()).unwrap().toBytes();
  }
  const recoverable = isKind(value, 'RecoverableSignature') ? value : undefined;
  const signature = recoverable?.signature ?? (value as EcdsaSignature);
  if (layout === 'der') return secp.ecdsaSignatureSerializeDer(signature);
  if (layout === 'compact' || layout === 'padded') return secp.ecdsaSignatureSerializeCompact(signature);

  if (!recoverable) {
    const hint = 'Get one from ecdsaSignRecoverable or ecdsaFindRecoveryId.';
    refuseType('signature', `a RecoverableSignature for the format ${layout}`, value, hint);
  }
  const compact = secp.ecdsaSignatureSerializeCompact(signature);
  if (layout === 'vrs') return concat(Uint8Array.of(FIRST_COMPRESSED_HEADER + recoverable.recoveryId), compact);
  if (layout === 'recovered') return concat(Uint8Array.of(recoverable.recoveryId), compact);
  const parity = parityOf(recoverable, layout);
  if (layout === 'rsv') return concat(compact, Uint8Array.of(FIRST_HEADER + parity));
  if (!signature.hasLowS) {
    refuse(
      'high-s',
      'signature has a high S, which eip2098 cannot hold. ecdsaFindRecoveryId gives the same signature with a low S.',
    );
  }
  return compact.map((byte, at) => (at === 32 ? byte | (parity << 7) : byte));
}

/** The recovery id, for a format that has one bit for it. */
export function parityOf({ recoveryId }: RecoverableSignature, format: string): 0 | 1 {
  if (recoveryId === 0 || recoveryId === 1) return recoveryId;
  return refuse('invalid-signature', `signature has the recovery id ${recoveryId}, but ${format} holds only 0 and 1.`);
}
