import { describe, expect, it } from 'vitest';
import { parseHex, toHex } from '../src/base/hex.js';

describe('hex', () => {
  it.each([0, 1, 256, 2048, 2049, 300_000])('agrees with Buffer on %i bytes, in either case', (length) => {
    const bytes = Uint8Array.from({ length }, (_, i) => i + (i >> 8));
    const hex = Buffer.from(bytes).toString('hex');
    expect(toHex(bytes)).toBe(hex);
    expect(Buffer.from(parseHex(`0x${hex.toUpperCase()}`, 2)!).toString('hex')).toBe(hex);
  });

  it('reads the 22 digits and no other UTF-16 code unit', () => {
    const units = Array.from({ length: 65_536 }, (_, code) => String.fromCharCode(code));
    expect(units.filter((unit) => parseHex(`${unit}0`)).join('')).toBe('0123456789ABCDEFabcdef');
    expect(units.filter((unit) => parseHex(`f${unit}ff`)).join('')).toBe('0123456789ABCDEFabcdef');
    expect([parseHex('abc'), parseHex('', 2)]).toEqual([undefined, undefined]);
  });
});
