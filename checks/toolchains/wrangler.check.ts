import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, inject, it } from 'vitest';
import { emptyFolder, installApp } from '../support/app.js';
import { KERNEL_ON_WASM, TOUR } from '../support/expected.js';
import { ON_CURRENT_NODE, run } from '../support/run.js';
import { COMPATIBILITY_DATE, inWorkerd } from '../support/workerd.js';

it('runs kernel and every entry point as Wrangler bundles them, with no configuration', async () => {
  const app = await installApp([inject('tarball'), 'wrangler@4.173.1'], ON_CURRENT_NODE);
  const folder = emptyFolder();
  const settings = ['--name=app', `--compatibility-date=${COMPATIBILITY_DATE}`, `--outdir=${folder}`];
  const env = { ...ON_CURRENT_NODE, XDG_CONFIG_HOME: emptyFolder() };
  await run(app, [join(app, 'node_modules/.bin/wrangler'), 'deploy', 'workerd-tour.js', '--dry-run', ...settings], env);
  expect(readdirSync(folder).filter((file) => file.endsWith('.wasm'))).toHaveLength(3);
  expect(await inWorkerd(folder, 'workerd-tour.js')).toMatchObject({
    providers: { kernel: KERNEL_ON_WASM },
    tour: TOUR,
  });
});
