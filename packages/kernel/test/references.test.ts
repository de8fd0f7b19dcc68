import { expect, it } from 'vitest';
import { ADDON_LINK_FLAGS, BINDING_UNITS, PACKAGE } from '../scripts/toolchain.mjs';
import { NO_PROGRAMS, buildTarget } from './support/builds.js';
import { node } from './support/sandbox.js';

it('releases the thread-safe function of every job, even one that its worker abandons', async ({ skip }) => {
  if (NO_PROGRAMS) skip(NO_PROGRAMS);
  const flags = [
    ...['malloc', 'free'].map((name) => `-D${name}=watched_${name}`),
    ...['create', 'call', 'release'].map((name) => `-Dnapi_${name}_threadsafe_function=counted_${name}`),
  ];
  const units = BINDING_UNITS.flatMap((unit) => {
    if (unit.file === 'addon/public.c') return [{ file: 'test/wiping.c' }, { file: 'test/references.c' }];
    return unit.file === 'addon/job.c' ? { ...unit, flags } : unit;
  });
  const addon = await buildTarget('references.node', { units, flags: [], linkFlags: ADDON_LINK_FLAGS });
  // One job is answered, one fails, and 200 are abandoned.
  expect(node(PACKAGE, ['test/support/wiping.mjs', addon, '1']).stderr).toBe('202 of 202 released\n');
});
