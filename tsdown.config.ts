import { defineConfig } from 'tsdown';
import { packageBuild } from './tsdown.base.js';

// The workspace packages are bundled in, since they are not dependencies.
export default defineConfig(
  packageBuild({
    index: 'src/index.ts',
    browser: 'src/browser.ts',
    pure: 'src/pure.ts',
    wasm: 'src/wasm.ts',
    native: 'src/native.ts',
    kernel: 'src/kernel.ts',
    keys: 'src/keys.ts',
    musig2: 'src/musig2.ts',
    ellswift: 'src/ellswift.ts',
    'silent-payments': 'src/silent-payments.ts',
    formats: 'src/formats.ts',
    zod: 'src/zod.ts',
    hazmat: 'src/hazmat.ts',
    compat: 'src/compat.ts',
    engine: 'src/engine.ts',
    conformance: 'src/conformance.ts',
    cli: 'src/cli/main.ts',
  }),
);
