import { refuse, refuseArgument } from '../base/refusal.js';
import { refuseType } from '../guards/describe.js';
import { readOptions } from '../guards/options.js';

/** The first `bits` bits of an x coordinate, as a number. */
export interface Prefix {
  readonly value: bigint;
  readonly bits: number;
}

const MAX_BITS = 64;

const ALPHABETS = {
  hex: { digits: '0123456789abcdef', bits: 4, lead: /^0x/i, hint: 'Use 0 to 9 and a to f.' },
  npub: { digits: 'qpzry9x8gf2tvdw0s3jn54khce6mua7l', bits: 5, lead: /^npub1/i, hint: 'An npub has no 1, b, i or o.' },
};

/** `{ hex }` or `{ npub }`, in either case, with or without `0x` or `npub1`. */
export function readPrefix(value: unknown): Prefix {
  const given = readOptions(value ?? null, ['hex', 'npub'], 'prefix');
  if ((given.hex === undefined) === (given.npub === undefined)) {
    refuseArgument('invalid-argument', 'prefix', 'must have either hex or npub.');
  }
  const name = given.hex === undefined ? 'npub' : 'hex';
  const text = given[name];
  if (typeof text !== 'string') return refuseType(name, 'a string', text);

  const { digits, bits, lead, hint } = ALPHABETS[name];
  const characters = text.replace(lead, '');
  const longest = Math.floor(MAX_BITS / bits);
  if (characters === '') refuse('invalid-argument', `The ${name} prefix is empty.`, name);
  if (characters.length > longest) {
    const limit = `at most ${longest} characters, to fit in ${MAX_BITS} bits`;
    refuse('limit-exceeded', `The ${name} prefix may have ${limit}, got ${characters.length}.`, name);
  }
  let number = 0n;
  for (const character of characters) {
    const digit = digits.indexOf(character.replace(/[A-Z]/, (letter) => letter.toLowerCase()));
    if (digit < 0)
      refuse('invalid-argument', `The ${name} prefix cannot hold ${JSON.stringify(character)}. ${hint}`, name);
    number = (number << BigInt(bits)) | BigInt(digit);
  }
  return { value: number, bits: characters.length * bits };
}
