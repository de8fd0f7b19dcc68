/** BIP340 on any of noble's curves, since noble's own `schnorr` is tied to its own. The comments quote BIP340's steps. */
import type { WeierstrassPoint, WeierstrassPointCons } from '@noble/curves/abstract/weierstrass.js';
import { type Engine, unlessThrown, withPrefix } from '@secp-kit/core/engine';
import { concat, taggedHash, withSecrets } from '@secp-kit/core/internal';

const hashAux = /* @__PURE__ */ taggedHash('BIP0340/aux');
const hashNonce = /* @__PURE__ */ taggedHash('BIP0340/nonce');
const hashChallenge = /* @__PURE__ */ taggedHash('BIP0340/challenge');

/** Signing and verifying, as an engine has them. */
export function schnorrOn(Curve: WeierstrassPointCons<bigint>): Pick<Engine, 'schnorrSign' | 'schnorrVerify'> {
  const { BASE, Fn, Fp } = Curve;
  const scalarOf = (hash: Uint8Array): bigint => Fn.create(Fn.fromBytes(hash, true));
  const isEven = (y: bigint): boolean => (y & 1n) === 0n;

  function holds(signature: Uint8Array, message: Uint8Array, x: Uint8Array, key: WeierstrassPoint<bigint>): boolean {
    const [r, s] = [signature.slice(0, 32), Fn.fromBytes(signature.slice(32))];
    // Let e = int(hash(bytes(r) || bytes(P) || m)) mod n. Let R = s⋅G - e⋅P.
    const nonce = BASE.mulAddUnsafe(s, key, Fn.neg(scalarOf(hashChallenge(r, x, message))));
    // Fail if is_infinite(R), if not has_even_y(R), or if x(R) ≠ r.
    if (nonce.is0()) return false;
    const affine = nonce.toAffine();
    return isEven(affine.y) && affine.x === Fp.fromBytes(r);
  }

  return {
    schnorrSign: (message, secret, point, auxRand) =>
      withSecrets((keep) => {
        const [x, y] = [point.slice(0, 32), Fp.fromBytes(point.slice(32))];
        // Let d = d' if has_even_y(P), otherwise let d = n - d'.
        const given = Fn.fromBytes(secret);
        const d = isEven(y) ? given : Fn.neg(given);
        // Let t be the byte-wise xor of bytes(d) and hash(a).
        const mask = keep(hashAux(auxRand));
        const t = keep(keep(Fn.toBytes(d)).map((byte, i) => byte ^ (mask[i] ?? 0)));
        // Let k' = int(hash(t || bytes(P) || m)) mod n. Fail if k' = 0, as multiply does. Let R = k'⋅G.
        const drawn = scalarOf(keep(hashNonce(t, x, message)));
        const nonce = BASE.multiply(drawn).toAffine();
        // Let k = k' if has_even_y(R), otherwise let k = n - k'.
        const k = isEven(nonce.y) ? drawn : Fn.neg(drawn);
        const r = Fp.toBytes(nonce.x);
        // Let sig = bytes(R) || bytes((k + ed) mod n).
        const signature = concat(r, Fn.toBytes(Fn.add(k, Fn.mul(scalarOf(hashChallenge(r, x, message)), d))));
        // If Verify(bytes(P), m, sig) returns failure, abort. A faulty signature can give the key away.
        const key = Curve.fromAffine({ x: Fp.fromBytes(x), y: isEven(y) ? y : Fp.neg(y) });
        if (holds(signature, message, x, key)) return signature;
        keep(signature);
        throw new Error('The signature does not verify.');
      }),

    schnorrVerify(signature, message, x) {
      // Let P = lift_x(int(pk)); fail if that fails. Core has checked that r < p and s < n.
      const key = unlessThrown(() => Curve.fromBytes(withPrefix(2, x)));
      return key !== undefined && holds(signature, message, x, key);
    },
  };
}
