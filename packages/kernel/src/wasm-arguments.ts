// The checks of c/addon/arguments.c, for the WebAssembly path, where a wrong length would overwrite its neighbours.
import { MAX_SLICE, RecordLayout, type PrefixQuery } from '@secp-kit/core/engine';
import { POINT_SIZE, PREFIX_SIZE, TWEAK_SIZE } from './calls.js';

const MAX_PREFIX_COUNT = 2 ** 30;

function lengthOf(name: string, value: unknown): number {
  // By tag, since the array may be another realm's.
  if (!ArrayBuffer.isView(value) || Object.prototype.toString.call(value) !== '[object Uint8Array]') {
    throw new TypeError(`${name} must be a Uint8Array.`);
  }
  return value.byteLength;
}

function checkInteger(name: string, value: unknown, least: number, most: number): void {
  if (typeof value !== 'number') throw new TypeError(`${name} must be a number.`);
  if (!Number.isInteger(value) || value < least || value > most) {
    throw new RangeError(`${name} must be an integer from ${least} to ${most}.`);
  }
}

/** Throws unless `value` is exactly `size` bytes. */
export function checkBytes(name: string, value: Uint8Array, size: number): void {
  const length = lengthOf(name, value);
  if (length !== size) throw new RangeError(`${name} must be ${size} bytes, got ${length}.`);
}

/** Throws unless `items` is a whole number of items, of `size` bytes each, that fits in one call. */
export function countItems(name: string, items: Uint8Array, size: number): number {
  const length = lengthOf(name, items);
  const count = length / size;
  if (!Number.isInteger(count) || count > MAX_SLICE) {
    throw new RangeError(`${name} must be at most ${MAX_SLICE} times ${size} bytes, got ${length}.`);
  }
  return count;
}

/** The same for records. */
export const countRecords = (records: Uint8Array): number => countItems('records', records, RecordLayout.size);

/** The same for tweaks. */
export const countTweaks = (tweaks: Uint8Array): number => countItems('tweaks', tweaks, TWEAK_SIZE);

/** Throws unless every field is within the limits that `PrefixQuery` states. */
export function checkQuery({ point, prefix, bits, start, count }: PrefixQuery): void {
  checkBytes('point', point, POINT_SIZE);
  checkBytes('prefix', prefix, PREFIX_SIZE);
  checkInteger('bits', bits, 1, 8 * PREFIX_SIZE);
  checkInteger('count', count, 1, MAX_PREFIX_COUNT);
  checkInteger('start', start, 0, Number.MAX_SAFE_INTEGER - count);
}
