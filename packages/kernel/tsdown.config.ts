import { defineConfig } from 'tsdown';
import { packageBuild } from '../../packaging/package-build.js';

export default defineConfig(
  packageBuild({ native: 'src/native.ts', wasm: 'src/wasm.ts', secret: 'src/secret/index.ts' }),
);
