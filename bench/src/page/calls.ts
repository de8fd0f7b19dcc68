/** Runs in the browser: each of the WASM goals, with the peers that have that call. */
import { provider } from 'secp-kit/kernel';
import { ecdhMany, VALID, verifyMany } from '../batches.js';
import type { Goal } from '../goals.js';
import { ECDH_MANY, SINGLE_CALLS, VECTOR_BATCHES } from '../kernel-goals.js';
import { type Contender, type Plan, race } from '../measure.js';
import { type Operation, OPERATIONS, ourLoop, peerLoop } from '../operations.js';
import { type Calls, PAGE_PEERS, send } from './protocol.js';

const secp = provider.get();
const calls: Calls = [];

async function add(title: string, ours: Contender, operation: Operation, goal: Goal, plan: Plan): Promise<void> {
  const contenders = [ours, ...PAGE_PEERS.flatMap((peer) => peerLoop(peer, operation))];
  const time = await race(contenders, plan);
  calls.push({ title, goal, times: Object.fromEntries(contenders.map(({ name }) => [name, time(name)])) });
}

for (const [operation, , goal] of SINGLE_CALLS) {
  await add(operation.title, ourLoop('kernel', secp, operation), operation, goal, { rounds: 31, milliseconds: 8 });
}
const plan = { rounds: 15, milliseconds: 50 };
await add('`ecdhMany`, 1,024 keys', ecdhMany('kernel', secp, 1024), OPERATIONS.ecdh, ECDH_MANY.wasm, plan);
for (const [title, kind, goal] of [
  ['Schnorr', 'schnorrVerify', VECTOR_BATCHES.simd.schnorr],
  ['ECDSA', 'ecdsaVerify', VECTOR_BATCHES.simd.ecdsa],
] as const) {
  const ours = verifyMany('kernel', secp, VALID[kind], 4096);
  const unit = secp.describe().vector ?? 'none';
  await add(`\`verifyMany\`, 4,096 ${title}, vector ${unit}`, ours, OPERATIONS[kind], goal, { ...plan, rounds: 9 });
}
await send(calls);
