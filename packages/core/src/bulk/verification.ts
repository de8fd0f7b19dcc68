import { attempt, refuseWith } from '../base/refusal.js';
import { Failure } from '../base/result.js';
import type { Context } from '../context/context.js';
import { type BackgroundWorker, type BulkWorker, VERDICT_VALID } from '../engine/kernel.js';
import type { Slice } from '../records/list.js';
import { countRecords } from '../records/records.js';
import type { RecordTask } from './record-job.js';

/** Fewer records gain less from a batch equation than the seed costs to draw. */
const SMALLEST_SEEDED = 3;

/** One verification of one batch: it draws the seeds, and gathers the positions of the bad items. */
export class Verification implements RecordTask {
  readonly #context: Context;
  readonly #badIndexes: number[] = [];

  constructor(context: Context) {
    this.#context = context;
  }

  inForeground(worker: BulkWorker, records: Uint8Array): Uint8Array {
    const verdicts = new Uint8Array(countRecords(records));
    worker.verify(records, this.#seedFor(records), verdicts);
    return verdicts;
  }

  inBackground(worker: BackgroundWorker, records: Uint8Array): Promise<Uint8Array> {
    return worker.verify(records, this.#seedFor(records));
  }

  collect({ records, start }: Slice, verdicts: Uint8Array): void {
    const count = countRecords(records);
    for (let i = 0; i < count; i++) if (verdicts[i] !== VERDICT_VALID) this.#badIndexes.push(start + i);
  }

  /** The answer, once all `total` records have been collected. */
  conclude(total: number): true {
    const indexes = this.#badIndexes;
    if (indexes.length === 0) return true;
    const message = `${indexes.length} of ${total} items in the batch failed. error.indexes lists them.`;
    return refuseWith(new Failure({ code: 'verification-failed', message, indexes }));
  }

  /** Without a source of randomness there is no seed, and each record is verified exactly. */
  #seedFor(records: Uint8Array): Uint8Array | undefined {
    return countRecords(records) < SMALLEST_SEEDED ? undefined : attempt(this.#context.random).unwrapOr(undefined);
  }
}
