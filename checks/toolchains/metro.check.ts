import { join } from 'node:path';
import { beforeAll, expect, inject, it } from 'vitest';
import { installApp, writeFiles } from '../support/app.js';
import { expectPureAlone, skipped, type Survey, TOUR, WORKING } from '../support/expected.js';
import { ON_CURRENT_NODE, run } from '../support/run.js';

const TOOLS = ['@babel/core@7', '@babel/runtime@7', '@react-native/metro-config@0.89.1', 'metro@0.88.2'];
const HERMES = ['hermes-compiler@260318099.0.9', 'hermes-engine-cli@0.12.0'];

/** Bare Hermes has `print`, and no source of random bytes. These are good for a check alone. */
const entry = (imports: string, report: string): string => `${imports}
  const randomBytes = (length) => new Uint8Array(length).map(() => 256 * Math.random());
  ${report}.then((report) => print(JSON.stringify(report)), (error) => print(error.stack));`;

/** Metro takes the package's copy of noble. */
const engine: unknown = expect.stringMatching(/^@noble\/curves \(bundled copy of [\d.]+\)$/);
const PURE = { ...WORKING.pure, description: { ...WORKING.pure.description, engine } };

let app: string;
beforeAll(async () => {
  app = await installApp([inject('tarball'), ...TOOLS, ...HERMES], ON_CURRENT_NODE);
  writeFiles(app, {
    'babel.config.cjs': "module.exports = { presets: ['module:@react-native/babel-preset'] };",
    // React Native's own settings, without the modules of its that run before an app.
    'metro.config.cjs': `const { getDefaultConfig, mergeConfig } = require('@react-native/metro-config');
      const serializer = { getModulesRunBeforeMainModule: () => [], getPolyfills: () => [] };
      module.exports = mergeConfig(getDefaultConfig(__dirname), { serializer, cacheStores: [] });`,
    'plain.js': entry(
      "import { Secp256k1 } from 'secp-kit'; import { filled, survey } from './survey.js';",
      'survey(Secp256k1, filled, { randomBytes })',
    ),
    'all.js': entry("import { surveyAndTour } from './tour.js';", 'surveyAndTour({ randomBytes })'),
  });
});

/** Bundles an entry, compiles it with today's Hermes, and runs it on the last that npm has as a command. */
async function onHermes(name: string): Promise<Survey> {
  const [modules, bundle] = [join(app, 'node_modules'), `${name}.bundle.js`];
  await run(
    app,
    [join(modules, '.bin/metro'), 'build', `${name}.js`, '--platform=android', '--minify', `--out=${bundle}`],
    ON_CURRENT_NODE,
  );
  await run(app, [
    join(modules, 'hermes-compiler/hermesc/linux64-bin/hermesc'),
    '-w',
    '-emit-binary',
    `-out=${name}.hbc`,
    bundle,
  ]);
  const { stdout } = await run(app, [join(modules, 'hermes-engine-cli/linux64-bin/hermes'), '-w', bundle]);
  expect(stdout).toMatch(/^\{/);
  return JSON.parse(stdout) as Survey;
}

it('signs and verifies on Hermes, given only randomBytes', async () => {
  expectPureAlone(await onHermes('plain'), PURE);
});

it('runs every entry point on Hermes, and says why only pure loads', async () => {
  const passedOver = [
    skipped('kernel', /WebAssembly/),
    skipped('native', /no native addons/),
    skipped('wasm', /needs no WebAssembly/),
  ];
  expect(await onHermes('all')).toMatchObject({
    chosen: { skipped: passedOver },
    providers: { pure: PURE },
    tour: TOUR,
  });
});
