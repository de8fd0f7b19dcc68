import { fileURLToPath } from 'node:url';
import { provider } from '@secp-kit/backend-pure';
import { build } from 'vite';
import { expect, it, vi } from 'vitest';
import { runConformance } from '../src/index.js';

vi.mock('../src/platform.js', () => ({ nodeProcess: () => undefined }));

it("runs the built-in suites without Node's modules, and says why the others were not run", async () => {
  const report = await runConformance(provider, { suites: ['contract', 'openssl', 'bip340'] });
  expect(report.suites.map(({ status, reason }) => [status, reason])).toEqual([
    ['passed', undefined],
    ['not-run', 'This runtime has no node:crypto.'],
    ['not-run', 'This runtime cannot read vector files.'],
  ]);
});

it('bundles for a browser as one file that imports no Node module', async () => {
  const imports: string[] = [];
  await build({
    configFile: false,
    logLevel: 'silent',
    plugins: [{ name: 'record', enforce: 'pre', resolveId: (id) => void imports.push(id) }],
    build: {
      write: false,
      minify: false,
      lib: { entry: fileURLToPath(new URL('../dist/index.js', import.meta.url)), formats: ['iife'], name: 'library' },
    },
  });
  expect(imports).toContain('zod');
  expect(imports.filter((id) => id.startsWith('node:'))).toEqual([]);
});
