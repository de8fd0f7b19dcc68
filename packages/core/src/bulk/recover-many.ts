import { callForeign } from '../base/refusal.js';
import type { Result } from '../base/result.js';
import type { Context } from '../context/context.js';
import { RecordLayout } from '../engine/kernel.js';
import { readItemsOf } from '../guards/arrays.js';
import { isRecord, refuseType } from '../guards/describe.js';
import type { RecoveryClaim } from '../input/claims.js';
import { readDigest, readRecoveryId } from '../input/scalars.js';
import { readEcdsaSignature } from '../input/signatures.js';
import { NOT_RECOVERABLE } from '../operations/recovery.js';
import { writeRecovery } from '../records/records.js';
import type { PubKey } from '../values/public-keys.js';
import { Each, pubKeyOr } from './each.js';
import { readControl } from './schedule.js';
import { recoverer } from './workers.js';

export function ecdsaRecoverMany(context: Context, items: unknown): Result<PubKey>[] {
  return prepare(context, items).run();
}

export function ecdsaRecoverManyAsync(context: Context, items: unknown, options?: unknown): Promise<Result<PubKey>[]> {
  const control = readControl(options);
  return prepare(context, items).settleAsync(context, control);
}

function prepare(context: Context, items: unknown): Each<RecoveryClaim, PubKey> {
  return new Each(readItemsOf(items, 'items'), {
    entrySize: RecordLayout.size,
    read: readItem,
    write: writeRecovery,
    worker: () => recoverer(context),
    resultOf: pubKeyOr(NOT_RECOVERABLE),
  });
}

function readItem(item: unknown): RecoveryClaim {
  if (!isRecord(item)) return refuseType('An item', 'an object with signature, recoveryId and digest', item);
  const [signature, recoveryId, digest] = callForeign('Reading an item', () => [
    item.signature,
    item.recoveryId,
    item.digest,
  ]);
  return {
    signature: readEcdsaSignature(signature),
    recoveryId: readRecoveryId(recoveryId),
    digest: readDigest(digest),
  };
}
