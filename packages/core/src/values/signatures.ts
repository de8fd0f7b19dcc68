import { type Bytes, concat, toBigInt } from '../base/bytes.js';
import { CHECKED, type Checked, contentsOf, type Kind } from '../base/opaque.js';
import { hasLowS, withLowS } from '../curve/scalar.js';
import type { RecoveryId } from '../engine/engine.js';
import { PublicValue } from './public-value.js';

/** What the signature types share: the 64 bytes r‖s. */
export abstract class Signature<K extends Kind> extends PublicValue<K> {
  /** The first half of the signature, as a number. */
  get r(): bigint {
    return toBigInt(contentsOf(this));
  }

  /** The second half of the signature, as a number. */
  get s(): bigint {
    return toBigInt(contentsOf(this), 32);
  }

  /** The 64 bytes r‖s. */
  toBytes(): Bytes {
    return contentsOf(this).slice();
  }
}

/** An ECDSA signature, with r and s from 1 to n − 1. */
export class EcdsaSignature extends Signature<'EcdsaSignature'> {
  /** @internal */
  constructor(checked: Checked, compact: Uint8Array) {
    super(checked, 'EcdsaSignature', compact);
    Object.freeze(this);
  }

  /** Whether s is at most n / 2, as Bitcoin and Ethereum require. */
  get hasLowS(): boolean {
    return hasLowS(contentsOf(this));
  }

  /** The same signature with a low s. */
  normalize(): EcdsaSignature {
    return new EcdsaSignature(CHECKED, withLowS(contentsOf(this)));
  }
}

/** An ECDSA signature with its recovery id, from which `ecdsaRecover` finds the public key. */
export class RecoverableSignature extends Signature<'RecoverableSignature'> {
  /** The signature without its id. */
  readonly signature: EcdsaSignature;
  /** From 0 to 3. Ethereum's v is this plus 27. */
  readonly recoveryId: RecoveryId;

  /** @internal */
  constructor(checked: Checked, compact: Uint8Array, recoveryId: RecoveryId) {
    super(checked, 'RecoverableSignature', compact);
    this.signature = new EcdsaSignature(checked, compact);
    this.recoveryId = recoveryId;
    Object.freeze(this);
  }

  /** The 65 bytes r‖s‖recoveryId. */
  override toBytes(): Bytes {
    return concat(contentsOf(this), Uint8Array.of(this.recoveryId));
  }
}

/** A BIP340 signature, with r less than p and s less than n. */
export class SchnorrSignature extends Signature<'SchnorrSignature'> {
  /** @internal */
  constructor(checked: Checked, bytes: Uint8Array) {
    super(checked, 'SchnorrSignature', bytes);
    Object.freeze(this);
  }
}
