/** Verification that gives each item what its single call would give. */
import { attempt } from '../base/refusal.js';
import { fail, ok, type Result } from '../base/result.js';
import type { Context } from '../context/context.js';
import { RecordLayout, VERDICT_VALID } from '../engine/kernel.js';
import { readItem } from '../records/records.js';
import type { ClaimList } from './claim-list.js';
import type { Collector } from './list-job.js';
import { requireKeys } from './verification.js';

const VALID: Result<true> = /* @__PURE__ */ Object.freeze(ok(true as const));
const BAD_SIGNATURE = /* @__PURE__ */ fail(
  'verification-failed',
  "The item's signature is not valid for its public key and its message or digest.",
);
const BAD_TWEAK = /* @__PURE__ */ fail(
  'verification-failed',
  "The item's internal key and tweak do not give its tweaked key and parity.",
);

/** A collector that hands each item's Result to `give`, in order. */
export function verdictCollector(
  { engine }: Context,
  claims: ClaimList,
  give: (result: Result<true>, index: number) => void,
): Collector {
  return function* ({ bytes, start, count }, verdicts) {
    for (let i = 0; i < count; i++) {
      const known = claims.faults?.get(start + i) ?? (verdicts[i] === VERDICT_VALID ? VALID : undefined);
      if (known) {
        give(known, start + i);
        continue;
      }
      // A kernel does not say that a key is off the curve, and asking the engine takes a while.
      const item = readItem(bytes, i * RecordLayout.size);
      const keys = attempt(() => requireKeys(engine, item));
      give(
        keys.andThen(() => (item.kind === 'tweakCheck' ? BAD_TWEAK : BAD_SIGNATURE)),
        start + i,
      );
      yield;
    }
  };
}
