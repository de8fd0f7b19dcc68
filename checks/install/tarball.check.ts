import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { beforeAll, describe, expect, inject, it } from 'vitest';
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

  it.each(['require', 'import'])('leads a stack trace to the TypeScript after %s', async (keyword) => {
    const script = `Promise.resolve(${keyword}('secp-kit'))
      .then(({ Secp256k1 }) => Secp256k1.getById('pure').unwrap().ecPubKeyCreate(null))
      .catch(({ stack }) => console.log(JSON.stringify(stack)))`;
    const stack = await runJson(app, ['node', '--enable-source-maps', '-e', script]);
    expect(stack).toMatch(/secp-kit.packages.core.src.[\w/\\-]+\.ts:\d+/);
  });

  it('runs an example where it is installed', async () => {
    const { stdout } = await run(app, ['node', 'node_modules/secp-kit/examples/sign-and-verify.js']);
    expect(stdout).toContain('true');
  });
});
