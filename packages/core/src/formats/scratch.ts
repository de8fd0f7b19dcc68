/** Remembers the arrays that may hold a private key while one call runs. */
export interface Scratch {
  /** Gives `array` back, and zeroes it when the call ends. */
  keep<T extends Uint8Array | number[]>(array: T): T;
}

/** Runs `work`, then zeroes every array that it kept, also if it throws. */
export function withScratch<T>(work: (scratch: Scratch) => T): T {
  const kept: (Uint8Array | number[])[] = [];
  try {
    return work({
      keep(array) {
        kept.push(array);
        return array;
      },
    });
  } finally {
    for (const array of kept) array.fill(0);
  }
}
