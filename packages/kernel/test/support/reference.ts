// What a record means, from BIP340, BIP341 and SEC1, over noble's points.
import { RecordKind } from '@secp-kit/core/engine';
import { challenge, compressed, type Item } from './items.js';
import { Fn, G, N, P, Point } from './numbers.js';

function parse(key: Uint8Array): Point | undefined {
  try {
    return Point.fromBytes(key.subarray(0, key[0] === 4 ? 65 : 33));
  } catch {
    return undefined;
  }
}

export const lift = (x: bigint, parity = 0) => (x < P ? parse(compressed(x, parity)) : undefined);

/** u·G + v·point, unless that is infinity. */
export function combine(u: bigint, v: bigint, point: Point): Point | undefined {
  const sum = G.multiplyUnsafe(Fn.create(u)).add(point.multiplyUnsafe(Fn.create(v)));
  return sum.is0() ? undefined : sum;
}

const isScalar = (value: bigint) => value > 0n && value < N;

function isAt(point: Point | undefined, x: bigint, parity: number): boolean {
  const affine = point?.toAffine();
  return affine?.x === x && Number(affine.y & 1n) === parity;
}

export function isValid({ kind, detail, a, b, c, key }: Item): boolean {
  const point = parse(key);
  if (!point || b >= N || (kind !== RecordKind.ecdsa && point.y % 2n === 1n)) return false;
  switch (kind) {
    case RecordKind.schnorr:
      return isAt(combine(b, -challenge(a, point.x, c), point), a, 0);
    case RecordKind.schnorrChallenged:
      return isAt(combine(b, -c, point), a, 0);
    case RecordKind.tweakCheck:
      return isAt(combine(b, 1n, point), a, detail);
    case RecordKind.ecdsa: {
      const nonce = isScalar(a) && isScalar(b) ? combine(c * Fn.inv(b), a * Fn.inv(b), point) : undefined;
      return nonce !== undefined && Fn.create(nonce.x) === a;
    }
    default:
      return false;
  }
}

export function recovered({ kind, detail, a, b, c }: Item): Point | undefined {
  if (kind !== RecordKind.recovery || detail > 3 || !isScalar(a) || !isScalar(b)) return undefined;
  const nonce = lift(detail & 2 ? a + N : a, detail & 1);
  return nonce && combine(-c * Fn.inv(a), b * Fn.inv(a), nonce);
}
