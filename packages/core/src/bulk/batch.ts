import type { Batch } from '../api/bulk.js';
import { attempt, attemptAsync, refuseWith } from '../base/refusal.js';
import { type Err, fail, type Result } from '../base/result.js';
import { checkItemCount, MAX_ITEMS } from '../guards/arrays.js';
import { readVerifyOptions } from '../input/claims.js';
import { isKind } from '../values/kinds.js';
import type { BulkContext } from './bulk-context.js';
import { ClaimList } from './claim-list.js';
import { type Control, readControl, refuseIfAborted } from './control.js';
import { Verification } from './verification.js';

const INTERRUPTED = fail('aborted', 'The verification was interrupted. Add the items again.');

export function createBatch(context: BulkContext): Batch {
  return new RecordBatch(context);
}

class RecordBatch implements Batch {
  readonly #context: BulkContext;
  #claims: ClaimList;
  #size = 0;
  /** Why an item could not be stored, such as a lack of memory. */
  #fault: Err | undefined;
  /** Why items that were taken got no verdict. Until more are added, a retry must not pass for an empty batch. */
  #unanswered: Err | undefined;
  readonly #running = new Set<Control>();

  constructor(context: BulkContext) {
    this.#context = context;
    this.#claims = new ClaimList(context);
  }

  get size(): number {
    return this.#size;
  }

  addSchnorr(signature: unknown, message: unknown, pubKey: unknown): this {
    return this.#add((claims) => claims.addSchnorr({ signature, message, pubKey }));
  }

  addEcdsa(signature: unknown, digest: unknown, pubKey: unknown, options?: unknown): this {
    // A getter among the options may use this batch, so they are read before it is touched.
    const policy = options === undefined ? undefined : attempt(() => readVerifyOptions(options));
    const hint = isKind(signature, 'RecoverableSignature') ? signature.recoveryId : undefined;
    return this.#add((claims) => {
      if (policy?.ok === false) claims.addMalformed(policy as Err);
      else claims.addEcdsa({ signature, digest, pubKey, options: policy?.value, hint });
    });
  }

  addTweakCheck(tweaked: unknown, parity: unknown, internal: unknown, tweak: unknown): this {
    return this.#add((claims) => claims.addTweakCheck({ tweaked, parity, internal, tweak }));
  }

  verify(): Result<true> {
    return this.#remember(
      attempt(() => {
        const verification = this.#take();
        const earlier = this.#unanswered;
        this.#unanswered = INTERRUPTED; // A `vm` timeout runs no `catch`.
        const verdict = verification.run();
        this.#unanswered = earlier;
        return verdict;
      }),
    );
  }

  async verifyAsync(options?: unknown): Promise<Result<true>> {
    const control = attempt(() => readControl(options));
    if (!control.ok) return control as Err;
    const outcome = await attemptAsync(() => {
      const verification = this.#take();
      this.#running.add(control.value);
      return verification.runAsync(control.value);
    });
    this.#running.delete(control.value);
    return this.#remember(outcome);
  }

  #add(add: (claims: ClaimList) => void): this {
    try {
      if (this.#size < MAX_ITEMS) add(this.#claims);
    } catch {
      this.#fault = fail('limit-exceeded', 'The batch ran out of memory. Split the work into smaller parts.');
    }
    this.#size++;
    this.#unanswered = undefined;
    return this;
  }

  /** Empties the batch, and gives its items if they can be verified. */
  #take(): Verification {
    const [claims, size, fault] = [this.#claims, this.#size, this.#fault];
    [this.#claims, this.#size, this.#fault] = [new ClaimList(this.#context), 0, undefined];
    this.#context.requireOpen();
    if (size === 0) this.#refuseRetry();
    checkItemCount(size, 'A batch');
    return fault ? refuseWith(fault) : new Verification(this.#context, claims);
  }

  #refuseRetry(): void {
    if (this.#unanswered) refuseWith(this.#unanswered);
    // Work that was aborted this very turn has not ended yet.
    for (const control of this.#running) refuseIfAborted(control);
  }

  /** `outcome` holds the verdict, if there was one. */
  #remember(outcome: Result<Result<true>>): Result<true> {
    return outcome.ok ? outcome.value : (this.#unanswered = outcome as Err);
  }
}
