import { pathToFileURL } from 'node:url';
import { beforeAll, describe } from 'vitest';
import { installApp } from '../support/app.js';
import { CHECKOUT, run } from '../support/run.js';
import { checkContents } from './contents.js';
import { checkInstalledKit } from './installed-kit.js';

// npm clones the last commit and builds it, so this does not see uncommitted changes.
describe('npm install of a git URL', () => {
  let app: string;
  beforeAll(async () => {
    const { stdout: commit } = await run(CHECKOUT, ['git', 'rev-parse', 'HEAD']);
    app = await installApp([`git+${pathToFileURL(CHECKOUT).href}#${commit.trim()}`]);
  });

  checkInstalledKit(() => app);
  checkContents('secp-kit', () => app);
});
