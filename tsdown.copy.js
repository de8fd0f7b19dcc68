import { readFileSync, realpathSync } from 'node:fs';
import { join } from 'node:path';

/**
 * Builds one file in build/ that holds an engine with all that it imports, for where the installed one cannot load.
 *
 * @param {object} copy
 * @param {Record<string, string>} copy.entry
 * @param {[string, ...string[]]} copy.packages The engine, then its dependencies. Their licences head the file.
 * @param {'cjs' | 'esm'} copy.format
 * @param {string} [copy.footer]
 * @returns {import('tsdown').UserConfig}
 */
export function engineCopy({ entry, packages, format, footer }) {
  // pnpm keeps a package's dependencies beside it.
  const beside = realpathSync(join('node_modules', packages[0])).slice(0, -packages[0].length);
  const licences = packages.map((name) => `/*! ${name}\n\n${readFileSync(join(beside, name, 'LICENSE'), 'utf8')}\n*/`);
  return {
    entry,
    format,
    outDir: 'build',
    fixedExtension: true,
    platform: format === 'cjs' ? 'node' : 'browser',
    target: 'es2022',
    dts: false,
    logLevel: 'warn',
    checks: { pluginTimings: false, legacyCjs: false },
    deps: { alwaysBundle: () => true, onlyBundle: packages },
    inputOptions: { experimental: { attachDebugInfo: 'none' } }, // It would name the paths of the sources.
    outputOptions: { comments: false, postBanner: licences.join('\n'), footer },
  };
}
