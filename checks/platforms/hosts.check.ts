import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { suiteLabel, type ConformanceReport } from '../../packages/conformance/src/report.js';
import { pack } from '../../packages/kernel/test/support/items.js';
import { mixedItems } from '../../packages/kernel/test/support/pool.js';
import { ANSWERS, NATIVE_KERNEL } from '../support/expected.js';
import { CHECKOUT } from '../support/run.js';
import { ARM64, ARM64_MUSL, OLD_X64, WINDOWS, X64, X64_MUSL, type Host } from './hosts.js';

const CLI = 'node_modules/secp-kit/dist/cli.js';
const LIFECYCLE = join(CHECKOUT, 'packages/kernel/test/support/lifecycle.mjs');
const BESIDE_CHECKOUT = join(CHECKOUT, '../shared/vectors');
const VECTORS = process.env.SECP_KIT_VECTORS ?? (existsSync(BESIDE_CHECKOUT) ? BESIDE_CHECKOUT : undefined);

async function printedJson<T>(host: Host, args: string[]): Promise<T> {
  const { status, stdout, stderr } = await host.run(args);
  expect({ status, stderr }, stdout.slice(0, 4000)).toEqual({ status: 0, stderr: '' });
  return JSON.parse(stdout) as T;
}

function checkAnswers(host: Host): void {
  it('takes its own addon, and each provider gives the right answers', async () => {
    const working = (id: string): [string, object] => {
      const kernel = id === 'kernel' || id === 'native' ? { kernel: NATIVE_KERNEL } : {};
      return [id, { description: { id, ...kernel }, answers: ANSWERS }];
    };
    const providers = { native: { code: 'provider-unavailable' }, ...Object.fromEntries(host.providers.map(working)) };
    const report = await printedJson(host, ['platforms/apps/every-provider.js']);
    expect(report).toMatchObject({ providers, addons: [host.addon] });
  });
}

function checkThreads(host: Host): void {
  it.each(['verifyBothWays', 'manyWorkers', 'endWorkers', 'exitMidCall', 'workersInTurn'])(
    'keeps its threads in order: %s',
    async (scenario) => {
      const addon = `node_modules/secp-kit/packages/kernel/build/${host.addon}`;
      const outcome = await host.run([LIFECYCLE, addon, scenario], pack(mixedItems(64)));
      expect(outcome).toEqual({ status: 0, stdout: 'done\n', stderr: '' });
    },
  );
}

function checkConformance(host: Host, providers: readonly string[]): void {
  describe('conformance', () => {
    let reports: ConformanceReport[];
    beforeAll(async () => {
      const args = ['--json', '--require-vectors', ...(VECTORS ? ['--vectors', VECTORS] : ['--download'])];
      const { stdout, stderr } = await host.run([
        CLI,
        'conformance',
        ...args,
        ...providers.flatMap((id) => ['--provider', id]),
      ]);
      expect(stderr).toBe('');
      ({ reports } = JSON.parse(stdout) as { reports: ConformanceReport[] });
    });

    it.for(providers)('passes on %s', async (id, { annotate }) => {
      const { ok, loadError, suites = [] } = reports.find(({ provider }) => provider === id) ?? {};
      const ran = suites.filter(({ status }) => status !== 'not-run');
      const notRun = suites.filter(({ status }) => status === 'not-run');
      const cases = ran.reduce((sum, suite) => sum + suite.cases, 0);
      await annotate(`${cases} cases in ${ran.map(suiteLabel).join(', ')}`);
      for (const suite of notRun) await annotate(`Not run: ${suiteLabel(suite)}. ${suite.reason ?? ''}`);
      expect({ ok, loadError, failures: ran.flatMap(({ failures }) => failures) }).toEqual({ ok: true, failures: [] });
      // Only the CPU may stand in the way, and only of ifma.
      expect(notRun.filter(({ kernel }) => kernel !== 'ifma').map(suiteLabel)).toEqual([]);
      expect(cases).toBeGreaterThan(0);
    });
  });
}

describe.each([X64, OLD_X64])('$name', checkAnswers);

describe.each([X64_MUSL, ARM64_MUSL])('$name', (host) => {
  checkAnswers(host);
  checkConformance(host, ['kernel']);
});

describe.each([WINDOWS, ARM64])('$name', (host) => {
  checkAnswers(host);
  checkThreads(host);
  checkConformance(host, host.providers);
});
