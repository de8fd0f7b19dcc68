import { mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import type { ConformanceReport } from 'secp-kit/conformance';
import { beforeAll, describe, expect, inject, it } from 'vitest';
import { filesUnder, installApp } from '../support/app.js';
import { expectPureAlone, skipped, type Survey, WORKING } from '../support/expected.js';
import { run, tool } from '../support/run.js';
import { visit } from './browser.js';

interface Report {
  readonly error?: string;
  readonly survey: Survey;
  readonly conformance: ConformanceReport;
}

type Place = 'page' | 'worker';

const MAX_GZIPPED = 35_000;

/** The suites that need neither vector files nor `node:crypto`. */
const BUILT_IN = ['keys', 'tweaks', 'ecdsa', 'der', 'schnorr', 'ecdh', 'pitfalls', 'contract', 'batch'];

let app: string;
beforeAll(async () => {
  app = await installApp([inject('tarball')]);
});

/** Builds, with no configuration, a site that runs a module of apps/web in each of `places`, and gives its folder. */
async function viteBuild(module: string, places: readonly Place[]): Promise<string> {
  const root = mkdtempSync(join(app, 'site-'));
  const starts = {
    page: `import '../web/${module}';`,
    worker: `new Worker(new URL('../web/${module}', import.meta.url), { type: 'module' }).onerror = reportError;`,
  };
  writeFileSync(join(root, 'main.js'), places.map((place) => starts[place]).join('\n'));
  const onError = "fetch('/error', { method: 'POST', body: JSON.stringify(event.error?.message ?? event.message) })";
  writeFileSync(
    join(root, 'index.html'),
    `<!doctype html><script>addEventListener('error', (event) => ${onError})</script>
    <script type="module" src="./main.js"></script>`,
  );
  // Vite warns of each Node module that a bundle asks for.
  const { stderr } = await run(root, [tool('vite'), 'build']);
  expect(stderr).not.toContain('externalized for browser compatibility');
  return join(root, 'dist');
}

async function reportsFrom(site: string, places: readonly Place[], policy?: string): Promise<Report[]> {
  const reports = await visit<Report>(site, places, policy);
  expect(reports.flatMap(({ error }) => error ?? [])).toEqual([]);
  return reports;
}

function expectConformant({ conformance }: Report, provider: string, suites: readonly string[]): void {
  expect(conformance.suites.flatMap(({ failures }) => failures)).toEqual([]);
  expect(conformance).toMatchObject({ provider, ok: true });
  const passed = conformance.suites.filter(({ status }) => status === 'passed').map(({ name }) => name);
  expect(passed).toEqual(expect.arrayContaining([...suites]));
}

describe('the default bundle, by Vite with no configuration', () => {
  let site: string;
  let bundle: Buffer;
  beforeAll(async () => {
    site = await viteBuild('everything.js', ['page']);
    bundle = Buffer.concat(filesUnder(site).map((file) => readFileSync(join(site, file))));
  });

  it(`takes under ${MAX_GZIPPED} bytes gzipped, with every export in use`, async ({ annotate }) => {
    const { length } = gzipSync(bundle);
    await annotate(`${length} bytes gzipped`);
    expect(length).toBeLessThan(MAX_GZIPPED);
  });

  it('holds no WASM and no zod', () => {
    expect(filesUnder(site).filter((file) => !/\.(html|js)$/.test(file))).toEqual([]);
    // AGFzbQ is how a WASM module starts in base64.
    expect(/WebAssembly|AGFzbQ|_zod|ZodError/.exec(bundle.toString())?.[0]).toBeUndefined();
  });
});

describe('with wasm registered, under a Content-Security-Policy', () => {
  let site: string;
  beforeAll(async () => {
    site = await viteBuild('both-providers.js', ['page']);
  });

  it("runs wasm with 'wasm-unsafe-eval'", async () => {
    expect(await reportsFrom(site, ['page'], "script-src 'self' 'wasm-unsafe-eval'")).toMatchObject([
      { survey: { chosen: { id: 'wasm' }, providers: { wasm: WORKING.wasm, pure: WORKING.pure } } },
    ]);
  });

  it('falls to pure without it, and says why', async () => {
    const chosen = { id: 'pure', skipped: [skipped('wasm', /Content Security policy/i)] };
    expect(await reportsFrom(site, ['page'], "script-src 'self'")).toMatchObject([
      { survey: { chosen, providers: { pure: WORKING.pure } } },
    ]);
  });
});

describe('conformance on the page and in a Web Worker', () => {
  const places = ['page', 'worker'] as const;

  it('passes on pure', async () => {
    for (const report of await reportsFrom(await viteBuild('conformance.js', places), places)) {
      expectPureAlone(report.survey);
      expectConformant(report, 'pure', BUILT_IN);
    }
  });

  it('passes on wasm and its kernel', async () => {
    for (const report of await reportsFrom(await viteBuild('wasm.js', places), places)) {
      expect(report.survey).toMatchObject({ chosen: { id: 'wasm' }, providers: { wasm: WORKING.wasm } });
      expectConformant(report, 'wasm', [...BUILT_IN, 'kernel-verifier']);
    }
  });
});
