import { rmSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { beforeAll, describe, expect, inject, it } from 'vitest';
import { installApp, toCommonJs } from '../support/app.js';
import { EVERYTHING, ON_ANY_NOBLE } from '../support/expected.js';
import { CHECKOUT, ON_CURRENT_NODE, run, runJson } from '../support/run.js';

describe.each([
  ['this Node', {}],
  ['the current Node', ON_CURRENT_NODE],
])("Yarn 4 with Plug'n'Play, on %s", (_, onNode) => {
  let app: string;
  let yarn: (...args: string[]) => Promise<string>;
  beforeAll(async () => {
    const command = join(await installApp(['@yarnpkg/cli-dist@4.18.1']), 'node_modules/.bin/yarn');
    const { stdout: registry } = await run(CHECKOUT, ['npm', 'config', 'get', 'registry']);
    app = await installApp([]);
    rmSync(join(app, 'package-lock.json'));
    const env = {
      ...onNode,
      YARN_NPM_REGISTRY_SERVER: registry.trim(),
      YARN_UNSAFE_HTTP_WHITELIST: new URL(registry).hostname,
      YARN_GLOBAL_FOLDER: join(app, '.yarn/global'),
    };
    yarn = async (...args) => (await run(app, [command, ...args], env)).stdout;
    await yarn('add', `secp-kit@file:${inject('tarball')}`);
    await toCommonJs(app, 'print-tour');
  });

  it.each(['print-tour.js', 'print-tour.cjs'])('runs every provider and entry point: %s', async (file) => {
    expect(JSON.parse(await yarn('node', file))).toMatchObject(ON_ANY_NOBLE);
  });

  it('has one set of classes for import and require', async () => {
    expect(JSON.parse(await yarn('node', 'mixed.js'))).toEqual([true, true]);
  });

  it.each(['require', 'import'])('passes keys between import and require, with %s first', async (first) => {
    expect(JSON.parse(await yarn('node', 'mixed-formats.cjs', first))).toEqual([true, true]);
  });
});

describe('npm 12', () => {
  let env: NodeJS.ProcessEnv;
  beforeAll(async () => {
    env = { PATH: [join(await installApp(['npm@12.2.3']), 'node_modules/.bin'), ON_CURRENT_NODE.PATH].join(delimiter) };
  });

  it('installs the tarball', async () => {
    const app = await installApp([inject('tarball')], env);
    expect(await runJson(app, ['node', 'print-tour.js'], env)).toMatchObject(EVERYTHING);
  });

  it('installs the last commit by its git URL, given --allow-git=root', async () => {
    const { stdout: commit } = await run(CHECKOUT, ['git', 'rev-parse', 'HEAD']);
    const url = `git+${pathToFileURL(CHECKOUT).href}#${commit.trim()}`;
    await expect(installApp([url], env)).rejects.toThrow('EALLOWGIT');
    const app = await installApp([url, '--allow-git=root'], env);
    expect(await runJson(app, ['node', 'print-tour.js'], env)).toMatchObject(EVERYTHING);
  });
});
