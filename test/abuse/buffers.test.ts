import { once } from 'node:events';
import { runInNewContext } from 'node:vm';
import { Worker } from 'node:worker_threads';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { detach, resizable } from './junk.js';
import { METHODS, type NamedMethod, placesOf } from './methods.js';
import { outcomeOf, plain } from './outcome.js';
import { handles, ordinaryScene, runs } from './scene.js';
import { wireFormsOf } from './variants.js';

const scene = ordinaryScene();
const engines = handles.filter(({ name }) => name.includes('engine'));

const explode = () => {
  throw new Error('The bytes were read through a property that the caller controls.');
};

function shared(bytes: Uint8Array): Uint8Array {
  const view = new Uint8Array(new SharedArrayBuffer(bytes.length));
  view.set(bytes);
  return view;
}

/** The same bytes, held in every way that is still a Uint8Array. */
const DISGUISES: Record<string, (bytes: Uint8Array) => Uint8Array> = {
  'a pooled Buffer': (bytes) => Buffer.from(bytes),
  'a subarray': (bytes) => Uint8Array.of(9, ...bytes, 9).subarray(1, -1),
  'another realm': (bytes) => runInNewContext('Uint8Array.from(bytes)', { bytes }) as Uint8Array,
  'a shared buffer': shared,
  'a resizable buffer': (bytes) => new Uint8Array(resizable(bytes)),
  'no prototype': (bytes) => Object.setPrototypeOf(bytes.slice(), null) as Uint8Array,
  'members that throw': (bytes) => {
    const names = ['length', 'byteLength', 'byteOffset', 'buffer', 'constructor', 'slice', 'subarray', 'fill'];
    const members = [...names, Symbol.iterator, Symbol.toStringTag].map((name) => [name, { get: explode }]);
    return Object.defineProperties(bytes.slice(), Object.fromEntries(members) as PropertyDescriptorMap);
  },
};

function bytePlacesOf(method: NamedMethod) {
  return placesOf(method, scene).flatMap(({ place, slot, put }) =>
    wireFormsOf(slot.right(scene))
      .slice(0, 1)
      .map((bytes) => ({ place, bytes, put })),
  );
}

describe.each(engines)('bytes on $name', ({ secp }) => {
  it('mean the same however they are held, and are never changed', async () => {
    for (const method of METHODS) {
      const expected = await outcomeOf(method, secp, method.rightArguments(scene));
      for (const { place, bytes, put } of bytePlacesOf(method)) {
        for (const [disguise, wrap] of Object.entries(DISGUISES)) {
          const given = wrap(bytes);
          const where = `${disguise} as ${place} of ${method.name}`;
          expect(await outcomeOf(method, secp, put(given)), where).toEqual(expected);
          expect(plain(new Uint8Array(given)), where).toBe(plain(bytes));
        }
      }
    }
  });

  it('are not kept: the answer stands when they are overwritten and detached as the call returns', async () => {
    for (const method of METHODS) {
      const expected = plain(await method.run(secp, method.rightArguments(scene)));
      for (const { place, bytes, put } of bytePlacesOf(method)) {
        const given = bytes.slice();
        const answer = method.run(secp, put(given));
        detach(given.fill(0xaa));
        expect(plain(await answer), `${place} of ${method.name}`).toEqual(expected);
      }
    }
  });

  it('are not shared with later calls', async () => {
    const answers = await Promise.all(METHODS.map((method) => method.run(secp, method.rightArguments(scene))));
    const before = plain(answers);
    const other = ordinaryScene('other');
    for (const method of METHODS) await method.run(secp, method.rightArguments(other));
    expect(plain(answers)).toEqual(before);
    expect(plain(Object.values(scene))).toEqual(plain(Object.values(ordinaryScene())));
  });
});

describe('bytes that change', () => {
  const { secp } = handles[0]!;

  it('are read whole, before or after a getter among the options overwrites, shrinks or detaches them', async () => {
    const changes: ((bytes: Uint8Array) => unknown)[] = [
      (bytes) => bytes.reverse(),
      (bytes) => (bytes.buffer as ReturnType<typeof resizable>).resize(1),
      detach,
    ];
    const withOptions = METHODS.filter(({ slots }) => slots.at(-1)?.members && slots.length > 1);
    const cases = withOptions.flatMap((method) =>
      bytePlacesOf(method).flatMap((at) => (at.place.startsWith('argument') ? [{ method, ...at }] : [])),
    );
    const property = fc.asyncProperty(fc.constantFrom(...cases), fc.constantFrom(...changes), async (at, change) => {
      const given = new Uint8Array(resizable(at.bytes));
      const args = at.put(given);
      let changed = false;
      const get = (options: object, name: string | symbol): unknown => {
        if (!changed) change(given);
        changed = true;
        return Reflect.get(options, name);
      };
      const during = await outcomeOf(at.method, secp, args.with(-1, new Proxy(args.at(-1) as object, { get })));
      expect(changed).toBe(true);
      const settled = [await outcomeOf(at.method, secp, at.put(at.bytes)), await outcomeOf(at.method, secp, args)];
      expect(settled).toContainEqual(during);
    });
    await fc.assert(property, runs(200));
  });

  it('never become a value that was not checked, while another thread rewrites them', async () => {
    // One byte of each flips between a valid and an invalid number.
    const [secret, point] = [shared(new Uint8Array(32)), shared(scene.pubKey.toBytes('uncompressed'))];
    const flip = `const { parentPort, workerData: [secret, point] } = require('node:worker_threads');
      parentPort.postMessage('flipping');
      for (;;) { Atomics.xor(secret, 31, 1); Atomics.xor(point, 64, 1); }`;
    const worker = new Worker(flip, { eval: true, workerData: [secret, point] });
    try {
      await once(worker, 'message');
      const expected = new Set([plain(secp.ecPrivKeyParse(1n)), scene.pubKey.toHex('raw')]);
      const seen = new Set<unknown>();
      for (let round = 0; round < 5000 || (seen.size < 4 && round < 1e6); round++) {
        const results = [
          secp.ecPrivKeyParse(secret).map(plain),
          secp.ecPubKeyParse(point).map((key) => key.toHex('raw')),
        ];
        for (const result of results) seen.add(result.ok ? result.value : result.error.code);
      }
      expect(seen).toEqual(new Set([...expected, 'invalid-private-key', 'invalid-public-key']));
    } finally {
      await worker.terminate();
    }
  });
});
