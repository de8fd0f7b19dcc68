import { type Checked, Opaque } from '../base/opaque.js';
import type { Point } from '../engine/engine.js';
import { PubKey, type XOnlyPubKey } from './public-keys.js';
import type { PrivKey } from './secrets.js';

/** A private key with its public key, which is always derived: Schnorr signing with a wrong one leaks the key. */
export class KeyPair extends Opaque<'KeyPair'> implements Disposable {
  readonly privKey: PrivKey;
  readonly pubKey: PubKey;
  /** The public key as BIP340 and Nostr use it. */
  readonly xOnlyPubKey: XOnlyPubKey;

  /** @internal */
  constructor(checked: Checked, privKey: PrivKey, point: Point) {
    super(checked, 'KeyPair', point);
    this.privKey = privKey;
    this.pubKey = new PubKey(checked, point);
    this.xOnlyPubKey = this.pubKey.xOnly();
    Object.freeze(this);
  }

  /** Whether `privKey` was destroyed. */
  get isDestroyed(): boolean {
    return this.privKey.isDestroyed;
  }

  /** Destroys `privKey`. The public keys stay usable. */
  destroy(): void {
    this.privKey.destroy();
  }

  /** Calls `destroy()` at the end of a `using` block. */
  [Symbol.dispose](): void {
    this.destroy();
  }
}
