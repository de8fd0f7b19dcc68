import { defineConfig, type Rolldown } from 'tsdown';
import { ENTRY_POINTS, LOADERS } from './packaging/conditions.js';
import { packageBuild } from './packaging/package-build.js';
import { licences } from './packaging/engine-copy.js';
import { COPIES_ENTRY, HAND_OVER_FILES, handOverTo, twins } from './packaging/plug-n-play.js';

const names = ['index', 'browser', ...ENTRY_POINTS];
const entries = Object.fromEntries(names.map((name) => [name, `src/${name}.ts`]));

const convertedLoaders = Object.fromEntries(
  Object.entries(LOADERS)
    .filter(([, { commonjs }]) => !commonjs)
    .map(([name, { owner, file }]) => [`${name}-loader`, `packages/${owner}/loaders/${file}.mjs`]),
);

/** These are ES modules only, so the CommonJS build holds what it uses of them. */
const COPIED: [string, ...string[]] = ['@noble/hashes', '@scure/base'];

function emit(files: Record<string, string>): Rolldown.Plugin {
  return {
    name: 'emit',
    generateBundle() {
      for (const [fileName, source] of Object.entries(files)) this.emitFile({ type: 'asset', fileName, source });
    },
  };
}

const handOver = ({ name, fileName }: Rolldown.RenderedChunk): string =>
  names.includes(name) && !fileName.endsWith('.d.cts') ? handOverTo(`${name}.js`) : '';

const chunkOfCore = (name: string): Rolldown.CodeSplittingGroup => ({ name, test: new RegExp(`core.dist.${name}-`) });

// The workspace packages are bundled in, since they are not dependencies.
const commonjs = packageBuild({ ...entries, ...convertedLoaders, ...COPIES_ENTRY });

export default defineConfig([
  {
    ...packageBuild({ ...entries, cli: 'src/cli/main.ts' }),
    dts: false,
    // Apart from the code that needs a package, `Point` gets no twin, and so stays one class under Plug'n'Play.
    // A group takes along what it imports, so core is claimed first.
    outputOptions: { codeSplitting: { groups: ['core', 'hazmat-point'].map(chunkOfCore) } },
    plugins: [
      emit(Object.fromEntries(names.map((name) => [`${name}.d.ts`, `export * from './cjs/${name}.cjs';\n`]))),
      twins(names.map((name) => `${name}.js`)),
    ],
  },
  {
    ...commonjs,
    format: 'cjs',
    outDir: 'dist/cjs',
    checks: { ...commonjs.checks, legacyCjs: false },
    deps: { ...commonjs.deps, alwaysBundle: COPIED.map((name) => `${name}{,/*}`), onlyBundle: false },
    inputOptions: { experimental: { attachDebugInfo: 'none' } }, // It would name the paths of the sources.
    // Left in some entry's file, Rolldown's helpers would make every other one load that.
    outputOptions: {
      postFooter: handOver,
      codeSplitting: { groups: [{ name: 'helpers', test: /rolldown.runtime/ }] },
    },
    plugins: [emit({ ...HAND_OVER_FILES, LICENSES: licences(COPIED) })],
  },
]);
