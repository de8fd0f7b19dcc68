import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { SOURCE } from './conditions.js';

/**
 * What every build has in common. `#name` imports stay as they are, so that the runtime or the user's bundler picks the
 * loader for its platform from `imports` in package.json.
 *
 * @satisfies {import('tsdown').UserConfig}
 */
export const COMMON = {
  platform: /** @type {const} */ ('neutral'),
  target: 'es2022',
  dts: false,
  sourcemap: true,
  logLevel: /** @type {const} */ ('warn'),
  checks: { pluginTimings: false, legacyCjs: false },
  deps: { neverBundle: [/^#/, /^node:/] },
};

/**
 * Turns a build into one of its declarations alone. They take most of the time, so they are a task of their own.
 *
 * @satisfies {import('tsdown').UserConfig}
 */
export const DECLARATIONS = {
  dts: { emitDtsOnly: true, emitJs: false },
  // Handles and secrets are `Disposable`, which a user's `lib` may lack.
  banner: { dts: '/// <reference lib="esnext.disposable" />' },
  sourcemap: false,
  clean: false,
};

/**
 * A chunk of these modules and all that they import. Split by which entry points share what, core would be some twenty
 * files, and slow to load.
 *
 * @param {string} name
 * @param {readonly string[]} modules Paths within packages/.
 * @returns {import('tsdown').Rolldown.CodeSplittingGroup}
 */
export const chunkOf = (name, modules) => ({
  name(id, context) {
    const members = new Set(modules.map((module) => join(import.meta.dirname, '../packages', module)));
    for (const member of members) {
      if (member === id) return name;
      for (const imported of context.getModuleInfo(member)?.importedIds ?? []) members.add(imported);
    }
    return null;
  },
});

/** What every provider needs of core. */
export const CORE_CHUNK = chunkOf('core', ['core/src/index.ts', 'core/src/engine.ts']);

/**
 * The build of the workspace package in the working directory: one file for each of its `exports`.
 *
 * @returns {import('tsdown').UserConfig}
 */
export function packageBuild() {
  /** @type {unknown} */
  const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
  const { exports } = /** @type {{ exports: Record<string, Record<typeof SOURCE, string>> }} */ (manifest);
  const entry = Object.fromEntries(
    Object.entries(exports).map(([path, targets]) => [path === '.' ? 'index' : path.slice(2), targets[SOURCE]]),
  );
  return { ...COMMON, cwd: process.cwd(), entry };
}
