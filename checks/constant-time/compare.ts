/** npm run compare:secret -- [FROM TO]: holds each path to the peers, on chunks FROM up to TO. All 125 make a million. */
import { randomBytes, randomInt } from 'node:crypto';
import { POINT_SIZE } from '../../packages/kernel/src/calls.js';
import { PATHS } from '../../packages/kernel/src/choice.js';
import { loadKernelLayers } from '../../packages/kernel/src/secret/index.js';
import type { SecretOperations } from '../../packages/kernel/src/secret/operations.js';
import { toHex } from '../../packages/kernel/test/support/numbers.js';
import { ANSWER_SIZE, CHUNK_SIZE, OPERATIONS, answersTo, casesOf, padded, type Case } from './cases.js';

/** The same ECDH in a call for many keys, where it follows random ones, of which half are off the curve. */
function bulkEcdh(secrets: SecretOperations, { secret, key }: Case, companions: number): Uint8Array | undefined {
  const compressed = key.map((byte, at) => (at === 0 ? 2 + ((key.at(-1) ?? 0) & 1) : byte));
  const others = Array.from({ length: companions }, () => randomBytes(POINT_SIZE).fill(2, 0, 1));
  const keys = Buffer.concat([...others, randomInt(2) ? key : compressed]);
  const points = new Uint8Array(keys.length);
  secrets.bulkEcdh.multiply(keys, secret, points);
  return points.at(-POINT_SIZE) === 4 ? points.subarray(1 - POINT_SIZE) : undefined;
}

const tallies = PATHS.flatMap((path) => {
  const { choice, layers } = loadKernelLayers(path);
  if (!layers) console.log(`${path}: not run. ${choice.skipped[0]?.reason ?? ''}`);
  return layers ? [{ path, secrets: layers.secrets, operations: 0, alsoInBulk: 0, differences: 0 }] : [];
});

const [from = 0, to = 1e6 / CHUNK_SIZE] = process.argv.slice(2).map(Number);
for (let index = from; index < to; index++) {
  const cases = casesOf(index);
  const answers = answersTo(cases);
  for (const tally of tallies) {
    const { path, secrets } = tally;
    cases.forEach((one, at) => {
      if (at % 100 === 0) secrets.randomize(randomBytes(32));
      const ours = [OPERATIONS[one.operation]?.ours(secrets, one)];
      // With eight lanes, company costs little, and moves the key from lane to lane.
      if (one.operation === 'ecdh') ours.push(bulkEcdh(secrets, one, randomInt(path === 'ifma' ? 20 : 2)));
      tally.operations++;
      tally.alsoInBulk += ours.length - 1;
      if (ours.every((answer) => padded(answer).equals(answers.subarray(at * ANSWER_SIZE, (at + 1) * ANSWER_SIZE))))
        return;
      if (tally.differences++ === 0) console.error(`${path} differs on ${one.operation} for ${toHex(one.secret)}.`);
    });
  }
}

console.table(tallies, ['path', 'operations', 'alsoInBulk', 'differences']);
const agreed = tallies.every(({ operations, differences }) => operations > 0 && differences === 0);
process.exitCode = tallies.length > 0 && agreed ? 0 : 1;
