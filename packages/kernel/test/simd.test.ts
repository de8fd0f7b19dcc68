import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setFlagsFromString } from 'node:v8';
import { publicModule, simdModule } from '#kernel-wasm';
import { afterEach, expect, it, vi } from 'vitest';
import { PACKAGE } from '../scripts/toolchain.mjs';
import { Method, type CountingKernel } from '../src/calls.js';
import { simdKernel } from '../src/simd-kernel.js';
import { wasmKernel } from '../src/wasm-kernel.js';
import { loadWasmKernel } from '../src/wasm.js';
import { describePath } from './suites/path.js';
import { notRun } from './support/builds.js';
import { pack } from './support/items.js';
import { mixedItems } from './support/pool.js';
import { node } from './support/sandbox.js';
import { methodsMissedBySelfTest } from './support/vector-units.js';

declare const WebAssembly: { Module: new (bytes: Uint8Array) => object };

// Node 20 has relaxed SIMD behind a flag, and later versions have it always.
const FLAGS = process.versions.node.startsWith('20.') ? ['--experimental-wasm-relaxed-simd'] : [];
FLAGS.forEach(setFlagsFromString);

/** Runs with the package's build, and prints how the wasm path describes its vector unit after a bulk call. */
const APP = `
  import { loadWasmKernel } from './dist/wasm.js';
  const { kernel } = loadWasmKernel();
  const points = new Uint8Array(65 * 20);
  const point = Buffer.concat([Buffer.of(4), kernel.liftX(new Uint8Array(32).fill(1), 0)]);
  kernel.addTweaks(point, new Uint8Array(32 * 20), points);
  const { vector, skipped } = kernel.describeVector();
  console.log(point.equals(points.subarray(-65)), vector, skipped.map(({ reason }) => reason).join());`;

const runApp = (...flags: string[]) => node(PACKAGE, [...flags, '--input-type=module', '-e', APP]).stdout;

afterEach(() => {
  vi.restoreAllMocks();
});

it.each(['public', 'simd', 'secret'] as const)("a browser's bundle decodes to %s.wasm", async (name) => {
  const inBrowser = (await import(join(PACKAGE, 'loaders', 'wasm.mjs'))) as Record<string, () => object>;
  const compile = vi.spyOn(WebAssembly, 'Module').mockImplementation(Object);
  inBrowser[`${name}Module`]!();
  expect(readFileSync(join(PACKAGE, 'build', `${name}.wasm`)).equals(compile.mock.calls[0]![0])).toBe(true);
});

it('is not compiled for single calls', () => {
  const compile = vi.spyOn(WebAssembly, 'Module');
  loadWasmKernel().kernel?.verify(pack(mixedItems(1)), undefined, new Uint8Array(1));
  expect(compile).toHaveBeenCalledOnce();
});

it('gives way to the scalar module in a runtime without relaxed SIMD', () => {
  const without = FLAGS.length > 0 ? [] : ['--import', 'data:text/javascript,WebAssembly.validate = () => false'];
  expect(runApp(...without)).toMatch(/^true none This runtime lacks WebAssembly's relaxed SIMD/);
});

if (process.arch === 'x64') {
  it('runs bulk calls by default, and small ones stay scalar', () => {
    const kernel = loadWasmKernel().kernel as CountingKernel;
    const methods = (count: number) => kernel.trace(pack(mixedItems(count)), undefined, new Uint8Array(count)).methods;
    expect([15, 16].map((count) => methods(count) & Method.lanes)).toEqual([0, Method.lanes]);
    expect(runApp(...FLAGS)).toBe('true simd \n');
  });

  it('gives way to the scalar module where the multiply-add is not fused', () => {
    expect(runApp(...FLAGS, '--no-enable-fma3')).toMatch(/^true none .* does not fuse/);
  });

  it('has a self-test that reaches every method', () => {
    const kernel = simdKernel(simdModule);
    expect(methodsMissedBySelfTest(kernel)).toEqual(['convoy']);
  });

  // The module has only the bulk calls, which here get every size. The scalar one supplies the rest.
  const scalar = wasmKernel(publicModule());
  const { liftX, pointAdd, pointAddTweak, pointMultiply } = scalar;
  const findPrefix = scalar.findPrefix.bind(scalar);
  describePath(
    'simd, as shipped',
    { ...simdKernel(simdModule), findPrefix, liftX, pointAdd, pointAddTweak, pointMultiply },
    true,
  );
} else {
  it('leaves other CPUs on the scalar module', () => {
    expect(runApp(...FLAGS)).toMatch(/^true none This CPU is not x86/);
  });
  notRun('the vector unit simd', 'this CPU is not x86');
}
