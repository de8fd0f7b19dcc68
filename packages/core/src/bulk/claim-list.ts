import { attempt } from '../base/refusal.js';
import { type Err, fail } from '../base/result.js';
import type { Engine } from '../engine/engine.js';
import { RecordLayout } from '../engine/kernel.js';
import {
  type EcdsaArguments,
  readEcdsaClaim,
  readSchnorrClaim,
  readTweakClaim,
  type SchnorrArguments,
  type TweakArguments,
} from '../input/claims.js';
import type { GivenItem } from '../input/items.js';
import { PackedList, type Writer } from '../records/list.js';
import { writeEcdsa, writeRefused, writeSchnorr, writeTweakCheck } from '../records/records.js';
import type { BulkContext } from './bulk-context.js';
import { Faults } from './faults.js';

/** An item that the single call would refuse before it verified anything. */
export interface Malformed {
  readonly index: number;
  readonly cause: string;
}

/** Items to verify, as records. A malformed one becomes a record that always fails. No caller's code runs in here. */
export class ClaimList {
  readonly records: PackedList;
  faults: Faults | undefined;
  firstMalformed: Malformed | undefined;
  readonly #context: BulkContext;

  constructor(context: BulkContext, expected?: number) {
    this.#context = context;
    this.records = new PackedList(RecordLayout.size, expected);
  }

  /** Empties the list, and keeps its memory. */
  clear(): this {
    this.records.clear();
    this.faults = this.firstMalformed = undefined;
    return this;
  }

  addItem(item: GivenItem): void {
    if (item.kind === 'schnorr') this.addSchnorr(item);
    else if (item.kind === 'ecdsa') this.addEcdsa(item);
    else if (item.kind === 'tweak') this.addTweakCheck(item);
    else this.addMalformed(fail('invalid-argument', item.cause));
  }

  addSchnorr(given: SchnorrArguments): void {
    if (!this.records.tryAdd(this.#context.copiers.schnorr, given)) this.#add(writeSchnorr, readSchnorrClaim, given);
  }

  /** `options` must be core's own, and valid. */
  addEcdsa(given: EcdsaArguments): void {
    if (!this.records.tryAdd(this.#context.copiers.ecdsa, given)) this.#add(writeEcdsa, readEcdsaClaim, given);
  }

  addTweakCheck(given: TweakArguments): void {
    if (!this.records.tryAdd(this.#context.copiers.tweakCheck, given))
      this.#add(writeTweakCheck, readTweakClaim, given);
  }

  addMalformed(fault: Err): void {
    const index = this.records.count;
    this.firstMalformed ??= { index, cause: fault.error.message };
    (this.faults ??= new Faults()).set(index, fault);
    this.records.add(writeRefused, undefined);
  }

  #add<Given, Claim>(write: Writer<Claim>, read: (given: Given, engine: Engine) => Claim, given: Given): void {
    const claim = attempt(() => read(given, this.#context.engine));
    if (claim.ok) this.records.add(write, claim.value);
    else this.addMalformed(claim as Err);
  }
}
