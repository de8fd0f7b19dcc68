/** The registry is shared by a whole process and forgets nothing, so each test here uses ids of its own. */
import { type Provider, Secp256k1, SecpError } from 'secp-kit';
import { defineProvider, type Engine, type ProviderDefinition } from 'secp-kit/engine';
import { provider as native } from 'secp-kit/native';
import { describe, expect, it, vi } from 'vitest';
import { error, text } from './matchers.js';

const engine = native.load();
const define = (load: () => unknown, id = 'custom', priority = 1) =>
  defineProvider({ id, priority, load: load as () => Engine });
const explode = (): never => {
  throw new Error('boom');
};

describe('getById', () => {
  it('lists the known ids for an unknown one', () => {
    for (const id of ['', 'Pure', '__proto__', 'constructor']) {
      expect(Secp256k1.getById(id)).toHaveProperty('error', error('provider-unknown', /native, wasm, pure/));
    }
  });

  it('names an id of the wrong type', () => {
    const result = Secp256k1.getById(native as never);
    expect(result).toHaveProperty('error', error('invalid-argument', /^id must be a string/));
  });

  it('gives a new handle each time, which closes alone', () => {
    const [closed, open] = [Secp256k1.getById('native').unwrap(), Secp256k1.getById('native').unwrap()];
    closed.close();
    expect([closed.ecPrivKeyParse(1n).ok, open.ecPrivKeyParse(1n).ok]).toEqual([false, true]);
  });
});

describe('register', () => {
  it('orders by priority, then by registration, and loads a provider once, when its turn comes', () => {
    const [broken, first, second] = [vi.fn(explode), vi.fn(() => engine), vi.fn(() => engine)];
    const providers = [define(first, 'first', 400), define(second, 'second', 400), define(broken, 'broken', 500)];
    for (const provider of [...providers, ...providers]) Secp256k1.register(provider);
    expect(Secp256k1.all().map(({ id }) => id)).toEqual(['broken', 'first', 'second', 'native', 'wasm', 'pure']);
    expect(broken).not.toHaveBeenCalled();

    Secp256k1.get();
    const skipped = [{ id: 'broken', code: 'provider-unavailable', reason: text(/cannot load: boom\. Install/) }];
    expect(Secp256k1.get().describe()).toMatchObject({ id: 'first', skipped });
    expect([broken, first, second].map(({ mock }) => mock.calls.length)).toEqual([1, 1, 0]);
    expect(Secp256k1.getById('first').unwrap().describe().skipped).toEqual([]);
  });

  it('lets nothing take the id of another provider', () => {
    const impostor = define(() => engine, 'native');
    expect(() => Secp256k1.register(impostor)).toThrow(error('invalid-argument', /already has the id 'native'/));
    Secp256k1.all().length = 0;
    expect(Secp256k1.findAll(({ id }) => id === 'native')).toEqual([native]);
  });

  it.each([
    ['nothing', undefined, /^provider must be an object/],
    ['a module', { provider: native }, /^id must be/],
    ['a definition', { id: 'unbuilt', priority: 1, load: () => engine }, /^get must be a function/],
    ['a getter that throws', Object.defineProperty({}, 'id', { get: explode }), /^Reading provider threw/],
  ])('refuses %s', (_, provider, cause) => {
    expect(() => Secp256k1.register(provider as Provider)).toThrow(error('invalid-argument', cause));
  });

  it.each([
    ['nothing', () => undefined],
    ['promise', () => Promise.resolve(native.get())],
  ])('passes over a provider whose get gives %s', (id, get) => {
    Secp256k1.register({ id, priority: 600, get } as unknown as Provider);
    expect(Secp256k1.getById(id)).toHaveProperty('error', error('provider-unavailable', /gave .*no Secp256k1 handle/));
    expect(Secp256k1.get().describe().skipped).toContainEqual(expect.objectContaining({ id }));
  });

  it('passes over a provider whose load asks for the best one, while it is loading', () => {
    const load = vi.fn(() => ({ ...engine, name: `around ${Secp256k1.get().id}` }));
    Secp256k1.register(define(load, 'wrapper', 700));
    expect(Secp256k1.get().describe()).toMatchObject({ id: 'wrapper', engine: text(/^around (?!wrapper)/) });
    expect(load).toHaveBeenCalledOnce();
  });
});

