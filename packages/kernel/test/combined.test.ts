import { expect, it } from 'vitest';
import { allValidCases } from './suites/hints.js';
import { FIELDS, build, describeOnField } from './support/builds.js';
import { pack, type Item } from './support/items.js';
import { Random } from './support/numbers.js';
import { ask } from './support/probe.js';

const random = new Random('all valid');
const field = FIELDS.find(({ name }) => name === 'wide64')!;

describeOnField('the combined equation, compiled natively', field, () => {
  it('takes its weights from the seed and the records, and holds only if all of them are valid', async () => {
    const units = [{ file: 'test/combined_probe.c', flags: [...field.flags] }, { file: 'hash/sha256.c' }];
    const probe = await build('combined-probe', units, [], ['-lm']);
    const request = (items: readonly Item[]) => [BigInt(items.length), random.bytes(32), pack(items)];
    const { passing, failing } = allValidCases();
    expect(ask(probe, 'verify', passing.flatMap(request)).flat()).toEqual(passing.map(() => 1n));
    expect(ask(probe, 'verify', failing.flatMap(request)).flat()).toEqual(failing.map(() => 0n));
  });
});
