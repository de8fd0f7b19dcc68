import { attempt, ownValueOf } from '../base/refusal.js';
import type { Result } from '../base/result.js';
import { readItemsOf } from '../guards/arrays.js';
import { readPoint } from '../input/keys.js';
import { ADDEND, readNumber } from '../input/scalars.js';
import { AT_INFINITY } from '../operations/public-keys.js';
import type { PubKey } from '../values/public-keys.js';
import type { BulkContext } from './bulk-context.js';
import { PerItemCall, pubKeyOr } from './per-item.js';
import { readControl } from './control.js';

export function ecPubKeyTweakAddMany(context: BulkContext, pubKey: unknown, tweaks: unknown): Result<PubKey>[] {
  return prepare(context, pubKey, tweaks).settle();
}

export function ecPubKeyTweakAddManyAsync(
  context: BulkContext,
  pubKey: unknown,
  tweaks: unknown,
  options?: unknown,
): Promise<Result<PubKey>[]> {
  const control = readControl(options);
  return prepare(context, pubKey, tweaks).settleAsync(context, control);
}

function prepare(context: BulkContext, pubKey: unknown, tweaks: unknown): PerItemCall<Uint8Array, PubKey> {
  const point = attempt(() => readPoint(context.engine, pubKey));
  return new PerItemCall(readItemsOf(tweaks, 'tweaks'), {
    entrySize: 32,
    copy: context.copiers.scalar,
    read(tweak) {
      ownValueOf(point); // As in the single call, a bad key is named first.
      return readNumber(tweak, 'tweak', ADDEND);
    },
    write: (bytes, at, tweak) => bytes.set(tweak, at),
    worker: () => context.tweakWorker(ownValueOf(point)),
    resultOf: pubKeyOr(AT_INFINITY),
  });
}
