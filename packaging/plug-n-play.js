// Yarn's Plug'n'Play does not know `module-sync` for `require`. So that an app has one set of classes there too, each
// CommonJS entry point hands over to its ES module. On Node 20, a required ES module finds files but no packages, so it
// hands over to a twin. That takes its packages from the CommonJS build, and shares every file that needs none.
/** @import { Rolldown } from 'tsdown' */

/** An entry of the CommonJS build, with all that the twins use of the packages that it copies. */
export const COPIES_ENTRY = { copies: 'packaging/copies.js' };

/** For dist/cjs. Two small files are tried, so that every entry point takes the same way, and no real error is hidden. */
export const HAND_OVER_FILES = {
  'hands-over.cjs': `function loads(file) {
  try {
    return Boolean(process.versions.pnp && module.require(file));
  } catch {
    return false;
  }
}
exports.toModule = loads('./finds-packages.mjs');
exports.toTwin = loads('./finds-files.mjs');
`,
  'finds-packages.mjs': "import '@noble/hashes/utils.js';\n",
  'finds-files.mjs': "import '#hashes';\n",
  'zod-package.cjs': "module.exports = require('zod');\n",
};

/** @type {(file: string) => string} */
const twinOf = (file) => file.replace(/\.js$/, '-pnp.js');

/**
 * The last lines of a CommonJS entry point. Metro does not follow `module.require`. The tracer nft does, and must: on
 * Node 20 it traces the CommonJS file, while Node itself takes the ES module.
 *
 * @param {string} file The ES module, in dist.
 */
export const handOverTo = (
  file,
) => `if (require('./hands-over.cjs').toModule) module.exports = module.require('../${file}');
else if (require('./hands-over.cjs').toTwin) module.exports = module.require('../${twinOf(file)}');`;

/**
 * Adds the twins to the ES module build.
 *
 * @param {readonly string[]} entryFiles
 * @returns {Rolldown.Plugin}
 */
export const twins = (entryFiles) => ({
  name: 'twins',
  generateBundle(_, bundle) {
    /** @type {Map<string, string>} */
    const sources = new Map();

    /** @type {(imported: string) => string} What a twin imports in its place. */
    function standIn(imported) {
      if (/^(#|node:)/.test(imported)) return imported;
      if (!imported.startsWith('./')) return imported === 'zod' ? './cjs/zod-package.cjs' : './cjs/copies.cjs';
      const chunk = bundle[imported.slice(2)];
      if (chunk?.type !== 'chunk') throw new Error(`${imported} is not in the build.`);
      const source = chunk.code.replace(/(?<=^(?:import|export) (?:.* from )?")[^"]+(?=";$)/gm, standIn);
      if (source === chunk.code) return imported;
      sources.set(twinOf(chunk.fileName), source);
      return twinOf(imported);
    }

    for (const file of entryFiles) {
      if (standIn(`./${file}`) === `./${file}`) sources.set(twinOf(file), `export * from "./${file}";\n`);
    }
    for (const [fileName, source] of sources) this.emitFile({ type: 'asset', fileName, source });
  },
});
