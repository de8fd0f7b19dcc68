import type { Secp256k1 } from 'secp-kit';
import { batches, recoverMany, VALID } from '../batches.js';
import { type Contender, type Plan, race } from '../measure.js';
import { OPERATIONS, ourLoop, type Peer, peerLoop } from '../operations.js';
import { open, type Path, titleOf } from '../paths.js';
import { against, figure, table } from '../report.js';
import type { Findings, Handles } from '../section.js';

/** Whose loop a path is held against, and how many times as fast it is meant to be. */
type Goal = readonly [Peer | 'own loop', number | undefined];

const GOALS: Record<Path, { schnorr: Goal; ecdsa: Goal; tweak: Goal; single?: Goal }> = {
  ifma: { schnorr: ['bcrypto', 10], ecdsa: ['addon', 5], tweak: ['own loop', 3], single: ['bcrypto', 1.2] },
  wide64: { schnorr: ['bcrypto', 2.5], ecdsa: ['addon', 1.3], tweak: ['own loop', 3], single: ['bcrypto', 1.2] },
  wasm: { schnorr: ['tiny', 7], ecdsa: ['ox', 1.1], tweak: ['own loop', 3], single: ['tiny', 3] },
  pure: { schnorr: ['noble', 1.6], ecdsa: ['noble', 0.95], tweak: ['own loop', undefined] },
};

const SIZE = 4096;
const HEADER = ['Path', 'Work', 'µs per item', 'Against', 'Its µs', 'Speed-up'];

async function compare(
  ours: Contender,
  secp: Secp256k1,
  operation: keyof typeof OPERATIONS,
  [peer, atLeast]: Goal,
  plan: Plan,
): Promise<string[]> {
  const work = OPERATIONS[operation];
  const time = await race([ours, ...(peer === 'own loop' ? [ourLoop(peer, secp, work)] : peerLoop(peer, work))], plan);
  const speedUp = against(time(peer) / time(ours.name), atLeast === undefined ? undefined : { atLeast });
  return [ours.name, figure(time(ours.name)), peer, figure(time(peer)), speedUp];
}

/** 4,096 items in one call on one thread, against a loop of a single call. */
export async function bulk(handles: Handles): Promise<Findings> {
  const rows: string[][] = [];
  for (const [path, secp] of handles) {
    const { schnorr, ecdsa, tweak } = GOALS[path];
    const plan = path === 'pure' ? { rounds: 5, milliseconds: 4000 } : { rounds: 15, milliseconds: 60 };
    for (const [ours, operation, goal] of [
      [batches('Schnorr batch', secp, VALID.schnorrVerify, SIZE), 'schnorrVerify', schnorr],
      [batches('ECDSA batch', secp, VALID.ecdsaVerify, SIZE), 'ecdsaVerify', ecdsa],
      [recoverMany('recovery', secp, SIZE), 'recover', ecdsa],
      [batches('tweak checks', secp, VALID.tweakCheck, SIZE), 'tweakCheck', tweak],
    ] as const) {
      rows.push([titleOf(path), ...(await compare(ours, secp, operation, goal, plan))]);
    }
  }
  return { markdown: table(HEADER, rows) };
}

/** Single calls with `verifier: 'kernel'`. */
export async function verifier(handles: Handles): Promise<Findings> {
  const rows: string[][] = [];
  for (const path of handles.keys()) {
    const [secp, goal] = [open(path, { verifier: 'kernel' }), GOALS[path].single];
    if (!secp || !goal) continue; // `pure` has no kernel.
    for (const operation of ['ecdsaVerify', 'schnorrVerify', 'recover'] as const) {
      const ours = ourLoop(OPERATIONS[operation].title, secp, OPERATIONS[operation]);
      const held: Goal = operation === 'recover' ? [goal[0], undefined] : goal;
      rows.push([titleOf(path), ...(await compare(ours, secp, operation, held, { rounds: 15, milliseconds: 12 }))]);
    }
  }
  return { markdown: table(HEADER, rows) };
}
