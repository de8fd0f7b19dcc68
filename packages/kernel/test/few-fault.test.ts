import { expect, it } from 'vitest';
import { FIELDS, buildTarget, describeOnField } from './support/builds.js';
import { G, LAMBDA } from './support/numbers.js';
import { ask } from './support/probe.js';

for (const field of FIELDS.filter(({ name }) => name.startsWith('ifma'))) {
  describeOnField(`a fault in one item across the lanes of ${field.name}`, field, () => {
    it('gives no product that is off the curve', async () => {
      const flags = [...field.flags, '-Og', '-Wno-psabi', '-Dalways_inline=unused'];
      const units = [{ file: 'test/few_fault_probe.c', flags }, { file: 'hash/sha256.c' }];
      const probe = await buildTarget('few-fault-probe', { units, linkFlags: [] });
      const input = [0n, 1n].flatMap((isSpoiled) => [isSpoiled, G.x, G.y, LAMBDA]);
      expect(ask(probe, 'multiply', input).flat()).toEqual([1n, 0n]);
    });
  });
}
