import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build, type BuildOptions, type Plugin } from 'esbuild';
import * as tiny from 'tiny-secp256k1';
import { chromium as browser, pageOf, visit } from '../../../checks/support/browser.js';
import { median } from '../measure.js';
import { type Calls, type FirstSignatures, INPUT, PAGE_PEERS } from '../page/protocol.js';
import { against, figure, table } from '../report.js';
import type { Findings } from '../section.js';

const PAGE = join(import.meta.dirname, '../page');
const CONTENDERS = ['kernel', ...PAGE_PEERS];
const LAUNCHES = 7;

/** tiny's own loader needs a bundler plugin, so the page takes secp-kit's copy, which has the same code. */
const COPY_OF_TINY = join(import.meta.dirname, '../../../packages/backend-wasm/build/tiny.mjs');

const STAND_INS: Record<string, string> = {
  'tiny-secp256k1': `import { requireTiny } from ${JSON.stringify(COPY_OF_TINY)};
    export const { ${Object.keys(tiny).join()} } = requireTiny();`,
  './native-peers.js': 'export let addon, bcryptoEcdsa, bcryptoSchnorr;',
  'node:crypto': "export { createHash } from './node.ts';",
};

const standIns: Plugin = {
  name: 'stand-ins',
  setup(bundler) {
    bundler.onResolve({ filter: /./ }, ({ path }) => (path in STAND_INS ? { path, namespace: 'stand-in' } : undefined));
    bundler.onLoad({ filter: /./, namespace: 'stand-in' }, ({ path }) => ({
      contents: STAND_INS[path],
      resolveDir: PAGE,
    }));
  },
};

/** Bundles a module of page/, and gives what it reports from each of `launches` new browsers. */
export async function reportsOf<Report>(name: string, launches: number, options: BuildOptions): Promise<Report[]> {
  const site = mkdtempSync(join(tmpdir(), 'secp-kit-bench-'));
  try {
    const bundling = { bundle: true, minify: true, format: 'esm', outdir: site } as const;
    await build({ entryPoints: [join(PAGE, `${name}.ts`)], plugins: [standIns], ...bundling, ...options });
    writeFileSync(join(site, 'index.html'), pageOf(`${name}.js`));
    const reports: Report[] = [];
    while (reports.length < launches) reports.push(...(await visit<Report>(browser, site, ['report'])));
    return reports;
  } finally {
    rmSync(site, { recursive: true });
  }
}

async function calls(): Promise<string> {
  const rows = (await reportsOf<Calls>('calls', 1, { inject: [join(PAGE, 'node.ts')] }))
    .flat()
    .map(({ title, goal, times }) => {
      const time = (name: string): number => times[name] ?? NaN;
      const [peer, atLeast] = goal;
      const ratio = against(time(peer) / time('kernel'), typeof atLeast === 'number' ? { atLeast } : undefined);
      return [title, ...CONTENDERS.map((name) => figure(time(name))), ratio && `${ratio} ${peer}`];
    });
  return table(['µs per call', ...CONTENDERS, 'Speed of `kernel`'], rows);
}

async function firstSignature(): Promise<string> {
  const seen = (await reportsOf<FirstSignatures>('first-signatures', LAUNCHES, { splitting: true })).flat();
  const expected = Buffer.from(tiny.sign(INPUT, INPUT));
  const wrong = seen.find(({ signature }) => !expected.equals(Buffer.from(signature)));
  if (wrong) throw new Error(`${wrong.name} gave a wrong answer.`);
  const cells = CONTENDERS.map((name) => {
    const time = median(seen.filter((one) => one.name === name).map(({ milliseconds }) => milliseconds));
    return against(time, name === 'kernel' ? { atMost: 30 } : undefined, '');
  });
  return table(['ms', ...CONTENDERS], [['from `import()` to the first signature', ...cells]]);
}

/** Whole public calls of the provider `kernel` in a page, beside the peers that run there. */
export async function chromium(): Promise<Findings> {
  return { markdown: `${await calls()}\n\n${await firstSignature()}` };
}
