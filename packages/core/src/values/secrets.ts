import { type Bytes, equalBytes } from '../base/bytes.js';
import { type Checked, type Kind, kindOf, OpaqueSecret, secretBytes } from '../base/opaque.js';
import { runOrThrow } from '../base/refusal.js';

/** What private keys and shared secrets have in common. Printing or cloning one shows nothing of the secret. */
export abstract class Secret<K extends Kind> extends OpaqueSecret<K> {
  /** A copy of the secret, which is yours to wipe. Throws `destroyed` after `destroy()`. */
  exportBytes(): Bytes {
    return runOrThrow(() => secretBytes(this).slice());
  }

  /** Compares in constant time. False for a value of any other type; throws if either was destroyed. */
  equals(other: this): boolean {
    return runOrThrow(() => {
      const own = secretBytes(this);
      return kindOf(other) === kindOf(this) && equalBytes(own, secretBytes(other, 'other'));
    });
  }
}

/** A private key: a number from 1 to n − 1. It exports as 32 bytes, big-endian. */
export class PrivKey extends Secret<'PrivKey'> {
  /** @internal */
  constructor(checked: Checked, bytes: Uint8Array) {
    super(checked, 'PrivKey', bytes);
    Object.freeze(this);
  }
}

/** The secret that ECDH gives. `exportBytes()` reads it. */
export class SharedSecret extends Secret<'SharedSecret'> {
  /** @internal */
  constructor(checked: Checked, bytes: Uint8Array) {
    super(checked, 'SharedSecret', bytes);
    Object.freeze(this);
  }
}