describe('defineProvider', () => {
  const sound = { id: 'custom', priority: 1, load: () => engine };

  it.each([
    [null, /^definition must be an object/],
    [{ ...sound, id: 'two words' }, /^id must be/],
    [{ ...sound, id: 'x'.repeat(21) }, /^id must be/],
    [{ ...sound, priority: NaN }, /^priority must be a finite number, got NaN/],
    [{ ...sound, priority: '1' }, /^priority must be/],
    [{ ...sound, load: engine }, /^load must be a function/],
  ])('refuses the faulty definition %#', (definition, cause) => {
    expect(() => defineProvider(definition as ProviderDefinition)).toThrow(error('invalid-argument', cause));
  });

  it.each<unknown>([new Error('first line\nsecond line'), 'first line', undefined, Object.create(null)])(
    'reports whatever load throws, in one line (%#)',
    (thrown) => {
      const provider = define(() => {
        throw thrown;
      });
      expect(() => provider.get()).toThrow(SecpError);
      expect(() => provider.get()).toThrow(error('provider-unavailable', /^(?!.*second).*$/));
    },
  );

  it.each([
    ['nothing', undefined, /load must return an engine, got undefined/],
    ['a promise', Promise.resolve(engine), /load must return an engine, got a Promise/],
    ['an engine without a method', { ...engine, secretNegate: undefined }, /the engine has no method secretNegate/],
    ['an engine that cannot blind', { ...engine, randomize: explode }, /randomize threw/],
    ['an engine that throws', { ...engine, ecdh: explode }, /ecdh threw an error/],
    [
      'an engine that answers late',
      { ...engine, ecdsaVerify: () => Promise.resolve(true) },
      /ecdsaVerify gave a wrong/,
    ],
    // Its `slice` is no copy, so a key's `toBytes('raw')` or a secret's `exportBytes()` would give away the original.
    [
      'an engine that answers with a Buffer',
      { ...engine, secretNegate: (secret: Uint8Array) => Buffer.from(engine.secretNegate(secret)) },
      /ecPrivKeyNegate gave a Buffer/,
    ],
  ])('names the fault where load gives %s', (_, loaded, cause) => {
    expect(() => define(() => loaded).get()).toThrow(error('self-test-failed', cause));
  });

  const optional = ['name', 'delegated', 'randomize', 'loadKernel', 'sumIsInfinity'];
  it.each(Object.keys(engine).filter((name) => !optional.includes(name)))('catches one wrong bit from %s', (name) => {
    const damage = (answer: unknown): unknown => {
      if (answer instanceof Uint8Array) return answer.map((byte, i) => (i === 31 ? byte ^ 1 : byte));
      return typeof answer === 'object' ? { ...answer, recoveryId: 1 } : true;
    };
    const method = Reflect.get(engine, name) as (...args: unknown[]) => unknown;
    const provider = define(() => ({ ...engine, [name]: (...args: unknown[]) => damage(method(...args)) }));
    expect(() => provider.get()).toThrow(error('self-test-failed', /gave a wrong answer/));
  });

  it('fails closed where an engine goes wrong after its self-test', async () => {
    const fickle: Engine = { ...engine, loadKernel: undefined };
    const secp = define(() => fickle).get();
    const { privKey, pubKey } = secp.ecKeyPairCreate();
    const digest = new Uint8Array(32);
    const signature = secp.ecdsaSign(digest, privKey).unwrap();
    const throwProxy = () => {
      const { proxy, revoke } = Proxy.revocable(new Error(), {});
      revoke();
      throw proxy;
    };
    for (const ecdsaVerify of [explode, throwProxy, () => 1, () => Promise.resolve(false)]) {
      Object.assign(fickle, { ecdsaVerify });
      const batch = () => secp.createBatch().addEcdsa(signature, digest, pubKey);
      const results = [secp.ecdsaVerify(signature, digest, pubKey), batch().verify(), await batch().verifyAsync()];
      expect(results.map(({ ok }) => ok)).toEqual([false, false, false]);
    }
  });
});
