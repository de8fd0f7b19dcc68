import { join } from 'node:path';
import { beforeAll, describe, expect, inject, it } from 'vitest';
import { installApp } from '../support/app.js';
import { ALL_PROVIDERS, ANSWERS, EVERYTHING, expectPureAlone, type Survey, WORKING } from '../support/expected.js';
import { run, runJson, tool, TOOLS } from '../support/run.js';

let app: string;
beforeAll(async () => {
  app = await installApp([inject('tarball')]);
});

it('pins a long-term support release as the current Node', async () => {
  expect(await runJson(app, [tool('node'), '-p', 'Boolean(process.release.lts)'])).toBe(true);
});

describe.each([
  ['this Node', process.execPath],
  ['the current Node', tool('node')],
])('%s', (_, node) => {
  it.each(['import.js', 'require.cjs'])('runs all three providers: %s', async (file) => {
    expect(await runJson(app, [node, file])).toMatchObject(ALL_PROVIDERS);
  });

  it('runs every entry point', async () => {
    expect(await runJson(app, [node, 'print-tour.js'])).toMatchObject(EVERYTHING);
  });

  it('has one set of classes for import and require', async () => {
    expect(await runJson(app, [node, 'mixed.js'])).toEqual([true, true]);
  });

  it.each(['require', 'import'])('passes values between import and require, with %s first', async (first) => {
    expect(await runJson(app, [node, 'mixed-formats.cjs', first])).toEqual([true, true]);
  });

  it.each(['require', 'import'])(
    "runs the installed dependencies, and the app's own zod, after %s",
    async (keyword) => {
      const script = `Promise.all([${keyword}('secp-kit'), ${keyword}('secp-kit/zod'), ${keyword}('zod')]).then(([kit, { schemas }, z]) => {
      const isSameZod = schemas(kit.Secp256k1.get()).pubKey.optional().constructor === z.string().optional().constructor;
      const copies = Object.keys(require.cache).filter((file) => /cjs.copies|packages.*build.*js$/.test(file));
      console.log(JSON.stringify({ isSameZod, copies }));
    })`;
      expect(await runJson(app, [node, '-e', script])).toEqual({ isSameZod: true, copies: [] });
    },
  );

  it('runs the providers in several worker threads at once', async () => {
    expect(await runJson(app, [node, 'threads.js'])).toMatchObject(Array(5).fill(ALL_PROVIDERS));
  });

  it('verifies without crypto.getRandomValues, and makes keys with the randomBytes option', async () => {
    const keyError: unknown = expect.stringContaining('the randomBytes option');
    expect(await runJson(app, [node, 'no-random.js', ANSWERS.pubKey, ANSWERS.ecdsa, ANSWERS.schnorr])).toEqual(
      Object.keys(WORKING).map((id) => ({ id, verified: [true, true, true], keyError, withOption: ANSWERS })),
    );
  });

  it("shares the app's static import of noble", async () => {
    expect(await runJson(app, [node, 'noble-static.js'])).toMatchObject(ALL_PROVIDERS);
  });

  const ON_EITHER = { providers: { wasm: WORKING.wasm, pure: { answers: ANSWERS } } };

  it.each([
    ['@noble/curves/secp256k1.js', 1],
    ['@noble/curves/secp256k1.js', 10],
    ['@noble/hashes/sha2.js', 1],
  ])("loads pure while the app's import of %s is %i turns old", async (name, turns) => {
    expect(await runJson(app, [node, 'noble-in-flight.js', name, String(turns)])).toMatchObject(ON_EITHER);
  });

  it('loads pure where require() of ES modules is turned off, and says from where', async () => {
    const pure = { description: { engine: expect.stringContaining('bundled copy') as unknown }, answers: ANSWERS };
    expect(await runJson(app, [node, '--no-experimental-require-module', 'print-tour.js'])).toMatchObject({
      ...EVERYTHING,
      providers: { ...EVERYTHING.providers, pure },
    });
  });
});

describe('jsdom', () => {
  const inJsdom = (...args: string[]): Promise<Survey> =>
    runJson(app, ['node', 'jsdom.js', join(TOOLS, 'jsdom'), ...args]);

  it("takes the window's Uint8Array as an argument", async () => {
    expect(await inJsdom('arguments')).toMatchObject(ALL_PROVIDERS);
  });

  it("works when the global Uint8Array is the window's, as under a test runner", async () => {
    expect(await inJsdom('globals')).toMatchObject(ALL_PROVIDERS);
  });

  it("runs inside the window, and takes Node's Buffer", async () => {
    await run(app, [tool('esbuild'), 'secp-kit', '--bundle', '--global-name=kit', '--outfile=window.js']);
    expectPureAlone(await inJsdom('window', 'window.js'));
  });
});
