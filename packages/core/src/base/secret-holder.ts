/** The method that Node's `util.inspect` looks for. */
export const INSPECT: unique symbol = Symbol.for('nodejs.util.inspect.custom');

/**
 * The base of every type that holds a secret. `String`, JSON and `inspect` show only its type, and whether it was
 * destroyed. A subclass keeps the secret in a private field or a WeakMap, where `structuredClone` does not look.
 */
export abstract class SecretHolder implements Disposable {
  /** The name of the type. */
  abstract get [Symbol.toStringTag](): string;

  /** Whether the secret has been overwritten, so that any use of it gives `destroyed`. */
  abstract get isDestroyed(): boolean;

  /** Overwrites the secret. Calling it again does nothing. */
  abstract destroy(): void;

  /** Calls `destroy()` at the end of a `using` block. */
  [Symbol.dispose](): void {
    this.destroy();
  }

  /** Such as `PrivKey(hidden)`. */
  toString(): string {
    return `${this[Symbol.toStringTag]}(${this.isDestroyed ? 'destroyed' : 'hidden'})`;
  }

  /** The same as `toString()`. */
  toJSON(): string {
    return this.toString();
  }

  /** What `console.log` shows in Node. */
  [INSPECT](): string {
    return this.toString();
  }
}
