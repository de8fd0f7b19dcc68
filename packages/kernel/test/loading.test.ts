import { rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { buildSync } from 'esbuild';
import { describe, expect, it, vi } from 'vitest';
import { ADDON, PACKAGE } from '../scripts/toolchain.mjs';
import type { CountingKernel } from '../src/calls.js';
import { candidate, choose } from '../src/choice.js';
import { loadNativeKernel } from '../src/native.js';
import { loadWasmKernel } from '../src/wasm.js';
import { NO_COMPILER, cpuHas } from './support/builds.js';
import { copyOfPackage, node, scratchFolder } from './support/sandbox.js';

const BEST = NO_COMPILER ? 'wasm' : cpuHas('avx512ifma') ? 'ifma' : 'wide64';

/** An app that prints the path that it gets, then a line for each that it does not. */
const APP = `
  import { loadNativeKernel } from './dist/native.js';
  const { kernel, skipped } = loadNativeKernel(globalThis.process?.env.FORCED);
  console.log([kernel?.path ?? 'none', ...skipped.map(({ path, reason }) => path + ': ' + reason)].join('\\n'));`;

const runApp = (folder: string, env = {}) => node(folder, ['--input-type=module', '-e', APP], env).stdout;
const addonIn = (folder: string) => join(folder, 'build', basename(ADDON));

describe('choosing a path', () => {
  it('takes the best that the machine has, and the same one each time', () => {
    const { kernel, skipped } = loadNativeKernel();
    expect([...skipped.map(({ path }) => path), kernel?.path].join()).toBe(
      { ifma: 'ifma', wide64: 'ifma,wide64', wasm: 'ifma,wide64,wasm' }[BEST],
    );
    expect(loadNativeKernel('').kernel).toBe(kernel);
  });

  it('takes a forced path, and says why the better ones were passed over', () => {
    const { kernel, skipped } = loadNativeKernel('wasm');
    expect(kernel?.path).toBe('wasm');
    expect(kernel).toBe(loadWasmKernel().kernel);
    expect(skipped.map(({ reason }) => reason)).toEqual(
      Array(2).fill('SECP_KIT_KERNEL forces wasm. Unset it to try this path.'),
    );
  });

  it('loads wasm for the wasm provider whichever native path is forced', () => {
    for (const forced of ['ifma', 'wide64']) {
      expect(loadWasmKernel(forced)).toMatchObject({ kernel: { path: 'wasm' }, skipped: [] });
    }
  });

  it.each([loadNativeKernel, loadWasmKernel])('gives no kernel for an unknown name, and lists the known', (load) => {
    const { kernel, skipped } = load('avx2');
    expect(kernel).toBeUndefined();
    expect(skipped[0]?.reason).toMatch(/SECP_KIT_KERNEL .* ifma, wide64, wasm/);
  });

  it('loads neither the addon nor the WASM on import', () => {
    const script = `
      process.dlopen = WebAssembly.Module = () => console.log('loaded');
      const ownFiles = () => Object.keys(require.cache).filter((file) => file.startsWith(process.cwd()));
      import('./dist/native.js').then(() => console.log(ownFiles().map((file) => path.basename(file)).sort()));`;
    expect(node(PACKAGE, ['-e', script]).stdout).toBe("[ 'addon.cjs', 'wasm.cjs' ]\n");
  });
});

describe('the self-test', () => {
  const sound = loadWasmKernel().kernel as CountingKernel;
  const faults: Record<string, Partial<CountingKernel>> = {
    'a valid batch': { verify: () => 0 },
    'a damaged batch': { verify: (_records, _seed, verdicts) => verdicts.fill(1).length },
    recovery: { recover: (_records, points) => points.fill(0) },
    'the prefix walk': { findPrefix: ({ start }) => start },
  };

  it.each(Object.entries(faults))('passes over a kernel that is wrong about %s, once', (subject, fault) => {
    const open = vi.fn(() => ({ ...sound, ...fault }));
    const candidates = [candidate('wide64', open), candidate('wasm', () => sound)];
    const { kernel, skipped } = choose(candidates, undefined);
    expect(kernel).toBe(sound);
    expect(skipped[0]?.reason).toContain(`self-test of ${subject}`);
    expect(choose(candidates, 'wide64').kernel).toBeUndefined();
    expect(open).toHaveBeenCalledOnce();
  });
});

describe('without a working addon', () => {
  it('falls to wasm if it is missing, unless a native path is forced', () => {
    const folder = copyOfPackage();
    rmSync(addonIn(folder), { force: true });
    expect(runApp(folder)).toMatch(/^wasm\nifma: .*not built for .*\nwide64: .*not built for .*\n$/);
    expect(runApp(folder, { FORCED: 'wide64' })).toMatch(/^none\nwide64: .*not built for .*unset it.*\n$/);
  });

  it('falls to wasm if it is damaged', () => {
    const folder = copyOfPackage();
    writeFileSync(addonIn(folder), 'not a library');
    expect(runApp(folder)).toMatch(/^wasm\nifma: The kernel addon does not load/);
  });
});

describe('in a bundle', () => {
  const app = { stdin: { contents: APP, resolveDir: PACKAGE }, bundle: true, logLevel: 'silent' } as const;

  it.each(['esm', 'cjs'] as const)('a Node app in one %s file runs on wasm, and says why', (format) => {
    const folder = scratchFolder();
    const outfile = join(folder, format === 'esm' ? 'app.mjs' : 'app.cjs');
    expect(buildSync({ ...app, platform: 'node', format, outfile }).warnings).toEqual([]);
    expect(node(folder, [outfile]).stdout).toMatch(/^wasm\nifma: A bundle cannot hold the kernel addon/);
  });

  function runWithoutNode(conditions: string[], wasm: boolean) {
    const log = vi.fn<(text: string) => void>();
    const code = buildSync({ ...app, platform: 'browser', conditions, write: false }).outputFiles[0]!.text;
    runInNewContext(code, { atob, TextEncoder, console: { log } }, { contextCodeGeneration: { wasm } });
    return log.mock.calls[0]?.[0];
  }

  it('a browser app runs on wasm', () => {
    expect(runWithoutNode([], true)).toMatch(/^wasm\nifma: This runtime cannot load native addons/);
  });

  it('a runtime that forbids compiling WASM gets no kernel, and the reason', () => {
    expect(runWithoutNode(['workerd', 'node'], false)).toMatch(
      /^none\n.*\n.*\nwasm: This runtime will not compile WebAssembly at run time .*disallowed by embedder/,
    );
  });
});

describe('the build and the install', () => {
  const WITHOUT_COMPILER = { CC: 'no-such-compiler' };
  const WARNING = /addon was not built: .*\n.*wasm kernel, not on ifma or wide64/;

  it('the build succeeds with no compiler, and names the paths that are lost', () => {
    const folder = copyOfPackage();
    const { status, stderr } = node(folder, ['scripts/build.mjs'], WITHOUT_COMPILER);
    expect(stderr).toMatch(WARNING);
    expect(status).toBe(0);
    expect(runApp(folder)).toMatch(/^wasm\n/);
  });

  it.for([
    ['no compiler', WITHOUT_COMPILER],
    ['a compiler that fails', { CC: 'cc -Dstatic=@ -Wfatal-errors' }],
  ] as const)('the install succeeds with %s, and names the paths that are lost', ([, env]) => {
    const folder = copyOfPackage();
    rmSync(addonIn(folder), { force: true });
    const { status, stderr } = node(folder, ['scripts/install.mjs'], env);
    expect(stderr).toMatch(new RegExp(WARNING, 's'));
    expect(status).toBe(0);
    expect(runApp(folder)).toMatch(/^wasm\n/);
  });

  it('the install does nothing in a checkout that is not built', () => {
    const folder = copyOfPackage();
    rmSync(join(folder, 'build'), { recursive: true });
    expect(node(folder, ['scripts/install.mjs'], WITHOUT_COMPILER)).toMatchObject({ status: 0, stderr: '' });
  });

  it('the install needs no compiler where the shipped addon loads', ({ skip }) => {
    if (NO_COMPILER) skip(NO_COMPILER);
    expect(node(copyOfPackage(), ['scripts/install.mjs'], WITHOUT_COMPILER)).toMatchObject({ status: 0, stderr: '' });
  });

  it('the install compiles the addon where the shipped one does not load', ({ skip }) => {
    if (NO_COMPILER) skip(NO_COMPILER);
    const folder = copyOfPackage();
    writeFileSync(addonIn(folder), 'for another C library');
    const quick = { CC: `${process.env.CC ?? 'cc'} -fno-inline -Dalways_inline=unused` };
    expect(node(folder, ['scripts/install.mjs'], quick)).toMatchObject({ status: 0, stderr: '' });
    expect(runApp(folder).split('\n')[0]).toBe(BEST);
  });
});
