/** From an input to the reader for its format: take off the file around a key, then tell the formats apart. */
import { isRecord } from '../guards/describe.js';
import { readContent } from './arguments.js';
import { hasKeyInVariable, readEnvKey } from './env-key.js';
import { parseEnv } from './env.js';
import { parseJsonObject, refuseJson } from './json.js';
import { readKeyBytes } from './key-bytes.js';
import { readKeyObject } from './key-json.js';
import { readKeyToken } from './key-text.js';
import type { KeyMaterial, KeyRequest } from './material.js';
import { isBinaryFormat, readNamedBytes, readNamedObject, readNamedText } from './named-format.js';
import { isPem, readPem } from './pem.js';
import { refuseEncoding, refuseFormat } from './refusals.js';
import { cleanLines, textOf, unescapeLines, valueIn } from './text.js';

/** Reads the key in `input`, in the format that was named or else in the one that it shows. */
export function readKey(input: unknown, request: KeyRequest): KeyMaterial {
  const { format, name, keep } = request;
  const noVariables = (): KeyMaterial => readEnvKey(parseEnv(''), request, (value) => readValue(value, request));
  if (isRecord(input)) {
    if (name !== undefined) return noVariables();
    return format === undefined ? readKeyObject(input, request, readMember) : readNamedObject(input, format, keep);
  }
  if (format !== undefined && isBinaryFormat(format)) {
    return name === undefined ? readNamedBytes(input, format, request) : noVariables();
  }
  const content = readContent('key', input, 'a string, a Uint8Array or a JWK object', keep);
  if (typeof content === 'string') return readText(content, request);
  if (name !== undefined) return noVariables();
  if (format !== undefined) refuseEncoding(`key is binary, but the format ${format} is text.`);
  return readKeyBytes(content, keep);
}

function readText(text: string, request: KeyRequest): KeyMaterial {
  const read = (value: string): KeyMaterial => readValue(value, request);
  const file = parseEnv(text);
  const mayBeOneValue = request.name === undefined && (!file.hasAssignment || file.hasLooseKey);
  const isOneValue = mayBeOneValue && !(file.hasLooseKey && hasKeyInVariable(file, read));
  return isOneValue ? read(valueIn(cleanLines(text))) : readEnvKey(file, request, read);
}

function readValue(value: string, request: KeyRequest): KeyMaterial {
  if (request.format !== undefined) return readNamedText(value, request.format, request);
  const json = parseJsonObject(value);
  if (json && ('kty' in json || !isPem(value))) return readKeyObject(json, request, readMember);
  if (/^(?:-+ BEGIN SSH2 |PuTTY-User-Key-File)/.test(value)) {
    refuseFormat('key is an SSH key. SSH does not use secp256k1: make or ask for a secp256k1 key.');
  }
  if (isPem(value)) return readPem(value, request.wanted, request.keep);
  if (value.startsWith('{')) refuseJson('key');
  return readKeyToken(unescapeLines(value), request, (bytes) => readDecoded(bytes, request));
}

function readMember(content: string | Uint8Array, request: KeyRequest): KeyMaterial {
  return typeof content === 'string' ? readValue(content.trim(), request) : readKeyBytes(content, request.keep);
}

/** Hex or base64 may hold a whole text file: Lotus exports JSON so, and secret stores keep PEM so. */
function readDecoded(bytes: Uint8Array, request: KeyRequest): KeyMaterial {
  const isAscii = bytes.length >= 64 && bytes.every((byte) => byte < 0x7f);
  const text = isAscii ? textOf(bytes) : undefined;
  return text === undefined ? readKeyBytes(bytes, request.keep) : readValue(valueIn(cleanLines(text)), request);
}
