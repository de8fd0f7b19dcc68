import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { type Provider, type Result } from 'secp-kit';
import { describe, expect, it } from 'vitest';
import { detach } from './junk.js';
import { plain } from './outcome.js';
import { ordinaryScene, providers } from './scene.js';

const scene = ordinaryScene();
const codeOf = (result: Result<unknown>) => (result.ok ? 'ok' : result.error.code);

/** Enough for several steps, and for several reports of progress on any machine. */
const sizeFor = ({ id }: Provider) => ({ kernel: 30_000, native: 30_000, wasm: 1000, hermes: 24, pure: 24 })[id]!;

describe.each(providers)('asynchronous work on $id', (provider) => {
  const size = sizeFor(provider);

  /** Its last item is forged, so that work which is cut short must not end in ok. */
  function start() {
    const secp = provider.get();
    const inputs = [scene.signature.toBytes(), scene.digest.slice(), scene.pubKey.toBytes()] as const;
    const batch = secp.createBatch();
    for (let i = 1; i < size; i++) batch.addEcdsa(...inputs);
    batch.addEcdsa(scene.signature, scene.message, scene.pubKey);
    return { secp, inputs, batch };
  }

  it('gives `closed` when its handle closes, at once or midway, while another handle finishes', async () => {
    const [early, midway, bystander] = [start(), start(), start()];
    const running = [
      early.batch.verifyAsync(),
      early.secp.findKeyWithPrefix({ hex: '0'.repeat(16) }),
      midway.batch.verifyAsync({ onProgress: () => midway.secp.close() }),
      bystander.batch.verifyAsync(),
    ];
    early.secp.close();
    const results = await Promise.all(running);
    expect(results.map(codeOf)).toEqual(['closed', 'closed', 'closed', 'verification-failed']);
    expect(results[3]).toHaveProperty('error.indexes', [size - 1]);
  });

  it('answers for the items as they were, while their bytes change and the batch is used again', async () => {
    const { batch, inputs } = start();
    const inner: Result<true>[] = [];
    const onProgress = () => inner.push(batch.addSchnorr(scene.schnorr, scene.message, scene.pubKey).verify());
    const first = batch.verifyAsync({ onProgress });
    for (const bytes of inputs) detach(bytes.fill(0));
    const second = batch.addEcdsa(...inputs).verifyAsync();
    expect(await first).toHaveProperty('error.indexes', [size - 1]);
    expect(await second).toHaveProperty('error.indexes', [0]);
    expect(new Set(inner.map(codeOf))).toEqual(new Set(['ok']));
  });

  it('stops with an error, never ok, when onProgress or the signal misbehaves', async () => {
    const explode = () => {
      throw new Error('boom');
    };
    const idle = { aborted: false, addEventListener: () => undefined, removeEventListener: () => undefined };
    const controls = [
      { onProgress: explode },
      { signal: { ...idle, addEventListener: explode } },
      { signal: { ...idle, removeEventListener: explode } },
    ];
    const results = await Promise.all(controls.map((control) => start().batch.verifyAsync(control)));
    expect(results.map(codeOf)).toEqual(controls.map(() => 'invalid-argument'));
  });

  it('is not ended by an abort event from a signal that was not aborted', async () => {
    const { signal } = new AbortController();
    const timer = setInterval(() => signal.dispatchEvent(new Event('abort')), 1);
    const result = await start().batch.verifyAsync({ signal });
    clearInterval(timer);
    expect(result).toHaveProperty('error.indexes', [size - 1]);
  });

  it('gives each item its own key or `closed`, when the list is emptied and the handle closes midway', async () => {
    const secp = provider.get();
    const { signature, recoveryId } = scene.recoverable;
    const items = Array.from({ length: size }, () => ({ signature, recoveryId, digest: scene.digest }));
    const running = secp.ecdsaRecoverManyAsync(items, { onProgress: () => secp.close() });
    items.length = 0;
    const results = await running;
    expect(results).toHaveLength(size);
    expect(plain(results[0])).toEqual(plain(scene.pubKey));
    const answers = new Set(results.map((result) => (result.ok ? result.value.equals(scene.pubKey) : codeOf(result))));
    expect(answers).toEqual(new Set([true, 'closed']));
  });
});

describe.concurrent('a process', () => {
  const script = fileURLToPath(new URL('ending.mjs', import.meta.url));

  it.each([
    ['native', 'terminate'],
    ['native', 'exit'],
    ['native', 'throw'],
    ['wasm', 'terminate'],
  ])('outlives workers on %s that end by %s during verifyAsync, and can exit during its own', async (id, ending) => {
    const { stdout, stderr } = await promisify(execFile)(process.execPath, [script, id, ending]);
    expect({ stdout, stderr }).toEqual({ stdout: 'ended 3 workers midway; bad items: 0\n', stderr: '' });
  });
});
