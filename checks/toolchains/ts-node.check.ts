import { join } from 'node:path';
import { expect, inject, it } from 'vitest';
import { writeConsumer } from '../install/types.js';
import { installApp } from '../support/app.js';
import { runJson } from '../support/run.js';

it.each(['5.2.2', '5.9.3'])('runs every entry point under ts-node, with TypeScript %s', async (version) => {
  const app = await installApp([inject('tarball'), 'ts-node@10.9.2', `typescript@${version}`]);
  // As in the templates of NestJS and Hardhat.
  const options = { module: 'commonjs', target: 'es2021', skipLibCheck: true };
  const { project, names } = writeConsumer(app, { type: 'commonjs', options });
  expect(await runJson(project, [join(app, 'node_modules/.bin/ts-node'), 'main.ts'])).toEqual(names);
});
