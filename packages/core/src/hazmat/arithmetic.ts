/** What the rest of core leaves to an engine, on BigInts. Variable time. */
import { type Affine, invert, isOnCurve, mod } from '../curve/affine.js';
import { CURVE, N, P } from '../curve/constants.js';
import type { Parity } from '../curve/point.js';

export const GENERATOR: Affine = { x: CURVE.Gx, y: CURVE.Gy };

/** (X : Y : Z) is the point (X/Z, Y/Z), or infinity where Z is 0. Each is above −p and below p. */
type Projective = readonly [bigint, bigint, bigint];

const THREE_B = 3n * CURVE.b;

/** The complete addition of Renes, Costello and Batina for a = 0: it needs no inversion, and has no special case. */
function addProjective([x1, y1, z1]: Projective, [x2, y2, z2]: Projective): Projective {
  const xy = (x1 * y2 + x2 * y1) % P;
  const yz = (y1 * z2 + y2 * z1) % P;
  const xz = (THREE_B * (x1 * z2 + x2 * z1)) % P;
  const xx = (3n * x1 * x2) % P;
  const yy = (y1 * y2) % P;
  const zz = (THREE_B * z1 * z2) % P;
  const [sum, difference] = [yy + zz, yy - zz];
  return [(xy * difference - yz * xz) % P, (sum * difference + xx * xz) % P, (yz * sum + xx * xy) % P];
}

/** scalar·point for any integer, by doubling and adding. */
export function multiply(point: Affine | undefined, scalar: bigint): Affine | undefined {
  if (!point) return undefined;
  let product: Projective = [0n, 1n, 0n];
  for (const bit of mod(scalar, N).toString(2)) {
    product = addProjective(product, product);
    if (bit === '1') product = addProjective(product, [point.x, point.y, 1n]);
  }
  const [x, y, z] = product;
  if (z === 0n) return undefined;
  const scale = invert(z, P);
  return { x: mod(x * scale, P), y: mod(y * scale, P) };
}

/** The point with this x and parity, if there is one. As p ≡ 3 mod 4, a root is the power (p + 1) / 4. */
export function decompress(x: bigint, parity: Parity): Affine | undefined {
  const square = (x ** 3n + CURVE.b) % P;
  let root = 1n;
  for (const bit of ((P + 1n) / 4n).toString(2)) root = (root * root * (bit === '1' ? square : 1n)) % P;
  const point = { x, y: root % 2n === BigInt(parity) ? root : P - root };
  return isOnCurve(point) ? point : undefined;
}
