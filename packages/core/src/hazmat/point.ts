import type { ScalarInput } from '../api/arguments.js';
import { concat, fromBigInt, toBigInt } from '../base/bytes.js';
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
 * An immutable point of the group, which unlike a `PubKey` may be infinity. Every method takes variable time. Those
 * that return no Result throw `SecpError` on an argument of the wrong type.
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

  /** `invalid-public-key` unless both are below p and on the curve. */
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

  get isInfinity(): boolean {
    return !this.#affine;
  }

  /** Throws `point-at-infinity` where there is none. */
  get x(): bigint {
    return runOrThrow(() => this.#finite('x').x);
  }

  /** Throws `point-at-infinity` where there is none. */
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

  double(): Point {
    return this.add(this);
  }

  negate(): Point {
    return new Point(CHECKED, this.#affine && { x: this.#affine.x, y: P - this.#affine.y });
  }

  /** Any integer counts mod n, so 0 and n give infinity. The time taken gives away the scalar. */
  multiply(scalar: ScalarInput): Point {
    return runOrThrow(() => {
      const factor = typeof scalar === 'bigint' ? scalar : wiping(readBytes(scalar, 'scalar', SCALAR), toBigInt);
      return new Point(CHECKED, multiply(this.#affine, factor));
    });
  }

  /** False for a value of any other type. */
  equals(other: Point): boolean {
    return Point.#is(other) && this.#affine?.x === other.#affine?.x && this.#affine?.y === other.#affine?.y;
  }

  /** The key that every provider takes, or `point-at-infinity`. */
  toPubKey(): Result<PubKey> {
    return attempt(() => new PubKey(CHECKED, encode(this.#finite('public key'))));
  }

  /** Compressed by default. Infinity is the one byte 00, as in SEC1, and has no 'raw' form. */
  toBytes(format?: PubKeyFormat): Uint8Array {
    return runOrThrow(() => {
      const affine = format === 'raw' ? this.#finite('raw form') : this.#affine;
      const bytes = serializePoint(encode(affine ?? GENERATOR), format); // Infinity too refuses an unknown format.
      return affine ? bytes : Uint8Array.of(0);
    });
  }

  toHex(format?: PubKeyFormat): string {
    return toHex(this.toBytes(format));
  }

  toString(): string {
    return this.toHex();
  }

  toJSON(): string {
    return this.toHex();
  }

  [INSPECT](): string {
    return `Point(${this.#affine ? this.toHex() : 'infinity'})`;
  }

  #finite(wanted: string): Affine {
    return (
      this.#affine ?? refuse('point-at-infinity', `The point at infinity has no ${wanted}. Test isInfinity first.`)
    );
  }

  static #is(value: unknown): value is Point {
    return typeof value === 'object' && value !== null && #affine in value;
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
