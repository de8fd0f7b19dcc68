import { publicModule, secretModule } from '#kernel-modules';
import { describe, expect, it } from 'vitest';
import { ADDON } from '../../scripts/toolchain.mjs';
import { addonKernel } from '../../src/addon-kernel.js';
import { addonHost, type AddonWithSecrets } from '../../src/secret/addon-host.js';
import { CallLayout, Operation, Status, type SecretHost } from '../../src/secret/host.js';
import { wasmHost } from '../../src/secret/wasm-host.js';
import { wholeKernelLoader, type PathSource } from '../../src/secret/whole-kernel.js';
import { moduleTrust } from '../../src/trust.js';
import { wasmKernel } from '../../src/wasm-kernel.js';
import { NO_COMPILER, cpuHas, notRun, openAddon } from '../support/builds.js';
import { compressed } from '../support/items.js';
import { range, toBytes } from '../support/numbers.js';

type Change = (host: SecretHost) => Partial<SecretHost>;

const [PUBLIC, SECRET] = [publicModule(), secretModule()];
const KEY = Buffer.concat([compressed(1n), Buffer.alloc(32)]);
const changed = (host: SecretHost, change?: Change) => ({ ...host, ...change?.(host) });

const wasm = (change?: Change): PathSource => ({
  path: 'wasm',
  trust: moduleTrust(),
  openPublic: () => wasmKernel(PUBLIC),
  openSecret: () => changed(wasmHost(SECRET), change),
});

const spoilOperation =
  (spoiled: number): Change =>
  (host) => ({
    run(operation, message) {
      const status = host.run(operation, message);
      if (operation === spoiled) host.call[CallLayout.result + 31]! ^= 1;
      return status;
    },
  });

const spoilKey =
  (index: number): Change =>
  (host) => ({
    ecdhMany(keys, points) {
      const status = host.ecdhMany(keys, points);
      points[65 * index + 64]! ^= 1;
      return status;
    },
  });

describe('the secret layer on wasm', () => {
  it.each(Object.entries(Operation).slice(1))('is not offered if %s is wrong', (_, operation) => {
    const { layers, choice } = wholeKernelLoader([wasm(spoilOperation(operation))])();
    expect([layers, choice.kernel]).toEqual([undefined, undefined]);
    expect(choice.skipped[0]?.reason).toContain('failed the wasm self-test of');
  });

  it('tests bulk ECDH before its first answer, and then gives none of any kind', () => {
    const { secrets, kernel } = wholeKernelLoader([wasm(spoilKey(15))])().layers!;
    const points = new Uint8Array(65);
    expect(() => secrets.bulkEcdh.multiply(KEY, toBytes(2n), points)).toThrow('self-test of bulk ECDH');
    expect(points).toEqual(new Uint8Array(65));
    expect(() => secrets.publicKey(toBytes(2n))).toThrow('self-test of bulk ECDH');
    expect(() => kernel.liftX(toBytes(1n), 0)).toThrow('self-test of bulk ECDH');
  });
});

describe('the secret layer on the addon', () => {
  if (NO_COMPILER) {
    notRun("the addon's secret layer", NO_COMPILER);
    return;
  }
  const addon = openAddon(ADDON) as AddonWithSecrets;

  /** Two native paths, of which the first is changed. Both run on wide64, so that every CPU has them. */
  function loader(change: Change) {
    const trust = moduleTrust();
    const native = (path: 'ifma' | 'wide64', own?: Change): PathSource => ({
      path,
      trust,
      openPublic: () => ({ ...addonKernel(addon, 'wide64'), path }),
      openSecret: () => changed(addonHost(addon, 'wide64'), own),
    });
    return wholeKernelLoader([native('wide64', change), native('ifma'), wasm()]);
  }

  it.each(range(16))('is trusted on no path if bulk ECDH is wrong for key %i', (index) => {
    const load = loader(spoilKey(index));
    const { choice } = load();
    expect(choice.kernel?.path).toBe('wasm');
    expect(choice.skipped.map(({ reason }) => reason.includes('self-test of bulk ECDH'))).toEqual([true, true]);
    expect(load('ifma').layers).toBeUndefined();
  });

  it('gives no answer after a point off the curve, not even one that the pool was computing', async () => {
    let faulty = false;
    const load = loader((host) => ({ run: (...call) => (faulty ? Status.fault : host.run(...call)) }));
    const { secrets } = load().layers!;
    const pending = secrets.bulkEcdh.background!.multiply(KEY, toBytes(2n));
    faulty = true;
    expect(() => secrets.publicKey(toBytes(2n))).toThrow('is on the curve');
    faulty = false;
    expect(() => secrets.secretNegate(toBytes(2n))).toThrow('is on the curve');
    await expect(pending).rejects.toThrow('is on the curve');
    expect(load().choice.kernel?.path).toBe('wasm');
  });

  it('wipes what a faulty bulk call wrote', () => {
    let faulty = false;
    const load = loader((host) => ({ ecdhMany: (...call) => host.ecdhMany(...call) || (faulty ? Status.fault : 0) }));
    const { secrets } = load().layers!;
    const points = new Uint8Array(65);
    faulty = true;
    expect(() => secrets.bulkEcdh.multiply(KEY, toBytes(2n), points)).toThrow('is on the curve');
    expect(points).toEqual(new Uint8Array(65));
  });

  it("passes on the pool's refusal of a secret out of range", async () => {
    const { background } = loader(() => ({}))().layers!.secrets.bulkEcdh;
    await expect(background!.multiply(KEY, toBytes(0n))).rejects.toThrow('out of range');
  });

  it('offers ifma exactly where the CPU has it', () => {
    expect(addon.openSecret('ifma') !== undefined).toBe(cpuHas('avx512ifma'));
  });

  it('checks its arguments', () => {
    const { run, ecdhMany, ecdhManyInBackground } = addon.openSecret('wide64')!;
    const [state, keys] = [new Uint8Array(353), new Uint8Array(130)];
    expect(addon.openSecret('wasm')).toBeUndefined();
    expect(() => run(state.subarray(1), Operation.negate)).toThrow('state must be 353 bytes');
    expect(() => run(state, 9)).toThrow('operation must be');
    expect(() => run(state, Operation.schnorrSign)).toThrow('message must be');
    expect(() => ecdhMany(state, keys.subarray(1), keys)).toThrow('keys must be');
    expect(() => ecdhMany(state, keys, new Uint8Array(65))).toThrow('points must be 130 bytes');
    expect(() => ecdhMany(state, keys, keys)).toThrow('overlap');
    expect(() => ecdhMany(state, keys, state.subarray(0, 130))).toThrow('overlap');
    expect(() => ecdhManyInBackground(state, keys, undefined as never)).toThrow('done must be');
  });
});
