/** BIP340, composed from the addon's constant-time scalar routines and its recovery. Comments quote its steps. */
import type { Engine, Point } from '@secp-kit/core/engine';
import { taggedHash, withSecrets } from '@secp-kit/core/internal';

/** What Schnorr is built from. */
export type BaseEngine = Omit<Engine, 'schnorrSign' | 'schnorrVerify'>;

const auxHash = taggedHash('BIP0340/aux');
const nonceHash = taggedHash('BIP0340/nonce');
const challengeHash = taggedHash('BIP0340/challenge');

const xOf = (point: Uint8Array): Uint8Array => point.slice(0, 32);
const hasOddY = (point: Point): boolean => (point[63] ?? 0) % 2 === 1;

/** n starts with fifteen bytes of ff, so this is false for one public number in 65,536, and for all from n up. */
const isClearlyBelowN = (bytes: Uint8Array): boolean => bytes[0] !== 0xff || bytes[1] !== 0xff;

export function composeSchnorr(engine: BaseEngine): Pick<Engine, 'schnorrSign' | 'schnorrVerify'> {
  return {
    schnorrSign: (message, secret, point, auxRand) =>
      withSecrets((keep) => {
        // d is the secret of the point with an even y, and t = d xor hash_aux(a).
        const d = hasOddY(point) ? keep(engine.secretNegate(secret)) : secret;
        const t = keep(auxHash(auxRand));
        for (let i = 0; i < 32; i++) t[i] = (t[i] ?? 0) ^ (d[i] ?? 0);
        // k' = hash_nonce(t ‖ P ‖ m) mod n. The addon's negation reduces its input, so negating twice gives k'.
        const x = xOf(point);
        const negatedNonce = keep(engine.secretNegate(keep(nonceHash(t, x, message))));
        const nonce = keep(engine.secretNegate(negatedNonce));
        // R = k'·G, which throws for k' = 0, and k is the nonce of the point with an even y.
        const signature = engine.publicKey(nonce);
        const k = hasOddY(signature) ? negatedNonce : nonce;
        // s = k + e·d. Should e or s be 0, by a chance of 2^−256, signing fails.
        const e = challenge(engine, xOf(signature), x, message);
        const s = engine.secretAdd(k, keep(engine.secretMultiply(d, e)));
        if (!s) throw new Error('The signature has s = 0.');
        signature.set(s, 32);
        return signature;
      }),

    schnorrVerify(signature, message, x) {
      const r = xOf(signature);
      // Fail unless R = s·G − e·P has an even y, and x = r. This is −R.
      const point = negatedNoncePoint(engine, signature.slice(32), challenge(engine, r, x, message), x);
      return point !== undefined && hasOddY(point) && r.every((byte, i) => byte === point[i]);
    },
  };
}

/** e = hash_challenge(R ‖ P ‖ m) mod n. */
function challenge(engine: BaseEngine, r: Uint8Array, x: Uint8Array, message: Uint8Array): Uint8Array {
  const hash = challengeHash(r, x, message);
  return isClearlyBelowN(hash) ? hash : engine.secretNegate(engine.secretNegate(hash));
}

/** e·P − s·G, for public scalars below n and P = lift_x(x). `undefined` for infinity, or an x with no point. */
export function negatedNoncePoint(engine: BaseEngine, s: Uint8Array, e: Uint8Array, x: Uint8Array): Point | undefined {
  const [hasS, hasE] = [s.some(Boolean), e.some(Boolean)];
  if (hasS && hasE && isClearlyBelowN(x) && x.some(Boolean)) {
    // Recovery from (r, s', z) gives (s'·lift_x(r) − z·G) / r in one pass. Take r = x, s' = e·x and z = s·x.
    const signature = new Uint8Array(64);
    signature.set(x);
    signature.set(engine.secretMultiply(e, x), 32);
    return engine.ecdsaRecover(signature, 0, engine.secretMultiply(s, x));
  }
  // Recovery takes no zero, and no r of n or more, while x = n is on the curve.
  const point = engine.liftX(x, 0);
  if (!point) return undefined;
  if (!hasS) return hasE ? engine.pointMultiply(point, e) : undefined;
  const negatedS = engine.secretNegate(s);
  return hasE ? engine.pointAddTweak(engine.pointMultiply(point, e), negatedS) : engine.publicKey(negatedS);
}
