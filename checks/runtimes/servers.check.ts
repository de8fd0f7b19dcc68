import { join } from 'node:path';
import { beforeAll, describe, expect, inject, it } from 'vitest';
import { emptyFolder, installApp } from '../support/app.js';
import {
  ALL_PROVIDERS,
  ANSWERS,
  EVERYTHING,
  expectPureAlone,
  KERNEL_ON_WASM,
  skipped,
  type Survey,
  TOUR,
  WORKING,
} from '../support/expected.js';
import { run, runJson, tool } from '../support/run.js';
import { inWorkerd } from '../support/workerd.js';

let app: string;
beforeAll(async () => {
  app = await installApp([inject('tarball')]);
});

const inBun = (file: string): Promise<unknown> =>
  runJson(app, [tool('bun'), '--no-install', file], { BUN_RUNTIME_TRANSPILER_CACHE_PATH: '0' });

const inDeno = (file: string, ...permissions: string[]): Promise<unknown> =>
  runJson(app, [tool('deno'), 'run', '--no-prompt', '--cached-only', ...permissions, file], {
    DENO_DIR: emptyFolder(),
  });

describe.each([
  ['Bun', inBun],
  [
    'Deno, with the permissions for an addon',
    (file: string) => inDeno(file, '--allow-read', '--allow-env', '--allow-ffi'),
  ],
])('%s', (_, runFile) => {
  it.each(['import.js', 'require.cjs'])('runs all three providers: %s', async (file) => {
    expect(await runFile(file)).toMatchObject(ALL_PROVIDERS);
  });

  it('runs every entry point', async () => {
    expect(await runFile('print-tour.js')).toMatchObject(EVERYTHING);
  });

  it('has one set of classes for import and require', async () => {
    expect(await runFile('mixed.js')).toEqual([true, true]);
  });
});

describe('Deno', () => {
  it('runs the installed wasm with the permission to read', async () => {
    expect(await inDeno('import.js', '--allow-read')).toMatchObject({
      chosen: { id: 'wasm' },
      providers: { wasm: WORKING.wasm },
    });
  });

  it('runs its copy with no permission, and names one that native lacks', async () => {
    expect(await inDeno('import.js')).toMatchObject({
      chosen: { engine: 'tiny-secp256k1 (bundled copy)', skipped: [skipped('native', /--allow-env/)] },
      providers: { wasm: { answers: ANSWERS }, pure: WORKING.pure },
    });
  });

  it('runs every entry point with no permission', async () => {
    expect(await inDeno('print-tour.js')).toMatchObject({ providers: { kernel: KERNEL_ON_WASM }, tour: TOUR });
  });
});

describe('workerd', () => {
  /** Bundles as Wrangler does. */
  async function bundled(entry: string, flags: string[]): Promise<Survey> {
    const folder = emptyFolder();
    const bundling = ['--bundle', '--format=esm', '--conditions=workerd,worker,browser', '--loader:.wasm=copy'];
    await run(app, [tool('esbuild'), entry, ...bundling, `--outfile=${join(folder, 'worker.js')}`]);
    return inWorkerd(folder, 'worker.js', flags);
  }

  describe.each([[[]], [['nodejs_compat']]])('with the flags %j', (flags) => {
    it('runs pure', async () => {
      expectPureAlone(await bundled('workerd.js', flags));
    });

    it('runs kernel and every entry point', async () => {
      expect(await bundled('workerd-tour.js', flags)).toMatchObject({
        providers: { kernel: KERNEL_ON_WASM, pure: WORKING.pure },
        tour: TOUR,
      });
    });
  });

  it('passes over native and wasm if they are registered, and says why', async () => {
    expect(await bundled('workerd-all.js', [])).toMatchObject({
      chosen: {
        id: 'pure',
        skipped: [skipped('native', /no native addons/), skipped('wasm', /workerd.*secp-kit\/kernel/)],
      },
      providers: { pure: WORKING.pure },
    });
  });
});
