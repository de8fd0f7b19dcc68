import type { Secp256k1 } from '../api/secp256k1.js';
import { attempt, runOrThrow, refuse } from '../base/refusal.js';
import type { Result } from '../base/result.js';
import { isRecord } from '../guards/describe.js';
import { checkSecp } from '../input/handle.js';
import type { EcdsaSignature, RecoverableSignature, SchnorrSignature } from '../values/signatures.js';
import { checkFormat, checkNotText, readContent } from './arguments.js';
import { decodeText, encodeText, encodingOf, inEveryEncoding, splitFormat, type TextEncoding } from './encodings.js';
import { parseEnv } from './env.js';
import { parseJsonObject, refuseJson } from './json.js';
import { refuseEncoding, refuseFormat } from './refusals.js';
import { type Scratch, withScratch } from './scratch.js';
import { type Layout, LAYOUTS, readSignature, writeSignature } from './signature-layouts.js';
import { type EncodedParts, readParts, type SignatureParts, writeParts } from './signature-parts.js';
import { cleanLines, lineBreakAtEnd, unescapeLines, valueIn } from './text.js';

type Spelled<Name extends Layout> = Name | `${Name}-${TextEncoding}`;

/** One of `SIGNATURE_FORMATS`. */
export type SignatureFormat = Spelled<Layout>;

/** The formats that `encodeSignature` writes as bytes or text. */
export const SIGNATURE_FORMATS: readonly SignatureFormat[] = Object.freeze([
  ...inEveryEncoding(LAYOUTS),
  ...LAYOUTS.map((layout) => `${layout}-base64url` as const),
]);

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
  ? Uint8Array
  : Format extends 'parts'
    ? EncodedParts
    : string;

/** Reads a signature from r and s apart. High-S parses as it is: verification decides on it. */
export function decodeSignature<Parts extends SignatureParts>(
  secp: Secp256k1,
  input: Parts,
  format: 'parts',
): Result<DecodedParts<Parts>>;
/**
 * Reads a signature from bytes, hex or base64, or `parts` from JSON. The layout is never guessed; the text encoding is
 * detected, unless the format's suffix names it. High-S parses as it is: verification decides on it.
 */
export function decodeSignature<Format extends AnySignatureFormat>(
  secp: Secp256k1,
  input: string | Uint8Array | ('parts' extends Format ? SignatureParts : never),
  format: Format,
): Result<DecodedSignature<Format>>;
export function decodeSignature(secp: Secp256k1, input: unknown, format: AnySignatureFormat): Result<DecodedSignature> {
  return attempt(() =>
    // The input may be a private key in the wrong place.
    withScratch((scratch) => {
      checkSecp(secp);
      checkFormat(format, ALL_SIGNATURE_FORMATS);
      if (format === 'parts') return readParts(secp, isRecord(input) ? input : partsInText(input, scratch)).unwrap();
      const { layout, encoding } = splitFormat<Layout>(format);
      const expected = `a string or a Uint8Array${isRecord(input) ? ', unless the format is parts' : ''}`;
      const content = readContent('signature', input, expected, scratch);
      if (typeof content === 'string') {
        return readSignature(secp, scratch.keep(bytesInText(content, encoding)), layout).unwrap();
      }
      // The line break would pass for the end of a longer v, and could change the recovery id.
      if (layout === 'rsv' && content.length > 65 && content.length <= 67 && lineBreakAtEnd(content) > 0) {
        refuse('invalid-length', 'signature ends in a line break, or in a v that looks like one. Give it as hex.');
      }
      return readSignature(secp, content, layout).unwrap();
    }),
  );
}

function partsInText(input: unknown, scratch: Scratch): Readonly<Record<string, unknown>> {
  const content = readContent('signature', input, 'an object with r and s, or its JSON', scratch);
  const value = typeof content === 'string' ? unwrap(content) : undefined;
  if (value?.startsWith('{')) return parseJsonObject(value) ?? refuseJson('signature');
  return refuseEncoding(value === '' ? 'signature is empty.' : 'signature must be an object with r and s as parts.');
}

function bytesInText(content: string, encoding: TextEncoding | undefined): Uint8Array {
  if (content.includes('-----BEGIN')) {
    refuseFormat('signature is PEM. Give it as bytes, hex or base64, and check that it is not the key.');
  }
  const value = unwrap(content);
  const object = parseJsonObject(value);
  if (!object && value.startsWith('{')) refuseJson('signature');
  const member = object ? (object.Signature ?? object.signature) : value;
  if (typeof member !== 'string') {
    refuseFormat('signature is JSON without a "signature" in text. If it has r and s, its format is parts.');
  }
  const text = unescapeLines(member);
  // Base64url of small numbers can be all hex digits, but no signature is 43 bytes, and real hex is rich in decimals.
  const isBase64url = /^[\w-]{86,87}$/.test(text) && text.replace(/\D/g, '').length < 16;
  return decodeText('signature', text, encoding ?? (isBase64url ? 'base64url' : encodingOf(text)));
}

/** The signature in a file, which may be one variable. */
function unwrap(content: string): string {
  const lines = cleanLines(content);
  const { variables, hasLooseKey } = parseEnv(lines);
  const [only, second] = variables;
  // DER of small numbers is short enough, in base64, to look like an empty variable.
  const isVariable = only && !second && !hasLooseKey && !(only.value === '' && /^M[A-E][^_]*$/.test(only.name));
  return isVariable ? only.value : valueIn(lines);
}

/**
 * Writes a signature as it is, high-S too, except as `eip2098`, which cannot hold that. `padded` is written as
 * `compact`; `rsv` gets a v of 27 or 28; `vrs` gets the header for a compressed key, 31 to 34. Throws `SecpError` on
 * misuse.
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
