/** Bulk work where there is no kernel for it, on the same packed bytes. */
import { equalBytes, fromBigInt, isZero, toBigInt } from '../base/bytes.js';
import { wiping } from '../base/wiping.js';
import { N } from '../curve/constants.js';
import { findPoint, parityOf, xOf } from '../curve/point.js';
import { reduce } from '../curve/scalar.js';
import type { Engine, Point } from '../engine/engine.js';
import { VERDICT_VALID } from '../engine/kernel.js';
import type { SchnorrClaim } from '../input/claims.js';
import { addTweak } from '../operations/public-keys.js';
import { ecdsaHolds, schnorrHolds, tweakHolds } from '../operations/verdicts.js';
import { type Item, readItems, readKey, SLOT_SIZE, writeAnswer } from '../records/records.js';
import { provenTogether } from './batch-equation.js';

/** A loop, after a batch equation if the engine can sum many terms. */
export function verifyOnEngine(
  engine: Engine,
  records: Uint8Array,
  seed: Uint8Array | undefined,
  verdicts: Uint8Array,
): void {
  const items = readItems(records);
  const proven = seed && provenTogether(engine, items, records, seed);
  items.forEach((item, index) => {
    verdicts[index] = proven?.has(item) || holds(engine, item) ? VERDICT_VALID : 0;
  });
}

export function recoverOnEngine(engine: Engine, records: Uint8Array, points: Uint8Array): void {
  readItems(records).forEach((item, index) => {
    if (item.kind !== 'recovery') return;
    writeAnswer(points, index, engine.ecdsaRecover(item.signature, item.recoveryId, item.digest));
  });
}

export function addTweaksOnEngine(engine: Engine, point: Point, tweaks: Uint8Array, points: Uint8Array): void {
  for (let at = 0; at < tweaks.length; at += 32) {
    writeAnswer(points, at / 32, addTweak(engine, point, tweaks.slice(at, at + 32)));
  }
}

export function ecdhOnEngine(engine: Engine, keys: Uint8Array, secret: Uint8Array, points: Uint8Array): void {
  for (let at = 0; at < keys.length; at += SLOT_SIZE) {
    const point = findPoint(engine, readKey(keys, at));
    if (point) wiping(engine.ecdh(point, secret), (shared) => writeAnswer(points, at / SLOT_SIZE, shared));
  }
}

function holds(engine: Engine, item: Item): boolean {
  switch (item.kind) {
    case 'ecdsa':
      return ecdsaHolds(engine, item);
    case 'schnorr':
      return schnorrHolds(engine, item);
    case 'challenged':
      return challengedHolds(engine, item);
    case 'tweakCheck':
      return tweakHolds(engine, item);
    default:
      return false;
  }
}

/** BIP340's last steps, for a record that has only the hash of its message: R = s·G − e·P has an even y, and x = r. */
function challengedHolds(engine: Engine, { signature, message: challenge, key }: SchnorrClaim): boolean {
  const point = findPoint(engine, key);
  const nonce = point && combine(engine, signature.slice(32), reduce(challenge), point);
  return nonce !== undefined && parityOf(nonce) === 0 && equalBytes(xOf(nonce), xOf(signature));
}

function combine(engine: Engine, s: Uint8Array, e: Uint8Array, point: Point): Point | undefined {
  if (isZero(e)) return isZero(s) ? undefined : engine.publicKey(s);
  return addTweak(engine, engine.pointMultiply(point, fromBigInt(N - toBigInt(e))), s);
}
