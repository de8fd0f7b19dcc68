import type { EcdsaVerifyOptions } from '../api/arguments.js';
import { valueOf } from '../base/refusal.js';
import type { Context } from '../context/context.js';
import { readItemsOf } from '../guards/arrays.js';
import { readOptions } from '../guards/options.js';
import { readVerifyOptions } from '../input/claims.js';
import { readVerifyItem } from '../input/items.js';
import { ClaimList } from './claim-list.js';
import { CONTROL_OPTIONS, controlFrom } from './schedule.js';
import { Verification } from './verification.js';

export function verifyMany(context: Context, items: unknown, options?: unknown): true {
  return valueOf(prepare(context, items, readVerifyOptions(options)).run());
}

export async function verifyManyAsync(context: Context, items: unknown, options?: unknown): Promise<true> {
  const given = readOptions(options, ['highS', ...CONTROL_OPTIONS]);
  const control = controlFrom(given);
  return valueOf(await prepare(context, items, readVerifyOptions({ highS: given.highS })).runAsync(control));
}

function prepare(context: Context, value: unknown, options: EcdsaVerifyOptions): Verification {
  const items = readItemsOf(value, 'items');
  const claims = new ClaimList(context.engine, items.count);
  items.forEach((value) => {
    const item = readVerifyItem(value, options);
    if (item.kind === 'schnorr') claims.addSchnorr(item);
    else if (item.kind === 'ecdsa') claims.addEcdsa(item);
    else if (item.kind === 'tweak') claims.addTweakCheck(item);
    else claims.addMalformed(item.cause);
  });
  return new Verification(context, claims);
}
