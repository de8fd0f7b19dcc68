import type { Secp256k1 } from '@secp-kit/core';
import { VALID, type Expected } from '../../case.js';

/** Gathers members, runs them in one bulk call when the first answer is wanted, and hands each its own. */
export function sharedCall<Member>(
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

/** What a bulk call must say of an item, for the outcomes that its single call may have. */
export function verdictsFor(expected: Expected): string[] {
  return [...new Set([expected].flat().map((outcome) => (outcome === VALID ? 'accepted' : 'refused')))];
}
