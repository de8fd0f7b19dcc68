import { hinted, validItems, type Item } from './items.js';
import { Random } from './numbers.js';

const random = new Random('pool');
const items: Item[] = [];

/** The first `count` of one endless series of valid items, whose kinds all share the combined equation. */
export function mixedItems(count: number): Item[] {
  while (items.length < count) items.push(...validItems(random, 96));
  return items.slice(0, count);
}

const hintedRandom = new Random('hinted pool');
const signatures: Item[] = [];

/** The same for ECDSA with the right hints. */
export function hintedItems(count: number): Item[] {
  while (signatures.length < count) signatures.push(...validItems(hintedRandom, 50, [hinted]));
  return signatures.slice(0, count);
}

/** Runs `make` when its value is first wanted, so that every path shares one set of slowly made cases. */
export function lazy<T>(make: () => T): () => T {
  let value: T | undefined;
  return () => (value ??= make());
}
