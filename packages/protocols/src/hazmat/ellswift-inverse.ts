import type { Bytes, Result, Secp256k1, XOnlyPubKey } from '@secp-kit/core';
import {
  attempt,
  BYTES_32,
  checkSecp,
  describeValue,
  fromBigInt,
  readBytes,
  refuse,
  requireOpen,
  toBigInt,
} from '@secp-kit/core/internal';
import { readXOnlyPubKey } from '../common/public-keys.js';
import { reduce } from '../ellswift/field.js';
import { invertMap } from '../ellswift/map.js';

/**
 * BIP324's XSwiftECInv: the 32 bytes t for which u ‖ t decodes to this x, in one of the cases 0 to 7, or `undefined`
 * where that case has none. An encoding looks random only if `u` and `which` are drawn afresh for every try.
 */
export function ellswiftInverse(
  secp: Secp256k1,
  x: XOnlyPubKey | Uint8Array,
  u: Uint8Array,
  which: number,
): Result<Bytes | undefined> {
  return attempt(() => {
    checkSecp(secp);
    requireOpen(secp);
    const key = readXOnlyPubKey(secp, x, 'x');
    const element = reduce(toBigInt(readBytes(u, 'u', BYTES_32))) || 1n; // As decoding reads it.
    if (!Number.isInteger(which) || which < 0 || which > 7) {
      refuse('invalid-argument', `which must be from 0 to 7, got ${describeValue(which)}.`);
    }
    const t = invertMap(key.x, element, which);
    return t === undefined ? undefined : fromBigInt(t);
  });
}
