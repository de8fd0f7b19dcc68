import { type Bytes, equalBytes } from '../base/bytes.js';
import { toHex } from '../base/hex.js';
import { type Checked, type Kind, kindOf, Opaque } from '../base/opaque.js';
import { INSPECT } from '../base/secret-holder.js';

const CONTENTS = Symbol('contents');

/** What public keys and signatures share. `String` and JSON give their hex. */
export abstract class PublicValue<K extends Kind> extends Opaque<K> {
  protected constructor(checked: Checked, kind: K, bytes: Uint8Array) {
    super(checked, kind, bytes);
    // Test libraries cannot see private fields, so without this any two values would be deeply equal.
    (this as Record<symbol, unknown>)[CONTENTS] = Reflect.apply(String.fromCharCode, undefined, bytes);
  }

  /** A new copy of the wire bytes. */
  abstract toBytes(): Bytes;

  /** `toBytes()` as lower-case hex, without `0x`. */
  toHex(): string {
    return toHex(this.toBytes());
  }

  /** Whether `other` has the same type and the same bytes. */
  equals(other: this): boolean {
    return kindOf(other) === kindOf(this) && equalBytes(this.toBytes(), other.toBytes());
  }

  /** The same as `toHex()`. */
  override toString(): string {
    return this.toHex();
  }

  /** The same as `toHex()`. */
  toJSON(): string {
    return this.toHex();
  }

  /** What `console.log` shows in Node. */
  [INSPECT](): string {
    return `${this[Symbol.toStringTag]}(${this.toHex()})`;
  }
}
