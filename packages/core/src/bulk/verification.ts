import { attempt } from '../base/refusal.js';
import { Failure, ok, type Result } from '../base/result.js';
import type { Engine } from '../engine/engine.js';
import { RecordLayout, VERDICT_VALID } from '../engine/kernel.js';
import { requirePoint } from '../input/keys.js';
import { type Item, readItem } from '../records/records.js';
import type { BulkContext } from './bulk-context.js';
import type { ClaimList, Malformed } from './claim-list.js';
import { type Collector, processList, processListAsync } from './list-job.js';
import type { Control } from './control.js';

/** Fewer records gain less from a batch equation than the seed costs to draw. */
const SMALLEST_SEEDED = 3;

/** The seed of the batch equation. Its weights depend on the records too, so one seed serves every slice. */
export function drawSeed(context: BulkContext, claims: ClaimList): Uint8Array | undefined {
  return claims.records.count < SMALLEST_SEEDED ? undefined : attempt(context.random).unwrapOr(undefined);
}

/** A kernel does not say that a key is off the curve. Asking the engine is slow, so only the first bad items are asked. */
const MOST_DIAGNOSED = 8;

/** One verification of a list. `run` and `runAsync` give the verdict, and refuse where there is none. */
export class Verification {
  readonly #context: BulkContext;
  readonly #claims: ClaimList;
  readonly #seed: Uint8Array | undefined;
  readonly #badIndexes: number[] = [];
  #malformed: Malformed | undefined;

  constructor(context: BulkContext, claims: ClaimList) {
    this.#context = context;
    this.#claims = claims;
    this.#malformed = claims.firstMalformed;
    this.#seed = drawSeed(context, claims);
  }

  run(): Result<true> {
    processList(this.#claims.records, this.#context.verifyWorker(this.#seed), this.#collect);
    return this.#verdict();
  }

  async runAsync(control: Control): Promise<Result<true>> {
    const worker = this.#context.verifyWorker(this.#seed);
    await processListAsync(this.#context, this.#claims.records, worker, this.#collect, control);
    return this.#verdict();
  }

  readonly #collect: Collector = ({ bytes, start, count }, verdicts): undefined => {
    for (let i = 0; i < count; i++) {
      if (verdicts[i] === VERDICT_VALID) continue;
      const index = start + i;
      if (this.#badIndexes.push(index) > MOST_DIAGNOSED || index >= (this.#malformed?.index ?? Infinity)) continue;
      const keys = attempt(() => requireKeys(this.#context.engine, readItem(bytes, i * RecordLayout.size)));
      if (!keys.ok) this.#malformed = { index, cause: keys.error.message };
    }
  };

  #verdict(): Result<true> {
    const [indexes, malformed] = [this.#badIndexes, this.#malformed];
    if (indexes.length === 0) return ok(true);
    const summary = `${indexes.length} of ${this.#claims.records.count} items failed. error.indexes lists them.`;
    const message = malformed ? `${summary} Item ${malformed.index} is malformed: ${malformed.cause}` : summary;
    return new Failure({ code: 'verification-failed', message, indexes });
  }
}

/** Refuses an item with a key that is off the curve, as its single call would. */
export function requireKeys(engine: Engine, item: Item): void {
  if (item.kind === 'tweakCheck') requirePoint(engine, item.tweaked, 'tweaked');
  if ('key' in item) requirePoint(engine, item.key, item.kind === 'tweakCheck' ? 'internal' : 'pubKey');
}
