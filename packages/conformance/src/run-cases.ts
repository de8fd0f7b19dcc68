import type { Secp256k1 } from '@secp-kit/core';
import type { Case } from './case.js';
import { evaluate, isAllowed, isOpen } from './evaluate.js';
import type { CaseFailure } from './report.js';
import { show } from './show.js';

/** How long the runner holds the event loop before it lets timers and the page run. */
const TURN_MS = 50;

async function firstFailure(
  secp: Secp256k1,
  test: Case,
  peer: Secp256k1 | undefined,
): Promise<CaseFailure | undefined> {
  for (const check of test.checks) {
    const actual = await evaluate(secp, check);
    const failure = (expected: string): CaseFailure => ({ case: test.name, call: show(check.call), expected, actual });
    if (!isAllowed(check, actual)) return failure([check.expected].flat().join(' or '));
    if (!peer || !isOpen(check)) continue;
    const theirs = await evaluate(peer, check);
    if (theirs !== actual && isAllowed(check, theirs)) return failure(`${theirs}, as on ${peer.id}`);
  }
  return undefined;
}

/** Runs every case. Where a check allows several answers, `secp` must give the one that `peer` gives. */
export async function runCases(
  secp: Secp256k1,
  cases: readonly Case[],
  peer: Secp256k1 | undefined,
  onProgress: (done: number) => void,
): Promise<CaseFailure[]> {
  const failures: CaseFailure[] = [];
  let turnEnds = 0;
  for (const [done, test] of cases.entries()) {
    if (Date.now() > turnEnds) {
      onProgress(done);
      await new Promise((resolve) => setTimeout(resolve));
      turnEnds = Date.now() + TURN_MS;
    }
    const failure = await firstFailure(secp, test, peer);
    if (failure) failures.push(failure);
  }
  return failures;
}
