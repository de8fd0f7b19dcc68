import { wiping } from '../base/bytes.js';
import { CHECKED } from '../base/opaque.js';
import type { Context } from '../context/context.js';
import { compress, uncompress, xOf } from '../curve/point.js';
import type { Point } from '../engine/engine.js';
import { ANY_BYTES, readBytes } from '../guards/bytes.js';
import { readCallback, readChoice, readOptions } from '../guards/options.js';
import { readPoint, readSecret } from '../input/keys.js';
import { SharedSecret } from '../values/secrets.js';

const OPTIONS = ['output'] as const;
const OUTPUTS = ['sha256', 'x', 'point'] as const;

export function ecdh(context: Context, pubKey: unknown, privKey: unknown, options?: unknown): SharedSecret {
  const point = readPoint(context.engine, pubKey);
  const derive = readOutput(context, readOptions(options, OPTIONS).output);
  return new SharedSecret(CHECKED, wiping(context.engine.ecdh(point, readSecret(privKey)), derive));
}

function readOutput({ sha256 }: Context, output: unknown): (shared: Point) => Uint8Array {
  if (typeof output === 'function') {
    const derive = readCallback(output, 'output');
    return (shared) =>
      wiping(xOf(shared), (x) =>
        wiping(shared.slice(32), (y) => readBytes(derive?.(x, y), 'The result of output', ANY_BYTES)),
      );
  }
  const name = readChoice(output, 'output', OUTPUTS, 'a function');
  if (name === 'x') return xOf;
  if (name === 'point') return uncompress;
  return (shared) => wiping(compress(shared), sha256);
}
