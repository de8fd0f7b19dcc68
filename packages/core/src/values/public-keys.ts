import { type Bytes, toBigInt } from '../base/bytes.js';
import { toHex } from '../base/hex.js';
import { CHECKED, type Checked, contentsOf } from '../base/opaque.js';
import { runOrThrow } from '../base/refusal.js';
import { compress, uncompress, withEvenY, xOf } from '../curve/point.js';
import type { Point } from '../engine/engine.js';
import { readChoice } from '../guards/options.js';
import { PublicValue } from './public-value.js';

/** 'compressed' and 'uncompressed' are SEC1 in 33 and 65 bytes. 'raw' is the 64 bytes x‖y. */
export type PubKeyFormat = 'compressed' | 'uncompressed' | 'raw';

/** A public key: a point on the curve. Keep one that you use often, because parsing 33 bytes costs a square root. */
export class PubKey extends PublicValue<'PubKey'> {
  /** @internal */
  constructor(checked: Checked, point: Point) {
    super(checked, 'PubKey', point);
    Object.freeze(this);
  }

  /** The x coordinate. */
  get x(): bigint {
    return toBigInt(contentsOf(this));
  }

  /** The y coordinate. */
  get y(): bigint {
    return toBigInt(contentsOf(this), 32);
  }

  /** The x-only key (BIP340) with the same x. */
  xOnly(): XOnlyPubKey {
    return new XOnlyPubKey(CHECKED, withEvenY(contentsOf(this)));
  }

  /** The key's bytes. The default format is compressed SEC1. */
  toBytes(format?: PubKeyFormat): Bytes {
    return runOrThrow(() => serializePoint(contentsOf(this), format));
  }

  /** `toBytes(format)` as lower-case hex, without `0x`. */
  override toHex(format?: PubKeyFormat): string {
    return toHex(this.toBytes(format));
  }
}

/** A BIP340 public key: the x of a point on the curve, standing for the point with an even y. */
export class XOnlyPubKey extends PublicValue<'XOnlyPubKey'> {
  /** @internal */
  constructor(checked: Checked, evenPoint: Point) {
    super(checked, 'XOnlyPubKey', evenPoint);
    Object.freeze(this);
  }

  /** The x coordinate. */
  get x(): bigint {
    return toBigInt(contentsOf(this));
  }

  /** The 32 bytes of x. */
  toBytes(): Bytes {
    return xOf(contentsOf(this));
  }
}

const FORMATS: readonly PubKeyFormat[] = ['compressed', 'uncompressed', 'raw'];

/** A point in the format that the caller named, or compressed. */
export function serializePoint(point: Point, format: unknown): Bytes {
  const chosen = readChoice(format, 'format', FORMATS);
  if (chosen === 'raw') return point.slice();
  return chosen === 'uncompressed' ? uncompress(point) : compress(point);
}
