/** Arithmetic on public points, where `undefined` is infinity. The handle does the work. */
import { type PubKey, type Result, Secp256k1 } from '@secp-kit/core';
import { withPrefix } from '@secp-kit/core/engine';
import { fromBigInt, mod, valueOf } from '@secp-kit/core/internal';

const { CURVE, N } = Secp256k1;

/** 1 for an even y, and −1 for an odd one. */
export function signOf(point: PubKey): bigint {
  return point.toBytes()[0] === 2 ? 1n : -1n;
}

export function generator(secp: Secp256k1): PubKey {
  return valueOf(secp.ecPubKeyFromCoordinates(CURVE.Gx, CURVE.Gy));
}

export function sum(secp: Secp256k1, points: readonly (PubKey | undefined)[]): PubKey | undefined {
  const finite = points.filter((point) => point !== undefined);
  return finite.length <= 1 ? finite[0] : orInfinity(secp.ecPubKeyCombine(finite));
}

/** scalar·point, for any public integer. */
export function times(secp: Secp256k1, point: PubKey | undefined, scalar: bigint): PubKey | undefined {
  const factor = mod(scalar, N);
  if (!point || factor === 0n) return undefined;
  if (factor === 1n) return point;
  return valueOf(factor === N - 1n ? secp.ecPubKeyNegate(point) : secp.ecPubKeyTweakMul(point, factor));
}

/** point + scalar·G, for any public integer. */
export function plusMultipleOfG(secp: Secp256k1, point: PubKey | undefined, scalar: bigint): PubKey | undefined {
  return point ? orInfinity(secp.ecPubKeyTweakAdd(point, mod(scalar, N))) : times(secp, generator(secp), scalar);
}

function orInfinity(result: Result<PubKey>): PubKey | undefined {
  return !result.ok && result.error.code === 'point-at-infinity' ? undefined : valueOf(result);
}

/** The point with this x, which is less than 2^256, if there is one. */
export function liftX(secp: Secp256k1, x: bigint, isOdd: boolean): PubKey | undefined {
  const result = secp.ecPubKeyParse(withPrefix(isOdd ? 3 : 2, fromBigInt(x)));
  return !result.ok && result.error.code === 'invalid-public-key' ? undefined : valueOf(result);
}
