import { join } from 'node:path';
import { expect, it } from 'vitest';
import { entryPoints } from '../support/app.js';
import { ALL_PROVIDERS } from '../support/expected.js';
import { runJson } from '../support/run.js';
import { compileConsumer, CONSUMERS } from './types.js';

/** Declares the checks that `secp-kit` must pass in an app, however it was installed. */
export function checkInstalledKit(app: () => string): void {
  it.each(['import.js', 'require.cjs'])('signs on all three providers, with the native kernel: %s', async (file) => {
    expect(await runJson(app(), ['node', file])).toMatchObject(ALL_PROVIDERS);
  });

  it('loads every entry point, as one copy for import and require', async () => {
    const names = entryPoints(join(app(), 'node_modules/secp-kit'));
    expect(await runJson(app(), ['node', 'entry-points.js', ...names])).toEqual(names);
  });

  it.each(Object.keys(CONSUMERS) as (keyof typeof CONSUMERS)[])('has strict types for %s', async (consumer) => {
    await compileConsumer(app(), consumer);
  });
}
