import { callForeign, refuseArgument } from '../base/refusal.js';
import type { Result } from '../base/result.js';
import { RecordLayout } from '../engine/kernel.js';
import { readItemsOf } from '../guards/arrays.js';
import { isRecord, refuseType } from '../guards/describe.js';
import { isBytes, lengthOf } from '../guards/typed-array.js';
import type { RecoveryClaim } from '../input/claims.js';
import { readDigest, readRecoveryId } from '../input/scalars.js';
import { readEcdsaSignature, readRecoverable } from '../input/signatures.js';
import { NOT_RECOVERABLE } from '../operations/recovery.js';
import { writeRecovery } from '../records/records.js';
import { isKind } from '../values/kinds.js';
import type { PubKey } from '../values/public-keys.js';
import type { BulkContext } from './bulk-context.js';
import { PerItemCall, pubKeyOr } from './per-item.js';
import { readControl } from './control.js';

export function ecdsaRecoverMany(context: BulkContext, items: unknown): Result<PubKey>[] {
  return prepare(context, items).run();
}

export function ecdsaRecoverManyAsync(
  context: BulkContext,
  items: unknown,
  options?: unknown,
): Promise<Result<PubKey>[]> {
  const control = readControl(options);
  return prepare(context, items).settleAsync(context, control);
}

function prepare(context: BulkContext, items: unknown): PerItemCall<RecoveryClaim, PubKey> {
  return new PerItemCall(readItemsOf(items, 'items'), {
    entrySize: RecordLayout.size,
    read: readItem,
    write: writeRecovery,
    worker: () => context.recoverWorker(),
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
  const parts = readSignature(signature, recoveryId);
  return { signature: parts.signature, recoveryId: parts.recoveryId, digest: readDigest(digest) };
}

/** Takes all that `ecdsaRecover` takes, or r‖s with its recovery id beside it. */
function readSignature(signature: unknown, recoveryId: unknown): Omit<RecoveryClaim, 'digest'> {
  const hasOwnId =
    isKind(signature, 'RecoverableSignature') ||
    (recoveryId === undefined && isBytes(signature) && lengthOf(signature) === 65);
  if (!hasOwnId) return { signature: readEcdsaSignature(signature), recoveryId: readRecoveryId(recoveryId) };
  const parts = readRecoverable(signature);
  if (recoveryId === undefined || readRecoveryId(recoveryId) === parts.recoveryId) return parts;
  return refuseArgument(
    'invalid-argument',
    'recoveryId',
    'differs from the one in the RecoverableSignature. Leave it out.',
  );
}
