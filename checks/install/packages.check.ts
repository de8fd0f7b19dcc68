import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { emptyFolder, entryPoints, installApp } from '../support/app.js';
import { EVERYTHING, type Survey } from '../support/expected.js';
import { CHECKOUT, devTool, run, runJson } from '../support/run.js';
import { checkContents } from './contents.js';
import { checkManifest } from './manifest.js';

/** Each package, and the others that it needs. No registry has them, so they are installed beside it. */
const NEEDS = {
  core: [],
  kernel: ['core'],
  'backend-pure': ['core'],
  'backend-wasm': ['core', 'kernel', 'backend-pure'],
  'backend-native': ['core', 'kernel'],
  'backend-kernel': ['core', 'kernel'],
  protocols: ['core'],
  adapters: ['core'],
  conformance: ['core', 'protocols'],
};

let packed: string;
const tarballOf = (name: string): string => join(packed, `secp-kit-${name}.tgz`);

beforeAll(async () => {
  packed = emptyFolder();
  // Unlike npm, pnpm writes versions in place of `workspace:`, and adds the root's LICENSE.
  await run(CHECKOUT, [devTool('pnpm'), '--filter', './packages/*', 'pack', '--out', join(packed, '%s.tgz')]);
});

it('knows every package of the workspace', () => {
  expect(Object.keys(NEEDS).sort()).toEqual(readdirSync(join(CHECKOUT, 'packages')).sort());
});

describe.each(Object.entries(NEEDS))('@secp-kit/%s', (name, needs) => {
  let app: string;
  beforeAll(async () => {
    // zod is core's optional peer, for its entry point of that name.
    app = await installApp([...[name, ...needs].map(tarballOf), ...(name === 'core' ? ['zod@4'] : [])]);
  });

  checkContents(`@secp-kit/${name}`, () => app);
  checkManifest(() => tarballOf(name), 'esm-only');

  it('loads every entry point', async () => {
    const names = entryPoints(join(app, 'node_modules/@secp-kit', name));
    expect(await runJson(app, ['node', 'entry-points.js', ...names])).toEqual(names);
  });

  if (name === 'conformance') {
    it('installs a command that checks a provider by its package name', async () => {
      await run(app, ['npm', 'install', tarballOf('backend-pure')]);
      const args = ['--provider', '@secp-kit/backend-pure', '--suite', 'pitfalls'];
      const { stdout } = await run(app, [join(app, 'node_modules/.bin/secp-kit-conformance'), ...args]);
      expect(stdout).toContain('pitfalls');
    });
  }

  const [, id] = name.split('backend-') as [string, (keyof typeof EVERYTHING.providers)?];
  if (id) {
    it('signs with core', async () => {
      expect(await runJson(app, ['node', 'packages.js', name])).toMatchObject({
        providers: { [id]: EVERYTHING.providers[id] },
      });
    });
  }
});

describe('the leanest installs, which the README names', () => {
  it.each([
    ['pure', ['core', 'backend-pure'], ['@noble/curves']],
    ['kernel', ['core', 'kernel', 'backend-kernel'], []],
  ] as const)('sign on %s, with no other engine, no zod and no elliptic', async (id, packages, engines) => {
    const app = await installApp(packages.map(tarballOf));
    const { chosen, providers } = await runJson<Survey>(app, ['node', 'packages.js', `backend-${id}`]);
    expect(chosen).toMatchObject({ id, skipped: [] });
    expect(Object.keys(providers)).toEqual([id]);
    expect(providers[id]).toMatchObject(EVERYTHING.providers[id]);

    const installed = await runJson<{ name: string }[]>(app, ['npm', 'query', ':root *']);
    const others = installed.map(({ name }) => name).filter((name) => !name.startsWith('@secp-kit/'));
    expect(others.sort()).toEqual(['@noble/ciphers', ...engines, '@noble/hashes', '@scure/base']);
  });
});
