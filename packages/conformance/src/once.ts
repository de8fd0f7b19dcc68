/** Computes on first use. The reference is slow, and its answers are the same for every provider. */
export function once<T>(compute: () => T): () => T {
  let value: T | undefined;
  return () => (value ??= compute());
}
