// The cases of the other suites, run again through the bulk calls and the kernel verifier.
import type { RecoveryItem, Secp256k1 } from '@secp-kit/core';
import { Call, VALID, type Case, type Check } from '../../case.js';
import { buildLeniently } from '../../evaluate.js';
import { show } from '../../show.js';
import { range } from '../samples.js';
import { BATCH_METHODS, batchOf, refusedBy, schnorrItem, type Item } from './signed.js';

const VERIFIERS = [...Object.keys(BATCH_METHODS), 'ecdsaVerifyMessage', 'ecdsaRecover', 'ecdsaFindRecoveryId'];

/** Replaces each check with those that `convert` gives, and drops a case that is left with none. */
function convertChecks(cases: readonly Case[], convert: (check: Check) => Check[]): Case[] {
  return cases
    .map(({ name, checks }) => ({ name, checks: checks.flatMap(convert) }))
    .filter(({ checks }) => checks.length > 0);
}

/** Gathers members, runs them in one bulk call when the first answer is wanted, and hands each its own. */
function sharedCall<Member>(
  runAll: (secp: Secp256k1, members: readonly Member[]) => readonly unknown[],
): (member: Member) => (secp: Secp256k1) => unknown {
  const members: Member[] = [];
  const answers = new WeakMap<Secp256k1, Promise<readonly unknown[]>>();
  return (member) => {
    const index = members.push(member) - 1;
    return (secp) => {
      // A promise also keeps a throw, so that a broken bulk call is not made again for every member.
      const all = answers.get(secp) ?? Promise.resolve().then(() => runAll(secp, members));
      answers.set(secp, all);
      return all.then((list) => list[index]);
    };
  };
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

/** Every verification in `cases` as an item of one batch, and every recovery as an item of one `ecdsaRecoverMany`. */
export function throughBulkCalls(cases: readonly Case[]): Case[] {
  const inBatch = sharedCall(batchVerdicts);
  const inRecovery = sharedCall(recoverAll);
  return convertChecks(cases, ({ call, expected }) => {
    const [parse, digest] = call.args;
    if (
      call.name === 'ecdsaRecover' &&
      parse instanceof Call &&
      parse.name === 'ecdsaRecoverableSignatureParseCompact'
    ) {
      const args = [parse.args[0], parse.args[1], digest];
      return [{ call: new Call(`ecdsaRecoverMany with ${show(args)}`, [], inRecovery(args)), expected }];
    }
    if (!(call.name in BATCH_METHODS)) return [];
    const verdicts = new Set([expected].flat().map((outcome) => (outcome === VALID ? 'accepted' : 'refused')));
    const shared = { call: new Call(`a batch with ${show(call)}`, [], inBatch(call)), expected: [...verdicts] };
    return verdicts.has('accepted') || call.name === 'ecdsaVerify' ? [shared] : [shared, aloneAmongValid(call)];
  });
}

/** The checks in `cases` that `verifier: 'kernel'` can affect. */
export function verifyingOrRecovering(cases: readonly Case[]): Case[] {
  return convertChecks(cases, (check) => (VERIFIERS.includes(check.call.name) ? [check] : []));
}
