import type { EcdsaVerifyOptions } from '../api/arguments.js';
import { valueOf } from '../base/refusal.js';
import type { Context } from '../context/context.js';
import type { RecoveryId } from '../engine/engine.js';
import { readItemsOf } from '../guards/arrays.js';
import { describeType, describeValue, isRecord } from '../guards/describe.js';
import { readOptions } from '../guards/options.js';
import { type EcdsaArguments, readVerifyOptions } from '../input/claims.js';
import { isKind } from '../values/kinds.js';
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
  items.forEach((item) => {
    if (isRecord(item)) addItem(claims, item, options);
    else claims.addMalformed(`An item must be an object with a kind, got ${describeType(item)}.`);
  });
  return new Verification(context, claims);
}

/** Each member is read once. */
function addItem(claims: ClaimList, item: Readonly<Record<string, unknown>>, options: EcdsaVerifyOptions): void {
  try {
    const { kind } = item;
    if (kind === 'schnorr') {
      claims.addSchnorr({ signature: item.signature, message: item.message, pubKey: item.pubKey });
    } else if (kind === 'ecdsa') {
      claims.addEcdsa(ecdsaArguments(item, options));
    } else if (kind === 'tweak') {
      claims.addTweakCheck({ tweaked: item.tweaked, parity: item.parity, internal: item.internal, tweak: item.tweak });
    } else {
      claims.addMalformed(`kind must be 'schnorr', 'ecdsa' or 'tweak', got ${describeValue(kind)}.`);
    }
  } catch {
    claims.addMalformed('Reading the item threw an error.');
  }
}

function ecdsaArguments(item: Readonly<Record<string, unknown>>, options: EcdsaVerifyOptions): EcdsaArguments {
  const { signature, digest, pubKey, recoveryId } = item;
  return isKind(signature, 'RecoverableSignature')
    ? { signature: signature.signature, digest, pubKey, options, hint: signature.recoveryId }
    : { signature, digest, pubKey, options, hint: hintFrom(recoveryId) };
}

/** No hint changes the answer, so one that is no recovery id at all is dropped, not refused. */
function hintFrom(value: unknown): RecoveryId | undefined {
  return value === 0 || value === 1 || value === 2 || value === 3 ? value : undefined;
}
