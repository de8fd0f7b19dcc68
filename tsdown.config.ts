import { defineConfig, type Rolldown } from 'tsdown';
import { ENTRY_POINTS, LOADERS } from './packaging/conditions.js';
import { packageBuild } from './packaging/package-build.js';
import { licences } from './packaging/engine-copy.js';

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

/**
 * Yarn's Plug'n'Play does not know `module-sync`, so there each CommonJS entry point hands over to its ES module, if
 * that can find its dependencies through `require`. Metro does not follow `module.require`. @vercel/nft does, and must:
 * on Node 20 it traces the CommonJS file, while Node itself takes the ES module.
 */
const handOver = ({ name, fileName }: Rolldown.RenderedChunk): string =>
  names.includes(name) && !fileName.endsWith('.d.cts')
    ? `if (require('./hands-over.cjs')) module.exports = module.require('../${name}.js');`
    : '';

const HANDS_OVER = {
  'hands-over.cjs': `try {
  module.exports = Boolean(process.versions.pnp && module.require('./dependency.mjs'));
} catch {
  module.exports = false;
}
`,
  'dependency.mjs': "import '@noble/hashes/utils.js';\n",
};

// The workspace packages are bundled in, since they are not dependencies.
const commonjs = packageBuild({ ...entries, ...convertedLoaders });

export default defineConfig([
  {
    ...packageBuild({ ...entries, cli: 'src/cli/main.ts' }),
    dts: false,
    plugins: [emit(Object.fromEntries(names.map((name) => [`${name}.d.ts`, `export * from './cjs/${name}.cjs';\n`])))],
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
    plugins: [emit({ ...HANDS_OVER, LICENSES: licences(COPIED) })],
  },
]);
