import { callForeign, refuse } from '../base/refusal.js';
import { isArray, refuseType } from './describe.js';

/** The most items that one call takes. */
export const MAX_ITEMS = 4_194_304;

/** Refuses more than `MAX_ITEMS`. */
export function checkItemCount(count: number, name: string): void {
  if (count <= MAX_ITEMS) return;
  refuse('limit-exceeded', `${name} may hold ${MAX_ITEMS} items, got ${count}. Split the work into smaller parts.`);
}

/** Reads each item of the caller's array once, holes included, and gives their count. */
export function readArray(value: unknown, name: string, readItem: (item: unknown, index: number) => void): number {
  if (!isArray(value)) return refuseType(name, 'an array', value);
  const action = `Reading ${name}`;
  const count: unknown = callForeign(action, () => value.length);
  if (typeof count !== 'number' || !Number.isInteger(count) || count < 0) return refuseType(name, 'an array', count);
  checkItemCount(count, name);
  for (let index = 0; index < count; index++) {
    const item = callForeign(action, () => value[index]);
    readItem(item, index);
  }
  return count;
}
