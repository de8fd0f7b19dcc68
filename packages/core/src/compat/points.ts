import type { Secp256k1 } from '../api/secp256k1.js';
import { equalBytes } from '../base/bytes.js';
import { attempt } from '../base/refusal.js';
import { wiping } from '../base/wiping.js';
import { compress } from '../curve/point.js';
import { isBytes, lengthOf } from '../guards/typed-array.js';
import { readParity } from '../input/scalars.js';
import type { PubKey, PubKeyFormat } from '../values/public-keys.js';
import type { PointFunctions } from './api.js';
import { chooseFormat, consume, parsePoint, parseXOnly, POINT, read, withTweak } from './arguments.js';
import { orNull, orThrow } from './outcomes.js';

const formatLike = (point: Uint8Array, compressed: unknown): PubKeyFormat =>
  chooseFormat(compressed, point.length === 33);

/** The functions whose first argument is a point. */
export function pointFunctions(secp: Secp256k1): PointFunctions {
  const isPoint = (point: Uint8Array): boolean => isBytes(point) && orNull(secp.ecPubKeyParse(point)) !== null;

  return {
    isPoint,
    isPointCompressed: (point) => isPoint(point) && lengthOf(point) === 33,
    isXOnlyPoint: (point) => isBytes(point) && orNull(secp.xOnlyPubKeyParse(point)) !== null,

    pointAdd(a, b, compressed) {
      const [first, second] = [read('point', a, POINT), read('point', b, POINT)];
      const sum = orNull(secp.ecPubKeyCombine(parsePoint(secp, first), parsePoint(secp, second)));
      return sum && sum.toBytes(formatLike(first, compressed));
    },
    pointAddScalar(point, tweak, compressed) {
      const bytes = read('point', point, POINT);
      const sum = withTweak(tweak, (addend) => orNull(secp.ecPubKeyTweakAdd(parsePoint(secp, bytes), addend)));
      return sum && sum.toBytes(formatLike(bytes, compressed));
    },
    pointCompress(point, compressed) {
      const bytes = read('point', point, POINT);
      return parsePoint(secp, bytes).toBytes(formatLike(bytes, compressed));
    },
    pointMultiply(point, tweak, compressed) {
      const bytes = read('point', point, POINT);
      const product = withTweak(tweak, (factor) => multiplyAsEcdh(secp, parsePoint(secp, bytes), factor));
      if (!product || formatLike(bytes, compressed) === 'uncompressed') return product;
      return wiping(product, () => compress(product.subarray(1)));
    },

    xOnlyPointFromPoint(point) {
      const pubKey = parsePoint(secp, read('point', point, POINT));
      return pubKey.xOnly().toBytes();
    },
    xOnlyPointAddTweak(point, tweak) {
      const bytes = read('point', point);
      const sum = withTweak(tweak, (addend) => orNull(secp.xOnlyPubKeyTweakAdd(parseXOnly(secp, bytes), addend)));
      return sum && { parity: sum.parity, xOnlyPubkey: sum.xOnlyPubKey.toBytes() };
    },
    xOnlyPointAddTweakCheck(point, tweak, tweaked, parity) {
      const [internal, claimed] = [read('point', point), read('point', tweaked)];
      return withTweak(tweak, (addend) => {
        if (parity === undefined) {
          const sum = orNull(secp.xOnlyPubKeyTweakAdd(parseXOnly(secp, internal), addend));
          return sum !== null && equalBytes(sum.xOnlyPubKey.toBytes(), claimed);
        }
        const checked = attempt(() => readParity(parity));
        if (orNull(secp.xOnlyPubKeyTweakAddCheck(claimed, orThrow('parity', checked), internal, addend))) return true;
        // A key that is off the curve throws.
        parseXOnly(secp, internal);
        parseXOnly(secp, claimed);
        return false;
      });
    },
  };
}

/** The 65 bytes of factor·pubKey. People use this for ECDH, so the product never becomes a PubKey, which has no wipe. */
function multiplyAsEcdh(secp: Secp256k1, pubKey: PubKey, factor: Uint8Array): Uint8Array | null {
  const privKey = orNull(secp.ecPrivKeyParse(factor)); // Only 0 is left to refuse.
  return privKey && wiping(privKey, () => consume(secp.ecdh(pubKey, privKey, { output: 'point' }).unwrap()));
}
