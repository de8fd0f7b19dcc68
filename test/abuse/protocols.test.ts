import { inspect } from 'node:util';
import fc from 'fast-check';
import { PrivKey, type Secp256k1, SecpError } from 'secp-kit';
import { ellswift } from 'secp-kit/ellswift';
import { importSecretNonce } from 'secp-kit/hazmat';
import { provider as kernel } from 'secp-kit/kernel';
import { musig2 } from 'secp-kit/musig2';
import { provider as native } from 'secp-kit/native';
import { silentPayments } from 'secp-kit/silent-payments';
import { describe, expect, it } from 'vitest';
import { junkFor, quotes, shown } from './junk.js';
import { invoke, placesOf } from './methods.js';
import { outcomeOf } from './outcome.js';
import { protocolMethods } from './protocol-methods.js';
import { ordinaryScene, runs } from './scene.js';
import { beforeEngineCalls } from './spy-engine.js';

const scene = ordinaryScene();
const { methods, held, sessionOn, receiverOn } = protocolMethods(scene);
const [secp, other] = [kernel.get(), native.get()];
const REFUSAL = /^invalid-|^limit-exceeded$|^verification-failed$/;

/** 4 is in every list of junk, and is a sound label or case of the inverse. */
const isSoundNumber = (junk: unknown, right: unknown) => junk === 4 && typeof right === 'number';

describe.each(methods)('$name', (method) => {
  const places = placesOf(method, scene);

  it('takes its right arguments', async () => {
    expect((await outcomeOf(method, secp, method.rightArguments(scene))).error).toBeUndefined();
  });

  it('refuses junk in any argument, alike on two providers, blaming no engine and quoting no secret', async () => {
    for (const { place, slot, put } of places) {
      const right = slot.right(scene);
      for (const { label, junk } of junkFor(scene, right, slot.takes)) {
        if (isSoundNumber(junk, right)) continue;
        const where = `${label} as ${place}`;
        const { error } = await outcomeOf(method, secp, put(junk));
        expect(error?.code ?? 'ok', where).toMatch(REFUSAL);
        expect(quotes(shown(error), scene.secret), where).toBe(false);
        expect((await outcomeOf(method, other, put(junk))).error?.message, where).toBe(error?.message);
      }
    }
  });

  it('answers generated values, and secret bytes in the wrong place, with a value or a refusal', async () => {
    const anything = fc.anything({ withBigInt: true, withMap: true, withSparseArray: true, withTypedArray: true });
    const heads = [[], [2], [2, ...scene.secret, 2], [...scene.secret], [0, 0, 0, 0]];
    const misplaced = fc.constantFrom(...heads.map((head) => Uint8Array.of(...head, ...scene.secret)));
    const property = fc.asyncProperty(fc.nat(places.length - 1), fc.oneof(anything, misplaced), async (index, junk) => {
      const { error } = await outcomeOf(method, secp, places[index]!.put(junk));
      if (error) expect(error.code).toMatch(REFUSAL);
      expect(quotes(shown(error), scene.secret)).toBe(false);
    });
    await fc.assert(property, runs(40));
  });
});

it.each([musig2, ellswift, silentPayments])('%o refuses what is no handle', (open) => {
  for (const { label, junk } of junkFor(scene, {}, [])) expect(() => open(junk as never), label).toThrow(SecpError);
});

it('every method gives closed once its handle is', async () => {
  const closing = kernel.get();
  const group = musig2(closing).aggregateKeys([scene.pubKey]).unwrap();
  const owners = [musig2, ellswift, silentPayments, sessionOn, receiverOn, () => group].map((open) => open(closing));
  closing.close();
  for (const owner of owners) {
    for (const name of Object.keys(owner).filter((key) => typeof Reflect.get(owner, key) === 'function')) {
      const method = methods.find((one) => one.name === name)!;
      const direct = { ...method, run: (_: unknown, args: readonly unknown[]) => invoke(owner, name, args) };
      expect((await outcomeOf(direct, closing, method.rightArguments(scene))).error?.code, name).toBe('closed');
    }
  }
});

describe('a secret', () => {
  const secrets = [scene.secret, held.nonceBytes.slice(0, 32), held.nonceBytes.slice(32, 64)];
  const showsAny = (text: string) => secrets.some((secret) => quotes(text, secret));

  /** The error of a Result, or the one that a call or its set-up threw. */
  async function failureOf(call: () => unknown): Promise<unknown> {
    try {
      return ([await call()].flat()[0] as { error?: unknown }).error;
    } catch (thrown) {
      return thrown;
    }
  }

  it('does not show in a secret nonce or a receiver', () => {
    const secretNonce = importSecretNonce(secp, held.nonceBytes).unwrap();
    expect(showsAny(shown(secretNonce) + shown({ secretNonce }))).toBe(false);
    expect(inspect(secretNonce)).toBe('SecretNonce(hidden)');
    expect(showsAny(inspect(receiverOn(secp), { showHidden: true, depth: null }))).toBe(false);
  });

  it('does not show in an error, whichever call of the engine fails and quotes its arguments', async () => {
    let callsLeft = Infinity;
    const leaky = beforeEngineCalls(native, (args) => {
      if (callsLeft-- === 0) throw new Error(inspect(args, { maxArrayLength: null }), { cause: args });
    });
    let failures = 0;
    for (const method of methods) {
      for (let nth = 0; callsLeft < 0 || nth === 0; nth++) {
        callsLeft = nth;
        const error = await failureOf(() => method.run(leaky, method.rightArguments(scene)));
        if (error) failures++;
        expect(showsAny(shown(error)), method.name).toBe(false);
      }
    }
    expect(failures).toBeGreaterThan(100);
  });

  it('meets no method of the handle that takes variable time, and is never a BigInt', async () => {
    const constantTime = /^ecPrivKey(Parse|Tweak|Negate)|^ecPubKeyCreate|^ecdh/;
    const seen: unknown[] = [];
    const watched = Object.fromEntries(
      Object.keys(secp).map((name) => [
        name,
        (...args: unknown[]) => {
          const open = constantTime.test(name) ? args.filter((one) => typeof one === 'bigint') : args.flat();
          seen.push(...open.map((one) => (one instanceof Uint8Array ? one.slice() : one)));
          return invoke(secp, name, args);
        },
      ]),
    ) as unknown as Secp256k1;
    for (const method of methods) await outcomeOf(method, watched, method.rightArguments(scene));
    const label = secp.taggedSha256('BIP0352/Label', Uint8Array.of(...scene.secret, 0, 0, 0, 0));
    const text = inspect(seen, { maxArrayLength: null });
    expect(seen.length).toBeGreaterThan(100);
    expect([seen.some((one) => one instanceof PrivKey), showsAny(text), quotes(text, label)]).toEqual([
      false,
      false,
      false,
    ]);
  });
});

it('a destroyed key is refused by every method that takes or holds one', async () => {
  const dead = ordinaryScene();
  const own = protocolMethods(dead);
  const receiver = own.receiverOn(secp);
  dead.keyPair.destroy();
  for (const name of ['createNonce', 'signDeterministic', 'sign', 'create', 'xdh', 'createOutputs', 'receiver']) {
    const method = own.methods.find((one) => one.name === name)!;
    expect((await outcomeOf(method, secp, method.rightArguments(dead))).error?.code, name).toBe('destroyed');
  }
  const { tweak, outputs } = own.held;
  for (const result of [
    receiver.scan({ tweak, outputs }),
    ...receiver.scanMany([{ tweak, outputs }]),
    ...receiver.candidates([tweak]),
  ]) {
    expect(result).toHaveProperty('error.code', 'destroyed');
  }
});
