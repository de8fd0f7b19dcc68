import { beforeAll, describe, inject } from 'vitest';
import { installApp } from '../support/app.js';
import { FIREFOX, firefox } from '../support/browser.js';
import { CHECKOUT, type Command, run } from '../support/run.js';
import { checkBrowser } from '../support/sites.js';

async function installFirefox(): Promise<void> {
  const apt: Command = process.getuid?.() === 0 ? ['apt-get'] : ['sudo', 'apt-get'];
  await run(CHECKOUT, [...apt, 'update']);
  await run(CHECKOUT, [...apt, 'install', '--yes', '--no-install-recommends', 'firefox-esr']);
}

let app: string;
beforeAll(async () => {
  await run(CHECKOUT, [FIREFOX, '--version']).catch(installFirefox);
  app = await installApp([inject('tarball')]);
});

describe('Firefox', () => {
  checkBrowser(firefox, () => app);
});
