import { readFileSync } from 'node:fs';
import { defineConfig, type UserConfig } from 'tsdown';
import { packageBuild } from '../../packaging/package-build.js';
import { engineCopy } from '../../packaging/engine-copy.js';

const WASM_FILE = 'node_modules/tiny-secp256k1/lib/secp256k1.wasm';

/**
 * tiny's browser loader imports its .wasm as an ES module. Most bundlers need set-up for that, and those that follow the
 * standard give tiny numbers where it expects `WebAssembly.Global`s. The copy's loader compiles it from bytes instead.
 *
 * @param readBytes Statements that declare `bytes`.
 */
function copyOfTiny(format: 'cjs' | 'esm', readBytes: string): UserConfig {
  const loader = `
    import * as rand from './rand.browser.js';
    const { Instance, Module } = WebAssembly;
    ${readBytes}
    export default new Instance(new Module(bytes), { './rand.js': rand }).exports;`;
  return {
    ...engineCopy({
      entry: { tiny: 'src/copy.js' },
      packages: ['tiny-secp256k1', 'uint8array-tools'],
      format,
      unused: ['TextEncoder', 'TextDecoder'], // Jest's jsdom has neither.
    }),
    plugins: [{ name: 'embed-wasm', load: { filter: { id: /wasm_loader\.browser\.js$/ }, handler: () => loader } }],
  };
}

const FROM_BASE64 = `
  const characters = atob('${readFileSync(WASM_FILE, 'base64')}');
  const bytes = new Uint8Array(characters.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = characters.charCodeAt(i);`;

/** Jest's jsdom can read a file. Metro takes this copy too, and would bundle 1.6 MB of base64 that Hermes cannot use. */
const FROM_FILE = "const bytes = process.getBuiltinModule('node:fs').readFileSync(__dirname + '/tiny.wasm');";

export default defineConfig([
  packageBuild(),
  copyOfTiny('esm', FROM_BASE64),
  { ...copyOfTiny('cjs', FROM_FILE), copy: { from: WASM_FILE, to: 'build', rename: 'tiny.wasm' } },
]);
