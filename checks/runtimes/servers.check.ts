import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, inject, it } from 'vitest';
import { emptyFolder, installApp } from '../support/app.js';
import { ALL_PROVIDERS, expectPureAlone, skipped, type Survey, WORKING } from '../support/expected.js';
import { run, runJson, tool } from '../support/run.js';

let app: string;
beforeAll(async () => {
  app = await installApp([inject('tarball')]);
});

describe('Bun', () => {
  it.each(['import.js', 'require.cjs'])('runs all three providers: %s', async (file) => {
    const env = { BUN_RUNTIME_TRANSPILER_CACHE_PATH: '0' };
    expect(await runJson(app, [tool('bun'), '--no-install', file], env)).toMatchObject(ALL_PROVIDERS);
  });
});

describe('Deno', () => {
  const inDeno = (...permissions: string[]): Promise<Survey> =>
    runJson(app, [tool('deno'), 'run', '--no-prompt', '--cached-only', ...permissions, 'import.js'], {
      DENO_DIR: emptyFolder(),
    });

  it('runs all three providers with the permissions for an addon', async () => {
    expect(await inDeno('--allow-read', '--allow-env', '--allow-ffi')).toMatchObject(ALL_PROVIDERS);
  });

  it('runs wasm with the permission to read', async () => {
    expect(await inDeno('--allow-read')).toMatchObject({ chosen: { id: 'wasm' }, providers: { wasm: WORKING.wasm } });
  });

  it('runs pure with no permission, and names those that the others lack', async () => {
    expect(await inDeno()).toMatchObject({
      chosen: { id: 'pure', skipped: [skipped('native', /--allow-env/), skipped('wasm', /--allow-read/)] },
      providers: { pure: WORKING.pure },
    });
  });
});

describe('workerd', () => {
  /** Bundles with wrangler's conditions, and calls the worker's `test` handler, which needs no socket. */
  async function inWorkerd(entry: string, flags: string[]): Promise<Survey> {
    const folder = emptyFolder();
    const bundling = ['--bundle', '--format=esm', '--conditions=workerd,worker,browser'];
    await run(app, [tool('esbuild'), entry, ...bundling, `--outfile=${join(folder, 'worker.js')}`]);
    const worker = `modules = [(name = "worker.js", esModule = embed "worker.js")],
      compatibilityDate = "2025-09-15", compatibilityFlags = ${JSON.stringify(flags)}`;
    const config = `using Workerd = import "/workerd/workerd.capnp";
      const config :Workerd.Config = (services = [(name = "app", worker = (${worker}))]);`;
    writeFileSync(join(folder, 'config.capnp'), config);
    const { stdout } = await run(folder, [tool('workerd'), 'test', 'config.capnp']);
    return JSON.parse(stdout) as Survey;
  }

  it.each([[[]], [['nodejs_compat']]])('runs pure, with the flags %j', async (flags) => {
    expectPureAlone(await inWorkerd('workerd.js', flags));
  });

  it('passes over native and wasm if they are registered, and says why', async () => {
    expect(await inWorkerd('workerd-all.js', [])).toMatchObject({
      chosen: { id: 'pure', skipped: [skipped('native', /no native addons/), skipped('wasm', /workerd/)] },
      providers: { pure: WORKING.pure },
    });
  });
});

describe.each([
  ['esm', 'app.mjs'],
  ['cjs', 'app.cjs'],
])('a Node app that esbuild bundles as %s', (format, file) => {
  async function bundled(folder: string, ...flags: string[]): Promise<Survey> {
    const bundling = ['--bundle', '--platform=node', `--format=${format}`, '--log-level=warning', ...flags];
    const { stderr } = await run(app, [tool('esbuild'), 'import.js', ...bundling, `--outfile=${join(folder, file)}`]);
    expect(stderr).toBe('');
    return runJson(folder, ['node', file]);
  }

  it('falls to pure with no node_modules beside it, and says why', async () => {
    expect(await bundled(emptyFolder())).toMatchObject({
      chosen: { id: 'pure', skipped: [skipped('native', /bundle.*external/), skipped('wasm', /bundle.*external/)] },
      providers: { pure: WORKING.pure },
    });
  });

  it('keeps all three if secp-kit is external', async () => {
    expect(await bundled(app, '--external:secp-kit')).toMatchObject(ALL_PROVIDERS);
  });
});
