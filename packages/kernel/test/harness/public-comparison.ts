// Runs the public bulk calls on each path and vector unit, and counts the answers that differ from the peers'.
import { randomBytes, randomInt } from 'node:crypto';
import { RecordLayout } from '@secp-kit/core/engine';
import { TWEAK_SIZE, type CountingKernel } from '../../src/calls.js';
import { loadNativeKernel } from '../../src/native.js';
import { range, toHex } from '../support/numbers.js';
import { CHUNK_SIZE, TWEAKS, loadChunk } from './chunks.js';
import type { Comparison } from './comparison.js';

type Call = (records: Uint8Array, answers: Uint8Array) => void;

/** Calls the kernel on slices of every order of size, and counts the answers that are not the expected ones. */
function countDifferences(
  records: Uint8Array,
  expected: Uint8Array,
  call: Call,
  itemSize: number = RecordLayout.size,
): number {
  const count = records.length / itemSize;
  const width = expected.length / count;
  const part = (bytes: Uint8Array, size: number, from: number, to: number) => bytes.subarray(from * size, to * size);
  const answers = new Uint8Array(expected.length).fill(0xee);
  for (let from = 0, to; from < count; from = to) {
    to = Math.min(count, from + 1 + randomInt(2 ** randomInt(14)));
    call(part(records, itemSize, from, to), part(answers, width, from, to));
  }
  if (Buffer.compare(answers, expected) === 0) return 0;
  const wrong = range(count).filter(
    (at) => toHex(part(answers, width, at, at + 1)) !== toHex(part(expected, width, at, at + 1)),
  );
  console.error(`Differs on ${toHex(part(records, itemSize, wrong[0]!, wrong[0]! + 1))}`);
  return wrong.length;
}

const UNITS = { ifma: ['ifma'], wide64: ['avx512', 'avx2', 'none'], wasm: ['simd', 'none'] } as const;

export function publicComparison(): Comparison {
  const tallies = Object.entries(UNITS)
    .flatMap(([path, units]) => units.map((unit) => [path, unit] as const))
    .flatMap(([path, unit]) => {
      const name = `${path}, ${unit}`;
      const { kernel, skipped } = loadNativeKernel(path, undefined, unit);
      if (!kernel) console.log(`${name}: not run. ${skipped[0]!.reason}`);
      return kernel ? [{ name, kernel: kernel as CountingKernel, combined: 0, differences: 0 }] : [];
    });

  const totals = { items: 0, tweaks: 0, refused: 0, byBothPeers: 0 };

  async function compareChunk(index: number) {
    const { records, verdicts, recoveries, points, tweaking, byBoth } = await loadChunk(index);
    totals.items += CHUNK_SIZE;
    totals.tweaks += TWEAKS;
    totals.refused += [...verdicts, ...points.filter((_, at) => at % 65 === 0)].filter((byte) => byte === 0).length;
    totals.byBothPeers += byBoth;
    for (const tally of tallies) {
      tally.differences += countDifferences(recoveries, points, (slice, keys) => tally.kernel.recover(slice, keys));
      const addTweaks: Call = (tweaks, sums) => tally.kernel.addTweaks(tweaking.point, tweaks, sums);
      tally.differences += countDifferences(tweaking.tweaks, tweaking.sums, addTweaks, TWEAK_SIZE);
      tally.differences += countDifferences(records, verdicts, (slice, answers) => {
        tally.combined += tally.kernel.verify(slice, randomInt(8) ? randomBytes(32) : undefined, answers);
      });
    }
  }

  return {
    compareChunk,
    tallies: () => tallies.map(({ name, combined, differences }) => ({ path: name, ...totals, combined, differences })),
  };
}
