// BIP324's XSwiftEC, line for line.
import { bytes32, concat, toInt } from './bytes.js';
import { finite, invert, liftX, mod, multiply, P, type Point } from './curve.js';
import { taggedHash } from './sha256.js';

const ROOT_OF_MINUS_3 = 0x0a2d2ba93507f1df233770c2a797962cc61f6d15da14ecd47d8d27ae1cd5f852n;

const over = (dividend: bigint, divisor: bigint): bigint => mod(dividend * invert(divisor, P), P);

/** The point of 64 bytes, with the parity of t. */
export function decode(encoding: Uint8Array): Point {
  const givenT = toInt(encoding.subarray(32)) % P;
  const u = toInt(encoding.subarray(0, 32)) % P || 1n;
  let t = givenT || 1n;
  if ((u ** 3n + t ** 2n + 7n) % P === 0n) t *= 2n;
  const X = over(u ** 3n + 7n - t ** 2n, 2n * t);
  const Y = over(X + t, ROOT_OF_MINUS_3 * u);
  const xs = [mod(u + 4n * Y ** 2n, P), over(-over(X, Y) - u, 2n), over(over(X, Y) - u, 2n)];
  return finite(xs.map((x) => liftX(x, Number(givenT % 2n))).find((point) => point !== undefined));
}

/** The secret that the holder of `secret` computes. */
export function xdh(secret: bigint, ours: Uint8Array, theirs: Uint8Array, initiator: boolean): Uint8Array {
  const { x } = finite(multiply(secret, decode(theirs)));
  return taggedHash('bip324_ellswift_xonly_ecdh', concat(...(initiator ? [ours, theirs] : [theirs, ours]), bytes32(x)));
}
