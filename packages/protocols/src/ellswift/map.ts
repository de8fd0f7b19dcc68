/** BIP324's map from a pair (u, t) to a point, and its inverse. Both are public, and take variable time. */
import type { Bytes, PubKey, Secp256k1 } from '@secp-kit/core';
import { withPrefix } from '@secp-kit/core/engine';
import { concat, fromBigInt, toBigInt, valueOf } from '@secp-kit/core/internal';
import { divide, halve, isSquare, isX, reduce, squareRoot } from './field.js';

/** √−3. */
const C = 0x0a2d2ba93507f1df233770c2a797962cc61f6d15da14ecd47d8d27ae1cd5f852n;

/** XSwiftEC on 64 bytes u ‖ t. y gets the parity of t, as in libsecp256k1. */
export function decode(secp: Secp256k1, encoding: Uint8Array): PubKey {
  const givenT = reduce(toBigInt(encoding, 32));
  const u = reduce(toBigInt(encoding)) || 1n;
  const f = reduce(u * u * u + 7n);
  let t = givenT || 1n;
  if (reduce(f + t * t) === 0n) t *= 2n;

  // Y = (f + t²)/(2t·cu) and X/Y = cu·(f − t²)/(f + t²), over one denominator so that one inversion gives both.
  const [above, below, cu] = [reduce(f + t * t), reduce(f - t * t), reduce(C * u)];
  const twoTcu = reduce(2n * t * cu);
  const inverse = divide(1n, twoTcu * above);
  const y = reduce(above * above * inverse);
  const ratio = reduce(cu * below * twoTcu * inverse);

  // Either one of the three is on the curve or all are, so the last needs no test.
  const x = [reduce(u + 4n * y * y), halve(-ratio - u)].find(isX) ?? halve(ratio - u);
  return valueOf(secp.ecPubKeyParse(withPrefix(givenT % 2n === 0n ? 2 : 3, fromBigInt(x))));
}

/** XSwiftECInv: the t for which (u, t) decodes to x, in one of the cases 0 to 7, if that case has one. */
export function invertMap(x: bigint, u: bigint, which: number): bigint | undefined {
  const f = reduce(u * u * u + 7n);
  const [bit0, bit1, bit2] = [(which & 1) !== 0, (which & 2) !== 0, (which & 4) !== 0];
  if (!bit1 && isX(-x - u)) return undefined;
  const s = bit1 ? reduce(x - u) : divide(-f, u * u + u * x + x * x);
  if (s === 0n || !isSquare(s)) return undefined;
  let v = x;
  if (bit1) {
    const rSquared = reduce(-s * (4n * f + 3n * u * u * s));
    if (!isSquare(rSquared) || (rSquared === 0n && bit0)) return undefined;
    v = halve(divide(squareRoot(rSquared), s) - u);
  }
  const w = squareRoot(s);
  return reduce((bit0 === bit2 ? -w : w) * (halve(u * (bit0 ? 1n + C : 1n - C)) + v));
}

/** One of the point's encodings, all equally likely if `draw` gives uniform bytes. One try in four succeeds. */
export function encode({ x, y }: PubKey, draw: (count: number) => Uint8Array): Bytes {
  for (let count = 0; ; count += 2) {
    const u = reduce(toBigInt(draw(count)));
    const t = u === 0n ? undefined : invertMap(x, u, (draw(count + 1)[0] ?? 0) % 8);
    if (t) return concat(fromBigInt(u), fromBigInt(t % 2n === y % 2n ? t : reduce(-t)));
  }
}
