import { attempt, valueOf } from '../base/refusal.js';
import type { Result } from '../base/result.js';
import type { Context } from '../context/context.js';
import { readItemsOf } from '../guards/arrays.js';
import { readPoint } from '../input/keys.js';
import { ADDEND, readNumber } from '../input/scalars.js';
import { AT_INFINITY } from '../operations/public-keys.js';
import { copyScalar } from '../records/wire.js';
import type { PubKey } from '../values/public-keys.js';
import { PerItemCall, pubKeyOr } from './per-item.js';
import { readControl } from './control.js';
import { tweakAdder } from './workers.js';

export function ecPubKeyTweakAddMany(context: Context, pubKey: unknown, tweaks: unknown): Result<PubKey>[] {
  return prepare(context, pubKey, tweaks).settle();
}

export function ecPubKeyTweakAddManyAsync(
  context: Context,
  pubKey: unknown,
  tweaks: unknown,
  options?: unknown,
): Promise<Result<PubKey>[]> {
  const control = readControl(options);
  return prepare(context, pubKey, tweaks).settleAsync(context, control);
}

function prepare(context: Context, pubKey: unknown, tweaks: unknown): PerItemCall<Uint8Array, PubKey> {
  const point = attempt(() => readPoint(context.engine, pubKey));
  return new PerItemCall(readItemsOf(tweaks, 'tweaks'), {
    entrySize: 32,
    copy: copyScalar,
    read(tweak) {
      valueOf(point); // As in the single call, a bad key is named first.
      return readNumber(tweak, 'tweak', ADDEND);
    },
    write: (bytes, at, tweak) => bytes.set(tweak, at),
    worker: () => tweakAdder(context, valueOf(point)),
    resultOf: pubKeyOr(AT_INFINITY),
  });
}
