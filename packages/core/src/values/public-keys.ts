import { type Bytes, toBigInt } from '../base/bytes.js';
import { toHex } from '../base/hex.js';
import { CHECKED, type Checked, contentsOf } from '../base/opaque.js';
import { runOrThrow } from '../base/refusal.js';
import { compress, uncompress, withEvenY, xOf } from '../curve/point.js';
import type { Point } from '../engine/engine.js';
import { readChoice } from '../guards/options.js';
import { PublicValue } from './public-value.js';

/** SEC1 in 33 or 65 bytes, or the 64 bytes x‖y. */
export type PubKeyFormat = 'compressed' | 'uncompressed' | 'raw';

/** A point on the curve. It keeps y, so using it again costs no square root. */
export class PubKey extends PublicValue<'PubKey'> {
  /** @internal */
  constructor(checked: Checked, point: Point) {
    super(checked, 'PubKey', point);
    Object.freeze(this);
  }

  get x(): bigint {
    return toBigInt(contentsOf(this));
  }

  get y(): bigint {
    return toBigInt(contentsOf(this), 32);
  }

  /** The BIP340 key with the same x. */
  xOnly(): XOnlyPubKey {
    return new XOnlyPubKey(CHECKED, withEvenY(contentsOf(this)));
  }

  /** Compressed by default. */
  toBytes(format?: PubKeyFormat): Bytes {
    return runOrThrow(() => serializePoint(contentsOf(this), format));
  }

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
