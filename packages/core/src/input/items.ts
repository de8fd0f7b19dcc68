/** The items of `isValid` and of the bulk verify calls, sorted by kind. Their members are yet to be checked. */
import type { EcdsaVerifyOptions } from '../api/arguments.js';
import type { RecoveryId } from '../engine/engine.js';
import { describeType, describeValue, isRecord } from '../guards/describe.js';
import { isKind } from '../values/kinds.js';
import type { EcdsaArguments, SchnorrArguments, TweakArguments } from './claims.js';

/** A copy of an item's members, or the reason why it is no item. */
export type GivenItem =
  | ({ readonly kind: 'schnorr' } & SchnorrArguments)
  | ({ readonly kind: 'ecdsa' } & EcdsaArguments)
  | ({ readonly kind: 'tweak' } & TweakArguments)
  | { readonly kind: 'malformed'; readonly cause: string };

const malformed = (cause: string): GivenItem => ({ kind: 'malformed', cause });

/** Reads each member once, and never throws. */
export function readVerifyItem(item: unknown, options: EcdsaVerifyOptions): GivenItem {
  if (!isRecord(item)) return malformed(`An item must be an object with a kind, got ${describeType(item)}.`);
  try {
    const { kind } = item;
    if (kind === 'schnorr') return { kind, signature: item.signature, message: item.message, pubKey: item.pubKey };
    if (kind === 'ecdsa') {
      const { signature, digest, pubKey, recoveryId } = item;
      const hint = isKind(signature, 'RecoverableSignature') ? signature.recoveryId : hintFrom(recoveryId);
      return { kind, signature, digest, pubKey, options, hint };
    }
    if (kind === 'tweak') {
      return { kind, tweaked: item.tweaked, parity: item.parity, internal: item.internal, tweak: item.tweak };
    }
    return malformed(`kind must be 'schnorr', 'ecdsa' or 'tweak', got ${describeValue(kind)}.`);
  } catch {
    return malformed('Reading the item threw an error.');
  }
}

/** No hint changes the answer, so one that is no recovery id at all is dropped, not refused. */
function hintFrom(value: unknown): RecoveryId | undefined {
  return value === 0 || value === 1 || value === 2 || value === 3 ? value : undefined;
}
