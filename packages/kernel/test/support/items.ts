// Builds records from known discrete logarithms, so that a test can choose any relation among them.
import { createHash } from 'node:crypto';
import { HINT_BASE, RecordKind, RecordLayout } from '@secp-kit/core/engine';
import { pointFromScalar } from 'tiny-secp256k1';
import { Fn, N, range, toBytes, toNumber, type Random } from './numbers.js';

/** A record, field by field. */
export interface Item {
  readonly kind: number;
  readonly detail: number;
  readonly a: bigint;
  readonly b: bigint;
  readonly c: bigint;
  readonly key: Uint8Array;
}

/** The point log·G. */
export interface Known {
  readonly log: bigint;
  readonly x: bigint;
  readonly y: bigint;
}

export function known(log: bigint): Known {
  const point = pointFromScalar(toBytes(Fn.create(log)), false)!;
  return { log: Fn.create(log), x: toNumber(point.subarray(1, 33)), y: toNumber(point.subarray(33)) };
}

const isOdd = (value: bigint) => Number(value & 1n);

/** The logarithm of whichever of ±point has even y. */
export const evenLog = ({ log, y }: Known) => (isOdd(y) ? N - log : log);

export const compressed = (x: bigint, parity = 0) => Buffer.concat([Buffer.of(2 + parity), toBytes(x)]);
export const uncompressed = (x: bigint, y: bigint) => Buffer.concat([Buffer.of(4), toBytes(x), toBytes(y)]);

const TAG = createHash('sha256').update('BIP0340/challenge').digest();

export function challenge(r: bigint, keyX: bigint, message: bigint): bigint {
  const input = Buffer.concat([TAG, TAG, toBytes(r), toBytes(keyX), toBytes(message)]);
  return toNumber(createHash('sha256').update(input).digest());
}

export function challenged(key: Known, nonce: Known, e: bigint): Item {
  const b = Fn.create(evenLog(nonce) + e * evenLog(key));
  return { kind: RecordKind.schnorrChallenged, detail: 0, a: nonce.x, b, c: e, key: compressed(key.x) };
}

export function schnorr(key: Known, nonce: Known, message: bigint): Item {
  return { ...challenged(key, nonce, challenge(nonce.x, key.x, message)), kind: RecordKind.schnorr, c: message };
}

export function tweakCheck(key: Known, tweaked: Known): Item {
  const b = Fn.create(tweaked.log - evenLog(key));
  return { kind: RecordKind.tweakCheck, detail: isOdd(tweaked.y), a: tweaked.x, b, c: 0n, key: compressed(key.x) };
}

/** `detail` holds the recovery id, which only a `recovery` record reads: it is too small to be a hint. */
export function ecdsa(key: Known, nonce: Known, digest: bigint): Item {
  const a = Fn.create(nonce.x);
  const b = Fn.div(Fn.create(digest + a * key.log), nonce.log);
  return { kind: RecordKind.ecdsa, detail: isOdd(nonce.y), a, b, c: digest, key: compressed(key.x, isOdd(key.y)) };
}

/** An `ecdsa` item, with its own recovery id or another as a hint. */
export const withHint = (item: Item, id = item.detail): Item => ({ ...item, detail: HINT_BASE + id });

export const hinted = (key: Known, nonce: Known, digest: bigint): Item => withHint(ecdsa(key, nonce, digest));

export const isCombinable = ({ kind, detail }: Item) =>
  kind !== RecordKind.ecdsa || (detail >= HINT_BASE && detail < HINT_BASE + 4);

export const asRecovery = (item: Item): Item => ({ ...item, kind: RecordKind.recovery });

/** Moves s, or the tweak, so that the item's equation is off by delta·G. */
export const shifted = (item: Item, delta: bigint): Item => ({ ...item, b: Fn.create(item.b + delta) });

export type Maker = (key: Known, nonce: Known, message: bigint) => Item;

/** The x-only kinds, which share the combined equation without a hint. */
export const COMBINABLE: readonly Maker[] = [schnorr, challenged, tweakCheck];

/** Valid items, no two of which share a point, of the kinds in turn. */
export function validItems(random: Random, count: number, makers = COMBINABLE): Item[] {
  return range(count).map((index) =>
    makers[index % makers.length]!(known(random.scalar()), known(random.scalar()), toNumber(random.bytes(32))),
  );
}

const encoded = new WeakMap<Item, Uint8Array>();

function encode(item: Item): Uint8Array {
  const record = new Uint8Array(RecordLayout.size).fill(0xa5); // Unused bytes hold anything.
  record[RecordLayout.kind] = item.kind;
  record[RecordLayout.detail] = item.detail;
  for (const field of ['a', 'b', 'c'] as const) record.set(toBytes(item[field]), RecordLayout[field]);
  record.set(item.key, RecordLayout.key);
  encoded.set(item, record);
  return record;
}

export const pack = (items: readonly Item[]) => Buffer.concat(items.map((item) => encoded.get(item) ?? encode(item)));
