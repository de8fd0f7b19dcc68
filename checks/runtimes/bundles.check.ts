import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, inject, it } from 'vitest';
import { emptyFolder, installApp, pathsIn, toCommonJs } from '../support/app.js';
import { ANSWERS, BUNDLED, EVERYTHING, skipped, WORKING } from '../support/expected.js';
import { run, runJson, tool, TOOLS } from '../support/run.js';

let app: string;
beforeAll(async () => {
  app = await installApp([inject('tarball')]);
});

/** Bundles a module of the app into `folder`, and gives the file's name. Rejects on a warning. */
type Bundler = (entry: string, folder: string) => Promise<string>;

function esbuild(format: 'esm' | 'cjs', ...flags: string[]): Bundler {
  return async (entry, folder) => {
    const file = format === 'esm' ? 'app.mjs' : 'app.cjs';
    const bundling = ['--bundle', '--platform=node', `--format=${format}`, '--log-level=warning', ...flags];
    const { stderr } = await run(app, [tool('esbuild'), entry, ...bundling, `--outfile=${join(folder, file)}`]);
    expect(stderr).toBe('');
    return file;
  };
}

const webpack: Bundler = async (entry, folder) => {
  // Minifying would take most of the time. The check of Next.js covers it.
  const config = {
    mode: 'production',
    target: 'node',
    entry: `./${entry}`,
    output: { path: folder },
    optimization: { minimize: false },
  };
  const script = `require(process.argv[1])(${JSON.stringify(config)}, (error, stats) =>
    console.log(JSON.stringify(error?.message ?? stats.toString('errors-warnings'))))`;
  expect(await runJson(app, ['node', '-e', script, join(TOOLS, 'webpack')])).toBe('webpack compiled successfully');
  return 'main.js';
};

describe.each([
  ['esbuild, as an ES module', esbuild('esm')],
  ['esbuild, as CommonJS', esbuild('cjs')],
  ['webpack', webpack],
])('a Node app in one file, by %s', (_, bundle) => {
  async function runAlone(entry: string): Promise<unknown> {
    const folder = emptyFolder();
    const file = await bundle(entry, folder);
    expect(pathsIn(folder, [app])).toEqual([]);
    return runJson(folder, ['node', file]);
  }

  it('gets wasm with its kernel, and says how to get native', async () => {
    expect(await runAlone('import.js')).toMatchObject({
      chosen: { id: 'wasm', skipped: [skipped('native', /bundle.*external/)] },
      providers: { wasm: WORKING.wasm, pure: WORKING.pure },
    });
  });

  it('runs every entry point', async () => {
    expect(await runAlone('print-tour.js')).toMatchObject(BUNDLED);
  });

  it('has one set of classes for import and require', async () => {
    expect(await runAlone('mixed.js')).toEqual([true, true]);
  });
});

it('loads in a process from a V8 snapshot what could not load while the snapshot was built', async () => {
  const folder = emptyFolder();
  const file = await esbuild('cjs')('snapshot.js', folder);
  const { stdout } = await run(folder, ['node', '--snapshot-blob', 'app.blob', '--build-snapshot', file]);
  expect(JSON.parse(stdout)).toEqual(['provider-unavailable', 'provider-unavailable']);
  expect(await runJson(folder, ['node', '--snapshot-blob', 'app.blob'])).toEqual(['wasm', 'wasm']);
});

it.each(['esm', 'cjs'] as const)('keeps the addons in a bundle as %s if secp-kit is external', async (format) => {
  const file = await esbuild(format, '--external:secp-kit')('print-tour.js', app);
  expect(await runJson(app, ['node', file])).toMatchObject(EVERYTHING);
});

describe.each([
  ['this Node', process.execPath],
  ['the current Node', tool('node')],
])('the files that @vercel/nft traces on %s', (_, node) => {
  it.each(['print-tour.js', 'print-tour.cjs'])('run every provider and entry point: %s', async (entry) => {
    await toCommonJs(app, 'print-tour');
    const script = `require(process.argv[1]).nodeFileTrace(['${entry}'])
      .then(({ fileList }) => console.log(JSON.stringify([...fileList])))`;
    const folder = emptyFolder();
    for (const file of await runJson<string[]>(app, [node, '-e', script, join(TOOLS, '@vercel/nft')])) {
      cpSync(join(app, file), join(folder, file));
    }
    const wasm = { description: { kernel: 'wasm' }, answers: ANSWERS };
    expect(await runJson(folder, [node, entry])).toMatchObject({
      ...EVERYTHING,
      providers: { ...EVERYTHING.providers, wasm },
    });
  });
});
