import fc from 'fast-check';
import { Secp256k1, SecpError } from 'secp-kit';
import { describe, expect, it } from 'vitest';
import { junkFor, quotes, shown, type Sort } from './junk.js';
import { CLOSERS, METHODS, placesOf } from './methods.js';
import { outcomeOf } from './outcome.js';
import { handles, ordinaryScene, runs } from './scene.js';

const scene = ordinaryScene();
const { secp, open } = handles[0]!;
const withArguments = METHODS.filter(({ slots }) => slots.length > 0);

describe.each(withArguments)('$name', (method) => {
  const places = placesOf(method, scene);

  it('refuses junk in any argument, alike on every provider, blaming no engine and quoting no secret', async () => {
    for (const { place, slot, put } of places) {
      for (const { label, junk } of junkFor(scene, slot.right(scene), slot.takes)) {
        const where = `${label} as ${place}`;
        const { error } = await outcomeOf(method, secp, put(junk));
        expect(error?.code ?? 'ok', where).toMatch(/^invalid-|^limit-exceeded$|^verification-failed$/);
        expect(quotes(shown(error), scene.secret), where).toBe(false);
        for (const other of handles.slice(1)) {
          expect((await outcomeOf(method, other.secp, put(junk))).error?.message, where).toBe(error?.message);
        }
      }
    }
  });

  it('refuses generated values of any type that an argument does not take', async () => {
    const anything = fc.anything({
      ...{ withBigInt: true, withBoxedValues: true, withDate: true, withMap: true, withSet: true },
      ...{ withNullPrototype: true, withObjectString: true, withSparseArray: true, withTypedArray: true },
    });
    const property = fc.asyncProperty(fc.nat(places.length - 1), anything, async (index, junk) => {
      const { slot, put } = places[index]!;
      const { error } = await outcomeOf(method, secp, put(junk));
      if (!slot.takes.includes(sortOf(junk))) expect(error).toBeDefined();
    });
    await fc.assert(property, runs(60));
  });
});

function sortOf(value: unknown): Sort {
  if (value === undefined) return 'nothing';
  if (value instanceof Uint8Array) return 'bytes';
  if (Array.isArray(value)) return 'array';
  if (typeof value === 'string') return 'text';
  return (Object.prototype.toString.call(value) === '[object Object]' ? 'record' : typeof value) as Sort;
}

describe('a closed handle', () => {
  it.each(CLOSERS)('refuses every method after %s', async (closer) => {
    const closed = open();
    const batches = [closed.createBatch(), closed.createBatch()] as const;
    for (const close of [closer, ...CLOSERS]) (Reflect.get(closed, close) as () => void)();
    for (const method of METHODS.filter(({ name }) => name in closed)) {
      expect((await outcomeOf(method, closed, method.rightArguments(scene))).error?.code, method.name).toBe('closed');
    }
    for (const result of [batches[0].verify(), await batches[1].verifyAsync()]) {
      expect(result).toHaveProperty('error.code', 'closed');
    }
  });
});

describe('outside a handle', () => {
  const everything = (right: unknown, ...takes: Sort[]) => junkFor(scene, right, takes);

  it('the registry refuses junk with a Result or a SecpError', () => {
    for (const { label, junk } of everything('pure')) expect(Secp256k1.getById(junk as never).ok, label).toBe(false);
    for (const { label, junk } of everything({}, 'nothing', 'record')) {
      expect(Secp256k1.getById('pure', junk as never), label).toHaveProperty('error.code', 'invalid-argument');
      expect(() => Secp256k1.get(junk as never), label).toThrow(SecpError);
    }
    for (const { label, junk } of everything({}, 'function')) {
      expect(() => Secp256k1.register(junk as never), label).toThrow(SecpError);
      expect(() => Secp256k1.findAll(junk as never), label).toThrow(SecpError);
    }
  });

  const { privKey, pubKey, xOnlyPubKey, signature, recoverable, schnorr, sharedSecret } = scene;
  it.each([privKey, pubKey, xOnlyPubKey, signature, recoverable, schnorr, sharedSecret])(
    'a value equals no junk, and none can be constructed (%#)',
    (value) => {
      for (const { label, junk } of everything(value)) {
        expect(value.equals(junk as never), label).toBe(junk === value);
        expect(() => void Reflect.construct(value.constructor, [junk, scene.secret]), label).toThrow(SecpError);
      }
    },
  );
});

describe('a common slip is named', () => {
  const { digest, privKey } = scene;
  it.each<[string, () => unknown]>([
    ['got an ArrayBuffer', () => secp.ecdsaSign(digest.buffer as never, privKey)],
    ['got a Promise', () => secp.ecdsaSign(Promise.resolve(digest) as never, privKey)],
    ['got a Result', () => secp.ecdsaSign(digest, secp.ecPrivKeyParse(1n) as never)],
    ['got an AbortSignal', () => secp.createBatch().verifyAsync(AbortSignal.abort() as never)],
  ])('%s', async (words, call) => {
    expect(await call()).toHaveProperty('error.message', expect.stringContaining(words));
  });
});
