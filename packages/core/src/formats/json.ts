import { callForeign } from '../base/refusal.js';
import { ANY_BYTES, readBytes } from '../guards/bytes.js';
import { isArray, isRecord } from '../guards/describe.js';
import { isBytes, lengthOf } from '../guards/typed-array.js';
import { MAX_INPUT_BYTES } from './arguments.js';
import { refuseEncoding } from './refusals.js';
import { unescapeLines } from './text.js';

/** An object from JSON, or the caller's own. */
export type Members<Name extends string = string> = Readonly<Record<Name, unknown>>;

/** The object in JSON text, also where its line breaks were escaped, or `undefined`. */
export function parseJsonObject(text: string): Members | undefined {
  return text.startsWith('{') ? (parse(text) ?? parse(unescapeLines(text))) : undefined;
}

function parse(text: string): Members | undefined {
  try {
    return JSON.parse(text.replace(/\s/g, ' ')) as Members;
  } catch {
    return undefined; // The parser's own message would quote the text.
  }
}

/** Refuses text that starts with a brace, and does not parse. */
export function refuseJson(subject: string): never {
  return refuseEncoding(
    `${subject} starts like an object, but is not valid JSON. Look for a stray comma or a missing end.`,
  );
}

/** Reads each member once, since it may be a getter. A value that is not an object has none. */
export function membersOf<Name extends string>(
  object: unknown,
  names: readonly Name[],
  subject = 'key',
): Members<Name> {
  const read = (name: Name): [Name, unknown] => [name, isRecord(object) ? object[name] : undefined];
  return callForeign(`Reading ${subject}`, () => Object.fromEntries(names.map(read)) as Members<Name>);
}

/** A copy of a member that is bytes, or a Buffer as `JSON.stringify` writes it. */
export function bytesIn(value: unknown, subject = 'key'): Uint8Array | undefined {
  if (isBytes(value)) return lengthOf(value) <= MAX_INPUT_BYTES ? readBytes(value, subject, ANY_BYTES) : undefined;
  const { type, data } = membersOf(value, ['type', 'data'], subject);
  if (type !== 'Buffer' || !isArray(data)) return undefined;
  const isByte = (item: unknown): item is number => typeof item === 'number' && item === (item & 0xff);
  return callForeign(`Reading ${subject}`, () =>
    data.length <= MAX_INPUT_BYTES && data.every(isByte) ? Uint8Array.from(data) : undefined,
  );
}
