import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { beforeAll, describe, expect, inject, it } from 'vitest';
import { filesUnder, installApp } from '../support/app.js';
import { chromium } from '../support/browser.js';
import { checkBrowser, viteBuild } from '../support/sites.js';

let app: string;
beforeAll(async () => {
  app = await installApp([inject('tarball')]);
});

/** Text that survives minifying, and shows that a bundle holds a part. The codes are how embedded WASM starts. */
const MARKS = {
  WASM: /WebAssembly|AGFzbQ|\(#2#D#>/,
  zod: /_zod|ZodError/,
  'noble curves': /bad point: /,
  'tiny-secp256k1': /Expected Extra Data/,
  ciphers: /aes key|expected a power of 2/,
};

async function bundleOf(module: string): Promise<{ gzipped: number; holds: string[] }> {
  const site = await viteBuild(app, module, ['page']);
  expect(filesUnder(site).filter((file) => !/\.(html|js)$/.test(file))).toEqual([]);
  const bundle = Buffer.concat(filesUnder(site).map((file) => readFileSync(join(site, file))));
  const holds = Object.entries(MARKS).flatMap(([part, mark]) => (mark.test(bundle.toString()) ? [part] : []));
  return { gzipped: gzipSync(bundle).length, holds };
}

describe('a bundle by Vite, with no configuration', () => {
  it.for([
    ['every export of secp-kit', 'default-bundle.js', 40_000, ['noble curves']],
    ['secp-kit/kernel', 'kernel-bundle.js', 95_000, ['WASM']],
  ] as const)('of %s is small, and holds one engine', async ([, module, limit, parts], { annotate }) => {
    const { gzipped, holds } = await bundleOf(module);
    await annotate(`${gzipped} bytes gzipped, of ${limit} allowed`);
    expect(holds).toEqual(parts);
    expect(gzipped).toBeLessThan(limit);
  });

  it('holds no cipher for an app that reads only plain keys', async () => {
    expect((await bundleOf('formats-bundle.js')).holds).toEqual([]);
  });

  it('of every entry point shows each part by its mark', async () => {
    expect((await bundleOf('tour.js')).holds).toEqual(Object.keys(MARKS));
  });
});

describe('Chromium', () => {
  checkBrowser(chromium, () => app);
});
