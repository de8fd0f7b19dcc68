/** Lists with one item from each party, and failures that say whose item was bad. */
import type { ErrorInfo } from '@secp-kit/core';
import { attempt, Failure, readArray, refuse, refuseArgument, refuseWith } from '@secp-kit/core/internal';

/** Ends the operation with an error that these positions caused. */
export function blame(indexes: readonly number[], error: ErrorInfo): never {
  const { code, message } = error;
  // No party is to blame for a handle that is closed or broken.
  if (code === 'closed' || code === 'provider-unavailable') return refuse(code, message);
  return refuseWith(new Failure({ ...error, indexes: Object.freeze([...indexes]) }));
}

/** Runs `work`, and blames these positions for any failure. */
export function blaming<T>(indexes: readonly number[], work: () => T): T {
  const result = attempt(work);
  return result.ok ? result.value : blame(indexes, result.error);
}

/** Reads up to `limit` items. A failure has the first bad item's message, and the position of every bad one. */
export function readParties<T>(
  list: unknown,
  name: string,
  limit: number,
  readItem: (item: unknown, name: string) => T,
): T[] {
  const items: T[] = [];
  const bad: number[] = [];
  let first: ErrorInfo | undefined;
  const readOne = (item: unknown, index: number): void => {
    const result = attempt(() => readItem(item, `${name}[${index}]`));
    if (result.ok) {
      items.push(result.value);
    } else {
      first ??= result.error;
      bad.push(index);
    }
  };
  readArray(list, name, readOne, limit);
  return first ? blame(bad, first) : items;
}

/** Refuses a list with nothing in it. */
export function requireSome<T>(items: T[], name: string): [T, ...T[]] {
  return items.length > 0 ? (items as [T, ...T[]]) : refuseArgument('invalid-argument', name, 'is empty.');
}
