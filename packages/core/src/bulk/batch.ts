import type { Batch } from '../api/bulk.js';
import { attempt, attemptAsync, refuseWith } from '../base/refusal.js';
import { type Err, fail } from '../base/result.js';
import type { Context } from '../context/context.js';
import { checkItemCount, MAX_ITEMS } from '../guards/arrays.js';
import { readEcdsaClaim, readSchnorrClaim, readTweakClaim } from '../input/claims.js';
import { RecordList } from '../records/list.js';
import { type RecordWriter, writeEcdsa, writeRefused, writeSchnorr, writeTweakCheck } from '../records/records.js';
import { processRecords, processRecordsAsync } from './record-job.js';
import { readControl } from './schedule.js';
import { Verification } from './verification.js';

export function createBatch(context: Context): Batch {
  return new RecordBatch(context);
}

class RecordBatch implements Batch {
  readonly #context: Context;
  #list = new RecordList();
  #size = 0;
  /** Why an item could not be stored, such as a lack of memory. */
  #fault: Err | undefined;

  constructor(context: Context) {
    this.#context = context;
  }

  get size(): number {
    return this.#size;
  }

  addSchnorr(signature: unknown, message: unknown, pubKey: unknown): this {
    return this.#add(writeSchnorr, () => readSchnorrClaim(this.#context.engine, signature, message, pubKey));
  }

  addEcdsa(signature: unknown, digest: unknown, pubKey: unknown, options?: unknown): this {
    return this.#add(writeEcdsa, () => readEcdsaClaim(signature, digest, pubKey, options));
  }

  addTweakCheck(tweaked: unknown, parity: unknown, internal: unknown, tweak: unknown): this {
    return this.#add(writeTweakCheck, () => readTweakClaim(this.#context.engine, tweaked, parity, internal, tweak));
  }

  verify(): ReturnType<Batch['verify']> {
    return attempt(() => {
      const list = this.#take();
      const verification = new Verification(this.#context);
      processRecords(this.#context, list, verification);
      return verification.conclude(list.count);
    });
  }

  verifyAsync(options?: unknown): ReturnType<Batch['verifyAsync']> {
    return attemptAsync(async () => {
      const control = readControl(options);
      const list = this.#take();
      const verification = new Verification(this.#context);
      await processRecordsAsync(this.#context, list, verification, control);
      return verification.conclude(list.count);
    });
  }

  #add<Claim>(write: RecordWriter<Claim>, read: () => Claim): this {
    if (this.#size < MAX_ITEMS) {
      const claim = attempt(read);
      try {
        if (claim.ok) this.#list.add(write, claim.value);
        else this.#list.add(writeRefused, undefined);
      } catch {
        this.#fault = fail('limit-exceeded', 'The batch ran out of memory. Split the work into smaller parts.');
      }
    }
    this.#size++;
    return this;
  }

  /** Empties the batch, and gives its items if they can be verified. */
  #take(): RecordList {
    const [list, size, fault] = [this.#list, this.#size, this.#fault];
    [this.#list, this.#size, this.#fault] = [new RecordList(), 0, undefined];
    this.#context.requireOpen();
    checkItemCount(size, 'A batch');
    return fault ? refuseWith(fault) : list;
  }
}
