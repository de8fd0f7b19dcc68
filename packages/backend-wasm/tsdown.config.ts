import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { defineConfig, type UserConfig } from 'tsdown';
import { packageBuild } from '../../packaging/package-build.js';
import { engineCopy } from '../../packaging/engine-copy.js';

/**
 * tiny's browser loader imports its .wasm as an ES module. Most bundlers need set-up for that, and those that follow the
 * standard give tiny numbers where it expects `WebAssembly.Global`s. The copy's loader compiles it from base64 instead.
 *
 * @param base64Of Gives an expression for the text of that file.
 */
function copyOfTiny(format: 'cjs' | 'esm', base64Of: (wasmFile: string) => string): UserConfig {
  const loader = (id: string): string => `
    import * as rand from './rand.browser.js';
    const { Instance, Module } = WebAssembly;
    const characters = atob(${base64Of(join(id, '../secp256k1.wasm'))});
    const bytes = new Uint8Array(characters.length);
    for (let i = 0; i < bytes.length; i++) bytes[i] = characters.charCodeAt(i);
    export default new Instance(new Module(bytes), { './rand.js': rand }).exports;`;
  return {
    ...engineCopy({
      entry: { tiny: 'src/copy.js' },
      packages: ['tiny-secp256k1', 'uint8array-tools'],
      format,
      unused: ['TextEncoder', 'TextDecoder'], // Jest's jsdom has neither.
    }),
    plugins: [{ name: 'embed-wasm', load: { filter: { id: /wasm_loader\.browser\.js$/ }, handler: loader } }],
  };
}

/** Jest's jsdom can load no ES module but can read one, which spares the package a second 1.6 MB. */
const FROM_SIBLING = String.raw`/AGFzbQ[\w+/=]+/.exec(process.getBuiltinModule('node:fs').readFileSync(__dirname + '/tiny.mjs', 'latin1'))[0]`;

export default defineConfig([
  packageBuild({ index: 'src/index.ts' }),
  copyOfTiny('esm', (wasmFile) => `'${readFileSync(wasmFile, 'base64')}'`),
  copyOfTiny('cjs', () => FROM_SIBLING),
]);
