import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, beforeAll, describe, expect, it, vi } from 'vitest';
import { ADDON, ADDON_LINK_FLAGS } from '../scripts/toolchain.mjs';
import { addonKernel, type Addon } from '../src/addon-kernel.js';
import { Method, type CountingKernel, type DoublesUnit } from '../src/calls.js';
import { candidate } from '../src/choice.js';
import { loadNativeKernel } from '../src/native.js';
import { moduleTrust } from '../src/trust.js';
import { MIN_VECTOR_ITEMS, vectorCandidate, withVectorUnits } from '../src/vector.js';
import { loadWasmKernel } from '../src/wasm.js';
import { run } from './support/batch.js';
import { runnableVectorUnits, buildTarget, openAddon } from './support/builds.js';
import { FAULTS, faultyAddons } from './support/faults.js';
import { asRecovery, ecdsa, known, pack, shifted, uncompressed } from './support/items.js';
import { G, range, toHex } from './support/numbers.js';
import { mixedItems } from './support/pool.js';
import { scratchFolder } from './support/sandbox.js';
import { methodsMissedBySelfTest } from './support/vector-units.js';

const KEY = known(5n);
const recoveries = (count: number) => pack(Array(count).fill(asRecovery(ecdsa(KEY, known(6n), 7n))));
const oneBad = (count: number) => mixedItems(count).map((item, index) => shifted(item, index === 3 ? 1n : 0n));

/** One call of each bulk method. */
const BULK_CALLS = {
  verify: (kernel: CountingKernel, count: number) => run(kernel, oneBad(count)),
  recover: (kernel: CountingKernel, count: number) => kernel.recover(recoveries(count), new Uint8Array(65 * count)),
  addTweaks: (kernel: CountingKernel, count: number) =>
    kernel.addTweaks(uncompressed(G.x, G.y), new Uint8Array(32 * count), new Uint8Array(65 * count)),
};

const usesLanes = (kernel: CountingKernel, count = 100) =>
  (kernel.trace(pack(mixedItems(count)), undefined, new Uint8Array(count)).methods & Method.lanes) !== 0;

describe('choosing a vector unit', () => {
  // The scalar code stands in for each unit.
  const scalar = candidate('wasm', () => ({ ...(loadWasmKernel('', undefined, 'none').kernel as CountingKernel) }));
  function unit(vector: DoublesUnit, change: Partial<CountingKernel> = {}) {
    const calls = vi.fn();
    const sound = scalar.load() as CountingKernel;
    const counted =
      (name: keyof typeof BULK_CALLS) =>
      (...args: never[]) => {
        calls(name);
        return (sound[name] as (...args: never[]) => number)(...args);
      };
    const open = vi.fn((): CountingKernel => ({
      ...sound,
      unit: vector,
      verify: counted('verify'),
      recover: counted('recover'),
      addTweaks: counted('addTweaks'),
      ...change,
    }));
    return { ...vectorCandidate('wasm', vector, open, moduleTrust()), open, calls };
  }
  const missing = vectorCandidate(
    'wasm',
    'avx512',
    () => {
      throw new Error('No such CPU.');
    },
    moduleTrust(),
  );

  it.each(Object.entries(BULK_CALLS))('opens it for the first %s that has enough items', (name, call) => {
    const avx2 = unit('avx2');
    const kernel = withVectorUnits(scalar, [avx2]).load() as CountingKernel;
    call(kernel, MIN_VECTOR_ITEMS.avx2 - 1);
    expect(avx2.open).not.toHaveBeenCalled();
    call(kernel, MIN_VECTOR_ITEMS.avx2);
    avx2.calls.mockClear();
    call(kernel, MIN_VECTOR_ITEMS.avx2);
    expect(avx2.calls.mock.calls).toEqual([[name]]);
    expect(avx2.open).toHaveBeenCalledOnce();
  });

  it('takes the best that loads, and says why better ones do not', () => {
    const kernel = withVectorUnits(scalar, [missing, unit('avx2')]).load() as CountingKernel;
    expect(kernel.describeVector?.()).toEqual({
      vector: 'avx2',
      skipped: [{ vector: 'avx512', reason: 'No such CPU.' }],
    });
  });

  it('takes only a forced one, and gives no kernel if that cannot run', () => {
    const avx2 = unit('avx2');
    const path = withVectorUnits(scalar, [missing, avx2]);
    expect(path.load('avx512')).toEqual({ path: 'wasm', reason: 'No such CPU.' });
    const kernel = path.load('none') as CountingKernel;
    BULK_CALLS.verify(kernel, 100);
    expect(kernel.describeVector?.().vector).toBe('none');
    expect(avx2.open).not.toHaveBeenCalled();
  });

  it('gives the call to the scalar code if a unit in a file of its own fails its self-test', () => {
    const wrong = unit('simd', { verify: (_records, _seed, verdicts) => verdicts.fill(1).length });
    const kernel = withVectorUnits(scalar, [wrong]).load() as CountingKernel;
    expect(BULK_CALLS.verify(kernel, 100).refused).toEqual([3]);
    expect(kernel.describeVector?.()).toMatchObject({
      vector: 'none',
      skipped: [{ reason: expect.stringContaining('failed the simd self-test') as unknown }],
    });
  });

  it('answers nothing once the scalar code has failed a self-test', () => {
    const trust = moduleTrust();
    const path = candidate('wasm', () => ({ ...(scalar.load() as CountingKernel) }), trust);
    const kernel = withVectorUnits(path, [unit('simd')]).load() as CountingKernel;
    expect(() => trust.fail('the self-test of signing')).toThrow();
    expect(() => BULK_CALLS.verify(kernel, 100)).toThrow('self-test of signing');
  });

  it('lets a bad argument throw, and keeps the unit', () => {
    const kernel = withVectorUnits(scalar, [unit('avx2')]).load() as CountingKernel;
    expect(() => kernel.recover(recoveries(100), new Uint8Array(1))).toThrow('points must be 6500 bytes');
    expect(kernel.describeVector?.().vector).toBe('avx2');
  });
});

