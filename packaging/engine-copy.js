import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { join } from 'node:path';

/**
 * A comment that holds the licences of packages whose code is copied.
 *
 * @param {[string, ...string[]]} packages Each is installed here, or is a dependency of the first.
 */
export function licences(packages) {
  // pnpm keeps a package's dependencies beside it.
  const beside = realpathSync(join('node_modules', packages[0])).slice(0, -packages[0].length);
  return packages
    .map((name) => {
      const folder = join(existsSync(join(beside, name)) ? beside : 'node_modules', name);
      return `/*! ${name}\n\n${readFileSync(join(folder, 'LICENSE'), 'utf8')}\n*/`;
    })
    .join('\n');
}

/**
 * Builds one file in build/ that holds an engine with all that it imports, for where the installed one cannot load.
 *
 * @param {object} copy
 * @param {Record<string, string>} copy.entry
 * @param {[string, ...string[]]} copy.packages The engine, then its dependencies. Their licences head the file.
 * @param {'cjs' | 'esm'} copy.format
 * @param {string[]} [copy.unused] Functions whose calls at load are left out, since nothing uses their results.
 * @param {string} [copy.footer]
 * @returns {import('tsdown').UserConfig}
 */
export function engineCopy({ entry, packages, format, unused = [], footer }) {
  return {
    entry,
    format,
    outDir: 'build',
    fixedExtension: true,
    platform: 'browser',
    target: 'es2022',
    dts: false,
    treeshake: { manualPureFunctions: unused },
    logLevel: 'warn',
    checks: { pluginTimings: false, legacyCjs: false },
    deps: { alwaysBundle: () => true, onlyBundle: packages },
    inputOptions: {
      platform: 'browser', // For CommonJS, tsdown would take the files that a package has for Node.
      experimental: { attachDebugInfo: 'none' }, // It would name the paths of the sources.
    },
    // The type checker follows the loaders into this file.
    outputOptions: { comments: false, postBanner: `// @ts-nocheck\n${licences(packages)}`, footer },
  };
}
