/** NIP-01: the shape of an event, and its id. */
import type { KeyPair, Secp256k1 } from '@secp-kit/core';
import {
  callForeign,
  describeValue,
  digest,
  encodeUtf8,
  hasLoneSurrogate,
  isRecord,
  parseHex,
  readArray,
  refuse,
  refuseArgument,
  refuseType,
  requireKeyPair,
  sha256OfText,
  toHex,
  valueOf,
} from '@secp-kit/core/internal';
import type { NostrEvent } from './api.js';

/** The most bytes in the serialization that is hashed. */
const MAX_EVENT_BYTES = 1_048_576;

/** Our own copy of a template, which has no getter or `toJSON` that could change what is hashed. */
export interface Template extends Pick<NostrEvent, 'kind' | 'created_at' | 'tags' | 'content'> {
  /** Its serialization takes at least this many bytes. */
  readonly size: number;
}

function refuseSize(): never {
  return refuse('limit-exceeded', `The event is too large: its serialization may take ${MAX_EVENT_BYTES} bytes.`);
}

function readInteger(value: unknown, name: string, most: number): number {
  if (typeof value === 'number' && Number.isInteger(value) && value >= 0 && value <= most) return value;
  return refuseArgument(
    'invalid-argument',
    name,
    `must be a whole number from 0 to ${most}, got ${describeValue(value)}.`,
  );
}

export function readTemplate(value: unknown): Template {
  if (!isRecord(value)) return refuseType('template', 'an object with kind, created_at, tags and content', value);
  const given = callForeign('Reading template', () => [value.kind, value.created_at, value.tags, value.content]);

  // Counted as we go, so that a huge event is refused before all of it is read.
  let size = 0;
  const count = (bytes: number): void => {
    if ((size += bytes) > MAX_EVENT_BYTES) refuseSize();
  };
  const readText = (text: unknown, name: string): string => {
    if (typeof text !== 'string') return refuseType(name, 'a string', text);
    count(text.length + 3);
    // JSON would escape it, but other implementations cannot hold such a string, and would compute another id.
    if (hasLoneSurrogate(text)) refuseArgument('invalid-encoding', name, 'has a lone surrogate, so it is not Unicode.');
    return text;
  };

  const tags: string[][] = [];
  readArray(given[2], 'tags', (tag) => {
    const items: string[] = [];
    count(2);
    readArray(tag, 'A tag', (item) => items.push(readText(item, 'An item of a tag')));
    tags.push(items);
  });
  return {
    kind: readInteger(given[0], 'kind', 65_535),
    created_at: readInteger(given[1], 'created_at', Number.MAX_SAFE_INTEGER),
    tags,
    content: readText(given[3], 'content'),
    size,
  };
}

/** The id, in hex. Like nostr-tools, it leaves all escaping to `JSON.stringify`. */
export function idOf(pubkey: string, { kind, created_at, tags, content }: Template): string {
  const text = JSON.stringify([0, pubkey, created_at, kind, tags, content]);
  // UTF-8 takes at most three bytes for each UTF-16 unit.
  if (sha256OfText && 3 * text.length <= MAX_EVENT_BYTES) return sha256OfText(text);
  const bytes = encodeUtf8(text);
  return bytes.length <= MAX_EVENT_BYTES ? toHex(digest('sha256', bytes)) : refuseSize();
}

export function signEvent(secp: Secp256k1, value: unknown, keyPair: KeyPair): NostrEvent {
  const template = readTemplate(value);
  const pubkey = requireKeyPair(keyPair).xOnlyPubKey.toHex();
  const id = idOf(pubkey, template);
  const sig = valueOf(secp.schnorrSigSign32(parseHex(id) as Uint8Array, keyPair)).toHex();
  const { kind, created_at, tags, content } = template;
  return { kind, created_at, tags, content, pubkey, id, sig };
}
