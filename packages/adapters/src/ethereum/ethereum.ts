import type { Err, PubKey, RecoveryItem, Result, Secp256k1 } from '@secp-kit/core';
import {
  type Answers,
  attempt,
  attemptOn,
  begin,
  callForeign,
  checkSecp,
  isKind,
  isRecord,
  ListWork,
  readControl,
  readItemsOf,
  refuseType,
  runOrThrow,
  type Steps,
  valueOf,
} from '@secp-kit/core/internal';
import { addressOf } from './address.js';
import type { Address, Ethereum } from './api.js';
import { readDigest, readSignature, recoverKey } from './input.js';

/** The items of one bulk call. The next part is parsed, and the last one hashed, while other threads work on this one. */
const PART_SIZE = 512;
const LARGEST_CHUNK = 8 * PART_SIZE;
/** Hashing this many addresses takes about a millisecond. */
const ADDRESSES_PER_PAUSE = 128;

/**
 * Ethereum addresses from public keys and from signatures, one at a time or in bulk.
 *
 * @example
 * ```ts
 * import { Secp256k1 } from 'secp-kit';
 * import { ethereum } from 'secp-kit/ethereum';
 *
 * const secp = Secp256k1.get();
 * const { privKey, pubKey } = secp.ecKeyPairCreate();
 * const digest = secp.taggedSha256('example', 'hello');
 * const signature = secp.ecdsaSignRecoverable(digest, privKey).unwrap();
 *
 * const eth = ethereum(secp);
 * const expected = eth.address(pubKey).unwrap();
 * console.log(eth.recoverAddress(signature, digest).isOkAnd((address) => address === expected)); // → true
 * ```
 */
export function ethereum(secp: Secp256k1): Ethereum {
  runOrThrow(() => checkSecp(secp));
  const recovering = (items: unknown): ListWork<Address> =>
    new ListWork(
      secp,
      readItemsOf(items, 'items'),
      (chunk, results) => recoverChunk(secp, chunk, results),
      LARGEST_CHUNK,
    );
  return Object.freeze<Ethereum>({
    address: (pubKey) => attemptOn(secp, () => addressOf(readPubKey(secp, pubKey))),
    recoverAddress: (signature, digest) =>
      attemptOn(secp, () => addressOf(recoverKey(secp, readSignature(signature), readDigest(digest)))),
    recoverAddresses: (items) => runOrThrow(() => recovering(items).now()),
    recoverAddressesAsync: async (items, options) => runOrThrow(() => recovering(items).later(readControl(options))),
  });
}

/** A PubKey, or its SEC1 bytes. */
export function readPubKey(secp: Secp256k1, value: unknown): PubKey {
  return isKind(value, 'PubKey') ? value : valueOf(secp.ecPubKeyParse(value as Uint8Array), 'pubKey');
}

function readItem(item: unknown): RecoveryItem {
  if (!isRecord(item)) return refuseType('An item', 'an object with signature and digest', item);
  const [signature, digest] = callForeign('Reading an item', () => [item.signature, item.digest]);
  const split = readSignature(signature);
  return { signature: split.signature, recoveryId: split.recoveryId, digest: readDigest(digest) };
}

function* recoverChunk(secp: Secp256k1, chunk: readonly unknown[], results: Answers<Address>): Steps<void> {
  const parts: { items: Result<RecoveryItem>[]; answer: Steps<Result<PubKey>[]> }[] = [];
  for (let start = 0; start < chunk.length; start += PART_SIZE) {
    const items = chunk.slice(start, start + PART_SIZE).map((item) => attempt(() => readItem(item)));
    const wellFormed = items.filter((item) => item.ok).map(({ value }) => value);
    const answer = yield* begin({
      now: () => secp.ecdsaRecoverMany(wellFormed),
      later: (options) => secp.ecdsaRecoverManyAsync(wellFormed, options),
    });
    parts.push({ items, answer });
  }
  for (const { items, answer } of parts) {
    const keys = yield* answer;
    let next = 0;
    for (const item of items) {
      results.push(item.ok ? (keys[next++] as Result<PubKey>).map(addressOf) : (item as Err));
      if (item.ok && next % ADDRESSES_PER_PAUSE === 0) yield;
    }
  }
}
