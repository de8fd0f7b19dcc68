import { equalBytes } from '../base/bytes.js';
import { type Checked, contentsOf, INSPECT, type Kind, kindOf, Opaque } from '../base/opaque.js';
import { runOrThrow, refuse } from '../base/refusal.js';

/** A secret's own bytes, not a copy. Refuses once it is destroyed. */
export let secretBytes: (secret: Secret<Kind>) => Uint8Array;

/** The one holder under every secret type. `String`, JSON, `inspect` and `structuredClone` show nothing of it. */
export abstract class Secret<K extends Kind> extends Opaque<K> implements Disposable {
  // React Native compiles a private field to a property, which freezing would fix.
  readonly #state = { destroyed: false };

  // eslint-disable-next-line no-unused-private-class-members -- a static block, in a form that React Native compiles
  static readonly #access = (secretBytes = (secret) =>
    secret.#state.destroyed
      ? refuse('destroyed', `This ${secret[Symbol.toStringTag]} was destroyed, and cannot be used again.`)
      : contentsOf(secret));

  /** A copy of the secret, which is yours to wipe. Throws `destroyed` after `destroy()`. */
  exportBytes(): Uint8Array {
    return runOrThrow(() => secretBytes(this).slice());
  }

  /** Compares in constant time. False for a value of any other type; throws if either was destroyed. */
  equals(other: this): boolean {
    return runOrThrow(() => {
      const own = secretBytes(this);
      return kindOf(other) === kindOf(this) && equalBytes(own, secretBytes(other));
    });
  }

  /** Overwrites the secret. Later use gives `destroyed`. */
  destroy(): void {
    contentsOf(this).fill(0);
    this.#state.destroyed = true;
  }

  [Symbol.dispose](): void {
    this.destroy();
  }

  override toString(): string {
    return `${this[Symbol.toStringTag]}(${this.#state.destroyed ? 'destroyed' : 'hidden'})`;
  }

  toJSON(): string {
    return this.toString();
  }

  [INSPECT](): string {
    return this.toString();
  }
}

/** A number from 1 to n − 1. It exports as 32 bytes, big-endian. */
export class PrivKey extends Secret<'PrivKey'> {
  /** @internal */
  constructor(checked: Checked, bytes: Uint8Array) {
    super(checked, 'PrivKey', bytes);
    Object.freeze(this);
  }
}

/** The outcome of ECDH. */
export class SharedSecret extends Secret<'SharedSecret'> {
  /** @internal */
  constructor(checked: Checked, bytes: Uint8Array) {
    super(checked, 'SharedSecret', bytes);
    Object.freeze(this);
  }
}
