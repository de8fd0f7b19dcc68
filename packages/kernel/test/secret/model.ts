// The secret layer's recodings and intermediate values in BigInt, and the scalars at which they change course.
import { createHash, createHmac } from 'node:crypto';
import { _SHA256 } from '@noble/hashes/sha2.js';
import { Operation } from '../../src/secret/host.js';
import { evenLog, known } from '../support/items.js';
import { Fn, LAMBDA, N, range, toBytes, toNumber, type Random } from '../support/numbers.js';

/** x and y of log·G, or two zeros for infinity. */
export function coordinates(log: bigint): bigint[] {
  const { x, y } = log % N === 0n ? { x: 0n, y: 0n } : known(log);
  return [x, y];
}

export const join = (...numbers: bigint[]) => Buffer.concat(numbers.map(toBytes));

/** The logarithm of comb(u). */
export const comb = (u: bigint) => Fn.div(Fn.create(2n * u - (2n ** 258n - 1n)), 2n);

/** The four numbers of a `secret_blinding` with a chosen shift. */
export const blindingWith = (shift: bigint, scale = 1n) => [shift, scale, ...coordinates(-comb(shift))];

/** Every u for which the comb's last row meets its own opposite or its equal. */
export function lastRowCollisions(): bigint[] {
  const candidates = range(16).flatMap((window) => {
    const last = Fn.div(Fn.create((2n * BigInt(window) - 63n) << 252n), 2n);
    return [0n, 2n * last].map((total) => ({ window, u: Fn.create(total - comb(0n)) }));
  });
  return [...new Set(candidates.filter(({ window, u }) => u >> 252n === BigInt(window)).map(({ u }) => u))];
}

export const [A, B] = [0x3086d221a7d46bcde86c90e49284eb15n, 0xe4437ed6010e88286f547fa90abfe4c3n];

/** Scalars for the ladder: tiny halves, halves at the corners of their range, and windows that are full or empty. */
export function ladderEdges(random: Random, count: number): bigint[] {
  const small = () => BigInt(random.below(127) - 63);
  const windows = () =>
    range(25).reduce((half) => (half << 5n) | random.pick([0n, 15n, 16n, 31n]), 0n) * random.pick([1n, -1n]);
  const corner = () => {
    const [i, j] = [random.pick([-1n, 0n, 1n]), random.pick([-1n, 0n, 1n])];
    return i * A + j * (A + B) + small() + (j * A - i * B + small()) * LAMBDA;
  };
  const kinds = [
    () => small() + small() * LAMBDA,
    () => small() * LAMBDA,
    () => 2n * windows() + 1n + (2n * windows() + 1n) * LAMBDA,
    corner,
    () => random.boundary(),
  ];
  return range(count).map((index) => Fn.create(kinds[index % kinds.length]!()) || 1n);
}

/** The first two nonces of RFC 6979. */
export function ecdsaNonces(secret: bigint, digest: bigint, ...entropy: bigint[]): bigint[] {
  let [key, value]: [Buffer, Buffer] = [Buffer.alloc(32), Buffer.alloc(32, 1)];
  const advance = () => (value = createHmac('sha256', key).update(value).digest());
  const stir = (separator: number, data: Uint8Array) => {
    key = createHmac('sha256', key).update(value).update(Buffer.of(separator)).update(data).digest();
    advance();
  };
  for (const separator of [0, 1]) stir(separator, join(secret, digest % N, ...entropy));
  const first = advance();
  stir(0, Buffer.alloc(0));
  return [first, advance()].map(toNumber);
}

export function taggedHash(tag: string, bytes: Uint8Array): bigint {
  const prefix = createHash('sha256').update(tag).digest();
  return toNumber(createHash('sha256').update(prefix).update(prefix).update(bytes).digest());
}

class OpenSha256 extends _SHA256 {
  readonly state = () => this.get();
}

/** SHA-256's state after one block and no padding, as a number whose lowest 32 bits are the first word. */
export function compression(block: Uint8Array): bigint {
  const words = new OpenSha256().update(block).state();
  return words.reduceRight((number, word) => (number << 32n) | BigInt(word >>> 0), 0n);
}

/** One call's inputs, whose point is that of `pointLog`. */
export interface Call {
  readonly operation: number;
  readonly secret: bigint;
  readonly operand: bigint;
  readonly entropy: bigint;
  readonly pointLog: bigint;
}

export function randomCall(random: Random, operation: number, secret = random.scalar()): Call {
  const pointLog = operation === Operation.schnorrSign ? secret : 7n;
  return { operation, secret, operand: random.scalar(), entropy: random.scalar(), pointLog };
}

/** The inputs of a `secret_call`. */
export const inputsOf = ({ secret, operand, entropy, pointLog }: Call) => [
  ...[secret, operand, entropy],
  ...coordinates(pointLog),
];

/** What must not outlast a call: its secret inputs, its nonces, and its secret results. The operand is the message. */
export function secretsOf({ operation, secret, operand, entropy, pointLog }: Call): bigint[] {
  const scalars = (...values: bigint[]) => values.flatMap((value) => [Fn.create(value), Fn.create(-value)]);
  switch (operation) {
    case Operation.randomize:
      return [entropy];
    case Operation.add:
    case Operation.multiply:
      return scalars(secret, operand, secret + operand, secret * operand);
    case Operation.ecdsaSign:
    case Operation.ecdsaSignWithEntropy: {
      const [nonce] = ecdsaNonces(secret, operand, ...(operation === Operation.ecdsaSign ? [] : [entropy]));
      return scalars(secret, entropy, nonce!, Fn.inv(nonce!));
    }
    case Operation.schnorrSign: {
      const key = known(secret);
      const masked = evenLog(key) ^ taggedHash('BIP0340/aux', toBytes(entropy));
      return [masked, ...scalars(secret, entropy, taggedHash('BIP0340/nonce', join(masked, key.x, operand)))];
    }
    default:
      return [...scalars(secret), ...coordinates(secret * pointLog)];
  }
}

/** The ways in which C may hold part of a number: as bytes, as words, as SHA-256's words, and as each field's limbs. */
function shapesOf(value: bigint): Buffer[] {
  const limb = (index: bigint, bits: bigint) => (value >> (index * bits)) & ((1n << bits) - 1n);
  const word = (bits: bigint) => toBytes(bits).subarray(24).reverse();
  const bytes = range(4).map((index) => toBytes(value).subarray(8 * index, 8 * index + 8));
  return [
    ...bytes,
    ...bytes.map((part) => Buffer.from(part).reverse()),
    ...bytes.map((part) => Buffer.from(part).swap32()),
    word(limb(2n, 52n)),
    word(limb(2n, 62n)),
    ...[29n, 30n].map((bits) => word(limb(4n, bits) | (limb(5n, bits) << 32n))),
  ];
}

/** Those of the numbers of which `memory` holds a part. */
export function foundIn(memory: Uint8Array, numbers: bigint[]): bigint[] {
  const haystack = Buffer.from(memory.buffer, memory.byteOffset, memory.length);
  return numbers.filter((value) => shapesOf(value).some((shape) => haystack.includes(shape)));
}
