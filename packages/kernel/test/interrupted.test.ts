import { runInNewContext } from 'node:vm';
import { embeddedWasm } from '#kernel-wasm';
import { afterEach, expect, it, vi } from 'vitest';
import { wasmKernel, type WasmExports } from '../src/wasm-kernel.js';
import { expectAllCombined, run } from './support/batch.js';
import { asRecovery, ecdsa, known, pack, shifted, uncompressed } from './support/items.js';
import { G, range, toBytes, toHex } from './support/numbers.js';
import { mixedItems } from './support/pool.js';

declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object) => { exports: WasmExports };
};

const module = new WebAssembly.Module(embeddedWasm());
const kernel = wasmKernel(module);
const point = uncompressed(G.x, G.y);
const records = pack(Array(2048).fill(mixedItems(1)[0]));
const recoveries = pack(Array(2048).fill(asRecovery(ecdsa(known(2n), known(3n), 4n))));

const CALLS = {
  verify: () => kernel.verify(records, undefined, new Uint8Array(2048)),
  allValid: () => kernel.allValid!(records, new Uint8Array(32)),
  recover: () => kernel.recover(recoveries, new Uint8Array(65 * 2048)),
  addTweaks: () => kernel.addTweaks(point, Buffer.alloc(32 * 2048, 7), new Uint8Array(65 * 2048)),
  findPrefix: () => kernel.findPrefix({ point, prefix: new Uint8Array(8), bits: 64, start: 0, count: 2 ** 30 }),
  pointMultiply: () => kernel.pointMultiply(point.subarray(1), Buffer.alloc(32, 7)),
};

function interrupt(call: () => unknown, timeout: number) {
  expect((): unknown => runInNewContext('for (;;) call()', { call }, { timeout })).toThrow('timed out');
}

function expectSound() {
  expectAllCombined(kernel, mixedItems(60));
  expect(run(kernel, mixedItems(60).with(7, shifted(mixedItems(1)[0]!, 1n))).refused).toEqual([7]);
  const sum = known(-1n);
  expect(toHex(kernel.pointAddTweak(point.subarray(1), toBytes(sum.log - 1n))!)).toBe(
    toHex(uncompressed(sum.x, sum.y).subarray(1)),
  );
}

afterEach(() => vi.restoreAllMocks());

it.each(Object.entries(CALLS))('the wasm kernel outlives timeouts in %s', (name, call) => {
  for (const round of range(name === 'verify' ? 60 : 6)) interrupt(call, 6 + (round % 5));
  expectSound();
});

it('the wasm kernel drops an instance whose table was left half built', () => {
  const { Instance } = WebAssembly;
  interrupt(CALLS.findPrefix, 50);
  const preparing = vi.spyOn(WebAssembly, 'Instance').mockImplementationOnce(function () {
    const prepare = () => {
      for (;;);
    };
    return { exports: { ...new Instance(module).exports, prepare } };
  });
  interrupt(CALLS.pointMultiply, 200);
  expect(preparing).toHaveBeenCalledOnce();
  preparing.mockRestore();
  expectSound();
});
