import { expect, it } from 'vitest';
import { describeAddon, describePath, openPath } from './suites/path.js';
import { ALWAYS_COMBINED, run } from './support/batch.js';
import { NO_COMPILER, SANITIZED, checkedAddons, notRun } from './support/builds.js';
import { FORGERIES, hintedForgeries } from './support/cancelling.js';

if (NO_COMPILER) {
  notRun('emulated ifma, portable wide64 and the planted fault', NO_COMPILER);
} else if (SANITIZED) {
  const [addon, wasmField] = await Promise.all([checkedAddons.asShipped(), checkedAddons.wasmField()]);
  describeAddon('sanitized', addon, false);
  describePath("wasm's field, sanitized", openPath(wasmField, 'wide64'), false);
} else {
  const addon = await checkedAddons.emulatedAndPortable();
  describePath('ifma, emulated and checked', openPath(addon, 'ifma'), false);
  describePath('wide64, portable and checked', openPath(addon, 'wide64'), false);

  it('a kernel with constant weights accepts every forgery large enough to be combined', async () => {
    const mutant = openPath(await checkedAddons.constantWeights(), 'wide64');
    for (const [name, forgeries] of Object.entries({ ...FORGERIES, hintedForgeries })) {
      const large = forgeries(false).filter(({ items }) => items.length >= ALWAYS_COMBINED);
      expect(large, name).not.toEqual([]);
      for (const { items } of large) expect(run(mutant, items).refused, name).toEqual([]);
    }
  });
}