describe.each(runnableVectorUnits())('the unit %s of the addon', (name) => {
  let faulty: Addon;
  let round: Record<'nearest' | 'upward' | 'downward' | 'towardZero', () => void>;
  const bare = (addon: Addon) => addonKernel(addon, 'wide64', name);

  beforeAll(async () => {
    const rounding = { units: [{ file: 'test/rounding.c' }], linkFlags: [...ADDON_LINK_FLAGS, '-lm'] };
    round = openAddon(await buildTarget('rounding.node', rounding)) as never;
    faulty = openAddon(await faultyAddons.vectorUnits());
    BULK_CALLS.verify(bare(faulty), 100); // The tables are built now, while nothing is wrong.
  }, 300_000);
  afterEach(() => {
    round.nearest();
    vi.unstubAllEnvs();
  });

  it('runs bulk calls when it is forced, and leaves small ones to the scalar code', () => {
    const kernel = loadNativeKernel('wide64', undefined, name).kernel as CountingKernel;
    expect(kernel.describeVector?.().vector).toBe(name);
    expect([1, MIN_VECTOR_ITEMS[name]].map((count) => usesLanes(kernel, count))).toEqual([false, true]);
  });

  it('has a self-test that reaches every method', () => {
    expect(methodsMissedBySelfTest(bare(faulty))).toEqual(['convoy', 'strauss']);
  });

  const bulkFaults = Object.entries(FAULTS).flatMap(([fault, { file, paths }]) =>
    (paths.length === 3 && !/single|prefix/.test(file)) || fault === 'swapped lanes' ? [fault] : [],
  );

  it.each(bulkFaults)('fails its self-test with %s', (fault) => {
    vi.stubEnv('PLANTED_FAULT', fault);
    const trust = moduleTrust();
    const kernel = vectorCandidate('wide64', name, () => bare(faulty), trust).load() as CountingKernel;
    expect(() => Object.values(BULK_CALLS).map((call) => call(kernel, 100))).toThrow();
    expect(trust.fault).toContain(`the ${name} self-test`);
  });

  it.each(['upward', 'downward', 'towardZero'] as const)(
    'gives way to the scalar code while rounding is %s',
    (mode) => {
      const kernel = loadNativeKernel('wide64', undefined, name).kernel as CountingKernel;
      round[mode]();
      expect(usesLanes(kernel)).toBe(false);
      expect(kernel.describeVector?.().skipped).toContainEqual({
        vector: name,
        reason: expect.stringContaining('rounding mode') as unknown,
      });
      expect(loadNativeKernel('wide64', undefined, name).kernel).toBeUndefined();
      round.nearest();
      expect(usesLanes(kernel)).toBe(true);
    },
  );

  it.each(['upward', 'downward', 'towardZero'] as const)(
    'is right on any thread whose rounding is %s',
    async (mode) => {
      // A copy has no table and no threads yet. A new thread inherits the rounding mode.
      const copy = join(scratchFolder(), 'kernel.node');
      copyFileSync(ADDON, copy);
      const kernel = bare(openAddon(copy));
      const keys = toHex(Buffer.concat(range(100).map(() => uncompressed(KEY.x, KEY.y))));
      round[mode]();
      expect(toHex(await kernel.background!.recover(recoveries(100)))).toBe(keys);
      expect([usesLanes(kernel), BULK_CALLS.verify(kernel, 100).refused]).toEqual([false, [3]]);
      round.nearest();
      expect([usesLanes(kernel), BULK_CALLS.verify(kernel, 100).refused]).toEqual([true, [3]]);
      expect(toHex(await kernel.background!.recover(recoveries(100)))).toBe(keys);
    },
  );
});
