import { type Contender, type Plan, race } from './measure.js';
import { type Operation, type Peer, peerLoop } from './operations.js';
import { against, figure } from './report.js';

/** Whose loop we are held against, and how many times as fast we mean to be. */
export type Goal = readonly [peer: Peer, atLeast?: number];

/** A table's cell: our speed-up over a loop of a peer's single call, and our time. Empty if the peer has no such call. */
export async function speedUp(
  ours: Contender,
  operation: Operation,
  [peer, atLeast]: Goal,
  plan: Plan,
): Promise<string> {
  const theirs = peerLoop(peer, operation);
  if (theirs.length === 0) return '';
  const time = await race([ours, ...theirs], plan);
  const ratio = against(time(peer) / time(ours.name), atLeast === undefined ? undefined : { atLeast });
  return `${ratio} ${peer}, ${figure(time(ours.name))} µs`;
}
