/**
 * A mutation fuzzer for the readers in /formats: `npm run fuzz:formats -- TARGET [SECONDS] [SEED]`.
 * Nearly every branch of a reader ends in its own message, so new outcomes guide it in place of coverage.
 */
import assert from 'node:assert/strict';
import { randomInt } from 'node:crypto';
import { mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pick, seededRandom } from './mutate.js';
import { type Target, TARGETS } from './targets.js';

const SLOW_MS = 250;
const LONGEST_KEPT = 2048;

function cpuMs(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

/** Runs until the time is up or something is found, and says which. */
function fuzz({ seeds, mutate, check, mayBeSlow }: Target, seconds: number, seed: number): boolean {
  const random = seededRandom(seed);
  const corpus = [...seeds];
  const outcomes = new Set<string>();
  const [started, startedCpu] = [performance.now(), cpuMs()];
  let executions = 0;
  let accepted = 0;
  for (; performance.now() - started < seconds * 1000; executions++) {
    let input = pick(random(2) ? seeds : corpus, random);
    do input = mutate(input, pick(corpus, random), random);
    while (random(2));
    try {
      const before = cpuMs();
      const outcome = check(input);
      assert.ok(mayBeSlow ?? cpuMs() - before < SLOW_MS, `One input took over ${SLOW_MS} ms.`);
      if (/\bok\b/.test(outcome)) accepted++;
      const feature = `${outcome} ${Math.clz32(input.length)}`;
      if (!outcomes.has(feature) && input.length <= LONGEST_KEPT) corpus.push(input);
      outcomes.add(feature);
    } catch (finding) {
      const path = join(mkdtempSync(join(tmpdir(), 'secp-kit-fuzz-')), 'input');
      writeFileSync(path, input);
      console.error(`Found after ${executions} executions with seed ${seed}, and saved in ${path}:`, finding);
      return false;
    }
  }
  const cpuSeconds = Math.round((cpuMs() - startedCpu) / 1000);
  console.log(
    JSON.stringify({ target: name, seed, seconds, cpuSeconds, executions, accepted, outcomes: outcomes.size }),
  );
  return true;
}

const [name = '', seconds = '600', seed = String(randomInt(2 ** 31))] = process.argv.slice(2);
const target = TARGETS[name];
if (target && Number(seconds) > 0 && /^\d+$/.test(seed)) {
  process.exitCode = fuzz(target, Number(seconds), Number(seed)) ? 0 : 1;
} else {
  console.error(`Usage: npm run fuzz:formats -- ${Object.keys(TARGETS).join('|')} [SECONDS] [SEED]`);
  process.exitCode = 2;
}
