import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import type { ConformanceReport } from '../../packages/conformance/src/report.js';
import { SUITE_NAMES } from '../../packages/conformance/src/suites/names.js';
import { pack } from '../../packages/kernel/test/support/items.js';
import { mixedItems } from '../../packages/kernel/test/support/pool.js';
import { ANSWERS, NATIVE_KERNEL, TOUR } from '../support/expected.js';
import { CHECKOUT } from '../support/run.js';
import { ARM64, ARM64_MUSL, OLD_X64, WINDOWS, X64, X64_MUSL, type Host } from './hosts.js';

const CLI = 'node_modules/secp-kit/dist/cli.js';
const LIFECYCLE = join(CHECKOUT, 'packages/kernel/test/support/lifecycle.mjs');
const BESIDE_CHECKOUT = join(CHECKOUT, '../shared/vectors');
const VECTORS = process.env.SECP_KIT_VECTORS ?? (existsSync(BESIDE_CHECKOUT) ? BESIDE_CHECKOUT : undefined);

async function printedJson<T>(host: Host, args: string[]): Promise<T> {
  const { status, stdout, stderr } = await host.run(args);
  expect({ status, stderr }, stdout).toEqual({ status: 0, stderr: '' });
  return JSON.parse(stdout) as T;
}

function checkAnswers(host: Host): void {
  it('takes its own addon, and each provider and entry point gives the right answers', async () => {
    const working = (id: string): [string, object] => {
      const kernel = id === 'kernel' || id === 'native' ? { kernel: NATIVE_KERNEL } : {};
      return [id, { description: { id, ...kernel }, answers: ANSWERS }];
    };
    const providers = { native: { code: 'provider-unavailable' }, ...Object.fromEntries(host.providers.map(working)) };
    const report = await printedJson(host, ['platforms/apps/note-addons.js']);
    expect(report).toMatchObject({ providers, tour: TOUR, addons: [host.addon] });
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

/** @param lacking Suites that need what the host's runtime does not have. */
function checkConformance(host: Host, providers: readonly string[], lacking: readonly string[] = []): void {
  it.for(providers)('passes every conformance suite on %s', async (id, { annotate }) => {
    const vectors = VECTORS ? ['--vectors', VECTORS] : ['--download'];
    const args = [CLI, 'conformance', '--json', '--require-vectors', ...vectors, '--provider', id];
    const { reports } = await printedJson<{ reports: ConformanceReport[] }>(host, args);
    const suites = reports.flatMap((report) => report.suites);
    const passed = suites.filter(({ status }) => status === 'passed');
    expect([...new Set(passed.map(({ name }) => name))]).toEqual(SUITE_NAMES.filter((name) => !lacking.includes(name)));
    // Only the CPU may stand in the way of a path, and only of ifma.
    const others = suites.filter(({ status, kernel }) => status !== 'passed' && kernel !== 'ifma');
    expect(others.filter(({ name, status }) => status !== 'not-run' || !lacking.includes(name))).toEqual([]);

    const cases = passed.reduce((sum, suite) => sum + suite.cases, 0);
    const paths = new Set(passed.flatMap(({ kernel }) => kernel ?? []));
    await annotate(`${cases} cases. Kernel paths: ${[...paths].join(', ') || 'none'}.`);
    for (const reason of new Set(suites.flatMap((suite) => suite.reason ?? []))) await annotate(`Not run: ${reason}`);
  });
}

describe.concurrent.each([X64, OLD_X64])('$name', checkAnswers);

describe.concurrent.each([X64_MUSL, ARM64_MUSL])('$name', (host) => {
  checkAnswers(host);
  checkConformance(host, ['kernel'], ['openssl']); // Bun's BoringSSL has no secp256k1.
});

describe.concurrent.each([WINDOWS, ARM64])('$name', (host) => {
  checkAnswers(host);
  checkThreads(host);
  checkConformance(host, host.providers);
});
