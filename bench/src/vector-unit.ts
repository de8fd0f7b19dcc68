/** Measures one vector unit. Run as a program, it prints the row of `simd` as JSON, for a parent on an older Node. */
import { fileURLToPath } from 'node:url';
import { type Secp256k1, type Secp256k1Options, SecpError } from 'secp-kit';
import { provider } from 'secp-kit/kernel';
import { BAD, HINTED, type ItemMaker, recoverMany, tweakAddMany, VALID, verifyMany } from './batches.js';
import type { Goal } from './goals.js';
import { KEY_OPERATIONS } from './key-operations.js';
import { VECTOR_BATCHES } from './kernel-goals.js';
import { type Contender, race } from './measure.js';
import { type Operation, OPERATIONS, peerLoop } from './operations.js';
import { against } from './report.js';

const SIZE = 4096;
const PLAN = { rounds: 9, milliseconds: 30 };

export type Unit = keyof typeof VECTOR_BATCHES;

export const COLUMNS = ['Schnorr', 'ECDSA', 'Recovery', 'Tweaks', 'Hostile input ÷ exact'];

function open(options: Secp256k1Options): Secp256k1 | undefined {
  try {
    return provider.get(options);
  } catch (error) {
    if (error instanceof SecpError && error.code === 'provider-unavailable') return undefined;
    throw error;
  }
}

function noRandomness(): never {
  throw new Error('Without a seed, every item is verified exactly.');
}

/** A cell for each of `COLUMNS`, or `undefined` if this process cannot run the unit. */
export async function measureUnit(vector: Unit): Promise<string[] | undefined> {
  const kernel = vector === 'simd' ? 'wasm' : 'wide64';
  const [secp, scalar] = [open({ vector }), open({ kernel, vector: 'none' })];
  const exact = open({ vector, randomBytes: noRandomness });
  if (!secp || !scalar || !exact) return undefined;

  type Work = (name: string, secp: Secp256k1) => Contender;
  const cell = async (work: Work, single: Operation, [peer, atLeast]: Goal): Promise<string> => {
    const time = await race([work('vector', secp), work('scalar', scalar), ...peerLoop(peer, single)], PLAN);
    const toPeer = against(time(peer) / time('vector'), atLeast === undefined ? undefined : { atLeast });
    return `${toPeer} ${peer}, ${against(time('scalar') / time('vector'), { atLeast: 1.2 })} scalar`;
  };
  const slowdown = async (make: ItemMaker, baseline: ItemMaker): Promise<number> => {
    const contenders = [verifyMany('hostile', secp, make, SIZE, SIZE), verifyMany('exact', exact, baseline, SIZE)];
    const time = await race(contenders, { ...PLAN, rounds: 5 });
    return time('hostile') / time('exact');
  };
  const { schnorr, ecdsa } = VECTOR_BATCHES[vector];
  const worst = Math.max(
    await slowdown(HINTED.bad, VALID.ecdsaVerify),
    await slowdown(BAD.schnorrVerify, VALID.schnorrVerify),
  );
  return [
    await cell((name, on) => verifyMany(name, on, VALID.schnorrVerify, SIZE), OPERATIONS.schnorrVerify, schnorr),
    await cell((name, on) => verifyMany(name, on, VALID.ecdsaVerify, SIZE), OPERATIONS.ecdsaVerify, ecdsa),
    await cell((name, on) => recoverMany(name, on, SIZE), OPERATIONS.recover, [ecdsa[0]]),
    await cell((name, on) => tweakAddMany(name, on, SIZE), KEY_OPERATIONS.tweakAdd, [
      vector === 'simd' ? 'tiny' : 'addon',
    ]),
    against(worst, { atMost: 1.8 }),
  ];
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  console.log(JSON.stringify({ version: process.versions.node, cells: await measureUnit('simd') }));
}
