import { mkdtempSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { ConformanceReport } from 'secp-kit/conformance';
import { beforeAll, describe, expect, it } from 'vitest';
import { type Browser, chromium, pageOf, visit } from './browser.js';
import { ALL_BUT_ADDONS, expectPureAlone, KERNEL_ON_WASM, skipped, type Survey, TOUR, WORKING } from './expected.js';
import { run, tool } from './run.js';

interface Report extends Survey {
  readonly error?: string;
  readonly conformance: ConformanceReport;
  readonly milliseconds: number;
}

type Place = 'page' | 'worker';

const PLACES = ['page', 'worker'] as const;

/** The suites that need neither vector files nor `node:crypto`. */
const BUILT_IN = ['keys', 'tweaks', 'ecdsa', 'der', 'schnorr', 'ecdh', 'pitfalls', 'contract', 'batch'];

/** Builds, with no configuration, a site that runs a module of apps/web in each of `places`, and gives its folder. */
export async function viteBuild(app: string, module: string, places: readonly Place[]): Promise<string> {
  const root = mkdtempSync(join(app, 'site-'));
  const starts = {
    page: `import '../web/${module}';`,
    worker: `new Worker(new URL('../web/${module}', import.meta.url), { type: 'module' }).onerror = reportError;`,
  };
  writeFileSync(join(root, 'main.js'), places.map((place) => starts[place]).join('\n'));
  writeFileSync(join(root, 'index.html'), pageOf('main.js'));
  // Vite warns of each Node module that a bundle asks for.
  const { stderr } = await run(root, [tool('vite'), 'build']);
  expect(stderr).not.toContain('externalized for browser compatibility');
  return join(root, 'dist');
}

function expectConformant({ conformance }: Report, provider: string, suites: readonly string[]): void {
  expect(conformance.suites.flatMap(({ failures }) => failures)).toEqual([]);
  expect(conformance).toMatchObject({ provider, ok: true });
  const passed = conformance.suites.filter(({ status }) => status === 'passed').map(({ name }) => name);
  expect(passed).toEqual(expect.arrayContaining([...suites]));
}

/** Declares the checks that every browser must pass. */
export function checkBrowser(browser: Browser, app: () => string): void {
  async function reportsFrom(site: string, places: readonly Place[], policy?: string): Promise<Report[]> {
    const reports = await visit<Report>(browser, site, places, policy);
    expect(reports.flatMap(({ error }) => error ?? [])).toEqual([]);
    return reports;
  }
  const everywhere = async (module: string): Promise<Report[]> =>
    reportsFrom(await viteBuild(app(), module, PLACES), PLACES);

  describe('every entry point, under a Content-Security-Policy', () => {
    let site: string;
    beforeAll(async () => {
      site = await viteBuild(app(), 'tour.js', ['page']);
    });

    it("runs kernel and wasm with 'wasm-unsafe-eval'", async () => {
      const reports = await reportsFrom(site, ['page'], "script-src 'self' 'wasm-unsafe-eval'");
      expect(reports).toMatchObject([ALL_BUT_ADDONS]);
      if (browser === chromium && process.arch === 'x64') expect(reports[0]?.chosen.vector).toBe('simd');
    });

    it('falls to pure without it, and says what to allow', async () => {
      const allow = /'wasm-unsafe-eval'/;
      const passedOver = [skipped('kernel', allow), skipped('native', /no native addons/), skipped('wasm', allow)];
      expect(await reportsFrom(site, ['page'], "script-src 'self'")).toMatchObject([
        { chosen: { id: 'pure', skipped: passedOver }, providers: { pure: WORKING.pure }, tour: TOUR },
      ]);
    });
  });

  describe('conformance on the page and in a Web Worker', () => {
    it('passes on pure', async () => {
      for (const report of await everywhere('pure.js')) {
        expectPureAlone(report);
        expectConformant(report, 'pure', BUILT_IN);
      }
    });

    it.each([
      ['wasm', WORKING.wasm, [...BUILT_IN, 'kernel-verifier']],
      ['kernel', KERNEL_ON_WASM, BUILT_IN],
    ])('passes on %s', async (id, working, suites) => {
      for (const report of await everywhere(`${id}.js`)) {
        expect(report).toMatchObject({ chosen: { id }, providers: { [id]: working } });
        expectConformant(report, id, suites);
      }
    });
  });

  it('signs on kernel straight after an import()', async ({ annotate }) => {
    const [report] = await reportsFrom(await viteBuild(app(), 'first-signature.js', ['page']), ['page']);
    expect(report).toMatchObject({ signature: KERNEL_ON_WASM.answers.ecdsa });
    await annotate(`${report?.milliseconds.toFixed(1)} ms from the import to the first signature`);
  });
}
