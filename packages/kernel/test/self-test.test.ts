import { copyFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { embeddedWasm } from '#kernel-wasm';
import type { KernelPath } from '@secp-kit/core/engine';
import { afterEach, beforeAll, describe, expect, it, vi } from 'vitest';
import { ADDON } from '../scripts/toolchain.mjs';
import { addonKernel, type Addon } from '../src/addon-kernel.js';
import { Method, type CountingKernel } from '../src/calls.js';
import { candidate, choose } from '../src/choice.js';
import { A, damaged, fromHex, recoveries, validRecords } from '../src/self-test-data.js';
import { SELF_TESTS } from '../src/self-test.js';
import { moduleTrust } from '../src/trust.js';
import { wasmKernel } from '../src/wasm-kernel.js';
import { NO_COMPILER, notRun, openAddon } from './support/builds.js';
import { FAULTS, faultyAddons, type FaultName } from './support/faults.js';
import { range } from './support/numbers.js';
import { copyOfPackage, node } from './support/sandbox.js';

declare const WebAssembly: { Module: new (bytes: Uint8Array) => object };

const bareWasm = () => wasmKernel(new WebAssembly.Module(embeddedWasm()));
const SEED = new Uint8Array(32).fill(9);
const [VALID] = validRecords() as [Uint8Array];
const FORGERIES = Buffer.concat(range(100).map(() => damaged(VALID)));
const [POINT, TWEAK] = [fromHex(`04${A}`), new Uint8Array(32).fill(1)];

/** One call of each method, as a user's would be. */
const CALLS: Record<string, (kernel: CountingKernel) => unknown> = {
  verify: (kernel) => kernel.verify(FORGERIES, SEED, new Uint8Array(100)),
  trace: (kernel) => kernel.trace(FORGERIES, SEED, new Uint8Array(100)),
  allValid: (kernel) => kernel.allValid?.(FORGERIES, SEED),
  recover: (kernel) => kernel.recover(Buffer.concat(recoveries().map(([record]) => record)), new Uint8Array(3 * 65)),
  addTweaks: (kernel) => kernel.addTweaks(POINT, TWEAK, new Uint8Array(65)),
  findPrefix: (kernel) => kernel.findPrefix({ point: POINT, prefix: new Uint8Array(8), bits: 8, start: 0, count: 1 }),
  liftX: (kernel) => kernel.liftX(TWEAK, 0),
  pointAdd: (kernel) => kernel.pointAdd(POINT.slice(1), POINT.slice(1)),
  pointAddTweak: (kernel) => kernel.pointAddTweak(POINT.slice(1), TWEAK),
  pointMultiply: (kernel) => kernel.pointMultiply(POINT.slice(1), TWEAK),
};

/** The methods that the self-test's calls of `verify` reach, by the kernel's own account. */
function methodsReached(kernel: CountingKernel): string[] {
  let reached = 0;
  const verify: CountingKernel['verify'] = (...args) => {
    const { combined, methods } = kernel.trace(...args);
    reached |= methods;
    return combined;
  };
  for (const [subject, passes] of Object.entries(SELF_TESTS)) expect(passes({ ...kernel, verify }), subject).toBe(true);
  return Object.entries(Method).flatMap(([name, bit]) => (reached & bit ? [name] : []));
}

const methodsBut = (...absent: string[]) => Object.keys(Method).filter((name) => !absent.includes(name));

describe('on wasm', () => {
  const load = (kernel: CountingKernel) => candidate('wasm', () => kernel).load() as CountingKernel;

  it('reaches every method', () => {
    expect(methodsReached(bareWasm())).toEqual(methodsBut('lanes'));
  });

  it('verifies only single records at load, and tests a bulk method once', () => {
    const bare = bareWasm();
    const verify = vi.fn(bare.verify.bind(bare));
    const kernel = load({ ...bare, verify });
    expect(new Set(verify.mock.calls.map(([records]) => records.length))).toEqual(new Set([VALID.length]));
    CALLS.verify!(kernel);
    verify.mockClear();
    CALLS.verify!(kernel);
    expect(verify).toHaveBeenCalledOnce();
  });

  it('has a call here for each of its methods', () => {
    expect(Object.keys(bareWasm()).sort()).toEqual([...Object.keys(CALLS), 'path'].sort());
  });

  it.each(Object.keys(CALLS))('lets no wrong %s answer, and nothing after it', (name) => {
    const bare = bareWasm();
    const acceptsBatches: CountingKernel['verify'] = (records, seed, verdicts) =>
      verdicts.length > 1 ? verdicts.fill(1).length : bare.verify(records, seed, verdicts);
    const wrong = ['verify', 'trace'].includes(name) ? { verify: acceptsBatches } : { [name]: () => true };
    const option = candidate('wasm', () => ({ ...bare, ...wrong }));
    const kernel = option.load() as CountingKernel;
    expect(() => CALLS[name]!(kernel)).toThrow(/failed the wasm self-test of/);
    for (const call of Object.values(CALLS)) expect(() => call(kernel)).toThrow(/none of it is used/);
    expect(choose([option], undefined).kernel).toBeUndefined();
  });

  it('runs a test again that was cut short', () => {
    const findPrefix = vi.fn(() => 0);
    findPrefix.mockImplementationOnce(() => {
      throw new RangeError('Out of stack.');
    });
    const kernel = load({ ...bareWasm(), findPrefix });
    expect(() => CALLS.findPrefix!(kernel)).toThrow('Out of stack.');
    expect(() => CALLS.findPrefix!(kernel)).toThrow('self-test of the prefix walk');
  });
});

describe('with faults planted in the C', () => {
  if (NO_COMPILER) {
    notRun('planted faults', NO_COMPILER);
    return;
  }

  let file: string;
  let addons: Record<KernelPath, Addon>;
  const bare = (path: KernelPath) => ({ ...addonKernel(addons[path], path === 'ifma' ? path : 'wide64'), path });
  const plant = (fault: FaultName) => vi.stubEnv('PLANTED_FAULT', fault);

  beforeAll(async () => {
    file = await faultyAddons.native();
    const native = openAddon(file);
    addons = { ifma: native, wide64: native, wasm: openAddon(await faultyAddons.wasmField()) };
    // The tables are built now, while nothing is wrong.
    for (const path of ['ifma', 'wide64', 'wasm'] as const) CALLS.verify!(bare(path));
  }, 300_000);
  afterEach(() => void vi.unstubAllEnvs());

  it('reaches every method of the addon', () => {
    // Eight lanes start on equations too long for Strauss's method.
    expect(methodsReached(bare('ifma'))).toEqual(methodsBut('convoy', 'strauss'));
    expect(methodsReached(bare('wide64'))).toEqual(methodsBut('convoy', 'lanes'));
  });

  const cases = Object.entries(FAULTS).flatMap(([name, { paths }]) =>
    paths.map((path) => [name as FaultName, path] as const),
  );

  it.each(cases)('catches %s on %s', (fault, path) => {
    plant(fault);
    const trust = moduleTrust();
    const outcome = candidate(path, () => bare(path), trust).load();
    if (path === 'wasm' && !('reason' in outcome)) {
      expect(() => Object.values(CALLS).map((call) => call(outcome as CountingKernel))).toThrow();
    } else {
      expect(outcome).toHaveProperty('reason');
    }
    expect(trust.fault).toContain(`the ${path} self-test`);
  });

  it.each(['ifma', 'wide64', 'wasm'] as const)('a wrong zero accepts no forgery on %s, even untested', (path) => {
    for (const fault of ['a zero Z after Pippenger', 'a zero inverse'] as const) {
      plant(fault);
      const verdicts = new Uint8Array(100).fill(1);
      bare(path).verify(FORGERIES, SEED, verdicts);
      expect(verdicts, fault).toEqual(new Uint8Array(100));
    }
  });

  it('the loader trusts no path of an addon that is wrong on one', () => {
    const folder = copyOfPackage();
    copyFileSync(file, join(folder, basename(dirname(ADDON)), basename(ADDON)));
    const app = `
      import { loadNativeKernel } from './dist/native.js';
      const sound = loadNativeKernel('wide64').kernel;
      const { kernel, skipped } = loadNativeKernel();
      console.log(sound.path, kernel.path, skipped.map(({ path }) => path).join(), loadNativeKernel('wide64').kernel);
      sound.liftX(new Uint8Array(32), 0);`;
    const { stdout, stderr } = node(folder, ['--input-type=module', '-e', app], { PLANTED_FAULT: 'swapped lanes' });
    expect(stdout).toBe('wide64 wasm ifma,wide64 undefined\n');
    expect(stderr).toMatch(/The kernel addon failed the ifma self-test of .*, so none of it is used/);
  });

  it('withholds an answer that was on its way when the trust ended', async () => {
    const trust = moduleTrust();
    const { background } = candidate('wide64', () => bare('wide64'), trust).load() as CountingKernel;
    const pending = background!.verify(VALID, undefined);
    expect(() => trust.fail('the self-test of signing')).toThrow();
    await expect(pending).rejects.toThrow('self-test of signing');
    expect(() => background!.verify(VALID, undefined)).toThrow('self-test of signing');
  });
});
