import { defineConfig } from 'tsdown';
import { CORE_CHUNK, packageBuild } from '../../packaging/package-build.js';
import { engineCopy } from '../../packaging/engine-copy.js';

export default defineConfig([
  { ...packageBuild(), outputOptions: { codeSplitting: { groups: [CORE_CHUNK] } } },
  engineCopy({
    entry: { ciphers: 'loaders/ciphers.mjs' },
    packages: ['@noble/ciphers', '@noble/hashes'],
    format: 'cjs',
  }),
]);
