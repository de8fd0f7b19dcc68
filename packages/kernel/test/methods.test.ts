// Every method gives the same verdicts, so only the kernel's own report shows that a call took the fast one.
import { expect, it } from 'vitest';
import { ADDON } from '../scripts/toolchain.mjs';
import { Method, type CountingKernel } from '../src/calls.js';
import { openPath } from './suites/path.js';
import { NO_COMPILER, checkedAddons, cpuHas } from './support/builds.js';
import { ecdsa, known, pack, schnorr, tweakCheck, type Item } from './support/items.js';
import { mixedItems } from './support/pool.js';

function methodsOf(kernel: CountingKernel, items: Item[], seed?: Uint8Array): string[] {
  const { methods } = kernel.trace(pack(items), seed, new Uint8Array(items.length));
  return Object.entries(Method).flatMap(([name, bit]) => (methods & bit ? [name] : []));
}

it("takes the methods for many items on wasm's field", async ({ skip }) => {
  if (NO_COMPILER) skip(NO_COMPILER);
  const kernel = openPath(await checkedAddons.wasmField(), 'wide64');
  expect(methodsOf(kernel, mixedItems(1))).toEqual(['ladders']);
  expect(methodsOf(kernel, mixedItems(96))).toEqual(['convoy', 'generatorSums']);
  expect(methodsOf(kernel, mixedItems(96), new Uint8Array(32))).toEqual(['pippenger']);
});

it('reports no method for no items, and no combined equation for one ECDSA signature', async ({ skip }) => {
  if (NO_COMPILER) skip(NO_COMPILER);
  const kernel = openPath(await checkedAddons.wasmField(), 'wide64');
  expect(methodsOf(kernel, [])).toEqual([]);
  expect(kernel.verify(pack([ecdsa(known(3n), known(5n), 7n)]), new Uint8Array(32), new Uint8Array(1))).toBe(0);
});

it('uses the lanes for many items on ifma', ({ skip }) => {
  if (NO_COMPILER) skip(NO_COMPILER);
  if (!cpuHas('avx512ifma')) skip('this CPU lacks AVX-512 IFMA');
  expect(methodsOf(openPath(ADDON, 'ifma'), mixedItems(96))).toContain('lanes');
});

it('spreads one signature across the lanes of ifma, and leaves one tweak check to wide64', ({ skip }) => {
  if (NO_COMPILER) skip(NO_COMPILER);
  if (!cpuHas('avx512ifma')) skip('this CPU lacks AVX-512 IFMA');
  const kernel = openPath(ADDON, 'ifma');
  expect(methodsOf(kernel, [schnorr(known(3n), known(5n), 7n)])).toEqual(['ladders', 'lanes']);
  expect(methodsOf(kernel, [tweakCheck(known(3n), known(5n))])).not.toContain('lanes');
});
