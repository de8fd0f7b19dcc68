import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { defineConfig, type Rolldown } from 'tsdown';
import { packageBuild } from '../../tsdown.base.js';
import { engineCopy } from '../../tsdown.copy.js';

/**
 * tiny's browser loader imports its .wasm as an ES module. Most bundlers need set-up for that, and those that follow the
 * standard give tiny numbers where it expects `WebAssembly.Global`s. This loader holds the same bytes, in base64.
 */
const embedWasm: Rolldown.Plugin = {
  name: 'embed-wasm',
  load: {
    filter: { id: /wasm_loader\.browser\.js$/ },
    handler: (id) => `
      import * as rand from './rand.browser.js';
      const characters = atob('${readFileSync(join(id, '../secp256k1.wasm'), 'base64')}');
      const bytes = new Uint8Array(characters.length);
      for (let i = 0; i < bytes.length; i++) bytes[i] = characters.charCodeAt(i);
      export default new WebAssembly.Instance(new WebAssembly.Module(bytes), { './rand.js': rand }).exports;`,
  },
};

export default defineConfig([
  packageBuild({ index: 'src/index.ts' }),
  {
    ...engineCopy({
      entry: { tiny: 'src/browser-loader.js' },
      packages: ['tiny-secp256k1', 'uint8array-tools'],
      format: 'esm',
    }),
    plugins: [embedWasm],
  },
]);
