import { equalBytes, fromBigInt, isZero, toBigInt } from '../base/bytes.js';
import { N } from '../curve/constants.js';
import { findPoint, parityOf, uncompress, xOf } from '../curve/point.js';
import { reduce } from '../curve/scalar.js';
import type { Engine, Point } from '../engine/engine.js';
import { type BulkWorker, VERDICT_VALID } from '../engine/kernel.js';
import type { SchnorrClaim } from '../input/claims.js';
import { addTweak } from '../operations/public-keys.js';
import { ecdsaHolds, schnorrHolds, tweakHolds } from '../operations/verdicts.js';
import { type Item, readItems, RECOVERED_SIZE } from '../records/records.js';
import { provenTogether } from './batch-equation.js';
import { walkForPrefix } from './prefix-walk.js';

/** Bulk work for an engine without a kernel: a loop, after a batch equation if the engine can sum many terms. */
export function engineWorker(engine: Engine): BulkWorker {
  return {
    verify(records, seed, verdicts) {
      const items = readItems(records);
      const proven = seed && provenTogether(engine, items, records, seed);
      items.forEach((item, index) => {
        verdicts[index] = proven?.has(item) || holds(engine, item) ? VERDICT_VALID : 0;
      });
    },

    recover(records, points) {
      readItems(records).forEach((item, index) => {
        const point = item.kind === 'recovery' && engine.ecdsaRecover(item.signature, item.recoveryId, item.digest);
        points.set(point ? uncompress(point) : [0], index * RECOVERED_SIZE);
      });
    },

    findPrefix: (query) => walkForPrefix(engine, query),
  };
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
