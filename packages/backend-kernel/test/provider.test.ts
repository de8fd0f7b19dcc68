import { createHash, randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import * as tiny from 'tiny-secp256k1';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { provider } from '../dist/index.js';

const hash = (text: string) => new Uint8Array(createHash('sha256').update(text).digest());

function openOn(forced: string) {
  vi.stubEnv('SECP_KIT_KERNEL', forced);
  return provider.get();
}

afterEach(() => vi.unstubAllEnvs());

const { skippedKernels } = openOn('').describe();
const ALL_PATHS = ['ifma', 'wide64', 'wasm'];
const PATHS = ALL_PATHS.filter((path) => !skippedKernels.some((skipped) => skipped.path === path));
for (const { path, reason } of skippedKernels) it.skip(`${path}: not run. ${reason}`);

describe('the provider kernel', () => {
  it('outranks the others, and takes the best path that runs here', () => {
    expect(provider).toMatchObject({ id: 'kernel', priority: 400 });
    expect(openOn('').describe()).toMatchObject({ id: 'kernel', kernel: PATHS[0], delegated: [] });
  });

  it('reads SECP_KIT_KERNEL for each handle, and leaves older handles as they are', () => {
    const handles = PATHS.map(openOn);
    expect(handles.map((secp) => secp.describe().kernel)).toEqual(PATHS);
  });

  it('refuses a path that is unknown or does not run here, and recovers when it is unset', () => {
    for (const forced of ['avx', ...skippedKernels.map(({ path }) => path)]) {
      expect(() => openOn(forced)).toThrow(expect.objectContaining({ code: 'provider-unavailable' }));
      expect(() => openOn(forced)).toThrow('SECP_KIT_KERNEL');
    }
    expect(openOn('').describe().kernel).toBe(PATHS[0]);
  });
});

describe.each(PATHS)('the provider kernel on %s', (path) => {
  it('says that it is unaudited', () => {
    expect(openOn(path).describe().caveats[0]).toContain('nobody has audited');
  });

  it('has threads for ECDH just where it runs on the addon', () => {
    openOn(path);
    expect(provider.load().bulkEcdh?.background !== undefined).toBe(path !== 'wasm');
  });

  it('gives the same signature however it is blinded', () => {
    const secp = openOn(path);
    const [secret, digest] = [hash('secret'), hash('digest')];
    const privKey = secp.ecPrivKeyParse(secret).unwrap();
    for (const seed of [undefined, new Uint8Array(32), new Uint8Array(32).fill(255)]) {
      secp.randomizeContext(seed);
      expect(secp.ecdsaSign(digest, privKey).unwrap().toBytes()).toEqual(tiny.sign(digest, secret));
    }
  });

  it('shares secrets with many keys as tiny-secp256k1 does, here and on other threads', async () => {
    const secp = openOn(path);
    const secret = hash('secret');
    const keys = Array.from({ length: 300 }, (_, i) => Uint8Array.of(2 + (i % 2), ...hash(`key ${i}`)));
    const expected = keys.map((key) =>
      tiny.isPoint(key) ? tiny.pointMultiply(key, secret, false) : 'invalid-public-key',
    );
    const given = [keys, secp.ecPrivKeyParse(secret).unwrap(), { output: 'point' }] as const;
    for (const results of [secp.ecdhMany(...given), await secp.ecdhManyAsync(...given)]) {
      expect(results.map((result) => (result.ok ? result.value.exportBytes() : result.error.code))).toEqual(expected);
    }
  });

  it('signs rightly on one thread while others renew their blinding', async () => {
    const [secret, digest] = [randomBytes(32), randomBytes(32)];
    const script = `
      const { parentPort, workerData: { url, secret, digest, gate } } = require('node:worker_threads');
      import(url).then(({ provider }) => {
        const secp = provider.get();
        const privKey = secp.ecPrivKeyParse(secret).unwrap();
        const signatures = new Set();
        Atomics.add(gate, 0, 1);
        for (let left = 300; left > 0; left -= Atomics.load(gate, 0) === 2 ? 1 : 0) {
          secp.randomizeContext();
          signatures.add(String(secp.ecdsaSign(digest, privKey).unwrap().toBytes()));
        }
        parentPort.postMessage([...signatures]);
      });`;
    const url = new URL('../dist/index.js', import.meta.url).href;
    const workerData = { url, secret, digest, gate: new Int32Array(new SharedArrayBuffer(4)) };
    const start = () => new Worker(script, { eval: true, workerData, env: { SECP_KIT_KERNEL: path } });
    const workers = [start(), start()];
    try {
      const expected = [[String(tiny.sign(digest, secret))]];
      expect(await Promise.all(workers.map((worker) => once(worker, 'message')))).toEqual([expected, expected]);
    } finally {
      await Promise.all(workers.map((worker) => worker.terminate()));
    }
  });
});
