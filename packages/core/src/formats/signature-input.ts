/** From what `decodeSignature` was given to the signature's bytes: forgivingly for files, or exactly for the network. */
import { refuse } from '../base/refusal.js';
import type { Keep } from '../base/wiping.js';
import { isRecord, refuseType } from '../guards/describe.js';
import { checkSize, readContent, readInput } from './arguments.js';
import {
  base64Bytes,
  decodeText,
  encodeText,
  encodingOf,
  plainHexBytes,
  readHex,
  type TextEncoding,
} from './encodings.js';
import { parseEnv } from './env.js';
import { bytesIn, type Members, membersOf, parseJsonObject, refuseJson } from './json.js';
import { refuseEncoding, refuseFormat, refuseInexact } from './refusals.js';
import type { Layout } from './signature-layouts.js';
import { cleanLines, lineBreakAtEnd, unescapeLines, valueIn } from './text.js';

/** What the client of a cloud KMS gives for a request to sign: AWS's, Google's, or Azure's client or REST answer. */
export type SignatureAnswer =
  | { readonly Signature?: string | Uint8Array | undefined }
  | { readonly signature?: string | Uint8Array | null | undefined }
  | { readonly result: Uint8Array }
  | { readonly value: string };

/** DER is up to 72 bytes, and 0x may stand before it. */
const LONGEST_HEX = 146;
const MEMBERS = ['Signature', 'signature', 'value', 'result'];

const EXACT_FORMS = {
  hex: 'lower-case hex without 0x',
  base64: 'standard base64 with its padding',
  base64url: 'base64url without padding',
} as const;

/** The bytes of a signature that is given as it is, as text in a file, or in the answer of a KMS. */
export function signatureBytesIn(
  input: unknown,
  layout: Layout,
  encoding: TextEncoding | undefined,
  keep: Keep,
): Uint8Array {
  const plain = typeof input === 'string' ? plainBytesIn(input, encoding) : undefined;
  if (plain) return keep(plain);
  const member = isRecord(input) ? memberOf(input, keep) : undefined;
  const expected = `a string or a Uint8Array${isRecord(input) ? ', unless the format is parts' : ''}`;
  const content = readContent('signature', member ?? input, expected, keep);
  if (typeof content === 'string') return keep(bytesInText(content, encoding, keep));
  // The line break would be taken for the end of a longer v, and could change the recovery id.
  if (layout === 'rsv' && content.length > 65 && content.length <= 67 && lineBreakAtEnd(content) > 0) {
    refuse('invalid-length', 'signature ends in a line break, or in a v that looks like one. Give it as hex.');
  }
  return content;
}

/** The bytes of a signature that is exactly as the encoder writes it, with nothing around it. */
export function exactBytesIn(
  input: unknown,
  layout: Layout,
  encoding: TextEncoding | undefined,
  keep: Keep,
): Uint8Array {
  if (encoding === undefined) {
    const expected = `a Uint8Array for the format ${layout} with strict`;
    const bytes = readInput('signature', input, expected, keep);
    if (typeof bytes !== 'string') return bytes;
    return refuseType('signature', expected, input, `For text, name its encoding, as in ${layout}-hex.`);
  }
  const content = readInput('signature', input, 'a string or a Uint8Array', keep);
  // No signature is so long, so bytes that are cut here still fail.
  const text = typeof content === 'string' ? content : String.fromCharCode(...content.subarray(0, 512));
  const isHex = encoding === 'hex' && /^(?:[\da-f]{2})*$/.test(text);
  const bytes = isHex ? readHex('signature', text) : base64Bytes(text);
  if (bytes && encodeText(keep(bytes), encoding) === text) return bytes;
  return refuseInexact(`${layout}-${encoding}`, `That is ${EXACT_FORMS[encoding]}, and nothing around it.`);
}

/** The object with r and s, which may be given as JSON. */
export function partsIn(input: unknown, keep: Keep): Members {
  if (isRecord(input)) return input;
  const content = readContent('signature', input, 'an object with r and s, or its JSON', keep);
  const value = typeof content === 'string' ? valueInFile(content) : undefined;
  if (value?.startsWith('{')) return parseJsonObject(value) ?? refuseJson('signature');
  return refuseEncoding(value === '' ? 'signature is empty.' : 'signature must be an object with r and s as parts.');
}

/** The usual case, which needs none of the search for what may be around a signature in a file. */
function plainBytesIn(text: string, encoding: TextEncoding | undefined): Uint8Array | undefined {
  if (text.length > LONGEST_HEX) return undefined;
  if (encoding === 'base64url') return /^[\w-]{86}$/.test(text) ? base64Bytes(text) : undefined;
  // Shorter text of hex digits may be base64.
  return text.length >= 128 && encoding !== 'base64' ? plainHexBytes(text) : undefined;
}

function memberOf(answer: Members, keep: Keep): string | Uint8Array | undefined {
  const member = Object.values(membersOf(answer, MEMBERS, 'signature')).find((value) => (value ?? null) !== null);
  if (typeof member === 'string') {
    checkSize('signature', member);
    return member;
  }
  const bytes = bytesIn(member, 'signature');
  return bytes && keep(bytes);
}

function bytesInText(content: string, encoding: TextEncoding | undefined, keep: Keep): Uint8Array {
  if (content.includes('-----BEGIN')) {
    refuseFormat('signature is PEM. Give it as bytes, hex or base64, and check that it is not the key.');
  }
  const value = valueInFile(content);
  const object = parseJsonObject(value);
  if (!object && value.startsWith('{')) refuseJson('signature');
  const member = object ? memberOf(object, keep) : value;
  if (member === undefined) {
    refuseFormat('signature is JSON without a "signature" in text. If it has r and s, its format is parts.');
  }
  if (typeof member !== 'string') return member;
  const text = unescapeLines(member);
  if (/^[13-9a-km-uw-z]{104}$/.test(text) && encodingOf(text) !== 'hex') {
    refuseFormat('signature is z-base-32, as Lightning nodes write it. Decode that, and read the 65 bytes as vrs.');
  }
  // Base64url of small numbers can be all hex digits, but no signature is 43 bytes, and real hex is rich in decimals.
  const isBase64url = /^[\w-]{86,87}$/.test(text) && text.replace(/\D/g, '').length < 16;
  return decodeText('signature', text, encoding ?? (isBase64url ? 'base64url' : encodingOf(text)));
}

/** The signature in a file, which may be one variable. */
function valueInFile(content: string): string {
  const { variables, hasLooseKey, hasAssignment } = parseEnv(content);
  const [only, second] = variables;
  // DER of small numbers is short enough, in base64, to look like an empty variable.
  const isShortDer = only?.value === '' && /^M[A-E][^_]*$/.test(only.name);
  return only && !second && hasAssignment && !hasLooseKey && !isShortDer ? only.value : valueIn(cleanLines(content));
}
