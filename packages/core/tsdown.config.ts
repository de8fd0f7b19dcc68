import { defineConfig } from 'tsdown';
import { packageBuild } from '../../packaging/package-build.js';
import { engineCopy } from '../../packaging/engine-copy.js';

/** The entry files, and the folders that only their own entry point needs. */
const ON_ITS_OWN =
  /[\\/]index\.ts$|[\\/]src[\\/](engine|internal)\.ts$|\.d\.ts$|[\\/]src[\\/](formats|keys|zod|hazmat|compat)[\\/][^\\/]+$/;

export default defineConfig([
  {
    ...packageBuild({
      index: 'src/index.ts',
      formats: 'src/formats/index.ts',
      zod: 'src/zod/index.ts',
      hazmat: 'src/hazmat/index.ts',
      compat: 'src/compat/index.ts',
      keys: 'src/keys/index.ts',
      internal: 'src/internal.ts',
      engine: 'src/engine.ts',
    }),
    // The rest stays one file. Split by which entry points share what, it would slow the import of the main one.
    outputOptions: {
      codeSplitting: {
        groups: [
          { name: 'core', test: (id) => !ON_ITS_OWN.test(id) },
          { name: 'hazmat-point', test: /hazmat[\\/]point\.ts$/ }, // The root's build says why.
        ],
      },
    },
  },
  engineCopy({
    entry: { ciphers: 'loaders/ciphers.mjs' },
    packages: ['@noble/ciphers', '@noble/hashes'],
    format: 'cjs',
  }),
]);
