/** The junk and secrecy properties, for every method of `secp-kit/keys`. */
import { snapshot, startWatching } from './allocations.js';

import { inspect } from 'node:util';
import fc from 'fast-check';
import { type ErrorInfo, type Result, Secp256k1, SecpError, SharedSecret } from 'secp-kit';
import { ecdsaKeys, keyAgreementKeys, schnorrKeys } from 'secp-kit/keys';
import { describe, expect, it } from 'vitest';
import { junkFor, quotes, shown, type Sort } from './junk.js';
import { invoke } from './methods.js';
import { hex, ordinaryScene, runs } from './scene.js';
import { beforeEngineCalls } from './spy-engine.js';

startWatching();

const scene = ordinaryScene();
const secp = Secp256k1.get();

/** An argument or a member of one: what makes the call succeed, and the sorts that are no junk there. */
interface Slot {
  readonly right: unknown;
  readonly takes: readonly Sort[];
  readonly members?: Record<string, Slot>;
}

const slot = (right: unknown, ...takes: Sort[]): Slot => ({ right, takes });
const option = (right: unknown, ...takes: Sort[]) => slot(right, 'nothing', ...takes);

function record(members: Record<string, Slot>, ...takes: Sort[]): Slot {
  const right = Object.fromEntries(Object.entries(members).map(([name, member]) => [name, member.right]));
  return { right, members, takes };
}

const options = (members: Record<string, Slot>) => record(members, 'nothing', 'record');
const bytes = slot(scene.digest, 'bytes');
const text = slot(scene.message, 'bytes', 'text');
const signing = { extraEntropy: option(scene.digest, 'bytes'), lowR: option(true, 'boolean') };
const [hash, highS] = [option('sha256'), option('reject')];
const context = option(scene.digest, 'bytes', 'text');
const ECDSA: Sort[] = ['EcdsaSignature', 'RecoverableSignature'];

/** Fresh factories and keys on `handle`, and every method of theirs that takes an argument or uses the handle. */
function methodsOn(handle: Secp256k1) {
  const factories = [ecdsaKeys(handle), schnorrKeys(handle), keyAgreementKeys(handle)] as const;
  const [ecdsa, schnorr, agreement] = [
    factories[0].importPrivate(scene.privKey).unwrap(),
    factories[1].importPrivate(scene.privKey).unwrap(),
    factories[2].importPrivate(scene.privKey).unwrap(),
  ];
  const keys = [ecdsa, schnorr, agreement];
  const peer = slot(factories[2].importPublic(scene.otherKey).unwrap());
  const decoding = options({ format: option(undefined), name: option(undefined) });
  const method = (target: object, name: string, ...slots: Slot[]) => ({ target, name, slots });
  const methods = [
    ...factories.flatMap((factory) => [
      method(factory, 'generate'),
      method(factory, 'importPrivate', slot(hex(scene.secret), 'text', 'bytes', 'PrivKey', 'KeyPair'), decoding),
      method(
        factory,
        'importPublic',
        slot(scene.pubKey.toHex(), 'text', 'bytes', 'PubKey', 'XOnlyPubKey', 'KeyPair'),
        decoding,
      ),
    ]),
    ...keys.flatMap((key) => [method(key, 'export', slot('pkcs8-der')), method(key.publicKey, 'export', slot('npub'))]),
    method(ecdsa, 'sign', text, options({ ...signing, hash })),
    method(ecdsa, 'signDigest', bytes, options(signing)),
    method(ecdsa, 'signRecoverable', bytes, options(signing)),
    method(ecdsa.publicKey, 'verify', slot(scene.messageSignature, ...ECDSA), text, options({ highS, hash })),
    method(ecdsa.publicKey, 'verifyDigest', slot(scene.signature, ...ECDSA), bytes, options({ highS })),
    method(schnorr, 'sign', bytes, options({ auxRand: option(scene.digest, 'bytes') })),
    method(schnorr.publicKey, 'verify', slot(scene.schnorr, 'SchnorrSignature'), slot(scene.message, 'bytes')),
    method(agreement, 'sharedSecret', peer, options({ output: option('x') })),
    method(
      agreement,
      'deriveKey',
      peer,
      record({ kdf: slot('hkdf-sha256'), salt: context, info: context, length: option(48) }),
    ),
    method(agreement, 'deriveKey', peer, record({ kdf: slot('x963-sha256'), info: context, length: option(48) })),
  ];
  return { keys, methods };
}

const { keys, methods } = methodsOn(secp);
type Method = (typeof methods)[number];
const rightArguments = ({ slots }: Method) => slots.map(({ right }) => right);

function placesOf(method: Method) {
  return method.slots.flatMap((argument, index) => {
    const put = (value: unknown) => rightArguments(method).with(index, value);
    const members = Object.entries(argument.members ?? {}).map(([place, { right, takes }]) => ({
      ...{ place, right, takes },
      put: (value: unknown) => put({ ...(argument.right as object), [place]: value }),
    }));
    return [{ place: `argument ${index}`, ...argument, put }, ...members];
  });
}

/** `generate` and `export` may throw a SecpError. The others give a Result, and never throw. */
function errorOf(method: Method, args = rightArguments(method), self: unknown = method.target): ErrorInfo | undefined {
  const call = () =>
    Reflect.apply(Reflect.get(method.target, method.name) as () => Result<unknown>, self, args) as Result<unknown>;
  if (!['generate', 'export'].includes(method.name)) {
    const result = call();
    return result.ok ? undefined : result.error;
  }
  try {
    return void call();
  } catch (thrown) {
    if (thrown instanceof SecpError) return thrown;
    throw thrown;
  }
}

