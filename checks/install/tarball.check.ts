import { beforeAll, describe, inject } from 'vitest';
import { installApp } from '../support/app.js';
import { checkContents } from './contents.js';
import { checkInstalledKit } from './installed-kit.js';
import { checkManifest } from './manifest.js';

describe('npm install of the tarball', () => {
  let app: string;
  beforeAll(async () => {
    app = await installApp([inject('tarball')]);
  });

  checkInstalledKit(() => app);
  checkContents('secp-kit', () => app);
  checkManifest(() => inject('tarball'));
});
