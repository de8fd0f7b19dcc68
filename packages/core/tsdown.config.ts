import { defineConfig } from 'tsdown';
import { packageBuild } from '../../tsdown.base.js';

export default defineConfig(packageBuild({ engine: 'src/engine/index.ts' }));
