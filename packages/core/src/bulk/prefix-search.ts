import type { PrefixProgress } from '../api/bulk.js';
import { fromBigInt, toBigInt } from '../base/bytes.js';
import { contentsOf, secretBytes } from '../base/opaque.js';
import { refuse } from '../base/refusal.js';
import { wiping } from '../base/wiping.js';
import type { Context } from '../context/context.js';
import { parityOf, uncompress } from '../curve/point.js';
import type { Point } from '../engine/engine.js';
import type { PrefixQuery } from '../engine/kernel.js';
import { type Prefix, readPrefix } from '../input/prefix.js';
import { addToSecret, ecPrivKeyCreate, ecPrivKeyNegate, pairWithNewKey } from '../operations/private-keys.js';
import type { KeyPair } from '../values/key-pair.js';
import type { PrivKey } from '../values/secrets.js';
import { type Control, readControl } from './control.js';
import { type JobSteps, onThreads, runJob } from './job.js';
import { walkForPrefix } from './prefix-walk.js';

/** How many offsets make a slice, by where the walk runs. */
const WALK_LENGTH = { engine: 512, kernel: 2 ** 13, background: 2 ** 18 };

/** Only the public point of a fresh key goes to the walk. The engine adds the winning offset to the secret. */
export async function findKeyWithPrefix(context: Context, wanted: unknown, options?: unknown): Promise<KeyPair> {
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

function pairWithEvenY(context: Context, privKey: PrivKey): KeyPair {
  const keyPair = pairWithNewKey(context, privKey);
  if (parityOf(contentsOf(keyPair)) === 0) return keyPair;
  try {
    return pairWithNewKey(context, ecPrivKeyNegate(context, privKey));
  } finally {
    privKey.destroy();
  }
}

async function findOffset(context: Context, point: Point, prefix: Prefix, control: Control): Promise<number> {
  const kernel = context.kernel();
  const background = kernel?.background;
  const walkLength = WALK_LENGTH[background ? 'background' : kernel ? 'kernel' : 'engine'];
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
      collect(query, kernel ? kernel.findPrefix(query) : walkForPrefix(context.engine, query));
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
  const steps = background
    ? onThreads(context, {
        slices,
        threads: background.threads,
        size,
        perform: (query) => background.findPrefix(query),
        collect,
        isDone,
      })
    : onThisThread();
  await runJob(context, control, { steps, size, startsAtOnce: background !== undefined, progress });
  return found ?? refuse('limit-exceeded', 'No key had the prefix in 2^53 tries. Search again.');
}

function* queries(point: Point, { value, bits }: Prefix, count: number): Generator<PrefixQuery, void> {
  const target = { point: uncompress(point), prefix: fromBigInt(value << BigInt(256 - bits)).slice(0, 8), bits };
  for (let start = 0; Number.isSafeInteger(start + count); start += count) yield { ...target, start, count };
}
