// The cases of the other suites, run again through the bulk calls and the kernel verifier.
import type { RecoveryItem, Secp256k1 } from '@secp-kit/core';
import { Call, type Case, type Check } from '../../case.js';
import { buildLeniently } from '../../evaluate.js';
import { show } from '../../show.js';
import { range } from '../samples.js';
import { sharedCall, verdictsFor } from './shared-call.js';
import { throughVerifyMany } from './verify-many.js';
import { BATCH_METHODS, batchOf, refusedBy, schnorrItem, type Item } from './signed.js';

const VERIFIERS = [...Object.keys(BATCH_METHODS), 'ecdsaVerifyMessage', 'ecdsaRecover', 'ecdsaFindRecoveryId'];

/** Replaces each check with those that `convert` gives, and drops a case that is left with none. */
function convertChecks(cases: readonly Case[], convert: (check: Check) => Check[]): Case[] {
  return cases
    .map(({ name, checks }) => ({ name, checks: checks.flatMap(convert) }))
    .filter(({ checks }) => checks.length > 0);
}

function toItem(secp: Secp256k1, { name, args }: Call): Item {
  return [BATCH_METHODS[name as keyof typeof BATCH_METHODS], ...buildLeniently(secp, args)];
}

function batchVerdicts(secp: Secp256k1, calls: readonly Call[]): string[] {
  const items = calls.map((call) => toItem(secp, call));
  const refused = new Set(refusedBy(batchOf(secp, items).verify()));
  return calls.map((_, index) => (refused.has(index) ? 'refused' : 'accepted'));
}

function recoverAll(secp: Secp256k1, argumentLists: readonly (readonly unknown[])[]): readonly unknown[] {
  const items = argumentLists.map((args) => {
    const [signature, recoveryId, digest] = buildLeniently(secp, args);
    return { signature, recoveryId, digest };
  });
  return secp.ecdsaRecoverMany(items as RecoveryItem[]);
}

/**
 * One bad item sends a whole batch to exact verification, which would hide another that the batch equation accepts.
 * So each bad item also runs alone among valid ones: enough of them, on a kernel, to be worth the equation.
 */
function aloneAmongValid(call: Call): Check {
  const run = (secp: Secp256k1): readonly number[] => {
    const valid = range(secp.describe().kernel ? 48 : 4).map(schnorrItem);
    return refusedBy(batchOf(secp, [toItem(secp, call), ...valid]).verify());
  };
  return { call: new Call(`the indexes refused when valid items follow ${show(call)}`, [], run), expected: '[0]' };
}

/** The call as the last item of its `Many` variant, after copies of itself that fill the lanes where there are any. */
function asLastOfMany({ name, args }: Call): Call {
  return new Call(`${name}Many, for one item,`, args, (secp, [first, second, ...rest]) => {
    const [list, other] = [
      (item: unknown): never[] => range(secp.id === 'kernel' ? 9 : 1).map(() => item as never),
      rest as [],
    ];
    const results =
      name === 'ecdh'
        ? secp.ecdhMany(list(first), second as never, ...other)
        : secp.ecPubKeyTweakAddMany(first as never, list(second));
    return results[results.length - 1];
  });
}

/** Every call in `cases` that has a bulk form, in that form. Verifications share a batch, and recoveries one call. */
export function throughBulkCalls(cases: readonly Case[]): Case[] {
  const inBatch = sharedCall(batchVerdicts);
  const inRecovery = sharedCall(recoverAll);
  const inVerifyMany = throughVerifyMany();
  return convertChecks(cases, (check) => {
    const { call, expected } = check;
    if (call.name === 'ecdh' || call.name === 'ecPubKeyTweakAdd') return [{ ...check, call: asLastOfMany(call) }];
    const [parse, digest] = call.args;
    if (
      call.name === 'ecdsaRecover' &&
      parse instanceof Call &&
      parse.name === 'ecdsaRecoverableSignatureParseCompact'
    ) {
      const args = [parse.args[0], parse.args[1], digest];
      return [{ call: new Call(`ecdsaRecoverMany with ${show(args)}`, [], inRecovery(args)), expected }];
    }
    const many = inVerifyMany(check);
    if (!(call.name in BATCH_METHODS)) return many;
    const verdicts = verdictsFor(expected);
    const shared = { call: new Call(`a batch with ${show(call)}`, [], inBatch(call)), expected: verdicts };
    const isAlone = !verdicts.includes('accepted') && call.name !== 'ecdsaVerify';
    return [shared, ...(isAlone ? [aloneAmongValid(call)] : []), ...many];
  });
}

/** The checks in `cases` that `verifier: 'kernel'` can affect. */
export function verifyingOrRecovering(cases: readonly Case[]): Case[] {
  return convertChecks(cases, (check) => (VERIFIERS.includes(check.call.name) ? [check] : []));
}
