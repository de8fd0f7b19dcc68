// Seeded chunks of valid and damaged records with the peers' answers.
import { RecordKind } from '@secp-kit/core/engine';
import * as items from '../support/items.js';
import { Fn, Fp, N, Random, range, toBytes, toNumber } from '../support/numbers.js';
import { remembered } from './comparison.js';
import { askPeers, knownByAddon, tweakedByPeers } from './peers.js';

export const CHUNK_SIZE = 8000;
const RECOVERIES = CHUNK_SIZE / 5;
export const TWEAKS = 1000;

export interface Chunk {
  readonly records: Uint8Array;
  readonly verdicts: Uint8Array;
  readonly recoveries: Uint8Array;
  readonly points: Uint8Array;
  /** A key, tweaks for it, and the sums. */
  readonly tweaking: { readonly point: Uint8Array; readonly tweaks: Uint8Array; readonly sums: Uint8Array };
  /** How many both peers answered. The addon alone answered the others. */
  readonly byBoth: number;
}

type Item = items.Item;
const { asRecovery, challenged, ecdsa, hinted, schnorr, shifted, tweakCheck } = items;

function damage(item: Item, neighbour: Item, random: Random): Item {
  const field = random.pick(['a', 'b', 'c'] as const);
  const at = 1 + random.below(item.key.length - 1); // not the form: the peers take hybrid keys, which core refuses
  return random.pick<() => Item>([
    () => ({ ...item, [field]: item[field] ^ (1n << BigInt(random.below(256))) }),
    () => ({ ...item, [field]: random.boundary() }),
    () => ({ ...item, [field]: neighbour[field] }),
    () => ({ ...item, [field]: Fn.create(-item[field]) }),
    () => ({ ...item, [field]: (item[field] + N) % 2n ** 256n }),
    () => ({ ...item, detail: item.detail ^ (item.kind >= RecordKind.ecdsa ? 1 + random.below(3) : 1) }),
    () => ({ ...item, key: items.compressed(toNumber(neighbour.key.subarray(1, 33))) }),
    () => ({ ...item, key: items.compressed(random.boundary()) }),
    () => ({ ...item, key: item.key.map((byte, index) => (index === at ? byte ^ (1 << random.below(8)) : byte)) }),
  ])();
}

function makeItems(index: number): Item[] {
  const random = new Random(`chunk ${index}`);
  const shared = range(20).map(() => knownByAddon(random.boundaryScalar()));
  const point = () => (random.below(8) ? knownByAddon(random.scalar()) : random.pick(shared));
  const all = range(CHUNK_SIZE).map((at) => {
    const make =
      at < RECOVERIES ? ecdsa : random.pick([schnorr, schnorr, schnorr, challenged, tweakCheck, ecdsa, hinted, hinted]);
    const key = point();
    const item = make(key, point(), random.below(8) ? toNumber(random.bytes(32)) : random.boundary());
    if (at < RECOVERIES) return asRecovery(item);
    const y = item.kind !== RecordKind.ecdsa && key.y % 2n ? Fp.neg(key.y) : key.y;
    return random.below(4) ? item : { ...item, key: items.uncompressed(key.x, y) };
  });
  // From a few faults, which the combined equation must search for, to very many.
  const faults = [2, 20, 400, 4000, 8000][index % 5]!;
  for (let made = 0; made < faults; made++) {
    const [first, second] = [random.below(CHUNK_SIZE), random.below(CHUNK_SIZE)];
    if (random.below(4)) {
      all[first] = damage(all[first]!, all[second]!, random);
    } else {
      const [next, delta] = [(first + 1 + random.below(9)) % CHUNK_SIZE, random.boundaryScalar()];
      [all[first], all[next]] = [shifted(all[first]!, delta), shifted(all[next]!, -delta)];
    }
  }
  return all;
}

function makeTweaking(index: number): Chunk['tweaking'] {
  const random = new Random(`tweaks ${index}`);
  const { log, x, y } = knownByAddon(random.boundaryScalar());
  const point = items.uncompressed(x, y);
  const tweaks = range(TWEAKS).map(() =>
    toBytes(random.below(50) ? random.boundary() : Fn.create(random.pick([log, -log]) + BigInt(random.below(2)))),
  );
  return {
    point,
    tweaks: Buffer.concat(tweaks),
    sums: Buffer.concat(tweaks.map((tweak) => tweakedByPeers(point, tweak))),
  };
}

function makeChunk(index: number): Chunk {
  const all = makeItems(index);
  const asked = all.map(askPeers);
  const answers = asked.map(({ answer }) => answer);
  return {
    recoveries: items.pack(all.slice(0, RECOVERIES)),
    points: Buffer.concat(
      answers.slice(0, RECOVERIES).map((key) => (typeof key === 'boolean' ? Buffer.alloc(65) : key)),
    ),
    records: items.pack(all.slice(RECOVERIES)),
    verdicts: Uint8Array.from(answers.slice(RECOVERIES), Number),
    tweaking: makeTweaking(index),
    byBoth: asked.filter(({ byBoth }) => byBoth).length,
  };
}

export const loadChunk = (index: number) => remembered(import.meta.url, index, () => makeChunk(index));