it('has every method in its list', () => {
  const inherited = (value: object | null): string[] =>
    value && value !== Object.prototype
      ? [...Object.getOwnPropertyNames(value), ...inherited(Reflect.getPrototypeOf(value))]
      : [];
  const others = ['constructor', 'purpose', 'publicKey', 'destroy', 'isDestroyed', 'equals', 'toString', 'toJSON'];
  for (const target of new Set(methods.map((method) => method.target))) {
    const listed = methods.filter((method) => method.target === target).map(({ name }) => name);
    expect(new Set(listed)).toEqual(new Set(inherited(target).filter((name) => !others.includes(name))));
  }
});

describe.each(methods.filter(({ slots }) => slots.length > 0))('$name (%#)', (method) => {
  const places = placesOf(method);

  it('succeeds with the right arguments', () => expect(errorOf(method)).toBeUndefined());

  it('refuses junk in any argument, blaming no engine and quoting no secret', () => {
    for (const { place, right, takes, put } of places) {
      for (const { label, junk } of junkFor(scene, right, takes)) {
        if (place === 'length' && (junk === 1 || junk === 4)) continue;
        const error = errorOf(method, put(junk));
        expect(error?.code ?? 'ok', `${label} as ${place}`).toMatch(/^invalid-|^limit-exceeded$|^unsupported-format$/);
        expect(quotes(shown(error), scene.secret), `${label} as ${place}`).toBe(false);
      }
    }
    const anything = fc.anything({ withBigInt: true, withMap: true, withNullPrototype: true, withTypedArray: true });
    const property = fc.property(fc.constantFrom(...places), anything, ({ put }, junk) => {
      expect(errorOf(method, put(junk))?.code ?? 'ok').not.toMatch(/^provider/);
    });
    fc.assert(property, runs(60));
  });

  it('quotes no secret that is put in the wrong place', () => {
    for (const { place, put } of places) {
      for (const head of [[], [2], [0x30, 31], [...scene.secret]]) {
        const misplaced = Uint8Array.of(...head, ...scene.secret);
        for (const form of [misplaced, hex(misplaced)])
          expect(quotes(shown(errorOf(method, put(form))), scene.secret), place).toBe(false);
      }
    }
  });
});

describe('a key', () => {
  const everyKey = keys.flatMap((key) => [key, key.publicKey]);

  it("lends its methods to no junk, no look-alike and no other purpose's key", () => {
    for (const method of methods.filter(({ target }) => 'purpose' in target)) {
      const { target, name } = method;
      const others = name === 'export' ? [] : everyKey.filter((key) => key !== target);
      const lookAlikes = [new Proxy(target, {}), Object.create(target) as unknown, { ...target }];
      for (const self of [
        ...others,
        ...lookAlikes,
        ...junkFor(scene, undefined, ['nothing']).map(({ junk }) => junk),
      ]) {
        expect(errorOf(method, rightArguments(method), self)?.code, name).toBe('invalid-argument');
      }
    }
  });

  it('equals no junk, and is made on no junk', () => {
    for (const { label, junk } of junkFor(scene, undefined, [])) {
      for (const { publicKey } of keys) expect(publicKey.equals(junk as never), label).toBe(false);
      for (const keysOf of [ecdsaKeys, schnorrKeys, keyAgreementKeys])
        expect(() => keysOf(junk as never), label).toThrow(SecpError);
    }
  });

  it('shows nothing of its secret, nor does what holds it', () => {
    for (const key of keys) {
      const holders = [key, Object.entries(key), secp.ecPrivKeyParse(1n).map(() => key), new Error('', { cause: key })];
      for (const holder of holders) expect(quotes(shown(holder), scene.secret)).toBe(false);
    }
  });

  it('shows nothing of it where the engine quotes its arguments', () => {
    let leaks = false;
    const leaky = methodsOn(
      beforeEngineCalls(Secp256k1.all()[0]!, (args) => {
        if (leaks) throw new Error(inspect(args, { maxArrayLength: null }), { cause: args });
      }),
    );
    leaks = true;
    const errors = leaky.methods.map((method) => errorOf(method));
    expect(errors.filter(Boolean).length).toBeGreaterThan(15);
    expect(quotes(shown(errors), scene.secret)).toBe(false);
  });

  it('is refused once destroyed, while its public key goes on', () => {
    const dead = methodsOn(secp);
    for (const key of dead.keys) key.destroy();
    for (const method of dead.methods) {
      expect(errorOf(method)?.code, method.name).toBe('destroy' in method.target ? 'destroyed' : undefined);
    }
  });

  it('is refused once its handle is closed, and can still be destroyed', () => {
    const handle = Secp256k1.get();
    const closed = methodsOn(handle);
    handle.close();
    for (const method of closed.methods) expect(errorOf(method)?.code, method.name).toBe('closed');
    for (const key of closed.keys) key.destroy();
    expect(closed.keys.join()).not.toContain('hidden');
  });

  it('leaves no copy of a secret behind', () => {
    const x = secp.ecdh(scene.otherKey, scene.privKey, { output: 'x' }).unwrap().exportBytes();
    const secrets = [scene.secret, x].map((secret) => Buffer.from(secret.subarray(4, 20)));
    const isLeft = () => secrets.some((secret) => snapshot().includes(secret));
    startWatching();
    const fresh = methodsOn(secp);
    for (const method of fresh.methods.filter(({ target, name }) => 'destroy' in target && name !== 'export')) {
      const value = (invoke(method.target, method.name, rightArguments(method)) as Result<unknown>).unwrap();
      if (!(value instanceof SharedSecret)) continue;
      const copy = value.exportBytes();
      secrets.push(Buffer.from(copy.subarray(4, 20)));
      copy.fill(0);
      value.destroy();
    }
    expect(isLeft()).toBe(true);
    for (const key of fresh.keys) key.destroy();
    expect(isLeft()).toBe(false);
  });
});
