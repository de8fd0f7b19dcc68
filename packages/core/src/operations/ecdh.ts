import { CHECKED } from '../base/opaque.js';
import { attempt, resultOf, ownValueOf } from '../base/refusal.js';
import { wiping } from '../base/wiping.js';
import type { Context } from '../context/context.js';
import { compress, uncompress, xOf } from '../curve/point.js';
import type { Point } from '../engine/engine.js';
import { ANY_BYTES, readBytes } from '../guards/bytes.js';
import { readCallback, readChoice, readOptions } from '../guards/options.js';
import { readEcdhKey, readSecret, requirePoint } from '../input/keys.js';
import { SharedSecret } from '../values/secrets.js';

const OPTIONS = ['output'] as const;
const OUTPUTS = ['sha256', 'x', 'point'] as const;

/** What the option `output` asks for. */
export interface Output {
  readonly isOnlyX: boolean;
  /** Wipes the point. */
  secretFrom(shared: Point): SharedSecret;
}

export function ecdh(context: Context, pubKey: unknown, privKey: unknown, options?: unknown): SharedSecret {
  // The output decides which keys will do, but a bad key is named before a bad option.
  const output = attempt(() => readOutput(context, readOptions(options, OPTIONS).output));
  const point = requirePoint(context.engine, readEcdhKey(pubKey, output.ok && output.value.isOnlyX));
  return ownValueOf(output).secretFrom(context.engine.ecdh(point, readSecret(privKey)));
}

export function readOutput(context: Context, output: unknown): Output {
  const derive = readDerivation(context, output);
  return { isOnlyX: output === 'x', secretFrom: (shared) => new SharedSecret(CHECKED, wiping(shared, derive)) };
}

function readDerivation({ sha256 }: Context, output: unknown): (shared: Point) => Uint8Array {
  if (typeof output === 'function') {
    const derive = readCallback(output, 'output');
    return (shared) =>
      wiping(xOf(shared), (x) =>
        wiping(shared.slice(32), (y) => readBytes(derive?.(x, y), resultOf('output'), ANY_BYTES)),
      );
  }
  const name = readChoice(output, 'output', OUTPUTS, 'a function');
  if (name === 'x') return xOf;
  if (name === 'point') return uncompress;
  return (shared) => wiping(compress(shared), sha256);
}
