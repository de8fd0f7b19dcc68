import type { Secp256k1 } from 'secp-kit';
import { pointFromScalar } from 'tiny-secp256k1';
import { type Contender, loop, race } from '../measure.js';
import { type Path, titleOf } from '../paths.js';
import { against, figure, table } from '../report.js';
import { isKey } from '../samples.js';
import type { Findings, Handles } from '../section.js';

const TARGETS: Record<Path, number> = { ifma: 500, wide64: 100, wasm: 100, pure: 50 };

/** Prefixes that take about a quarter of a second. */
const DIGITS: Record<Path, number> = { ifma: 6, wide64: 5, wasm: 5, pure: 4 };

/** Whole searches, each checked. `cpu` adds up the tries, and the µs of processor time on all threads. */
function searches(secp: Secp256k1, hex: string, cpu: { time: number; tries: number }): Contender {
  return {
    name: 'search',
    async run() {
      let tries = 0;
      const before = process.cpuUsage();
      const result = await secp.findKeyWithPrefix({ hex }, { onProgress: (progress) => (tries = progress.tries) });
      const { user, system } = process.cpuUsage(before);
      cpu.time += user + system;
      cpu.tries += tries;
      return { items: tries, isCorrect: () => result.ok && result.value.pubKey.toHex().startsWith(`02${hex}`) };
    },
  };
}

/** The prefix search against a loop that makes whole keys. */
export async function prefix(handles: Handles): Promise<Findings> {
  const rows: string[][] = [];
  for (const [path, secp] of handles) {
    const cpu = { time: 0, tries: 0 };
    const wholeKeys = loop(
      'loop',
      [secp],
      () => secp.ecKeyPairCreate(),
      ({ privKey, pubKey }) => isKey(pointFromScalar(privKey.exportBytes()), Buffer.from(pubKey.toBytes())),
    );
    const time = await race([searches(secp, 'c0ffee'.slice(0, DIGITS[path]), cpu), wholeKeys], {
      rounds: 9,
      milliseconds: 30,
    });
    const perThread = cpu.time / cpu.tries;
    rows.push([
      titleOf(path),
      ...[time('search'), perThread, time('loop')].map((microseconds) => figure(1e6 / microseconds)),
      against(time('loop') / perThread, { atLeast: TARGETS[path] }),
    ]);
  }
  return {
    markdown: table(
      ['Tries per second', 'Search', 'Search, per thread', 'ecKeyPairCreate', 'Speed-up per thread'],
      rows,
    ),
  };
}
