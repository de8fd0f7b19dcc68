import { provider as native } from '@secp-kit/backend-native';
import { provider as pure } from '@secp-kit/backend-pure';
import { provider as hermes } from '@secp-kit/backend-pure/hermes';
import { provider as wasm } from '@secp-kit/backend-wasm';
import type { Provider } from '@secp-kit/core';
import { defineProvider, type KernelPath } from '@secp-kit/core/engine';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { ANY_ERROR, call, single } from '../src/case.js';
import { ConformanceInputError, runConformance, SUITE_NAMES, type ConformanceOptions } from '../src/index.js';
import { openEachPath } from '../src/kernel-paths.js';
import { runCases } from '../src/run-cases.js';
import { failedCases, inFullRun, scratch, vectorsOrSkip, withFault } from './support.js';

const PUBLIC_COUNTS = {
  bip340: 19,
  bip341: 14,
  'rfc6979-nonces': 10,
  'rfc6979-signatures': 2053,
  'wycheproof-der': 476,
  'wycheproof-bitcoin': 463,
  'wycheproof-p1363': 252,
  'wycheproof-sha512': 546,
  'wycheproof-ecdh': 752,
};

afterEach(() => {
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
});

describe('runConformance', () => {
  // The first is `wasm` in the wrapper that plants faults, which must add none of its own.
  it.for([withFault(() => ({})), ...inFullRun(native, pure, hermes)])(
    'passes $id on the built-in suites, and says what was not run',
    async (provider, test) => {
      const report = await runConformance(provider, { vectors: scratch() });
      if (provider === native && report.loadError?.code === 'provider-unavailable') test.skip(report.loadError.message);
      expect(report.suites.flatMap(({ failures }) => failures)).toEqual([]);
      expect(report.ok).toBe(true);
      const passed = new Set(report.suites.filter(({ status }) => status === 'passed').map(({ name }) => name));
      expect([...passed]).toEqual(SUITE_NAMES.filter((name) => !(name in PUBLIC_COUNTS)));
      for (const suite of report.suites.filter(({ name }) => name in PUBLIC_COUNTS)) {
        expect(suite.status).toBe('not-run');
        expect(suite.reason).toContain('--download');
      }
      expect(JSON.parse(JSON.stringify(report))).toStrictEqual(report);
    },
  );

  it.for([native, pure, hermes])('passes $id on the cases where engines differ', async (provider, test) => {
    const report = await runConformance(provider, { suites: ['schnorr', 'pitfalls'] });
    if (provider === native && report.loadError?.code === 'provider-unavailable') test.skip(report.loadError.message);
    expect(failedCases(report)).toEqual([]);
    expect(report.ok).toBe(true);
  });

  it('runs every case of the public files', async (test) => {
    const vectors = vectorsOrSkip(test);
    const report = await runConformance(wasm, {
      suites: ['bip340', 'bip341', 'rfc6979', 'wycheproof'],
      vectors,
    });
    expect(failedCases(report)).toEqual([]);
    expect(Object.fromEntries(report.suites.map(({ name, cases }) => [name, cases]))).toEqual(PUBLIC_COUNTS);
  });

  it('fails the suites that lack required vector files, bulk ones included', async () => {
    const suites = ['der', 'bip340', 'kernel-verifier'];
    const report = await runConformance(wasm, { suites, vectors: scratch(), requireVectors: true });
    expect(report.suites.map(({ status }) => status)).toEqual(['passed', 'failed', 'failed']);
    expect(report.ok).toBe(false);
  });

  it('reports a handle that cannot be opened for one suite', async () => {
    const picky: Provider = { ...wasm, get: (options) => wasm.get(options?.verifier ? (null as never) : options) };
    const report = await runConformance(picky, { suites: ['kernel-verifier'], vectors: scratch() });
    expect(failedCases(report)).toEqual(['kernel-verifier > a handle opens']);
  });

  it.each<[unknown, unknown, RegExp]>([
    [undefined, {}, /Provider/],
    [wasm.get(), {}, /handle is not one/],
    [wasm, { suites: ['bip34'] }, /no suite "bip34".*bip340/],
    [wasm, { suites: [] }, /at least one/],
    [wasm, { suites: 'keys' }, /list/],
    [wasm, { requireVector: true }, /no option requireVector/],
    [wasm, { vectors: 'no/such/place' }, /not a directory/],
  ])('rejects bad arguments (%#)', async (provider, options, message) => {
    const run = runConformance(provider as Provider, options as ConformanceOptions);
    await expect(run).rejects.toThrow(ConformanceInputError);
    await expect(run).rejects.toThrow(message);
  });
});

describe('a case that allows any refusal', () => {
  const open = [single('refused', call('ecPubKeyParse', new Uint8Array(33)), ANY_ERROR)];
  const progress = (): void => undefined;

  it('still needs providers to agree', async () => {
    const other = withFault((sound) => ({ ecPubKeyParse: () => sound.ecPubKeyParse(new Uint8Array(2)) })).get();
    expect(await runCases(other, open, undefined, progress)).toEqual([]);
    expect(await runCases(other, open, pure.get(), progress)).toMatchObject([
      { expected: 'error invalid-public-key, as on pure', actual: 'error invalid-length' },
    ]);
  });

  it('is not passed by a handle that refuses everything', async () => {
    const closed = wasm.get();
    closed.close();
    expect(await runCases(closed, open, undefined, progress)).toMatchObject([{ actual: 'error closed' }]);
  });
});

describe('kernel paths', () => {
  const withPaths = (...paths: KernelPath[]): Provider =>
    defineProvider({
      id: 'paths',
      priority: 0,
      load: () => ({
        ...wasm.load(),
        loadKernel(forced) {
          const path = paths.find((one) => one === (forced ?? one));
          const skipped = paths.includes('ifma') ? [] : [{ path: 'ifma' as const, reason: 'no such CPU' }];
          return { kernel: path && { ...wasm.load().loadKernel!(undefined).kernel!, path }, skipped };
        },
      }),
    });
  const opened = (provider: Provider) =>
    openEachPath(provider).map((handle) => [
      handle.kernel,
      'secp' in handle ? handle.secp.describe().kernel : handle.reason,
    ]);

  it('are each forced in turn, without a change to the environment', () => {
    vi.stubEnv('SECP_KIT_KERNEL', undefined);
    expect(opened(withPaths('ifma', 'wide64', 'wasm'))).toEqual(['ifma', 'wide64', 'wasm'].map((path) => [path, path]));
    expect(process.env).not.toHaveProperty('SECP_KIT_KERNEL');
  });

  it('are not forced past the one that SECP_KIT_KERNEL names', () => {
    vi.stubEnv('SECP_KIT_KERNEL', 'wide64');
    expect(opened(withPaths('ifma', 'wide64', 'wasm'))).toEqual([
      ['wide64', 'wide64'],
      ['wasm', expect.stringContaining('Unset it')],
    ]);
  });

  it('are reported with the reason where they cannot run', () => {
    vi.stubEnv('SECP_KIT_KERNEL', undefined);
    expect(opened(withPaths('wide64'))).toEqual([
      ['ifma', 'no such CPU'],
      ['wide64', 'wide64'],
      ['wasm', 'This provider does not take that path.'],
    ]);
    expect(opened(pure)).toEqual([[undefined, null]]);
  });
});
