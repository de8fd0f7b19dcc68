import { callForeign, refuseArgument } from '../base/refusal.js';
import { describeValue, isRecord, refuseType } from './describe.js';

/** Options whose names are known, and whose values are yet to be read. */
export type RawOptions<Name extends string> = Readonly<Partial<Record<Name, unknown>>>;

const NO_OPTIONS = Object.freeze(Object.create(null) as object);

/** Reads each option once. An unknown name is refused, since a misspelt policy must not pass for the default. */
export function readOptions<Name extends string>(
  value: unknown,
  known: readonly Name[],
  name = 'options',
): RawOptions<Name> {
  if (value === undefined) return NO_OPTIONS as RawOptions<Name>;
  if (!isOrdinary(value)) refuseType(name, `a plain object with ${known.join(', ')}`, value);
  const given = value as RawOptions<Name>;
  const options: Partial<Record<Name, unknown>> = {};
  const unknown = callForeign(`Reading ${name}`, () => {
    for (const key of known) options[key] = given[key];
    return Object.keys(given).find((key) => !(known as readonly string[]).includes(key));
  });
  if (unknown !== undefined) {
    refuseArgument(
      'invalid-argument',
      name,
      `has the unknown member ${describeValue(unknown)}. Known: ${known.join(', ')}.`,
    );
  }
  return options;
}

/** A promise, a Map, a buffer or a signal has no members of its own, and would pass for the defaults. */
function isOrdinary(value: unknown): boolean {
  try {
    return isRecord(value) && Object.prototype.toString.call(value) === '[object Object]';
  } catch {
    return false;
  }
}

/** One of `choices`, or `undefined`. `alternative` names what else the caller has already allowed. */
export function readChoice<T extends string>(
  value: unknown,
  name: string,
  choices: readonly T[],
  alternative?: string,
): T | undefined {
  if (value === undefined || choices.includes(value as T)) return value as T | undefined;
  const allowed = [...choices.map((choice) => `'${choice}'`), ...(alternative ? [alternative] : [])];
  return refuseArgument('invalid-argument', name, `must be ${allowed.join(' or ')}, got ${describeValue(value)}.`);
}

/** A boolean that is false when absent. */
export function readFlag(value: unknown, name: string): boolean {
  return value === undefined || typeof value === 'boolean' ? value === true : refuseType(name, 'a boolean', value);
}

/** The caller's function, of which nothing is known. */
export type Callback = (...args: readonly unknown[]) => unknown;

/** An optional function, wrapped so that what it throws becomes a refusal. */
export function readCallback(value: unknown, name: string): Callback | undefined {
  if (value === undefined) return undefined;
  if (typeof value !== 'function') return refuseType(name, 'a function', value);
  return (...args) => callForeign(name, () => (value as Callback)(...args));
}
