import type { Secp256k1 } from 'secp-kit';
import { BAD, batches, HINTED, type ItemMaker, recoverMany, tweakAddMany, VALID, verifyMany } from '../batches.js';
import { type Goal, speedUp } from '../goals.js';
import { KEY_OPERATIONS } from '../key-operations.js';
import { type Contender, race } from '../measure.js';
import { type Operation, OPERATIONS } from '../operations.js';
import { open, type Path, titleOf } from '../paths.js';
import { against, table } from '../report.js';
import type { Findings, Handles } from '../section.js';

const SIZE = 4096;
const PLAN = { rounds: 15, milliseconds: 60 };

/** One call on `pure` takes seconds, and the peer's round is as long. */
const PURE_PLAN = { rounds: 3, milliseconds: 3000 };

interface Work {
  readonly ours: (secp: Secp256k1) => Contender;
  readonly single: Operation;
  /** A path without a goal is not run. */
  readonly goals: Partial<Record<Path, Goal>>;
}

const SCHNORR = { ifma: ['bcrypto', 18], wide64: ['bcrypto', 6.5], wasm: ['tiny', 12] } satisfies Work['goals'];
const ECDSA = { ifma: ['addon', 11], wide64: ['addon', 2.8], wasm: ['ox', 1.4] } satisfies Work['goals'];

const WORK: Record<string, Work> = {
  '`verifyMany`, Schnorr': {
    ours: (secp) => verifyMany('ours', secp, VALID.schnorrVerify, SIZE),
    single: OPERATIONS.schnorrVerify,
    goals: { ...SCHNORR, pure: ['noble', 1.6] },
  },
  '`verifyMany`, ECDSA': {
    ours: (secp) => verifyMany('ours', secp, VALID.ecdsaVerify, SIZE),
    single: OPERATIONS.ecdsaVerify,
    goals: { ...ECDSA, pure: ['noble', 0.95] },
  },
  '`verifyMany`, ECDSA with hints': {
    ours: (secp) => verifyMany('ours', secp, HINTED.right, SIZE),
    single: OPERATIONS.ecdsaVerify,
    goals: { ifma: ['addon', 15], wide64: ['addon', 6], wasm: ['ox', 2.7] },
  },
  '`verifyMany`, tweak checks': {
    ours: (secp) => verifyMany('ours', secp, VALID.tweakCheck, SIZE),
    single: OPERATIONS.tweakCheck,
    goals: { ifma: ['tiny'], wide64: ['tiny'], wasm: ['tiny', 3] },
  },
  '`createBatch`, Schnorr': {
    ours: (secp) => batches('ours', secp, VALID.schnorrVerify, SIZE),
    single: OPERATIONS.schnorrVerify,
    goals: SCHNORR,
  },
  '`createBatch`, ECDSA': {
    ours: (secp) => batches('ours', secp, VALID.ecdsaVerify, SIZE),
    single: OPERATIONS.ecdsaVerify,
    goals: ECDSA,
  },
  '`ecdsaRecoverMany`': {
    ours: (secp) => recoverMany('ours', secp, SIZE),
    single: OPERATIONS.recover,
    goals: { ifma: ['addon', 5], wide64: ['addon', 1.3], wasm: ['ox', 1.1], pure: ['noble', 0.95] },
  },
  '`ecPubKeyTweakAddMany`': {
    ours: (secp) => tweakAddMany('ours', secp, SIZE),
    single: KEY_OPERATIONS.tweakAdd,
    goals: { ifma: ['addon', 12], wide64: ['addon', 5], wasm: ['tiny', 7], pure: ['noble'] },
  },
};

/** 4,096 items in one call on one thread, against a loop of a single call. */
export async function bulk(handles: Handles): Promise<Findings> {
  const rows: string[][] = [];
  for (const [title, { ours, single, goals }] of Object.entries(WORK)) {
    const row = [title];
    for (const [path, secp] of handles) {
      const goal = goals[path];
      row.push(goal ? await speedUp(ours(secp), single, goal, path === 'pure' ? PURE_PLAN : PLAN) : '');
    }
    rows.push(row);
  }
  return { markdown: table(['4,096 items', ...[...handles.keys()].map(titleOf)], rows) };
}

function noRandomness(): never {
  throw new Error('Without a seed, every item is verified exactly.');
}

/** What a failed batch equation costs: bad input against valid items that never try one. */
export async function hostile(handles: Handles): Promise<Findings> {
  const rows: string[][] = [];
  for (const [path, secp] of handles) {
    const exact = open(path, { randomBytes: noRandomness });
    if (path === 'pure' || !exact) continue; // `pure` has no kernel.
    const slowdown = async (make: ItemMaker, bad: number, baseline: ItemMaker): Promise<string> => {
      const contenders = [verifyMany('hostile', secp, make, SIZE, bad), verifyMany('exact', exact, baseline, SIZE)];
      const time = await race(contenders, { rounds: 7, milliseconds: 60 });
      return against(time('hostile') / time('exact'), { atMost: 1.8 });
    };
    rows.push([
      titleOf(path),
      await slowdown(HINTED.wrong, 0, VALID.ecdsaVerify),
      await slowdown(HINTED.bad, SIZE, VALID.ecdsaVerify),
      await slowdown(BAD.schnorrVerify, SIZE, VALID.schnorrVerify),
    ]);
  }
  const header = ['Time ÷ exact verification’s', 'Every hint wrong', 'Hinted ECDSA, all bad', 'Schnorr, all bad'];
  return { markdown: table(header, rows) };
}
