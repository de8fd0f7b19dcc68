import { bytes32, concat, fromHex, toInt } from './bytes.js';
import { add, G, invert, liftX, mod, multiply, N, parity, publicPoint, type Point } from './curve.js';
import { hmacSha256 } from './sha256.js';

/** An ECDSA signature, not necessarily in range. */
export interface Signature {
  readonly r: bigint;
  readonly s: bigint;
}

/** Bit 0 of `recoveryId` is the parity of R; bit 1 says that its x is r + n. */
export interface Recoverable extends Signature {
  readonly recoveryId: number;
}

/** Whether `value` is from 1 to n − 1. */
export function isScalar(value: bigint): boolean {
  return value > 0n && value < N;
}

/** RFC 6979 section 3.2, with `extra` as the additional data of section 3.6. */
export function nonce(secret: bigint, digest: Uint8Array, extra: Uint8Array = new Uint8Array()): bigint {
  const seed = concat(bytes32(secret), bytes32(toInt(digest) % N), extra);
  let v: Uint8Array = new Uint8Array(32).fill(1); // b
  let k: Uint8Array = new Uint8Array(32); // c
  const stir = (data: Uint8Array): void => {
    k = hmacSha256(k, concat(v, data));
    v = hmacSha256(k, v);
  };
  stir(concat(0, seed)); // d, e
  stir(concat(1, seed)); // f, g
  for (;;) {
    v = hmacSha256(k, v); // h
    if (isScalar(toInt(v))) return toInt(v);
    stir(concat(0));
  }
}

/** The same signature with n − s, which negates R. */
export function mirror({ r, s, recoveryId }: Recoverable): Recoverable {
  return { r, s: N - s, recoveryId: recoveryId ^ 1 };
}

/** SEC1 4.1.3 with the nonce `k`, then low-S. */
export function signWithNonce(secret: bigint, digest: Uint8Array, k: bigint): Recoverable {
  const point = publicPoint(k);
  const r = point.x % N;
  const s = mod(invert(k, N) * (toInt(digest) + r * secret), N);
  const signature = { r, s, recoveryId: parity(point) + (point.x >= N ? 2 : 0) };
  return s > N / 2n ? mirror(signature) : signature;
}

/** Deterministic and low-S. */
export function sign(secret: bigint, digest: Uint8Array, extra?: Uint8Array): Recoverable {
  return signWithNonce(secret, digest, nonce(secret, digest, extra));
}

/** Bitcoin Core's grinding: a little-endian counter as the extra data, until r is below 2^255. */
export function signLowR(secret: bigint, digest: Uint8Array): Recoverable {
  let signature = sign(secret, digest);
  for (let counter = 1n; signature.r >= 2n ** 255n; counter++) {
    signature = sign(secret, digest, bytes32(counter).reverse());
  }
  return signature;
}

/** SEC1 4.1.4, which accepts high-S. */
export function verify({ r, s }: Signature, digest: Uint8Array, key: Point): boolean {
  if (!isScalar(r) || !isScalar(s)) return false;
  const sInverse = invert(s, N);
  const point = add(multiply(toInt(digest) * sInverse, G), multiply(r * sInverse, key));
  return point !== undefined && point.x % N === r;
}

/** SEC1 4.1.6, for one candidate. */
export function recover({ r, s, recoveryId }: Recoverable, digest: Uint8Array): Point | undefined {
  const point = isScalar(r) && isScalar(s) ? liftX(recoveryId & 2 ? r + N : r, recoveryId & 1) : undefined;
  const rInverse = invert(r, N);
  return point && add(multiply(s * rInverse, point), multiply(-toInt(digest) * rInverse, G));
}

/** r‖s, 64 bytes. */
export function compact({ r, s }: Signature): Uint8Array {
  return concat(bytes32(r), bytes32(s));
}

function derInteger(value: bigint): Uint8Array {
  const digits = value.toString(16);
  const padding = digits.length % 2 === 1 ? '0' : /^[89a-f]/.test(digits) ? '00' : '';
  const content = fromHex(padding + digits);
  return concat(0x02, content.length, content);
}

/** SEC1 C.5, in DER. */
export function der({ r, s }: Signature): Uint8Array {
  const content = concat(derInteger(r), derInteger(s));
  return concat(0x30, content.length, content);
}
