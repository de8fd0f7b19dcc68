/** Events come from strangers, so every fault in one is a verdict of false, never an error. */
import type { ErrorCode, Result, SchnorrItem, Secp256k1 } from '@secp-kit/core';
import {
  type Answers,
  attempt,
  call,
  ListWork,
  ok,
  parseHex,
  readControl,
  readItemsOf,
  requireOpen,
  runOrThrow,
  type Steps,
  valueOf,
} from '@secp-kit/core/internal';
import { idOf, readTemplate, type Template } from './event.js';

/** A copy of an event that has the right shape, and the signature that it claims. */
interface Parsed {
  readonly template: Template;
  readonly pubkey: string;
  readonly id: string;
  readonly item: SchnorrItem;
}

/** How much is hashed between two chances to pause, in bytes. Each event counts for `EVENT_COST` more than its size. */
const BYTES_PER_STEP = 32_768;
const EVENT_COST = 512;

/** Up to this size, hashing an event takes no longer than asking the scheduler for a turn. */
const SMALL_EVENT = 2048;

/** A larger batch verifies faster. */
const LARGEST_CHUNK = 4096;

const [VALID, INVALID] = [/* @__PURE__ */ ok(true), /* @__PURE__ */ ok(false)];

/** Any other error says nothing about the event. */
const FAULTS_OF_EVENT: readonly ErrorCode[] = ['verification-failed', 'invalid-signature', 'invalid-public-key'];

function parseLowerCaseHex(text: unknown, length: number): Uint8Array | undefined {
  if (typeof text !== 'string' || text.length !== 2 * length || text !== text.toLowerCase()) return undefined;
  return parseHex(text);
}

function parse(event: unknown): Parsed | undefined {
  try {
    const { pubkey, id, sig } = event as Record<string, string>;
    const pubKey = parseLowerCaseHex(pubkey, 32);
    const message = parseLowerCaseHex(id, 32);
    const signature = parseLowerCaseHex(sig, 64);
    if (!pubKey || !message || !signature) return undefined;
    const item: SchnorrItem = { kind: 'schnorr', signature, message, pubKey };
    return { template: readTemplate(event), pubkey: pubkey as string, id: id as string, item };
  } catch {
    return undefined;
  }
}

function hasRightId({ template, pubkey, id }: Parsed): boolean {
  return attempt(() => idOf(pubkey, template)).unwrapOr(undefined) === id;
}

export function verifyEvent(secp: Secp256k1, event: unknown): boolean {
  requireOpen(secp);
  const parsed = parse(event);
  return parsed !== undefined && hasRightId(parsed) && secp.isValid(parsed.item);
}

export async function verifyEventAsync(secp: Secp256k1, event: unknown): Promise<boolean> {
  runOrThrow(() => requireOpen(secp));
  const parsed = parse(event);
  if (!parsed) return false;
  if (parsed.template.size > SMALL_EVENT) {
    const hashing = new ListWork<boolean>(secp, readItemsOf([parsed], 'events'), function* (_, results) {
      results.push(ok(hasRightId(parsed)));
      yield;
    });
    if (!(await hashing.later(readControl(undefined)))[0]?.unwrap()) return false;
  } else if (!hasRightId(parsed)) {
    return false;
  }
  const verdict = await secp.verifyAsync(parsed.item);
  return verdict.ok || !FAULTS_OF_EVENT.includes(verdict.error.code) ? verdict.unwrap() : false;
}

function* verifyChunk(secp: Secp256k1, events: readonly unknown[], results: Answers<boolean>): Steps<void> {
  // A batch copies each item at once, so the garbage collector need not move thousands of small arrays.
  const batch = secp.createBatch();
  /** Each event's position in the batch, or −1 if it is already known to be invalid. */
  const positions: number[] = [];
  let cost = 0;
  for (const event of events) {
    const parsed = parse(event);
    if (parsed && hasRightId(parsed)) {
      positions.push(batch.size);
      batch.addSchnorr(parsed.item.signature, parsed.item.message, parsed.item.pubKey);
    } else {
      positions.push(-1);
    }
    cost += parsed ? parsed.template.size + EVENT_COST : BYTES_PER_STEP; // A malformed event may have been of any size.
    if (cost < BYTES_PER_STEP) continue;
    cost = 0;
    yield;
  }
  const outcome: Result<true> = yield* call({
    now: () => batch.verify(),
    later: (options) => batch.verifyAsync(options),
  });
  const failed = new Set(outcome.ok ? [] : outcome.error.indexes);
  if (failed.size === 0) valueOf(outcome); // An error that names no item leaves all of them without a verdict.
  for (const position of positions) results.push(position < 0 || failed.has(position) ? INVALID : VALID);
}

export function verification(secp: Secp256k1, events: unknown): ListWork<boolean> {
  const items = readItemsOf(events, 'events');
  return new ListWork(secp, items, (chunk, results) => verifyChunk(secp, chunk, results), LARGEST_CHUNK);
}
