import { isRecord } from '../guards/describe.js';
import { readContent } from './arguments.js';
import { decodeText } from './encodings.js';
import { parseJsonObject, readJwk } from './jwk.js';
import { isDer, readKeyDer } from './key-der.js';
import type { KeyKind, KeyMaterial } from './material.js';
import { isNostrKey, readNostrKey } from './nostr.js';
import { isPem, readPem } from './pem.js';
import { refuseEncoding, refuseFormat } from './refusals.js';
import type { Scratch } from './scratch.js';
import { unescapeLines, unwrapText } from './text.js';
import { isWif, readWif } from './wif.js';

const NO_KEY_IN_IT = 'An address is not a key: ask for the key itself, or recover a public key from a signature.';

/** What people take for a key, and what to tell them. */
const LOOKALIKES: readonly (readonly [RegExp, string])[] = [
  [/^(?:0x)?[0-9a-f]{40}$/i, `an Ethereum address. ${NO_KEY_IN_IT}`],
  [/^(?:bc|tb|bcrt)1[02-9ac-hj-np-z]{39,59}$/i, `a Bitcoin address. ${NO_KEY_IN_IT}`],
  [/^(?![0-9a-f]*$)[13][1-9A-HJ-NP-Za-km-z]{25,33}$/, `a Bitcoin address. ${NO_KEY_IN_IT}`],
  [/^[xyztuv](?:prv|pub)\w{107}$/, 'a BIP32 extended key. Derive the key that you need with a BIP32 library.'],
  [/^(?:6P\w{56}|ncryptsec1\w+)$/, 'an encrypted key (BIP38 or NIP-49). Decrypt it with a wallet first.'],
  [/^(?![a-f\s]*$)(?:[a-z]{3,8}\s+){11,23}[a-z]{3,8}$/i, 'a seed phrase. Derive a key with BIP39 and BIP32 libraries.'],
  [/^(?:ssh-|ecdsa-sha2-)\S+ /, 'an SSH key. SSH does not use secp256k1: make or ask for a secp256k1 key.'],
];

/** Finds the format of `input` and reads it. `wanted` only chooses among the blocks of a PEM file. */
export function readKey(input: unknown, wanted: KeyKind, scratch: Scratch): KeyMaterial {
  if (isRecord(input)) return readJwk(input, scratch);
  const content = readContent('key', input, 'a string, a Uint8Array or a JWK object', scratch);
  return typeof content === 'string' ? readKeyText(content, wanted, scratch) : readKeyBytes(content, scratch);
}

function readKeyText(text: string, wanted: KeyKind, scratch: Scratch): KeyMaterial {
  const value = unwrapText(text);
  const token = unescapeLines(value).trim();
  const json = parseJsonObject(value) ?? parseJsonObject(token);
  if (json && ('kty' in json || !isPem(value))) return readJwk(json, scratch);
  if (isPem(value)) return readPem(value, wanted, scratch);
  if (value.startsWith('{'))
    refuseEncoding('key starts like a JWK, but is not valid JSON. Look for a stray comma or a missing end.');

  const lookalike = LOOKALIKES.find(([pattern]) => pattern.test(token));
  if (lookalike) refuseFormat(`key looks like ${lookalike[1]}`);
  if (isNostrKey(token)) return readNostrKey(token, scratch);
  if (isWif(token)) return readWif(token, scratch);
  return readKeyBytes(scratch.keep(decodeText('key', token)), scratch);
}

function readKeyBytes(bytes: Uint8Array, scratch: Scratch): KeyMaterial {
  if (isDer(bytes)) return readKeyDer(bytes, scratch);
  if (bytes.length === 97 && bytes[0] === 0x04) {
    return { kind: 'private', scalar: bytes.subarray(65), points: [bytes.subarray(0, 65)] };
  }
  return { kind: 'bare', bytes };
}
