/** Words for a wrong argument that never give away its contents, which may be a secret in the wrong place. */
import { kindOf } from '../base/opaque.js';
import { refuseArgument, type Subject } from '../base/refusal.js';
import { typedArrayName } from './typed-array.js';

/** The type of a value, such as "a string" or "a PubKey". */
export function describeType(value: unknown): string {
  if (value === null || value === undefined) return String(value);
  const name = kindOf(value) ?? typedArrayName(value) ?? (isArray(value) ? 'array' : nameOf(value));
  return `${/^[aeoix]/i.test(name) ? 'an' : 'a'} ${name}`;
}

/** What is often passed by mistake. Any other tag is the caller's own text, and is not quoted. */
const KNOWN_TAGS = ['ArrayBuffer', 'SharedArrayBuffer', 'DataView', 'Promise', 'AbortSignal', 'Map', 'Set'];

function nameOf(value: unknown): string {
  try {
    if (isRecord(value) && typeof value.unwrap === 'function') return 'Result';
    const tag = Object.prototype.toString.call(value);
    return KNOWN_TAGS.find((known) => tag === `[object ${known}]`) ?? typeof value;
  } catch {
    return typeof value;
  }
}

/** A word or a small number as it came, if it is too short to be a key; otherwise its type. */
export function describeValue(value: unknown): string {
  if (typeof value === 'string' && /^[\w-]{0,20}$/.test(value)) return `'${value}'`;
  if (typeof value === 'number' && !(Math.abs(value) > 65_535)) return String(value);
  return describeType(value);
}

/** Refuses an argument of the wrong type. */
export function refuseType(name: Subject, expected: string, value: unknown, hint = ''): never {
  const type = describeType(value);
  const advice = type === 'a Result' ? 'Call unwrap() on it, or check its ok and pass its value.' : hint;
  return refuseArgument('invalid-argument', name, `must be ${expected}, got ${type}.${advice && ` ${advice}`}`);
}

/** `Array.isArray`, which throws on a revoked proxy. */
export function isArray(value: unknown): value is readonly unknown[] {
  try {
    return Array.isArray(value);
  } catch {
    return false;
  }
}

/** Whether `value` is an object that may hold named members: no array, bytes or value type. */
export function isRecord(value: unknown): value is Readonly<Record<string, unknown>> {
  return typeof value === 'object' && value !== null && !kindOf(value) && !typedArrayName(value) && !isArray(value);
}
