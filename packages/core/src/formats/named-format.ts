/** Readers for the `format` option. Each takes its one format, and detects nothing. */
import { refuse } from '../base/refusal.js';
import type { Keep } from '../base/wiping.js';
import { refuseType } from '../guards/describe.js';
import { readInput } from './arguments.js';
import { PRIV_KEY_FORMATS, PUB_KEY_FORMATS } from './encode-key.js';
import { base58Bytes, decodeText, splitFormat, type TextEncoding } from './encodings.js';
import { type Members, parseJsonObject } from './json.js';
import { readJwk } from './jwk.js';
import { isX963, markedScalar, readX963 } from './key-bytes.js';
import { isDer, readKeyDer } from './key-der.js';
import { checkNotName } from './key-text.js';
import { type KeyMaterial, type KeyRequest, loneScalar, uncompressedPoint } from './material.js';
import { readMultikey } from './multikey.js';
import { isNostrKey, readNostrKey } from './nostr.js';
import { isPem, readPem } from './pem.js';
import { refuseEncoding } from './refusals.js';
import { unescapeLines } from './text.js';
import { isWif, readWif } from './wif.js';

/** What `format` may be for `decodePrivKey`. `stacks` is hex with 01 after the key, and `xrpl` with 00 before it. */
export const PRIV_KEY_INPUT_FORMATS = Object.freeze([
  ...PRIV_KEY_FORMATS,
  'base58',
  'base64url',
  'stacks',
  'xrpl',
] as const);

/** What `format` may be for `decodePubKey`. The last four name only an encoding, of 32, 33, 64 or 65 bytes. */
export const PUB_KEY_INPUT_FORMATS = Object.freeze([
  ...PUB_KEY_FORMATS,
  'hex',
  'base64',
  'base58',
  'base64url',
] as const);

/** One of `PRIV_KEY_INPUT_FORMATS`. */
export type PrivKeyInputFormat = (typeof PRIV_KEY_INPUT_FORMATS)[number];

/** One of `PUB_KEY_INPUT_FORMATS`. */
export type PubKeyInputFormat = (typeof PUB_KEY_INPUT_FORMATS)[number];

const POINT_LENGTHS = new Map([
  ['compressed', 33],
  ['uncompressed', 65],
  ['raw', 64],
  ['x-only', 32],
]);

/** Whether a format is bytes, which are then never taken for text. */
export function isBinaryFormat(format: string): boolean {
  return POINT_LENGTHS.has(format) || format === 'x963' || format.endsWith('-der');
}

function refuseOther(format: string): never {
  return refuseEncoding(
    `key is not in the format ${format}, which was named. Name another, or none to have it detected.`,
  );
}

/** Reads a format that is bytes. */
export function readNamedBytes(input: unknown, format: string, { wanted, keep }: KeyRequest): KeyMaterial {
  const expected = `a Uint8Array for the format ${format}`;
  const bytes = readInput('key', input, expected, keep);
  if (typeof bytes === 'string') return refuseType('key', expected, bytes, 'For hex, use decodeHex.');
  if (format === 'raw' && wanted === 'private') return { kind: 'bare', bytes };
  if (POINT_LENGTHS.has(format)) return readPoint(bytes, format, keep);
  if (format === 'x963') return isX963(bytes) ? readX963(bytes) : refuseOther(format);
  return isDer(bytes) ? ofStructure(readKeyDer(bytes, keep), format) : refuseOther(format);
}

/** Reads an object, which only a JWK is. */
export function readNamedObject(object: Members, format: string, keep: Keep): KeyMaterial {
  return format === 'jwk' ? readJwk(object, keep) : refuseOther(format);
}

/** Reads a format that is text. */
export function readNamedText(value: string, format: string, { keep }: KeyRequest): KeyMaterial {
  if (value === '') refuseEncoding('key is empty.');
  return readText(value, format, keep) ?? refuseOther(format);
}

function readText(value: string, format: string, keep: Keep): KeyMaterial | undefined {
  const text = unescapeLines(value);
  switch (format) {
    case 'jwk': {
      const object = parseJsonObject(value);
      return object && readJwk(object, keep);
    }
    case 'sec1-pem':
    case 'pkcs8-pem':
    case 'spki-pem':
      if (!isPem(value)) return undefined;
      return ofStructure(readPem(value, format === 'spki-pem' ? 'public' : 'private', keep), format);
    case 'wif':
      return isWif(text) ? readWif(text, keep) : undefined;
    case 'nsec':
    case 'npub':
      return isNostrKey(text) && text.toLowerCase().includes(`${format}1`) ? readNostrKey(text, keep) : undefined;
    case 'did-key':
    case 'multikey':
      return text.startsWith('did:') === (format === 'did-key') ? readMultikey(text, keep) : undefined;
    case 'stacks':
    case 'xrpl': {
      const scalar = markedScalar(keep(decodeText('key', text, 'hex')), format);
      return scalar && loneScalar(scalar);
    }
    case 'base58': {
      const bytes = base58Bytes(text);
      return bytes && { kind: 'bare', bytes: keep(bytes) };
    }
    case 'hex':
    case 'base64':
    case 'base64url':
      return { kind: 'bare', bytes: readEncoded(text, format, keep) };
    default: {
      const { layout, encoding } = splitFormat<string>(format);
      return readPoint(readEncoded(text, encoding ?? 'hex', keep), layout, keep);
    }
  }
}

/** `base64` takes the URL alphabet too, but only `base64url` makes a key of what may be a name. */
function readEncoded(text: string, encoding: TextEncoding, keep: Keep): Uint8Array {
  if (encoding === 'base64') checkNotName(text);
  return keep(decodeText('key', text, encoding));
}

function readPoint(bytes: Uint8Array, layout: string, keep: Keep): KeyMaterial {
  const length = POINT_LENGTHS.get(layout);
  if (bytes.length !== length)
    refuse('invalid-length', `key must be ${length ?? 0} bytes as ${layout}, got ${bytes.length}.`);
  if (layout === 'x-only') return { kind: 'x-only', x: bytes };
  return { kind: 'public', point: layout === 'raw' ? keep(uncompressedPoint(bytes)) : bytes };
}

function ofStructure(key: KeyMaterial, format: string): KeyMaterial {
  return key.structure === undefined || format.startsWith(key.structure) ? key : refuseOther(format);
}
