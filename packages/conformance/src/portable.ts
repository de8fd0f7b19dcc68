/** Stand-ins for what Hermes lacks, so that the built-in suites run in React Native. */

/** A deep copy of arrays, plain objects and bytes. Of any other object it copies the visible members. */
export function copyOf<T>(value: T): T {
  if (typeof value !== 'object' || value === null) return value;
  if (value instanceof Uint8Array) return value.slice() as T;
  if (Array.isArray(value)) return value.map(copyOf) as T;
  return Object.fromEntries(Object.entries(value).map(([name, member]) => [name, copyOf(member)])) as T;
}

/** A copy of `list` with one item replaced. */
export function withItem(list: readonly unknown[], index: number, item: unknown): unknown[] {
  return list.map((old, at) => (at === index ? item : old));
}

/** A signal that has been aborted. */
export function abortedSignal(): AbortSignal {
  const { AbortSignal: Signal } = globalThis as { AbortSignal?: Partial<typeof AbortSignal> };
  const ignore = (): void => undefined;
  const standIn = { aborted: true, addEventListener: ignore, removeEventListener: ignore };
  return Signal?.abort?.() ?? (standIn as unknown as AbortSignal);
}
