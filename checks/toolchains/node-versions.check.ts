import { join } from 'node:path';
import { beforeAll, describe, expect, inject, it } from 'vitest';
import { installApp, toCommonJs } from '../support/app.js';
import { ON_ANY_NOBLE } from '../support/expected.js';
import { run } from '../support/run.js';

let app: string;
beforeAll(async () => {
  app = await installApp([inject('tarball')]);
  await toCommonJs(app, 'print-tour');
});

// The first that `engines` allows of 20 and of 22, and the ends of the gap between them, which cannot require() ESM.
describe.each(['20.19.0', '21.0.0', '22.0.0', '22.11.0', '22.12.0'])('Node %s', (version) => {
  let node: string;
  beforeAll(async () => {
    const name = `node-${process.platform}-${process.arch}`;
    node = join(await installApp([`${name}@${version}`]), 'node_modules', name, 'bin/node');
  });

  // 22.12 warns that require() of an ES module is experimental.
  const printed = async (file: string): Promise<unknown> => JSON.parse((await run(app, [node, file])).stdout);

  it.each(['print-tour.js', 'print-tour.cjs'])('runs every provider and entry point: %s', async (file) => {
    expect(await printed(file)).toMatchObject(ON_ANY_NOBLE);
  });

  it('has one set of classes for import and require', async () => {
    expect(await printed('mixed.js')).toEqual([true, true]);
    expect(await printed('mixed-formats.cjs')).toEqual([true, true]);
  });
});
