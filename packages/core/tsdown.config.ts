import { defineConfig } from 'tsdown';
import { packageBuild } from '../../tsdown.base.js';

export default defineConfig(
  packageBuild({
    index: 'src/index.ts',
    hazmat: 'src/hazmat/index.ts',
    compat: 'src/compat/index.ts',
    engine: 'src/engine/index.ts',
  }),
);
