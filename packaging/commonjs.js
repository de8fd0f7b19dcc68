// On Node, the CommonJS build is the only implementation, so `require` and `import` give the same classes. This adds the
// files that connect it to ES modules: the user's, which import it, and those of our dependencies.
import { fileURLToPath } from 'node:url';
import { build } from 'tsdown';
import { PEERS } from './conditions.js';
import { engineCopy } from './engine-copy.js';
/** @import { Rolldown } from 'tsdown' */

/** These have no CommonJS, so the build holds a copy for the hosts that cannot `require()` an ES module. */
const ES_ONLY = /** @type {[string, ...string[]]} */ (['@noble/curves', '@noble/hashes', '@scure/base']);

/** @type {(specifier: string) => boolean} */
const isEsOnly = (specifier) => ES_ONLY.some((name) => `${specifier}/`.startsWith(`${name}/`));

/** @type {(specifier: string) => string} */
const fileNameOf = (specifier) => specifier.replace(/^@|\.js$/g, '').replaceAll('/', '-');

/**
 * Two files for each module of a dependency. The CommonJS build requires the `.cjs`. The `.mjs` runs first if the user
 * imports us, so that we get the same zod or ethers as the user's own `import` does.
 *
 * @type {(specifier: string) => Record<string, string>}
 */
function bridgeTo(specifier) {
  const name = fileNameOf(specifier);
  // Metro does not follow `module.require`, so it bundles the copy alone.
  const required = isEsOnly(specifier)
    ? `try {\n  module.exports = imported ?? module.require('${specifier}');\n} catch {\n  module.exports = require('../copies/${name}.cjs');\n}`
    : `module.exports = imported ?? require('${specifier}');`;
  return {
    [`dependencies/${name}.cjs`]: `const imported = require('./imported.cjs')['${specifier}'];\n${required}\n`,
    [`dependencies/${name}.mjs`]: `import * as namespace from '${specifier}';\nimport imported from './imported.cjs';\nimported['${specifier}'] = namespace;\n`,
  };
}

/**
 * The files that loading `file` loads at once, and `file` itself.
 *
 * @type {(bundle: Rolldown.OutputBundle, file: string) => Set<string>}
 */
function loadedBy(bundle, file) {
  const files = new Set([file]);
  for (const name of files) {
    const chunk = bundle[name];
    if (chunk?.type === 'chunk') for (const imported of chunk.imports) files.add(imported);
  }
  return files;
}

/**
 * A plugin for the CommonJS build. It sends each import of a dependency through its bridge, and gives each entry point
 * an `.mjs` for Node's `import`.
 *
 * @param {readonly string[]} entryPoints
 * @returns {Rolldown.Plugin}
 */
export function bridgeToEsModules(entryPoints) {
  /** @type {Map<string, string>} Each dependency's specifier, by the path of its bridge. */
  const bridged = new Map();
  return {
    name: 'bridge-to-es-modules',
    resolveId: {
      order: 'pre',
      filter: { id: { include: /^@?\w/, exclude: /^(@?secp-kit|\w+:)/ } },
      handler(specifier, importer) {
        if (importer === undefined) return null;
        const id = `./dependencies/${fileNameOf(specifier)}.cjs`;
        bridged.set(id, specifier);
        return { id, external: 'absolute' };
      },
    },
    generateBundle(_, bundle) {
      const files = { 'dependencies/imported.cjs': 'module.exports = {};\n' };
      for (const specifier of bridged.values()) Object.assign(files, bridgeTo(specifier));
      for (const name of entryPoints) {
        const { exports } = /** @type {Rolldown.OutputChunk} */ (bundle[`${name}.cjs`]);
        const bridges = [...loadedBy(bundle, `${name}.cjs`)].filter((file) => bridged.has(file));
        const imports = bridges.map((file) => `import '${file.replace(/cjs$/, 'mjs')}';\n`).join('');
        Object.assign(files, { [`${name}.mjs`]: `${imports}export { ${exports.join(', ')} } from './${name}.cjs';\n` });
      }
      for (const [fileName, source] of Object.entries(files)) this.emitFile({ type: 'asset', fileName, source });
    },
    async writeBundle() {
      const copied = [...bridged.values()].filter(isEsOnly);
      const entry = Object.fromEntries(
        copied.map((name) => [fileNameOf(name), fileURLToPath(import.meta.resolve(name))]),
      );
      await build({
        ...engineCopy({ entry, packages: ES_ONLY, format: 'cjs' }),
        outDir: 'dist/cjs/copies',
        config: false,
      });
    },
  };
}

/**
 * A plugin for the CommonJS declarations, which gives each entry point a `.d.mts`. It re-exports them, so both formats
 * share their types. An adapter gets a copy instead: TypeScript then resolves its peer as an ES module, as in the user's
 * code, and the two formats of ethers have incompatible types.
 *
 * @param {readonly string[]} entryPoints
 * @returns {Rolldown.Plugin}
 */
export const declareEsModules = (entryPoints) => ({
  name: 'declare-es-modules',
  generateBundle: {
    order: 'post',
    handler(_, bundle) {
      for (const name of entryPoints) {
        const { code } = /** @type {Rolldown.OutputChunk} */ (bundle[`${name}.d.cts`]);
        const source = PEERS.includes(name) ? code : `export * from './${name}.cjs';\n`;
        this.emitFile({ type: 'asset', fileName: `${name}.d.mts`, source });
      }
    },
  },
});
