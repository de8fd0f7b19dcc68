import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, inject, it } from 'vitest';
import { installApp, toCommonJs, writeFiles } from '../support/app.js';
import { ALL_BUT_ADDONS, ON_ANY_NOBLE } from '../support/expected.js';
import { run, TOOLS } from '../support/run.js';

let app: string;
beforeAll(async () => {
  app = await installApp([inject('tarball')]);
  await toCommonJs(app, 'tour');
});

/** Vitest would obey these comments too, if it found them whole in this file. */
const ENVIRONMENT = '@jest-environment';
const JSDOM = `${ENVIRONMENT} jsdom`;
const REACT_NATIVE = `${ENVIRONMENT}-options {"customExportConditions":["require","react-native"]}`;

/** A test that leaves what it saw in a file. */
const tourIn = (name: string, pragma: string): string => `/** ${pragma} */
  test('tour', async () => {
    const first = require('secp-kit').Secp256k1.get().id;
    const report = { first, textEncoder: typeof TextEncoder, ...(await require('../tour.cjs').surveyAndTour()) };
    require('fs').writeFileSync('${name}.json', JSON.stringify(report));
  }, 300000);`;

const typed = (pragma: string): string => `/** ${pragma} */
  import { Secp256k1 } from 'secp-kit';
  import { schnorrKeys } from 'secp-kit/keys';
  declare const test: (name: string, body: () => void) => void;
  test('signs', () => {
    const [key, message] = [schnorrKeys(Secp256k1.get()).generate(), new Uint8Array(5)];
    key.publicKey.verify(key.sign(message).unwrap(), message).unwrap();
  });`;

describe.each([
  ['29', '-29'],
  ['30', ''],
])('Jest %s', (version, suffix) => {
  let project: string;
  const jest = (...args: string[]): ReturnType<typeof run> =>
    run(project, ['node', join(TOOLS, `jest${suffix}/bin/jest.js`), '--runInBand', '--cacheDirectory=cache', ...args]);

  beforeAll(() => {
    project = join(app, `jest-${version}`);
    writeFiles(project, {
      'package.json': '{}',
      'node_modules/.keep': '',
      'node.test.js': tourIn('node', ''),
      'jsdom.test.js': tourIn('jsdom', JSDOM),
      'mobile.test.js': tourIn('mobile', REACT_NATIVE),
      'tsconfig.json': JSON.stringify({
        compilerOptions: { module: 'commonjs', target: 'es2020', esModuleInterop: true },
      }),
      'node.test.ts': typed(''),
      'jsdom.test.ts': typed(JSDOM),
    });
    symlinkSync(join(TOOLS, `jest-environment-jsdom${suffix}`), join(project, 'node_modules/jest-environment-jsdom'));
    symlinkSync(join(TOOLS, 'ts-jest'), join(project, 'node_modules/ts-jest'));
  });

  it("runs every entry point with no configuration, in Node's environment, jsdom's and React Native's", async () => {
    await jest('.test.js');
    const seen = (name: string): unknown => JSON.parse(readFileSync(join(project, `${name}.json`), 'utf8'));
    const { kernel, wasm } = ALL_BUT_ADDONS.providers;
    const providers = { kernel: { answers: kernel.answers }, wasm, pure: ON_ANY_NOBLE.providers.pure };
    expect(seen('node')).toMatchObject({ first: 'native', ...ON_ANY_NOBLE });
    expect(seen('jsdom')).toMatchObject({ first: 'pure', textEncoder: 'undefined', ...ALL_BUT_ADDONS, providers });
    expect(seen('mobile')).toMatchObject({ first: 'pure', ...ALL_BUT_ADDONS, providers });
  });

  it('runs under ts-jest, in both environments', async () => {
    const { stderr } = await jest('--preset=ts-jest', '.test.ts');
    expect(stderr).toMatch(/Tests: +2 passed, 2 total/);
  });
});
