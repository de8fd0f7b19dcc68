/** Events come from strangers, so every fault in one is a verdict of false, never an error. */
import type { ErrorCode, Result, SchnorrItem, Secp256k1 } from '@secp-kit/core';
import {
  type Answers,
  attempt,
  call,
  digest,
  equalBytes,
  ListWork,
  ok,
  parseHex,
  readControl,
  readItemsOf,
  requireOpen,
  type Steps,
  valueOf,
} from '@secp-kit/core/internal';
import { readTemplate, serialize, type Template } from './event.js';

/** A copy of an event that has the right shape. */
interface Parsed {
  readonly template: Template;
  readonly pubkey: string;
  readonly key: Uint8Array;
  readonly id: Uint8Array;
  readonly signature: Uint8Array;
}

function parseLowerCaseHex(text: unknown, length: number): Uint8Array | undefined {
  return typeof text === 'string' && text.length === 2 * length && text === text.toLowerCase()
    ? parseHex(text)
    : undefined;
}

function parse(event: unknown): Parsed | undefined {
  return attempt(() => {
    const { pubkey, id: idHex, sig } = event as Record<string, unknown>;
    const key = parseLowerCaseHex(pubkey, 32);
    const id = parseLowerCaseHex(idHex, 32);
    const signature = parseLowerCaseHex(sig, 64);
    return key && id && signature && { template: readTemplate(event), pubkey: pubkey as string, key, id, signature };
  }).unwrapOr(undefined);
}

/** The signature to verify, and how many bytes were hashed. There is none unless the id is the event's hash. */
function hash(event: Parsed | undefined): { item: SchnorrItem; size: number } | undefined {
  const bytes = event && attempt(() => serialize(event.pubkey, event.template)).unwrapOr(undefined);
  if (!bytes || !equalBytes(digest('sha256', bytes), event.id)) return undefined;
  const item: SchnorrItem = { kind: 'schnorr', signature: event.signature, message: event.id, pubKey: event.key };
  return { item, size: bytes.length };
}

const INVALID: readonly ErrorCode[] = ['verification-failed', 'invalid-signature', 'invalid-public-key'];
const [YES, NO] = [/* @__PURE__ */ ok(true), /* @__PURE__ */ ok(false)];

/** Any other error says nothing about the event, and ends the whole call. */
function toVerdict(result: Result<true>): Result<boolean> {
  if (!result.ok && INVALID.includes(result.error.code)) return NO;
  valueOf(result);
  return YES;
}

export function verifyEvent(secp: Secp256k1, event: unknown): boolean {
  requireOpen(secp);
  const hashed = hash(parse(event));
  return hashed !== undefined && secp.isValid(hashed.item);
}

/** The scheduler runs the hashing, and `verifyAsync` then joins the calls that arrived together. */
export function verifyEventLater(secp: Secp256k1, event: unknown): Promise<Result<boolean>[]> {
  const parsed = parse(event);
  function* work(_: unknown, results: Answers<boolean>): Steps<void> {
    const item = hash(parsed)?.item;
    const verdict = item && (yield* call({ now: () => secp.verifyMany([item]), later: () => secp.verifyAsync(item) }));
    results.push(verdict ? toVerdict(verdict) : NO);
  }
  const list = new ListWork(secp, readItemsOf([parsed], 'events'), work);
  return list.later(readControl(undefined));
}

/** How much is hashed between two chances to pause, in bytes. A small event costs as much as `EVENT_COST` more. */
const BYTES_PER_STEP = 32_768;
const EVENT_COST = 256;

function* verifyChunk(secp: Secp256k1, events: readonly unknown[], results: Answers<boolean>): Steps<void> {
  const items: SchnorrItem[] = [];
  const hasItem: boolean[] = [];
  let cost = 0;
  for (const event of events) {
    const hashed = hash(parse(event));
    hasItem.push(hashed !== undefined);
    if (hashed) items.push(hashed.item);
    cost += hashed ? hashed.size + EVENT_COST : BYTES_PER_STEP; // A refused event may have been of any size.
    if (cost < BYTES_PER_STEP) continue;
    cost = 0;
    yield;
  }
  const verdicts = yield* call({
    now: () => secp.verifyEach(items),
    later: (options) => secp.verifyEachAsync(items, options),
  });
  let next = 0;
  for (const has of hasItem) results.push(has ? toVerdict(verdicts[next++] as Result<true>) : NO);
}

/** A larger batch verifies faster. */
const LARGEST_CHUNK = 4096;

export function verification(secp: Secp256k1, events: unknown): ListWork<boolean> {
  const items = readItemsOf(events, 'events');
  return new ListWork(secp, items, (chunk, results) => verifyChunk(secp, chunk, results), LARGEST_CHUNK);
}
