import { CHECKED } from '../base/opaque.js';
import { attempt, attemptAsync, callForeign } from '../base/refusal.js';
import { type Err, ok, type Result } from '../base/result.js';
import type { Context } from '../context/context.js';
import type { BackgroundWorker, BulkWorker } from '../engine/kernel.js';
import { readArray } from '../guards/arrays.js';
import { isRecord, refuseType } from '../guards/describe.js';
import type { RecoveryClaim } from '../input/claims.js';
import { readDigest, readRecoveryId } from '../input/scalars.js';
import { readEcdsaSignature } from '../input/signatures.js';
import { NOT_RECOVERABLE } from '../operations/recovery.js';
import { RecordList, type Slice } from '../records/list.js';
import { countRecords, readRecovered, RECOVERED_SIZE, writeRecovery, writeRefused } from '../records/records.js';
import { PubKey } from '../values/public-keys.js';
import { processRecords, processRecordsAsync, type RecordTask } from './record-job.js';
import { readControl } from './schedule.js';

export function ecdsaRecoverMany(context: Context, items: unknown): Result<PubKey>[] {
  const recovery = new Recovery(items);
  processRecords(context, recovery.list, recovery);
  return recovery.results;
}

export async function ecdsaRecoverManyAsync(
  context: Context,
  items: unknown,
  options?: unknown,
): Promise<Result<PubKey>[]> {
  const control = readControl(options);
  const recovery = new Recovery(items);
  const outcome = await attemptAsync(() => processRecordsAsync(context, recovery.list, recovery, control));
  const { results, list } = recovery;
  while (!outcome.ok && results.length < list.count) results.push(outcome as Err);
  return results;
}

class Recovery implements RecordTask {
  readonly list = new RecordList();
  readonly results: Result<PubKey>[] = [];
  readonly #malformed = new Map<number, Err>();

  constructor(items: unknown) {
    const failures = new Map<string, Err>(); // Millions of malformed items share a few messages.
    readArray(items, 'items', (item, index) => {
      const claim = attempt(() => readItem(item));
      if (claim.ok) {
        this.list.add(writeRecovery, claim.value);
        return;
      }
      const failure = failures.get(claim.error.message) ?? (claim as Err);
      failures.set(failure.error.message, failure);
      this.#malformed.set(index, failure);
      this.list.add(writeRefused, undefined);
    });
  }

  inForeground(worker: BulkWorker, records: Uint8Array): Uint8Array {
    const points = new Uint8Array(countRecords(records) * RECOVERED_SIZE);
    worker.recover(records, points);
    return points;
  }

  inBackground(worker: BackgroundWorker, records: Uint8Array): Promise<Uint8Array> {
    return worker.recover(records);
  }

  collect({ records, start }: Slice, points: Uint8Array): void {
    const count = countRecords(records);
    for (let i = 0; i < count; i++) {
      const point = readRecovered(points, i);
      this.results.push(this.#malformed.get(start + i) ?? (point ? ok(new PubKey(CHECKED, point)) : NOT_RECOVERABLE));
    }
  }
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
