// The rules by which each host picks its files. `npm run manifests` writes them into the package.json files, and a
// test fails while those differ.
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const ROOT = join(import.meta.dirname, '..');

/** Leads to the TypeScript. Plain `source` would break the users who set that for their own packages. */
export const SOURCE = '@secp-kit/source';

/** Each src/<name>.ts is `secp-kit/<name>`, except index.ts and browser.ts, which are the main entry point. */
export const ENTRY_POINTS = readdirSync(join(ROOT, 'src'))
  .flatMap((file) => /^(?!index\.|browser\.)([\w-]+)\.ts$/.exec(file)?.[1] ?? [])
  .sort();

/** The optional peer dependencies. Each is needed by the entry point of its name, and by no other. */
export const PEERS = ['ethers', 'viem'];

/**
 * What a `#name` import loads. Paths are within the workspace package that owns it.
 *
 * @typedef {object} Loader
 * @property {string} owner
 * @property {string} file In loaders/: `.d.ts` has the types, `.cjs` serves Node, and `.mjs` every other host.
 * @property {string} [portable] Stands in for the `.mjs`.
 * @property {string} [workerd] Stands in for it in workerd.
 * @property {string} [commonjs] Stands in for it in Jest's jsdom and in Metro. By default, the build converts it.
 * @property {true} [hasCopy] The `.cjs` turns to a copy where the installed package does not load. A bundle for Node
 *   would hold both, so it takes the portable file.
 * @property {true} [needsShaking] The installed package calls `TextEncoder` as it loads, in code that we do not use.
 *   A host that shows no sign of dropping that code or of being a browser, such as a bare Metro, gets `commonjs`.
 */

/** @type {Record<string, Loader>} */
export const LOADERS = {
  hashes: { owner: 'core', file: 'hashes' },
  ciphers: { owner: 'core', file: 'ciphers', commonjs: 'build/ciphers.cjs', hasCopy: true },
  noble: { owner: 'backend-pure', file: 'noble', commonjs: 'build/noble.cjs', hasCopy: true, needsShaking: true },
  tiny: {
    owner: 'backend-wasm',
    file: 'tiny',
    portable: 'build/tiny.mjs',
    workerd: 'loaders/tiny.workerd.mjs',
    commonjs: 'build/tiny.cjs',
    hasCopy: true,
  },
  secp256k1: { owner: 'backend-native', file: 'addon' },
  'kernel-addon': { owner: 'kernel', file: 'addon' },
  'kernel-wasm': { owner: 'kernel', file: 'wasm', commonjs: 'loaders/wasm.cjs' },
  'kernel-modules': {
    owner: 'kernel',
    file: 'wasm',
    workerd: 'loaders/wasm.workerd.mjs',
    commonjs: 'loaders/wasm.cjs',
  },
};

/**
 * Each host gets one build for both `import` and `require`, so that an app has one set of classes. Bundlers (`module`),
 * Bun and workerd get the ES modules. The others get CommonJS, which Node imports through a file of re-exports.
 * TypeScript finds the declarations beside each file.
 *
 * @param {string} name
 */
function formatsOf(name) {
  const [esm, commonjs] = [`./dist/${name}.js`, `./dist/cjs/${name}.cjs`];
  const forBoth = { 'react-native': commonjs, module: esm, bun: esm, workerd: esm };
  return { ...forBoth, require: commonjs, node: `./dist/cjs/${name}.mjs`, default: esm };
}

/**
 * @param {string} name
 * @param {Loader} loader
 * @param {boolean} inKit Whether for `secp-kit`, which alone has a CommonJS build, or for the owner's own package.
 */
function conditionsOf(name, loader, inKit) {
  const base = inKit ? `./packages/${loader.owner}/` : './';
  const node = `${base}loaders/${loader.file}.cjs`;
  const portable = base + (loader.portable ?? `loaders/${loader.file}.mjs`);
  const commonjs = loader.commonjs ? base + loader.commonjs : `./dist/cjs/${name}-loader.cjs`;
  return {
    types: `${base}loaders/${loader.file}.d.ts`,
    workerd: loader.workerd ? base + loader.workerd : portable,
    node: loader.hasCopy ? { module: portable, default: node } : node,
    ...(loader.needsShaking && { module: portable }),
    ...(inKit && { require: commonjs }),
    ...(loader.needsShaking ? { browser: portable, default: commonjs } : { default: portable }),
  };
}

/** @type {(owner?: string) => object} For a workspace package, or for `secp-kit`. */
const importsOf = (owner) =>
  Object.fromEntries(
    Object.entries(LOADERS)
      .filter(([, loader]) => !owner || loader.owner === owner)
      .map(([name, loader]) => [`#${name}`, conditionsOf(name, loader, !owner)]),
  );

const KIT = {
  exports: {
    '.': {
      [SOURCE]: './src/index.ts',
      workerd: './dist/browser.js',
      'react-native': './dist/cjs/browser.cjs',
      browser: formatsOf('browser'),
      node: formatsOf('index'),
      default: formatsOf('browser'),
    },
    ...Object.fromEntries(
      ENTRY_POINTS.map((name) => [`./${name}`, { [SOURCE]: `./src/${name}.ts`, ...formatsOf(name) }]),
    ),
    './package.json': './package.json',
  },
  // TypeScript's `moduleResolution: node` does not read `exports`.
  typesVersions: { '*': Object.fromEntries(ENTRY_POINTS.map((name) => [name, [`./dist/cjs/${name}.d.cts`]])) },
  imports: importsOf(),
};

/**
 * The `exports` of a workspace package: those that it has, and each that a file of src/ re-exports.
 *
 * @type {(name: string, present: object) => object}
 */
function exportsOf(name, present) {
  const reExports = ENTRY_POINTS.map((entry) => readFileSync(join(ROOT, `src/${entry}.ts`), 'utf8')).join('');
  const wanted = [...reExports.matchAll(new RegExp(`'@secp-kit/${name}(/[\\w-]+)?'`, 'g'))].map(
    ([, path = '']) => `.${path}`,
  );
  return Object.fromEntries(
    [...Object.keys(present), ...wanted].map((path) => {
      const file = path === '.' ? 'index' : path.slice(2);
      const isFolder = existsSync(join(ROOT, 'packages', name, 'src', file, 'index.ts'));
      return [path, { [SOURCE]: `./src/${file}${isFolder ? '/index' : ''}.ts`, default: `./dist/${file}.js` }];
    }),
  );
}

/** @type {(folder: string, fieldsOf: (manifest: { exports: object }) => object) => { path: string, text: string }} */
function updated(folder, fieldsOf) {
  const path = join(ROOT, folder, 'package.json');
  /** @type {unknown} */
  const parsed = JSON.parse(readFileSync(path, 'utf8'));
  const manifest = /** @type {{ exports: object }} */ (parsed);
  return { path, text: `${JSON.stringify({ ...manifest, ...fieldsOf(manifest) }, null, 2)}\n` };
}

/** Each package.json that these rules reach, and the text that it should have. */
export function manifests() {
  const packages = readdirSync(join(ROOT, 'packages')).map((name) =>
    updated(`packages/${name}`, ({ exports }) => ({
      exports: exportsOf(name, exports),
      ...(Object.values(LOADERS).some(({ owner }) => owner === name) && { imports: importsOf(name) }),
    })),
  );
  return [updated('.', () => KIT), ...packages];
}

if (process.argv[1] === import.meta.filename) for (const { path, text } of manifests()) writeFileSync(path, text);
