import type { Secp256k1 } from '../api/secp256k1.js';
import { type Bytes, equalBytes } from '../base/bytes.js';
import { attempt, runOrThrow } from '../base/refusal.js';
import type { Result } from '../base/result.js';
import { withSecrets } from '../base/wiping.js';
import { readFlag, readOptions } from '../guards/options.js';
import { checkSecp } from '../input/handle.js';
import type { EcdsaSignature, RecoverableSignature, SchnorrSignature } from '../values/signatures.js';
import { checkFormat, checkNotText } from './arguments.js';
import { encodeText, inEveryEncoding, splitFormat, type TextEncoding } from './encodings.js';
import { refuseInexact } from './refusals.js';
import { exactBytesIn, partsIn, type SignatureAnswer, signatureBytesIn } from './signature-input.js';
import { type Layout, LAYOUTS, readSignature, writeSignature } from './signature-layouts.js';
import { type EncodedParts, readExactParts, readParts, type SignatureParts, writeParts } from './signature-parts.js';

type Spelled<Name extends Layout> = Name | `${Name}-${TextEncoding}`;

/** One of `SIGNATURE_FORMATS`. */
export type SignatureFormat = Spelled<Layout>;

/** The formats that `encodeSignature` writes as bytes or text. */
export const SIGNATURE_FORMATS: readonly SignatureFormat[] = Object.freeze([
  ...inEveryEncoding(LAYOUTS),
  ...LAYOUTS.map((layout) => `${layout}-base64url` as const),
]);

const PARSED_FORMATS = new Map(SIGNATURE_FORMATS.map((format) => [format as string, splitFormat<Layout>(format)]));

/** One of `ALL_SIGNATURE_FORMATS`. */
export type AnySignatureFormat = SignatureFormat | 'parts';

/** All that `encodeSignature` writes and `decodeSignature` reads. `parts` is written as an object. */
export const ALL_SIGNATURE_FORMATS: readonly AnySignatureFormat[] = Object.freeze([...SIGNATURE_FORMATS, 'parts']);

/** The type of signature that a format holds. */
export type DecodedSignature<Format extends AnySignatureFormat = SignatureFormat> =
  Format extends Spelled<'schnorr'>
    ? SchnorrSignature
    : Format extends Spelled<'rsv' | 'vrs' | 'eip2098' | 'recovered'>
      ? RecoverableSignature
      : EcdsaSignature | (Format extends 'parts' ? RecoverableSignature : never);

/** The type of signature that parts make: a recoverable one where they have `v` or `yParity`. */
export type DecodedParts<Parts extends SignatureParts> = Parts extends
  { readonly v: NonNullable<SignatureParts['v']> } | { readonly yParity: NonNullable<SignatureParts['yParity']> }
  ? RecoverableSignature
  : EcdsaSignature | (keyof Parts & ('v' | 'yParity') extends never ? never : RecoverableSignature);

/** What can be written in a format. A plain ECDSA format leaves out a recovery id. */
export type EncodableSignature<Format extends AnySignatureFormat> =
  DecodedSignature<Format> | (Format extends Spelled<'schnorr'> ? never : RecoverableSignature);

/** What `encodeSignature` gives for a format. */
export type EncodedSignature<Format extends AnySignatureFormat> = Format extends Layout
  ? Bytes
  : Format extends 'parts'
    ? EncodedParts
    : string;

/** How to read a signature. */
export interface SignatureOptions {
  /**
   * Reads only the exact text or bytes that `encodeSignature` writes for the format. Use it for text from the network, such
   * as a JWT: without it, padding, quotes, comments and JSON around a signature are read too.
   */
  readonly strict?: boolean | undefined;
}

