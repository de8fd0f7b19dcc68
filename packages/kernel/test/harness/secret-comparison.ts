// Runs the secret layer's operations on each path, and counts the answers that differ from the peers'.
import { randomBytes, randomInt } from 'node:crypto';
import { POINT_SIZE } from '../../src/calls.js';
import { PATHS } from '../../src/choice.js';
import { loadKernelLayers } from '../../src/secret/index.js';
import type { SecretOperations } from '../../src/secret/operations.js';
import { toHex } from '../support/numbers.js';
import type { Comparison } from './comparison.js';
import { ANSWER_SIZE, OPERATIONS, loadCases, padded, type Case } from './secret-cases.js';

/** The same ECDH in a call for many keys, where it follows random ones, of which half are off the curve. */
function bulkEcdh(secrets: SecretOperations, { secret, key }: Case, companions: number): Uint8Array | undefined {
  const compressed = key.map((byte, at) => (at === 0 ? 2 + ((key.at(-1) ?? 0) & 1) : byte));
  const others = Array.from({ length: companions }, () => randomBytes(POINT_SIZE).fill(2, 0, 1));
  const keys = Buffer.concat([...others, randomInt(2) ? key : compressed]);
  const points = new Uint8Array(keys.length);
  secrets.bulkEcdh.multiply(keys, secret, points);
  return points.at(-POINT_SIZE) === 4 ? points.subarray(1 - POINT_SIZE) : undefined;
}

export function secretComparison(): Comparison {
  const tallies = PATHS.flatMap((path) => {
    const { choice, layers } = loadKernelLayers(path);
    if (!layers) console.log(`${path}: not run. ${choice.skipped[0]?.reason ?? ''}`);
    return layers ? [{ path, secrets: layers.secrets, operations: 0, alsoInBulk: 0, differences: 0 }] : [];
  });

  async function compareChunk(index: number) {
    const { cases, answers } = await loadCases(index);
    for (const tally of tallies) {
      const { path, secrets } = tally;
      cases.forEach((one, at) => {
        if (at % 100 === 0) secrets.randomize(randomBytes(32));
        const ours = [OPERATIONS[one.operation]?.ours(secrets, one)];
        // With eight lanes, more keys cost little, and move the key from lane to lane.
        if (one.operation === 'ecdh') ours.push(bulkEcdh(secrets, one, randomInt(path === 'ifma' ? 20 : 2)));
        tally.operations++;
        tally.alsoInBulk += ours.length - 1;
        if (ours.every((answer) => padded(answer).equals(answers.subarray(at * ANSWER_SIZE, (at + 1) * ANSWER_SIZE))))
          return;
        if (tally.differences++ === 0) console.error(`${path} differs on ${one.operation} for ${toHex(one.secret)}.`);
      });
    }
  }

  return {
    compareChunk,
    tallies: () =>
      tallies.map(({ path, operations, alsoInBulk, differences }) => ({ path, operations, alsoInBulk, differences })),
  };
}
