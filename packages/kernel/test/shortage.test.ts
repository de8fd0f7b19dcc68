import { describe, expect, it } from 'vitest';
import { ADDON_LINK_FLAGS, ADDON_UNITS } from '../scripts/toolchain.mjs';
import { openPath } from './suites/path.js';
import { NO_PROGRAMS, buildTarget, notRun } from './support/builds.js';
import { pack } from './support/items.js';
import { G, toBytes } from './support/numbers.js';
import { mixedItems } from './support/pool.js';

const RECORD = pack(mixedItems(1));

/** The shipped addon, on a system where this call always fails. */
async function kernelWithout(call: 'posix_memalign' | 'pthread_create') {
  const flags = [`-D${call}=refused_${call}`];
  const units = ADDON_UNITS.map((unit) => (unit.file === 'addon/posix.c' ? { ...unit, flags } : unit));
  const target = { units: [...units, { file: 'test/shortage.c' }], linkFlags: ADDON_LINK_FLAGS };
  return openPath(await buildTarget('shortage.node', target), 'wide64');
}

if (NO_PROGRAMS) notRun('a shortage of memory or threads', NO_PROGRAMS);
else {
  describe('the addon', () => {
    it('gives an error and no verdict when it cannot get a work area', async () => {
      const kernel = await kernelWithout('posix_memalign');
      const verdicts = new Uint8Array(1);
      expect(() => kernel.verify(RECORD, undefined, verdicts)).toThrow('could not get memory');
      expect([...verdicts]).toEqual([0]);
      expect(() => kernel.liftX(toBytes(G.x), 0)).toThrow('could not get memory');
      await expect(kernel.background!.verify(RECORD, undefined)).rejects.toThrow('could not get memory');
    });

    it('refuses background work when it cannot start a thread, and still works on this one', async () => {
      const kernel = await kernelWithout('pthread_create');
      await expect(kernel.background!.verify(RECORD, undefined)).rejects.toThrow('or a thread');
      const verdicts = new Uint8Array(1);
      kernel.verify(RECORD, undefined, verdicts);
      expect([...verdicts]).toEqual([1]);
    });
  });
}
