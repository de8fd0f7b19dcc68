import { defineConfig } from 'tsdown';
import { packageBuild } from '../../packaging/package-build.js';

export default defineConfig(packageBuild({ index: 'src/index.ts' }));
