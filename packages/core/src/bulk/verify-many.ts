/** Verifying an array: one verdict for all of it, or one for each item. */
import type { EcdsaVerifyOptions } from '../api/arguments.js';
import { attemptAsync, ownValueOf } from '../base/refusal.js';
import type { Result } from '../base/result.js';
import { readItemsOf } from '../guards/arrays.js';
import { readOptions } from '../guards/options.js';
import { readVerifyOptions } from '../input/claims.js';
import { readVerifyItem } from '../input/items.js';
import type { BulkContext } from './bulk-context.js';
import { ClaimList } from './claim-list.js';
import { type Control, CONTROL_OPTIONS, controlFrom } from './control.js';
import { processList, processListAsync } from './list-job.js';
import { fillWithReason } from './per-item.js';
import { verdictCollector } from './verdict-collector.js';
import { drawSeed, Verification } from './verification.js';

export function verifyMany(context: BulkContext, items: unknown, options?: unknown): true {
  return ownValueOf(new Verification(context, readClaims(context, items, readVerifyOptions(options))).run());
}

export async function verifyManyAsync(context: BulkContext, items: unknown, options?: unknown): Promise<true> {
  const { control, policy } = readAsyncOptions(options);
  return ownValueOf(await new Verification(context, readClaims(context, items, policy)).runAsync(control));
}

export function verifyEach(context: BulkContext, items: unknown, options?: unknown): Result<true>[] {
  const claims = readClaims(context, items, readVerifyOptions(options));
  const results: Result<true>[] = [];
  const collect = verdictCollector(context, claims, (result) => results.push(result));
  processList(claims.records, context.verifyWorker(drawSeed(context, claims)), collect);
  return results;
}

export async function verifyEachAsync(
  context: BulkContext,
  items: unknown,
  options?: unknown,
): Promise<Result<true>[]> {
  const { control, policy } = readAsyncOptions(options);
  const claims = readClaims(context, items, policy);
  const results: Result<true>[] = [];
  const collect = verdictCollector(context, claims, (result) => results.push(result));
  const outcome = await attemptAsync(() =>
    processListAsync(context, claims.records, context.verifyWorker(drawSeed(context, claims)), collect, control),
  );
  return fillWithReason(results, claims.records.count, outcome);
}

function readAsyncOptions(options: unknown): { control: Control; policy: EcdsaVerifyOptions } {
  const given = readOptions(options, ['highS', ...CONTROL_OPTIONS]);
  return { control: controlFrom(given), policy: readVerifyOptions({ highS: given.highS }) };
}

function readClaims(context: BulkContext, value: unknown, policy: EcdsaVerifyOptions): ClaimList {
  const items = readItemsOf(value, 'items');
  const claims = new ClaimList(context, items.count);
  items.forEach((item) => claims.addItem(readVerifyItem(item, policy)));
  return claims;
}
