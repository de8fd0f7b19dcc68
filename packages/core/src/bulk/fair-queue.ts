/** Something that waits in a `FairQueue`. */
export interface Sized {
  /** The size of the whole call that it is a part of, in slices. A call of a few items is a small fraction of one. */
  readonly size: number;
}

/** The calls of one range of sizes, in order of arrival. */
class SizeClass<T> {
  readonly waiting = new Set<T>();
  /** A Set's iterator sees later additions. A new one each time would first have to skip every deleted entry. */
  oldestFirst = this.waiting.values();
  /** How many slices of work this class has been given. */
  served = 0;

  constructor(readonly largestSize: number) {}
}

/**
 * A queue in which small calls do not wait behind large ones, and cannot starve them either.
 *
 * Calls fall into four classes by size, and the class that has been served least goes next. A class earns no credit
 * while it is empty. This is start-time fair queuing, with a class as a flow.
 */
export class FairQueue<T extends Sized> {
  readonly #classes = [1 / 16, 1, 16, Infinity].map((largestSize) => new SizeClass<T>(largestSize));
  /** What the class that went last had been served until then. */
  #clock = 0;

  get isEmpty(): boolean {
    return this.#classes.every(({ waiting }) => waiting.size === 0);
  }

  add(entry: T): void {
    const sizeClass = this.#classes.find(({ largestSize }) => entry.size <= largestSize) as SizeClass<T>;
    sizeClass.served = Math.max(sizeClass.served, this.#clock);
    sizeClass.waiting.add(entry);
  }

  delete(entry: T): void {
    for (const sizeClass of this.#classes) {
      // An iterator that stands still keeps deleted entries alive, and with them their calls' items.
      if (sizeClass.waiting.delete(entry)) sizeClass.oldestFirst = sizeClass.waiting.values();
    }
  }

  /** Removes the entry that is next, and gives it. */
  take(): T | undefined {
    let next: SizeClass<T> | undefined;
    for (const sizeClass of this.#classes) {
      if (sizeClass.waiting.size > 0 && sizeClass.served < (next?.served ?? Infinity)) next = sizeClass;
    }
    if (!next) return undefined;
    const entry = next.oldestFirst.next().value as T;
    next.waiting.delete(entry);
    this.#clock = next.served;
    next.served += Math.min(Math.max(entry.size, 1 / 256), 1); // Even an empty call takes some time.
    return entry;
  }
}
