/** A whole number from 0 up to but not including `bound`. */
export type Random = (bound: number) => number;

/** xorshift32. Runs with different seeds try different mutations. */
export function seededRandom(seed: number): Random {
  let state = Math.imul(seed, 0x9e3779b1) || 1;
  return (bound) => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return Math.floor(((state >>> 0) / 2 ** 32) * bound);
  };
}

/** One of `items`, which must not be empty. */
export function pick<T>(items: readonly T[], random: Random): T {
  return items[random(items.length)] as T;
}

const DER_TOKENS = '00 01 02 03 04 0500 06 30 3000 7f 80 81 82 84 a0 a1 ff 020100 06052b8104000a'.split(' ');
const TEXT_TOKENS = [
  ...['\n', '\r\n', ' ', '\\n', '\\', '"', "'", '=', '#', ':', '0x', 'A=', '\ufeff', '\u00a0', '\0', '-----', '{', '}'],
  ...['-----BEGIN ', '-----END ', 'PRIVATE KEY', 'ENCRYPTED ', 'Proc-Type:', 'nostr:', 'npub1', 'word ', 'null', '[]'],
  ...['"keys":[', '"d":', '"__proto__":', '"kty":"RSA",'],
  ...['export ', 'A=1\n', 'KEY=', 'A="', '_', ' # ', '${A}', '`', ';', 'did:key:', 'z', '01', '"v":', '"key":{', '9'],
];
const TOKENS = [
  ...DER_TOKENS.map((token) => Buffer.from(token, 'hex')),
  ...TEXT_TOKENS.map((token) => Buffer.from(token)),
];

/** `input` with one stretch changed, dropped, repeated, or replaced by a token or by part of `other`. */
export function mutateBytes(input: Buffer, other: Buffer, random: Random): Buffer {
  const start = random(8) === 0 ? pick([0, input.length], random) : random(input.length);
  const splice = (cut: number, added: Uint8Array): Buffer =>
    Buffer.concat([input.subarray(0, start), added, input.subarray(start + cut)]);
  const stretch = (source: Buffer): Buffer => source.subarray(random(source.length)).subarray(0, 1 + random(80));
  // Long repeats are what a slow regular expression needs.
  if (random(500) === 0) return splice(0, Buffer.alloc(random(66_000), pick(TOKENS, random)));
  return pick(
    [
      () => splice(1, Buffer.of((input[start] ?? 0) ^ (1 << random(8)))),
      () => splice(1, Buffer.of((input[start] ?? 0) + random(5) - 2)),
      () => splice(random(2), Buffer.of(random(256))),
      () => splice(1 + random(pick([4, 40, input.length], random)), Buffer.of()),
      () => splice(random(3), pick(TOKENS, random)),
      () => splice(0, stretch(input)),
      () => splice(random(80), stretch(other)),
    ],
    random,
  )();
}

/** Mutates inside one DER element and corrects the lengths around it, so that the damage is met deep in a reader. */
export function mutateDer(input: Buffer, other: Buffer, random: Random): Buffer {
  const elements: { tag: number; from: number; start: number; end: number }[] = [];
  for (let from = 0; from + 2 <= input.length;) {
    const first = input.readUInt8(from + 1);
    const extra = first > 0x80 ? first - 0x80 : 0;
    const start = from + 2 + extra;
    if (extra > 2 || start > input.length) break;
    const end = start + (extra ? input.readUIntBE(from + 2, extra) : first);
    if (end > input.length) break;
    elements.push({ tag: input.readUInt8(from), from, start, end });
    from = end;
  }
  if (elements.length === 0 || random(5) === 0) return mutateBytes(input, other, random);
  const { tag, from, start, end } = pick(elements, random);
  const body = mutateDer(input.subarray(start, end), other, random);
  const { length } = body;
  const header = length < 0x80 ? [length] : length < 0x100 ? [0x81, length] : [0x82, length >> 8, length];
  const element = Buffer.concat([Buffer.of(tag, ...header), body]);
  const copies = random(12) === 0 ? pick([[], [element, element]], random) : [element];
  return Buffer.concat([input.subarray(0, from), ...copies, input.subarray(end)]);
}
