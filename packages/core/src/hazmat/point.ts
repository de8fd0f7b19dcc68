import type { ScalarInput } from '../api/arguments.js';
import { type Bytes, concat, fromBigInt, toBigInt } from '../base/bytes.js';
import { toHex } from '../base/hex.js';
import { CHECKED, type Checked, contentsOf } from '../base/opaque.js';
import { attempt, refuse, refuseArgument, runOrThrow } from '../base/refusal.js';
import { type Result, SecpError } from '../base/result.js';
import { INSPECT } from '../base/secret-holder.js';
import { wiping } from '../base/wiping.js';
import { add, type Affine, isOnCurve } from '../curve/affine.js';
import { P } from '../curve/constants.js';
import { type KeyBytes, toAffine } from '../curve/point.js';
import { exactly, readBytes } from '../guards/bytes.js';
import { refuseType } from '../guards/describe.js';
import { isBytes, lengthOf } from '../guards/typed-array.js';
import { readPubKey } from '../input/keys.js';
import { COORDINATE, readNumber } from '../input/scalars.js';
import { isKind } from '../values/kinds.js';
import { PubKey, type PubKeyFormat, serializePoint, type XOnlyPubKey } from '../values/public-keys.js';
import { decompress, GENERATOR, multiply } from './arithmetic.js';

const SCALAR = exactly(32, 'a bigint, or 32 bytes in a Uint8Array');

/**
 * An immutable point of the group. Unlike a `PubKey`, it may be the point at infinity. Every method takes variable
 * time. A method that returns no Result throws `SecpError` for an argument of the wrong type.
 *
 * @example
 * ```ts
 * import { Point } from 'secp-kit/hazmat';
 *
 * console.log(Point.G.double().add(Point.G).equals(Point.G.multiply(3n))); // → true
 * ```
 */
export class Point {
  /** The generator. */
  static readonly G: Point = new Point(CHECKED, GENERATOR);
  /** The neutral element. */
  static readonly INFINITY: Point = new Point(CHECKED, undefined);

  readonly #affine: Affine | undefined;

  private constructor(checked: Checked, affine: Affine | undefined) {
    if ((checked as unknown) !== CHECKED) {
      throw new SecpError('invalid-argument', 'A Point has no constructor. Use Point.fromCoordinates.');
    }
    this.#affine = affine;
    Object.freeze(this);
  }

  /** The point of a public key. An x-only key stands for the point with an even y. */
  static fromPubKey(key: PubKey | XOnlyPubKey): Point {
    return runOrThrow(() => {
      if (isKind(key, 'PubKey') || isKind(key, 'XOnlyPubKey')) return new Point(CHECKED, toAffine(contentsOf(key)));
      return refuseType('key', 'a PubKey or an XOnlyPubKey', key, isBytes(key) ? 'For bytes, use Point.parse.' : '');
    });
  }

  /**
   * The point with these coordinates, or `invalid-public-key` unless both are below p and the point is on the curve.
   */
  static fromCoordinates(x: ScalarInput, y: ScalarInput): Result<Point> {
    return attempt(() => {
      const affine = { x: toBigInt(readNumber(x, 'x', COORDINATE)), y: toBigInt(readNumber(y, 'y', COORDINATE)) };
      return new Point(CHECKED, isOnCurve(affine) ? affine : refuseOffCurve('(x, y)'));
    });
  }

  /** Reads SEC1: 33 or 65 bytes, or the one byte 00 for infinity. */
  static parse(bytes: Uint8Array): Result<Point> {
    return attempt(() => {
      if (!isBytes(bytes)) refuseType('point', 'a Uint8Array', bytes);
      if (lengthOf(bytes) === 1 && bytes[0] === 0) return Point.INFINITY;
      return new Point(CHECKED, decode(readPubKey(bytes, 'point')) ?? refuseOffCurve('point'));
    });
  }

  /** Whether this is the point at infinity. */
  get isInfinity(): boolean {
    return !this.#affine;
  }

  /** The x coordinate. For the point at infinity it throws `point-at-infinity`. */
  get x(): bigint {
    return runOrThrow(() => this.#finite('x').x);
  }

  /** The y coordinate. For the point at infinity it throws `point-at-infinity`. */
  get y(): bigint {
    return runOrThrow(() => this.#finite('y').y);
  }

  /** The group law, for any two points: equal, opposite or infinity. */
  add(other: Point): Point {
    return runOrThrow(() => {
      if (!Point.#is(other)) refuseType('other', 'a Point', other, 'Make one with Point.fromPubKey or Point.parse.');
      return new Point(CHECKED, add(this.#affine, other.#affine));
    });
  }

  /** The point added to itself. */
  double(): Point {
    return this.add(this);
  }

  /** The point with the same x and the other y. */
  negate(): Point {
    return new Point(CHECKED, this.#affine && { x: this.#affine.x, y: P - this.#affine.y });
  }

  /** scalar·point. The scalar is taken mod n, so 0 and n give infinity. The time taken gives the scalar away. */
  multiply(scalar: ScalarInput): Point {
    return runOrThrow(() => {
      const factor = typeof scalar === 'bigint' ? scalar : wiping(readBytes(scalar, 'scalar', SCALAR), toBigInt);
      return new Point(CHECKED, multiply(this.#affine, factor));
    });
  }

  /** Whether `other` is the same point. A value of any other type is false. */
  equals(other: Point): boolean {
    return Point.#is(other) && this.#affine?.x === other.#affine?.x && this.#affine?.y === other.#affine?.y;
  }

  /** The key that every provider takes, or `point-at-infinity`. */
  toPubKey(): Result<PubKey> {
    return attempt(() => new PubKey(CHECKED, encode(this.#finite('public key'))));
  }

  /** Compressed by default. Infinity is the one byte 00, as in SEC1, and has no 'raw' form. */
  toBytes(format?: PubKeyFormat): Bytes {
    return runOrThrow(() => {
      const affine = format === 'raw' ? this.#finite('raw form') : this.#affine;
      const bytes = serializePoint(encode(affine ?? GENERATOR), format); // Infinity too refuses an unknown format.
      return affine ? bytes : Uint8Array.of(0);
    });
  }

  /** `toBytes(format)` as lower-case hex. */
  toHex(format?: PubKeyFormat): string {
    return toHex(this.toBytes(format));
  }

  /** The same as `toHex()`. */
  toString(): string {
    return this.toHex();
  }

  /** The same as `toHex()`. */
  toJSON(): string {
    return this.toHex();
  }

  /** What `console.log` shows in Node. */
  [INSPECT](): string {
    return `Point(${this.#affine ? this.toHex() : 'infinity'})`;
  }

  #finite(wanted: string): Affine {
    return (
      this.#affine ?? refuse('point-at-infinity', `The point at infinity has no ${wanted}. Test isInfinity first.`)
    );
  }

  static #is(value: unknown): value is Point {
    try {
      return typeof value === 'object' && value !== null && #affine in value;
    } catch {
      return false; // As in `kindOf`.
    }
  }
}

function refuseOffCurve(name: string): never {
  return refuseArgument('invalid-public-key', name, 'is not on the secp256k1 curve.');
}

function decode(sec1: KeyBytes): Affine | undefined {
  if (sec1.length === 33) return decompress(toBigInt(sec1, 1), sec1[0] === 2 ? 0 : 1);
  const affine = toAffine(sec1.subarray(1));
  return isOnCurve(affine) ? affine : undefined;
}

function encode({ x, y }: Affine): Uint8Array {
  return concat(fromBigInt(x), fromBigInt(y));
}
