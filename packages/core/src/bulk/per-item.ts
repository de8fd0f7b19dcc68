/** Bulk calls that give one Result for each item. A bad item fails alone. */
import { CHECKED } from '../base/opaque.js';
import { attempt, attemptAsync } from '../base/refusal.js';
import { type Err, ok, type Result } from '../base/result.js';
import type { Context } from '../context/context.js';
import type { Point } from '../engine/engine.js';
import type { Items } from '../guards/arrays.js';
import { type Copier, PackedList, type Writer } from '../records/list.js';
import { readAnswer } from '../records/records.js';
import { PubKey } from '../values/public-keys.js';
import { Faults } from './faults.js';
import { type Collector, processList, processListAsync, type SliceWorker } from './list-job.js';
import type { Control } from './control.js';

/** How one kind of call turns an item into an entry, and the point that answers it into a Result. */
export interface Mapping<Entry, T> {
  readonly entrySize: number;
  /** The short cut for wire bytes. */
  readonly copy?: Copier<unknown> | undefined;
  read(item: unknown): Entry;
  readonly write: Writer<Entry>;
  worker(): SliceWorker;
  resultOf(point: Point | undefined): Result<T>;
}

/** The `resultOf` of a call that gives public keys. */
export function pubKeyOr(missing: Err): (point: Point | undefined) => Result<PubKey> {
  return (point) => (point ? ok(new PubKey(CHECKED, point)) : missing);
}

/** One such call. It copies its items as it is made. */
export class PerItemCall<Entry, T> {
  readonly #mapping: Mapping<Entry, T>;
  readonly #list: PackedList;
  /** A malformed item has an entry of zeros, whose answer is dropped. */
  readonly #faults = new Faults();
  readonly #results: Result<T>[] = [];

  constructor(items: Items, mapping: Mapping<Entry, T>) {
    const list = new PackedList(mapping.entrySize, items.count);
    items.forEach((item, index) => {
      if (list.tryAdd(mapping.copy, item)) return;
      const entry = attempt(() => mapping.read(item));
      if (entry.ok) {
        list.add(mapping.write, entry.value);
      } else {
        list.add(writeZeros, mapping.entrySize);
        this.#faults.set(index, entry as Err);
      }
    });
    this.#mapping = mapping;
    this.#list = list;
  }

  /** Refuses if the work stops. */
  run(): Result<T>[] {
    processList(this.#list, this.#mapping.worker(), this.#collect);
    return this.#results;
  }

  /** If the work stops, the items that are left get the reason. */
  settle(): Result<T>[] {
    return fillWithReason(
      this.#results,
      this.#list.count,
      attempt(() => this.run()),
    );
  }

  async settleAsync(context: Context, control: Control): Promise<Result<T>[]> {
    const work = (): Promise<void> =>
      processListAsync(context, this.#list, this.#mapping.worker(), this.#collect, control);
    return fillWithReason(this.#results, this.#list.count, await attemptAsync(work));
  }

  readonly #collect: Collector = ({ start, count }, points): undefined => {
    for (let i = 0; i < count; i++) {
      this.#results.push(this.#faults.get(start + i) ?? this.#mapping.resultOf(readAnswer(points, i)));
    }
  };
}

/** If the work was stopped, gives its reason to the items that have no Result yet. */
export function fillWithReason<T>(results: Result<T>[], count: number, outcome: Result<unknown>): Result<T>[] {
  while (!outcome.ok && results.length < count) results.push(outcome as Err);
  return results;
}

const writeZeros: Writer<number> = (bytes, at, size) => bytes.fill(0, at, at + size);
