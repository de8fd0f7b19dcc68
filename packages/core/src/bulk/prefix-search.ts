import type { PrefixProgress } from '../api/bulk.js';
import { fromBigInt, toBigInt } from '../base/bytes.js';
import { contentsOf, secretBytes } from '../base/opaque.js';
import { refuse } from '../base/refusal.js';
import { wiping } from '../base/wiping.js';
import { parityOf, uncompress } from '../curve/point.js';
import type { Point } from '../engine/engine.js';
import type { PrefixQuery } from '../engine/kernel.js';
import { type Prefix, readPrefix } from '../input/prefix.js';
import { addToSecret, ecPrivKeyCreate, ecPrivKeyNegate, pairWithNewKey } from '../operations/private-keys.js';
import type { KeyPair } from '../values/key-pair.js';
import type { PrivKey } from '../values/secrets.js';
import type { BulkContext } from './bulk-context.js';
import { type Control, readControl } from './control.js';
import { type JobSteps, runJob } from './job.js';

/** Only the public point of a fresh key goes to the walk. The engine adds the winning offset to the secret. */
export async function findKeyWithPrefix(context: BulkContext, wanted: unknown, options?: unknown): Promise<KeyPair> {
  const prefix = readPrefix(wanted);
  const control = readControl(options);
  const base = ecPrivKeyCreate(context);
  try {
    const offset = await findOffset(context, context.engine.publicKey(secretBytes(base)), prefix, control);
    const keyPair = wiping(fromBigInt(BigInt(offset)), (addend) =>
      pairWithEvenY(context, addToSecret(context.engine, secretBytes(base), addend)),
    );
    const point = contentsOf(keyPair);
    if (parityOf(point) === 0 && toBigInt(point) >> BigInt(256 - prefix.bits) === prefix.value) return keyPair;
    keyPair.destroy();
    return refuse('self-test-failed', 'The search gave a key without the prefix, so the provider is at fault.');
  } finally {
    base.destroy();
  }
}

function pairWithEvenY(context: BulkContext, privKey: PrivKey): KeyPair {
  const keyPair = pairWithNewKey(context, privKey);
  if (parityOf(contentsOf(keyPair)) === 0) return keyPair;
  try {
    return pairWithNewKey(context, ecPrivKeyNegate(context, privKey));
  } finally {
    privKey.destroy();
  }
}

async function findOffset(context: BulkContext, point: Point, prefix: Prefix, control: Control): Promise<number> {
  const worker = context.prefixWorker();
  const { walkLength, onThreads } = worker;
  const slices = queries(point, prefix, walkLength);
  const [began, expectedTries] = [Date.now(), 2 ** prefix.bits];
  const size = expectedTries / walkLength;
  let tries = 0;
  let found: number | undefined;
  const collect = ({ start, count }: PrefixQuery, offset: number | undefined): undefined => {
    tries = offset === undefined ? start + count : offset + 1;
    found = offset;
  };
  const isDone = (): boolean => found !== undefined;
  function* onThisThread(): JobSteps {
    for (const query of slices) {
      collect(query, worker.find(query));
      if (isDone()) return;
      yield;
    }
  }
  const progress = (): PrefixProgress | undefined => {
    if (tries === 0) return undefined;
    // The clock is coarse enough to show no time passing.
    const triesPerSecond = (1000 * tries) / Math.max(Date.now() - began, 1);
    return { tries, triesPerSecond, expectedTries, expectedSeconds: expectedTries / triesPerSecond };
  };
  const steps = onThreads ? onThreads({ slices, size, collect, isDone }) : onThisThread();
  await runJob(context, control, { steps, size, startsAtOnce: onThreads !== undefined, progress });
  return found ?? refuse('limit-exceeded', 'No key had the prefix in 2^53 tries. Search again.');
}

function* queries(point: Point, { value, bits }: Prefix, count: number): Generator<PrefixQuery, void> {
  const target = { point: uncompress(point), prefix: fromBigInt(value << BigInt(256 - bits)).slice(0, 8), bits };
  for (let start = 0; Number.isSafeInteger(start + count); start += count) yield { ...target, start, count };
}
