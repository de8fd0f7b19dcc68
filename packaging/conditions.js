// The rules by which each host picks its files. `npm run manifests` writes them into the package.json files, and a
// test fails while those differ.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** Leads to the TypeScript. Plain `source` would break the users who set that for their own packages. */
export const SOURCE = '@secp-kit/source';

/** `secp-kit/<name>`, each built from src/<name>.ts. The main entry point is src/index.ts or src/browser.ts. */
export const ENTRY_POINTS = [
  ...['pure', 'wasm', 'native', 'kernel', 'keys', 'musig2', 'ellswift', 'silent-payments'],
  ...['formats', 'zod', 'hazmat', 'compat', 'engine', 'conformance'],
];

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

/** @type {(name: string) => object} The CommonJS declarations are the only ones, so both formats share their types. */
const typesOf = (name) => ({ import: `./dist/${name}.d.ts`, default: `./dist/cjs/${name}.d.cts` });

/**
 * A host that can `require` an ES module gets that for `require` too, so that an app has one set of classes. That is
 * Node and Deno (`module-sync`), bundlers (`module`), Bun and Wrangler. Metro cannot be told from React Native's Jest,
 * so it gets CommonJS for `import` too.
 *
 * @param {string} name
 */
function formatsOf(name) {
  const [esm, commonjs] = [`./dist/${name}.js`, `./dist/cjs/${name}.cjs`];
  const sharing = { 'module-sync': esm, module: esm, bun: esm, workerd: esm };
  return { 'react-native': commonjs, ...sharing, require: commonjs, default: esm };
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
      types: typesOf('index'),
      workerd: './dist/browser.js',
      'react-native': './dist/cjs/browser.cjs',
      browser: formatsOf('browser'),
      node: formatsOf('index'),
      default: formatsOf('browser'),
    },
    ...Object.fromEntries(
      ENTRY_POINTS.map((name) => [
        `./${name}`,
        { [SOURCE]: `./src/${name}.ts`, types: typesOf(name), ...formatsOf(name) },
      ]),
    ),
    './package.json': './package.json',
  },
  // TypeScript's `moduleResolution: node` does not read `exports`.
  typesVersions: { '*': Object.fromEntries(ENTRY_POINTS.map((name) => [name, [`./dist/cjs/${name}.d.cts`]])) },
  imports: importsOf(),
};

/** Each package.json that these rules reach, and the text that it should have. */
export function manifests() {
  const owners = new Set(Object.values(LOADERS).map(({ owner }) => owner));
  const packages = [...owners].map((owner) => ({ folder: `packages/${owner}`, fields: { imports: importsOf(owner) } }));
  return [{ folder: '.', fields: KIT }, ...packages].map(({ folder, fields }) => {
    const path = join(import.meta.dirname, '..', folder, 'package.json');
    /** @type {unknown} */
    const manifest = JSON.parse(readFileSync(path, 'utf8'));
    return { path, text: `${JSON.stringify(Object.assign({}, manifest, fields), null, 2)}\n` };
  });
}

if (process.argv[1] === import.meta.filename) for (const { path, text } of manifests()) writeFileSync(path, text);
