import { defineConfig } from 'tsdown';
import { packageBuild } from '../../packaging/package-build.js';

export default defineConfig(
  packageBuild({
    musig2: 'src/musig2/index.ts',
    ellswift: 'src/ellswift/index.ts',
    'silent-payments': 'src/silent-payments/index.ts',
    hazmat: 'src/hazmat/index.ts',
  }),
);