/** Reads a signature from r and s apart. A high S is read as it is: verification decides whether to accept it. */
export function decodeSignature<Parts extends SignatureParts>(
  secp: Secp256k1,
  input: Parts,
  format: 'parts',
  options?: SignatureOptions,
): Result<DecodedParts<Parts>>;
/**
 * Reads a signature from bytes, hex, base64 or the answer of a cloud KMS, or `parts` from JSON. The layout is never
 * guessed. The text encoding is detected, unless the format's suffix names it. A high S is read as it is: verification
 * decides whether to accept it.
 *
 * @example
 * ```ts
 * import { Secp256k1 } from 'secp-kit';
 * import { decodeSignature, encodeSignature } from 'secp-kit/formats';
 *
 * const secp = Secp256k1.get();
 * const { privKey, pubKey } = secp.ecKeyPairCreate();
 * const text = encodeSignature(secp, secp.ecdsaSignMessage('hello', privKey).unwrap(), 'compact-base64url');
 *
 * const signature = decodeSignature(secp, text, 'compact-base64url', { strict: true });
 * console.log(signature.andThen((parsed) => secp.ecdsaVerifyMessage(parsed, 'hello', pubKey)).ok); // → true
 * ```
 */
export function decodeSignature<Format extends AnySignatureFormat>(
  secp: Secp256k1,
  input: string | Uint8Array | ('parts' extends Format ? SignatureParts : never) | SignatureAnswer,
  format: Format,
  options?: SignatureOptions,
): Result<DecodedSignature<Format>>;
export function decodeSignature(
  secp: Secp256k1,
  input: unknown,
  format: AnySignatureFormat,
  options?: SignatureOptions,
): Result<DecodedSignature> {
  return attempt(() =>
    // The input may be a private key in the wrong place.
    withSecrets((keep) => {
      checkSecp(secp);
      const parsed = PARSED_FORMATS.get(format);
      if (!parsed) checkFormat(format, ALL_SIGNATURE_FORMATS);
      const strict = readFlag(readOptions(options, ['strict']).strict, 'strict');
      if (!parsed) return strict ? readExactParts(secp, input) : readParts(secp, partsIn(input, keep)).unwrap();
      const { layout, encoding } = parsed;
      if (!strict) return readSignature(secp, signatureBytesIn(input, layout, encoding, keep), layout).unwrap();

      const bytes = exactBytesIn(input, layout, encoding, keep);
      const signature = readSignature(secp, bytes, layout).unwrap();
      if (equalBytes(bytes, writeSignature(secp, signature, layout))) return signature;
      return refuseInexact(layout, 'Its length, v or header differs.');
    }),
  );
}

/**
 * Writes a signature as it is, high-S too, except as `eip2098`, which cannot hold that. `padded` is written as
 * `compact`; `rsv` gets a v of 27 or 28; `vrs` gets the header for a compressed key, 31 to 34. Throws `SecpError` on
 * misuse.
 *
 * @example
 * ```ts
 * import { Secp256k1 } from 'secp-kit';
 * import { encodeSignature } from 'secp-kit/formats';
 *
 * const secp = Secp256k1.get();
 * const signature = secp.ecdsaSignRecoverable(new Uint8Array(32), secp.ecPrivKeyCreate()).unwrap();
 * console.log(encodeSignature(secp, signature, 'rsv-hex').length); // → 130
 * ```
 */
export function encodeSignature<Format extends AnySignatureFormat>(
  secp: Secp256k1,
  signature: EncodableSignature<Format>,
  format: Format,
): EncodedSignature<Format> {
  return runOrThrow(() => {
    checkSecp(secp);
    checkFormat(format, ALL_SIGNATURE_FORMATS);
    checkNotText('signature', signature, 'a signature value', 'decodeSignature');
    if (format === 'parts') return writeParts(secp, signature) as EncodedSignature<Format>;
    const { layout, encoding } = splitFormat<Layout>(format);
    const bytes = writeSignature(secp, signature, layout);
    return (encoding ? encodeText(bytes, encoding) : bytes) as EncodedSignature<Format>;
  });
}
