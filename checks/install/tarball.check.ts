import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { beforeAll, describe, expect, inject, it } from 'vitest';
import { ENTRY_POINTS } from '../../packaging/conditions.js';
import { filesUnder, installApp } from '../support/app.js';
import { run, runJson } from '../support/run.js';
import { checkContents } from './contents.js';
import { checkInstalledKit } from './installed-kit.js';
import { checkManifest } from './manifest.js';
import { checkConsumer, CONSUMERS } from './types.js';

describe('npm install of the tarball', () => {
  let app: string;
  beforeAll(async () => {
    app = await installApp([inject('tarball')]);
  });

  checkInstalledKit(() => app);
  checkContents('secp-kit', () => app);
  checkManifest(() => inject('tarball'), 'strict');

  const others = Object.entries(CONSUMERS).filter(([, consumer]) => consumer !== CONSUMERS.nodenext);
  it.each(others)('compiles and runs every entry point under %s', (_, consumer) => checkConsumer(app, consumer));

  it('holds all that the README links to, and every page and picture that the other pages do', () => {
    const folder = join(app, 'node_modules/secp-kit');
    const pages = filesUnder(folder).filter((file) => file.endsWith('.md'));
    const links = pages.flatMap((page) =>
      [...readFileSync(join(folder, page), 'utf8').matchAll(/\]\((?!https?:)([^)#]+)/g)]
        .map(([, link = '']) => join(dirname(page), link))
        .filter((file) => page === 'README.md' || /\.(md|svg)$|^examples/.test(file)),
    );
    expect(links).toEqual(expect.arrayContaining(['SECURITY.md', join('docs', 'api.md')]));
    expect(links.filter((file) => !existsSync(join(folder, file)))).toEqual([]);
  });

  it("has a twin of each entry point for Plug'n'Play, which finds all that it imports", async () => {
    const dist = join(app, 'node_modules/secp-kit/dist');
    const namesIn = (file: string): Promise<string[]> =>
      runJson(dist, ['node', '-p', `JSON.stringify(Object.keys(require('./${file}')))`]);
    for (const name of ['index', ...ENTRY_POINTS]) {
      expect(await namesIn(`${name}-pnp.js`)).toEqual(await namesIn(`${name}.js`));
    }
  });

  it('runs an example where it is installed', async () => {
    const { stdout } = await run(app, ['node', 'node_modules/secp-kit/examples/sign-and-verify.js']);
    expect(stdout).toContain('true');
  });
});
