import { attempt, ownValueOf } from '../base/refusal.js';
import type { ErrorCode } from '../base/result.js';
import type { Context } from '../context/context.js';
import { readVerifyOptions } from '../input/claims.js';
import { type GivenItem, readVerifyItem } from '../input/items.js';
import { ecdsaVerify } from './ecdsa.js';
import { schnorrSigVerify } from './schnorr.js';
import { xOnlyPubKeyTweakAddCheck } from './taproot.js';

/** The errors that say nothing about the item. */
const NO_VERDICT: readonly ErrorCode[] = ['provider-unavailable', 'self-test-failed', 'limit-exceeded'];

export function isValid(context: Context, item: unknown, options?: unknown): boolean {
  const given = readVerifyItem(item, readVerifyOptions(options));
  const verdict = attempt(() => verify(context, given));
  return verdict.ok || NO_VERDICT.includes(verdict.error.code) ? ownValueOf(verdict) : false;
}

function verify(context: Context, item: GivenItem): boolean {
  switch (item.kind) {
    case 'schnorr':
      return schnorrSigVerify(context, item.signature, item.message, item.pubKey);
    case 'ecdsa':
      return ecdsaVerify(context, item.signature, item.digest, item.pubKey, item.options);
    case 'tweak':
      return xOnlyPubKeyTweakAddCheck(context, item.tweaked, item.parity, item.internal, item.tweak);
    case 'malformed':
      return false;
  }
}
