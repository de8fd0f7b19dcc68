import { concat, fromBigInt } from '../base/bytes.js';

/** The field's prime. */
export const P = 2n ** 256n - 2n ** 32n - 977n;

/** The group's order. */
export const N = 0xfffffffffffffffffffffffffffffffebaaedce6af48a03bbfd25e8cd0364141n;

/** The parameters of secp256k1, from SEC 2, section 2.4.1. */
export const CURVE = Object.freeze({
  p: P,
  a: 0n,
  b: 7n,
  Gx: 0x79be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798n,
  Gy: 0x483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8n,
  n: N,
  h: 1n,
});

export const P_BYTES = fromBigInt(P);
export const N_BYTES = fromBigInt(N);
export const FIRST_HIGH_S = fromBigInt(N / 2n + 1n);
export const G_POINT = concat(fromBigInt(CURVE.Gx), fromBigInt(CURVE.Gy));
