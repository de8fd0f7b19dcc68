import type { Secp256k1 } from '../api/secp256k1.js';
import { concat } from '../base/bytes.js';
import { attempt, insist, refuse } from '../base/refusal.js';
import type { Result } from '../base/result.js';
import { refuseType } from '../guards/describe.js';
import { checkSecp } from '../input/handle.js';
import { isKind } from '../values/kinds.js';
import type { EcdsaSignature, RecoverableSignature, SchnorrSignature } from '../values/signatures.js';
import { checkFormat, readContent } from './arguments.js';
import { decodeText, encodeText, type InAnyEncoding, inEveryEncoding, splitFormat, toWidth32 } from './encodings.js';
import { refuseFormat } from './refusals.js';
import { withScratch } from './scratch.js';
import { unwrapText } from './text.js';

const LAYOUTS = ['der', 'compact', 'padded', 'rsv', 'vrs', 'schnorr'] as const;
type Layout = (typeof LAYOUTS)[number];

/** One of `SIGNATURE_FORMATS`. */
export type SignatureFormat = InAnyEncoding<Layout>;

/** What `encodeSignature` writes and `decodeSignature` reads. */
export const SIGNATURE_FORMATS: readonly SignatureFormat[] = Object.freeze(inEveryEncoding(LAYOUTS));

/** The type of signature that a format holds. */
export type DecodedSignature<Format extends SignatureFormat = SignatureFormat> =
  Format extends InAnyEncoding<'schnorr'>
    ? SchnorrSignature
    : Format extends InAnyEncoding<'rsv' | 'vrs'>
      ? RecoverableSignature
      : EcdsaSignature;

/** What can be written in a format. A plain ECDSA format leaves out a recovery id. */
export type EncodableSignature<Format extends SignatureFormat> =
  DecodedSignature<Format> | (Format extends InAnyEncoding<'schnorr'> ? never : RecoverableSignature);

/** What `encodeSignature` gives for a format. */
export type EncodedSignature<Format extends SignatureFormat> = Format extends Layout ? Uint8Array : string;

/** Ethereum's v and Bitcoin's header both count from here. Bitcoin adds 4 for a compressed public key. */
const FIRST_HEADER = 27;
const FIRST_COMPRESSED_HEADER = 31;

/**
 * Reads a signature from bytes, hex or base64. The layout is never guessed; the text encoding is detected, unless the
 * format ends in `-hex` or `-base64`. High-S parses as it is: verification decides on it.
 */
export function decodeSignature<Format extends SignatureFormat>(
  secp: Secp256k1,
  input: string | Uint8Array,
  format: Format,
): Result<DecodedSignature<Format>> {
  return attempt(() =>
    // The input may be a private key in the wrong place.
    withScratch((scratch) => {
      checkSecp(secp);
      checkFormat(format, SIGNATURE_FORMATS);
      const { layout, encoding } = splitFormat<Layout>(format);
      const content = readContent('signature', input, 'a string or a Uint8Array', scratch);
      if (typeof content === 'string' && content.includes('-----BEGIN')) {
        refuseFormat('signature is PEM. Give it as bytes, hex or base64, and check that it is not the key.');
      }
      const bytes =
        typeof content === 'string' ? scratch.keep(decodeText('signature', unwrapText(content), encoding)) : content;
      return readSignature(secp, bytes, layout).unwrap() as DecodedSignature<Format>;
    }),
  );
}

/** Reads bytes that are known to be binary. */
export function readSignature(secp: Secp256k1, bytes: Uint8Array, layout: Layout): Result<DecodedSignature> {
  if (layout === 'der') {
    const parsed = secp.ecdsaSignatureParseDer(bytes);
    if (parsed.ok || parsed.error.code === 'closed' || (bytes.length !== 64 && bytes.length !== 65)) return parsed;
    return refuse(parsed.error.code, `${parsed.error.message} ${formatHint(bytes)}`);
  }
  if (layout === 'padded') return secp.ecdsaSignatureParseCompact(unpad(bytes));

  const length = layout === 'rsv' || layout === 'vrs' ? 65 : 64;
  if (bytes.length !== length) {
    refuse(
      'invalid-length',
      `signature must be ${length} bytes as ${layout}, got ${bytes.length}. ${formatHint(bytes)}`,
    );
  }
  if (layout === 'compact') return secp.ecdsaSignatureParseCompact(bytes);
  if (layout === 'schnorr') return secp.schnorrSigParse(bytes);
  return layout === 'rsv'
    ? secp.ecdsaRecoverableSignatureParseCompact(bytes.subarray(0, 64), idOfV(bytes[64] ?? 0))
    : secp.ecdsaRecoverableSignatureParseCompact(bytes.subarray(1), idOfHeader(bytes[0] ?? 0));
}

function formatHint(bytes: Uint8Array): string {
  if (bytes.length === 64) return 'At 64 bytes, its format may be compact or schnorr.';
  if (bytes.length === 65) return 'At 65 bytes, its format may be rsv or vrs.';
  return bytes[0] === 0x30 && bytes[1] === bytes.length - 2
    ? 'Its format may be der.'
    : 'Check that it was copied whole.';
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

function idOfV(v: number): number {
  if (v === 0 || v === 1) return v;
  if (v === FIRST_HEADER || v === FIRST_HEADER + 1) return v - FIRST_HEADER;
  const hint = v >= 35 ? 'If it holds a chain id (EIP-155), use (v - 35) % 2.' : 'If v comes first, the format is vrs.';
  return refuse('invalid-signature', `signature must end in a v of 0, 1, 27 or 28 as rsv, got ${v}. ${hint}`);
}

function idOfHeader(header: number): number {
  if (header >= FIRST_HEADER && header < FIRST_COMPRESSED_HEADER + 4) return (header - FIRST_HEADER) % 4;
  const isSegWit = header >= 35 && header <= 42;
  const hint = isSegWit
    ? 'For a SegWit header (BIP137), use 31 + (header - 35) % 4.'
    : 'If v comes last, the format is rsv.';
  return refuse('invalid-signature', `signature must start with a header from 27 to 34 as vrs, got ${header}. ${hint}`);
}

/**
 * Writes a signature as it is, high-S too. `padded` is written as `compact`; `rsv` gets a v of 27 or 28; `vrs` gets the
 * header for a compressed key, 31 to 34. Throws `SecpError` on misuse.
 */
export function encodeSignature<Format extends SignatureFormat>(
  secp: Secp256k1,
  signature: EncodableSignature<Format>,
  format: Format,
): EncodedSignature<Format> {
  return insist(() => {
    checkSecp(secp);
    checkFormat(format, SIGNATURE_FORMATS);
    const { layout, encoding } = splitFormat<Layout>(format);
    const bytes = writeSignature(secp, signature, layout);
    return (encoding ? encodeText(bytes, encoding) : bytes) as EncodedSignature<Format>;
  });
}

function writeSignature(secp: Secp256k1, value: unknown, layout: Layout): Uint8Array {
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
  const { recoveryId } = recoverable;
  const compact = secp.ecdsaSignatureSerializeCompact(signature);
  if (layout === 'vrs') return concat(Uint8Array.of(FIRST_COMPRESSED_HEADER + recoveryId), compact);
  if (recoveryId > 1)
    refuse('invalid-signature', `signature has the recovery id ${recoveryId}, but rsv holds only 0 and 1.`);
  return concat(compact, Uint8Array.of(FIRST_HEADER + recoveryId));
}
