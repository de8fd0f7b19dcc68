import { callForeign, refuseArgument } from '../base/refusal.js';
import { isArray, refuseType } from './describe.js';

/** The most items that one call takes. */
export const MAX_ITEMS = 4_194_304;

/** Refuses more than `MAX_ITEMS`. */
export function checkItemCount(count: number, name: string): void {
  if (count <= MAX_ITEMS) return;
  refuseArgument(
    'limit-exceeded',
    name,
    `may hold ${MAX_ITEMS} items, got ${count}. Split the work into smaller parts.`,
  );
}

/** The caller's array, and its length when it was first read. */
export interface Items {
  readonly count: number;
  /** Reads each item once, holes included. */
  forEach(readItem: (item: unknown, index: number) => void): void;
}

/** Refuses what is no array, or too long a one, before any item is read. */
export function readItemsOf(value: unknown, name: string, limit = MAX_ITEMS): Items {
  if (!isArray(value)) return refuseType(name, 'an array', value);
  const action = `Reading ${name}`;
  const count: unknown = callForeign(action, () => value.length);
  if (typeof count !== 'number' || !Number.isInteger(count) || count < 0) return refuseType(name, 'an array', count);
  if (limit < MAX_ITEMS && count > limit)
    refuseArgument('limit-exceeded', name, `may hold ${limit} items, got ${count}.`);
  checkItemCount(count, name);
  return {
    count,
    forEach(readItem) {
      let index = 0;
      const next = (): unknown => value[index];
      for (; index < count; index++) readItem(callForeign(action, next), index);
    },
  };
}

/** Reads each item of the caller's array once, holes included, and gives their count. */
export function readArray(
  value: unknown,
  name: string,
  readItem: (item: unknown, index: number) => void,
  limit?: number,
): number {
  const items = readItemsOf(value, name, limit);
  items.forEach(readItem);
  return items.count;
}
