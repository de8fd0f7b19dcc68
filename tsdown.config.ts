// Builds `secp-kit` from the source of the workspace packages. docs/runtimes.md says which host gets which files.
import { defineConfig, type Rolldown, type UserConfig } from 'tsdown';
import { bridgeToEsModules, declareEsModules } from './packaging/commonjs.js';
import { ENTRY_POINTS, LOADERS, SOURCE } from './packaging/conditions.js';
import { chunkOf, COMMON, CORE_CHUNK, DECLARATIONS } from './packaging/package-build.js';

const names = ['index', 'browser', ...ENTRY_POINTS];
const entry = Object.fromEntries(names.map((name) => [name, `src/${name}.ts`]));

const convertedLoaders = Object.fromEntries(
  Object.entries(LOADERS)
    .filter(([, { commonjs }]) => !commonjs)
    .map(([name, { owner, file }]) => [`${name}-loader`, `packages/${owner}/loaders/${file}.mjs`]),
);

type File = readonly [name: string, source: string];

/** The first import loads the dependencies of /formats as ES modules, where Node 22.12 would warn of a `require`. */
const COMMAND: File = ['cli.js', "#!/usr/bin/env node\nimport './cjs/formats.mjs';\nimport './cjs/cli.cjs';\n"];

function emit(files: readonly File[]): Rolldown.Plugin {
  return {
    name: 'emit',
    generateBundle() {
      for (const [fileName, source] of files) this.emitFile({ type: 'asset', fileName, source });
    },
  };
}

const fromSource = {
  ...COMMON,
  entry,
  // The command imports `secp-kit` by name, which keeps the providers' registration out of a shared chunk.
  deps: { neverBundle: [...COMMON.deps.neverBundle, /^secp-kit/] },
  inputOptions: { resolve: { conditionNames: [SOURCE] } },
} satisfies UserConfig;

// Left in some entry's file, Rolldown's helpers would make every other one load that.
const HELPERS_CHUNK = { name: 'helpers', test: /rolldown.runtime/ };

/** Each file adds to the start-up of `require('secp-kit')`. Metro drops no unused code, so `pure` stays apart. */
const PROVIDER_CHUNKS = [
  chunkOf('backend-pure', ['backend-pure/src/index.ts']),
  chunkOf('backends', ['backend-native/src/index.ts', 'backend-wasm/src/index.ts']),
];

export default defineConfig([
  {
    ...fromSource,
    name: 'code',
    outputOptions: { codeSplitting: { groups: [CORE_CHUNK] } },
    plugins: [
      emit([COMMAND, ...names.map((name) => [`${name}.d.ts`, `export * from './cjs/${name}.mjs';\n`] as const)]),
    ],
  },
  {
    ...fromSource,
    name: 'code',
    entry: { ...entry, ...convertedLoaders, cli: 'src/cli/main.ts' },
    format: 'cjs',
    outDir: 'dist/cjs',
    outputOptions: { codeSplitting: { groups: [HELPERS_CHUNK, CORE_CHUNK, ...PROVIDER_CHUNKS] } },
    plugins: [bridgeToEsModules(names)],
  },
  {
    ...fromSource,
    ...DECLARATIONS,
    name: 'types',
    tsconfig: 'packaging/tsconfig.declarations.json',
    dts: { ...DECLARATIONS.dts, eager: true, resolver: 'tsc' },
    outDir: 'dist/cjs',
    outExtensions: () => ({ js: '.cjs', dts: '.d.cts' }),
    plugins: [declareEsModules(names)],
  },
]);
