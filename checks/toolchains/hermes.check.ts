// The built package on the command-line Hermes. metro.check.ts shows that Metro bundles it.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { ConformanceReport } from 'secp-kit/conformance';
import { expect, it } from 'vitest';
import { compileForHermes, runOnHermes, WITH_RANDOM_VALUES } from '../hermes/run.js';

const CHECKOUT = join(import.meta.dirname, '../..');

/** All that need no vector file and no OpenSSL. */
const BUILT_IN = [
  ...['keys', 'tweaks', 'ecdsa', 'der', 'schnorr', 'ecdh', 'pitfalls', 'contract'],
  ...['bip327', 'bip324', 'bip352', 'batch', 'kernel-verifier'],
];

/** As in an app without a polyfill, the only random bytes are those of the option. These are good for a check alone. */
const conformanceOf = (id: string): string => `
  import { runConformance } from 'secp-kit/conformance';
  import { provider } from 'secp-kit/${id}';
  const randomBytes = (length) => new Uint8Array(length).map(() => 256 * Math.random());
  runConformance({ ...provider, get: (options) => provider.get({ randomBytes, ...options }) })
    .then((report) => print(JSON.stringify(report)), (error) => print(error.stack));`;

it.concurrent.each(['hermes', 'pure'])('passes the built-in conformance suites on Hermes with %s', async (id) => {
  const printed = await runOnHermes(compileForHermes(conformanceOf(id), CHECKOUT));
  expect(printed).toMatch(/^\{/);
  const report = JSON.parse(printed) as ConformanceReport;
  expect(report.suites.flatMap(({ failures }) => failures)).toEqual([]);
  expect(report).toMatchObject({ provider: id, ok: true });
  expect(report.suites.filter(({ status }) => status === 'passed').map(({ name }) => name)).toEqual(BUILT_IN);
});

it('runs the examples of the React Native guide on Hermes', async () => {
  const guide = readFileSync(join(CHECKOUT, 'docs/guides/react-native.md'), 'utf8');
  const examples = Array.from(guide.matchAll(/^```ts\n(import [^]*?)^```/gm), ([, code = '']) => code);
  expect(examples).not.toEqual([]);
  for (const code of examples) {
    const script = `${WITH_RANDOM_VALUES} var console = { log: print }; ${compileForHermes(code, CHECKOUT)}`;
    const expected = Array.from(code.matchAll(/\/\/ → (.*)/g), ([, line = '']) => `${line}\n`).join('');
    expect(await runOnHermes(script)).toBe(expected);
  }
});
