import { existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, inject, it } from 'vitest';
import { emptyFolder, installApp } from '../support/app.js';
import { ALL_PROVIDERS, ANSWERS, skipped, WORKING } from '../support/expected.js';
import { run, runJson, tool } from '../support/run.js';

it('runs all three providers after --ignore-scripts', async () => {
  const app = await installApp([inject('tarball'), '--ignore-scripts']);
  expect(await runJson(app, ['node', 'import.js'])).toMatchObject(ALL_PROVIDERS);
});

it('falls to wasm after --omit=optional, says why, and still bundles', async () => {
  const app = await installApp([inject('tarball'), '--omit=optional']);
  expect(existsSync(join(app, 'node_modules/elliptic'))).toBe(false);
  expect(await runJson(app, ['node', 'import.js'])).toMatchObject({
    chosen: { id: 'wasm', skipped: [skipped('native', /Install the optional package secp256k1/)] },
    providers: { native: { code: 'provider-unavailable' }, wasm: WORKING.wasm, pure: WORKING.pure },
  });

  const bundle = join(emptyFolder(), 'app.cjs');
  await run(app, [tool('esbuild'), 'import.js', '--bundle', '--platform=node', `--outfile=${bundle}`]);
  expect(await runJson(app, ['node', bundle])).toMatchObject({ providers: { wasm: WORKING.wasm, pure: WORKING.pure } });
});

it('compiles the kernel where none is shipped for the platform, and uses wasm where it cannot', async () => {
  const app = await installApp([inject('tarball')]);
  rmSync(join(app, `node_modules/secp-kit/packages/kernel/build/kernel-${process.platform}-${process.arch}.node`));

  await run(app, ['npm', 'rebuild', 'secp-kit'], { CC: 'no-such-compiler' });
  const reason: unknown = expect.stringContaining('npm rebuild');
  const description = { kernel: 'wasm', skippedKernels: [{ reason }, { reason }] };
  expect(await runJson(app, ['node', 'import.js'])).toMatchObject({
    providers: { native: { description, answers: ANSWERS } },
  });

  await run(app, ['npm', 'rebuild', 'secp-kit']);
  expect(await runJson(app, ['node', 'import.js'])).toMatchObject(ALL_PROVIDERS);
});
