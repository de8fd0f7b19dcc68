import { bytes32, concat, toInt } from './bytes.js';
import { add, G, liftX, mod, multiply, N, P, parity, publicPoint, type Point } from './curve.js';
import { taggedHash } from './sha256.js';

/** BIP340's e. */
export function challenge(r: bigint, keyX: bigint, message: Uint8Array): bigint {
  return toInt(taggedHash('BIP0340/challenge', concat(bytes32(r), bytes32(keyX), message))) % N;
}

/** `secret` or its negation, whichever has a point with even y, and that point's x. */
export function withEvenY(secret: bigint): { readonly secret: bigint; readonly x: bigint } {
  const point = publicPoint(secret);
  return { secret: parity(point) === 0 ? secret : N - secret, x: point.x };
}

/** The last steps of BIP340 signing, with a chosen nonce. */
export function signWithNonce(secret: bigint, message: Uint8Array, nonce: bigint): Uint8Array {
  const key = withEvenY(secret);
  const k = withEvenY(nonce);
  return concat(bytes32(k.x), bytes32(mod(k.secret + challenge(k.x, key.x, message) * key.secret, N)));
}

/** BIP340, "Default Signing". */
export function sign(secret: bigint, message: Uint8Array, auxRand: Uint8Array): Uint8Array {
  const key = withEvenY(secret);
  const masked = key.secret ^ toInt(taggedHash('BIP0340/aux', auxRand));
  const nonce = toInt(taggedHash('BIP0340/nonce', concat(bytes32(masked), bytes32(key.x), message))) % N;
  return signWithNonce(secret, message, nonce);
}

/** BIP340, "Verification". */
export function verify(signature: Uint8Array, message: Uint8Array, keyX: bigint): boolean {
  const key = liftX(keyX);
  const r = toInt(signature.subarray(0, 32));
  const s = toInt(signature.subarray(32));
  if (!key || r >= P || s >= N) return false;
  const point = add(multiply(s, G), multiply(-challenge(r, keyX, message), key));
  return point !== undefined && parity(point) === 0 && point.x === r;
}

/** BIP341's output key, for an x that is on the curve. */
export function tweakXOnly(keyX: bigint, tweak: bigint): Point | undefined {
  return add(liftX(keyX), multiply(tweak, G));
}
