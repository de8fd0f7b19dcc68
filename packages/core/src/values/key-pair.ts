import { type Checked, Opaque } from '../base/opaque.js';
import type { Point } from '../engine/engine.js';
import { PubKey, type XOnlyPubKey } from './public-keys.js';
import type { PrivKey } from './secrets.js';

/**
 * A private key with its public key. The public key is always derived, because Schnorr signing with a wrong one would
 * leak the private key.
 */
export class KeyPair extends Opaque<'KeyPair'> implements Disposable {
  /** The private key, which the pair shares with whoever passed it in. */
  readonly privKey: PrivKey;
  /** The public key. */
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
