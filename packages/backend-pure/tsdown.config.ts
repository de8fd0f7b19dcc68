import { readFileSync } from 'node:fs';
import { defineConfig } from 'tsdown';
import { packageBuild } from '../../packaging/package-build.js';
import { engineCopy } from '../../packaging/engine-copy.js';

const { version } = JSON.parse(readFileSync('node_modules/@noble/curves/package.json', 'utf8')) as { version: string };

export default defineConfig([
  packageBuild(),
  // For hosts that cannot load the installed noble.
  engineCopy({
    entry: { noble: 'loaders/noble.mjs' },
    packages: ['@noble/curves', '@noble/hashes'],
    format: 'cjs',
    // The first needs a TextEncoder, which Jest's jsdom and older Hermes lack.
    unused: ['createFROST', 'createHasher'],
    footer: `exports.requireNoble = () => ({ ...requireNoble(), copyOf: '${version}' });`,
  }),
]);
