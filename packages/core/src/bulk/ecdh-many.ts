import { attempt, ownValueOf } from '../base/refusal.js';
import type { Result } from '../base/result.js';
import { wiping } from '../base/wiping.js';
import type { KeyBytes } from '../curve/point.js';
import type { Point } from '../engine/engine.js';
import { readItemsOf } from '../guards/arrays.js';
import { readOptions } from '../guards/options.js';
import { offCurve, readEcdhKey, readSecret } from '../input/keys.js';
import { type Output, readOutput } from '../operations/ecdh.js';
import { SLOT_SIZE, writeKey } from '../records/records.js';
import type { SharedSecret } from '../values/secrets.js';
import type { BulkContext } from './bulk-context.js';
import { PerItemCall } from './per-item.js';
import { CONTROL_OPTIONS, controlFrom } from './control.js';

export function ecdhMany(
  context: BulkContext,
  pubKeys: unknown,
  privKey: unknown,
  options?: unknown,
): Result<SharedSecret>[] {
  const output = attempt(() => readOutput(context, readOptions(options, ['output']).output));
  return prepare(context, pubKeys, privKey, output).settle();
}

export function ecdhManyAsync(
  context: BulkContext,
  pubKeys: unknown,
  privKey: unknown,
  options?: unknown,
): Promise<Result<SharedSecret>[]> {
  const given = attempt(() => readOptions(options, ['output', ...CONTROL_OPTIONS]));
  const control = controlFrom(given.unwrapOr({}));
  const output = attempt(() => readOutput(context, ownValueOf(given).output));
  return prepare(context, pubKeys, privKey, output).settleAsync(context, control);
}

/** A bad option or private key is the answer for every item. */
function prepare(
  context: BulkContext,
  pubKeys: unknown,
  privKey: unknown,
  output: Result<Output>,
): PerItemCall<KeyBytes, SharedSecret> {
  const badKey = offCurve('pubKey');
  const secretFrom = (shared: Point): SharedSecret => {
    readSecret(privKey); // A slice may have been under way when the key was destroyed.
    return ownValueOf(output).secretFrom(shared);
  };
  return new PerItemCall(readItemsOf(pubKeys, 'pubKeys'), {
    entrySize: SLOT_SIZE,
    copy: context.copiers.pubKey,
    read: (pubKey) => readEcdhKey(pubKey, output.ok && output.value.isOnlyX),
    write: writeKey,
    worker() {
      ownValueOf(output);
      return context.ecdhWorker(() => readSecret(privKey));
    },
    resultOf: (shared) => (shared ? attempt(() => wiping(shared, secretFrom)) : badKey),
  });
}
