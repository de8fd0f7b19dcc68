import { readFileSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import { defineConfig } from 'tsdown';
import { packageBuild } from '../../tsdown.base.js';

const curves = realpathSync('node_modules/@noble/curves');
const { version } = JSON.parse(readFileSync(join(curves, 'package.json'), 'utf8')) as { version: string };
const licences = ['curves', 'hashes'].map(
  (name) => `/*! @noble/${name}\n\n${readFileSync(join(curves, '..', name, 'LICENSE'), 'utf8')}\n*/`,
);

export default defineConfig([
  packageBuild({ index: 'src/index.ts' }),
  // The copy that loaders/noble.cjs turns to when Node cannot require() the installed one.
  {
    entry: { noble: 'loaders/noble.mjs' },
    outDir: 'build',
    format: 'cjs',
    target: 'es2022',
    dts: false,
    logLevel: 'warn',
    checks: { pluginTimings: false, legacyCjs: false },
    deps: { alwaysBundle: [/^@noble\//], onlyBundle: ['@noble/curves', '@noble/hashes'] },
    inputOptions: { experimental: { attachDebugInfo: 'none' } },
    outputOptions: {
      comments: false,
      postBanner: licences.join('\n'),
      footer: `exports.version = '${version}';`,
    },
  },
]);
